import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { isTooLong, normalizeName } from '../core/names.ts';
import { Refusal } from '../core/refusal.ts';
import type { Keeper } from '../keeper.ts';
import type { Connection } from './connection.ts';

/** Asks a visitor who is not signed in for a nickname, and starts their game as a guest. */
export class JoinForm {
  readonly #keeper: Keeper;
  readonly #connection: Connection;
  #mistake = '';
  #isSending = false;

  constructor(keeper: Keeper, connection: Connection) {
    this.#keeper = keeper;
    this.#connection = connection;
  }

  render(): TemplateResult {
    const { say, host, menu } = this.#keeper;
    const mistake = this.#mistake;
    return html`<form class="desk lobby" novalidate ?hidden=${host.roam && !menu.open} @submit=${this.#join} @input=${(event: Event) => event.stopPropagation()}>
      <label for="nickname"><b>${say('guest.name')}</b></label>
      <p class="soft" id="nickname-hint">${say('guest.hint')}</p>
      <div class="buttons">
        <input id="nickname" autocomplete="nickname" dir="auto" required aria-invalid=${mistake !== ''} aria-describedby="nickname-hint nickname-mistake">
        <button class="button main">${say('guest.join')}</button>
      </div>
      <div role="alert" id="nickname-mistake">${mistake ? keyed(mistake, html`<p class="needy">${mistake}</p>`) : nothing}</div>
    </form>`;
  }

  /** Call as the form replaces a game. If the focus was in that game, it moves to the nickname box. */
  async takeOverFocus(): Promise<void> {
    const { host } = this.#keeper;
    if (!host.shadowRoot?.activeElement) return;
    await host.updateComplete;
    host.renderRoot.querySelector<HTMLElement>('#nickname')?.focus();
  }

  readonly #join = async (event: SubmitEvent): Promise<void> => {
    event.preventDefault();
    if (this.#isSending) return;
    const keeper = this.#keeper;
    const box = (event.currentTarget as HTMLFormElement).querySelector('input')!;
    this.#isSending = true;
    this.#mistake = await this.#tryJoining(normalizeName(box.value));
    this.#isSending = false;
    keeper.requestUpdate();
    if (this.#mistake) return box.focus();

    keeper.setup.reopen();
    await keeper.settled({ pictures: true });
    keeper.host.renderRoot.querySelector<HTMLElement>('.pet, .toolbar button')?.focus();
  };

  /** Gives what went wrong, if anything. */
  async #tryJoining(name: string): Promise<string> {
    const { say, config } = this.#keeper;
    if (!name) return say('guest.noName');
    if (isTooLong(name)) return new Refusal(config, 'longName').message;
    try {
      await this.#connection.joinAsGuest(name);
      return '';
    } catch (error) {
      return error instanceof Refusal ? error.message : say('hubFailed', { reason: (error as Error).message });
    }
  }
}
