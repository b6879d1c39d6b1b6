// A boxed notice about the whole form, with at most one button.
import { css, html, nothing, render } from 'lit';
import { say } from '../../../core/messages.ts';
import type { Params } from '../../../core/rule.ts';
import type { FormController } from '../../controllers/form-controller.ts';
import { make } from '../../dom.ts';
import { adoptLooks } from '../../looks.ts';

const looks = css`
  @layer fieldkeeper {
    :where(val-form:not([unstyled], [unstyled] *)) > .val-notice {
      --val-edge: var(--val-accent, #2563d9);
      display: flex;
      flex-wrap: wrap;
      gap: 0.5em 1em;
      align-items: center;
      justify-content: space-between;
      margin-block: 0 var(--val-gap, 1rem);
      padding: 0.7em 1em;
      border-inline-start: 0.3em solid var(--val-edge);
      border-radius: var(--val-radius, 0.45em);
      outline-offset: 2px;
      background: color-mix(in srgb, var(--val-edge) 10%, transparent);
      overflow-wrap: anywhere;
      &:not(.val-draft, .val-missing) {
        margin-block: var(--val-gap, 1rem) 0;
      }
      &.val-success {
        --val-edge: var(--val-valid, #1fa855);
      }
      &.val-failure {
        --val-edge: var(--val-error, #d92d38);
      }
      &:is(.val-unconfirmed, .val-missing) {
        --val-edge: var(--val-warning, #d98200);
      }
      > progress {
        order: 1;
        width: 100%;
        accent-color: var(--val-edge);
      }
      > button {
        padding: 0.25em 0.8em;
      }
    }
  }
`;

/** Words that stay on the page, and so must be looked up again when the language changes. */
export interface Phrase {
  key: string;
  params?: Params;
  /** The server's own words, which come first. */
  quote?: string;
  /** The quote says all there is to say, so it replaces our words. */
  isQuoteAlone?: boolean;
  /** A link that follows, with the message key of its text. It opens in another tab, so that the answers stay. */
  link?: { key: string; href: string };
  /** A progress bar that follows, with the message key of its name. Without a `fraction` it is indeterminate. */
  bar?: { key: string; fraction?: number };
}

export function textOf({ key, params, quote, isQuoteAlone }: Phrase, locale: string): string {
  if (quote && isQuoteAlone) return quote;
  const ours = say(key, locale, params);
  if (!quote) return ours;
  return /[\p{L}\p{N}]$/u.test(quote) ? `${quote}. ${ours}` : `${quote} ${ours}`;
}

/** A notice's button. */
export interface NoticeAction {
  /** The message key of its text. */
  key: string;
  run(): void;
}

/** One notice at a time, at the top of the form for a draft and else under it. It goes when the form leaves the page. */
export class Notice {
  readonly #form: FormController;
  #shown: { box: HTMLElement; phrase: Phrase; action?: NoticeAction } | undefined;

  constructor(form: FormController) {
    this.#form = form;
    form.signal.addEventListener('abort', () => this.hide());
  }

  get hasAction(): boolean {
    return this.#shown?.action !== undefined;
  }

  get hasFocus(): boolean {
    return this.#shown?.box.contains(this.#form.root.activeElement) ?? false;
  }

  show(kind: 'draft' | 'missing' | 'busy' | 'success' | 'failure', phrase: Phrase, action?: NoticeAction): HTMLElement {
    const form = this.#form;
    // The box is built by hand, because it stands among the author's children.
    const box = make('div', { class: `val-notice val-${kind}`, tabindex: '-1' });
    this.hide();
    this.#shown = { box, phrase, action };
    this.render();
    adoptLooks(form.root, looks);
    const isAtTop = kind === 'draft' || kind === 'missing';
    form.quietly(() => (isAtTop ? form.host!.prepend(box) : form.host!.append(box)));
    return box;
  }

  /** Changes the notice in place, so that its button keeps the focus. */
  update(phrase: Phrase, action?: NoticeAction): void {
    if (this.#shown) this.#shown = { box: this.#shown.box, phrase, action };
    this.render();
  }

  hide(): void {
    const box = this.#shown?.box;
    this.#shown = undefined;
    if (box) this.#form.quietly(() => box.remove());
  }

  /** Words the notice in the form's present language. */
  render(): void {
    if (!this.#shown) return;
    const { box, phrase, action } = this.#shown;
    const { locale } = this.#form;
    const link = phrase.link
      ? html` <a href=${phrase.link.href} target="_blank" rel="noopener">${say(phrase.link.key, locale)}</a>`
      : nothing;
    const bar = phrase.bar
      ? html`<progress aria-label=${say(phrase.bar.key, locale)} value=${phrase.bar.fraction ?? nothing}></progress>`
      : nothing;
    const button = action
      ? html`<button type="button" @click=${action.run}>${say(action.key, locale)}</button>`
      : nothing;
    this.#form.quietly(() => render(html`<span>${textOf(phrase, locale)}${link}</span>${bar}${button}`, box));
  }
}
