import { PromptElement, TEXT } from './prompt-element.ts';

/**
 * One page of a form that is filled in a step at a time, with Back, Next and progress.
 *
 * @tag val-step
 * @attr {string} label - The step's title.
 * @attr {string} show-if - The step is skipped unless this expression holds.
 * @attr {string} next-label - The text of its Next button.
 * @attr {string} back-label - The text of its Back button.
 */
export class ValStep extends PromptElement {
  static override properties = {
    label: TEXT,
    showIf: { ...TEXT, attribute: 'show-if' },
    nextLabel: { ...TEXT, attribute: 'next-label' },
    backLabel: { ...TEXT, attribute: 'back-label' },
  };

  declare label: string;
  declare showIf: string;
  declare nextLabel: string;
  declare backLabel: string;

  /** Its children are the author's, so Lit gets a root off the page for its comment marker. */
  protected override createRenderRoot(): DocumentFragment {
    return new DocumentFragment();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'val-step': ValStep;
  }
}
