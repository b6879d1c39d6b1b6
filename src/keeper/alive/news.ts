import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { wording } from '../core/wording.ts';
import { ALIVE_LABELS } from '../field/alive-labels.ts';
import type { Keeper } from '../keeper.ts';

const SHOWN_MS = 5000;

type AliveLabel = keyof typeof ALIVE_LABELS;

/** Announces what happens in play to screen readers. The text is also shown when there is no animation to see. */
export class Announcer {
  readonly #keeper: Keeper;
  #latest: { text: string; isVisible: boolean } | undefined;
  #timer = 0;

  constructor(keeper: Keeper, signal: AbortSignal) {
    this.#keeper = keeper;
    signal.addEventListener('abort', () => clearTimeout(this.#timer));
  }

  say(label: AliveLabel, name = ''): string {
    return wording(ALIVE_LABELS, this.#keeper.config)(label, { name });
  }

  announceLabel(label: AliveLabel, name?: string): void {
    this.announce(this.say(label, name), label === 'petsBusy' || this.#keeper.field.isStill);
  }

  announce(text: string, isVisible = false): void {
    this.#latest = { text, isVisible };
    this.#keeper.requestUpdate();
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => {
      this.#latest = undefined;
      this.#keeper.requestUpdate();
    }, SHOWN_MS);
  }

  /** Each announcement is a new element, so that the same words are announced again. */
  render(): unknown {
    const latest = this.#latest;
    if (!latest) return nothing;
    return keyed(latest, html`<span class="chip ${latest.isVisible ? '' : 'unseen'}">${latest.text}</span>`);
  }
}
