import { LightElement } from './light-element.ts';

/**
 * One page of a form that is filled in a step at a time, with Back, Next and progress.
 *
 * @tag val-step
 * @attr {string} label - The step's title.
 * @attr {string} show-if - The step is skipped unless this expression holds.
 * @attr {string} next-label - The text of its Next button.
 * @attr {string} back-label - The text of its Back button.
 */
export class ValStep extends LightElement {}

declare global {
  interface HTMLElementTagNameMap {
    'val-step': ValStep;
  }
}
