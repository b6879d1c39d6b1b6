import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { repeat } from 'lit/directives/repeat.js';
import { heart } from '../art/marks.ts';
import { petFromPublic } from '../core/community.ts';
import type { Config } from '../core/config.ts';
import type { ProfileReply } from '../core/hub-replies.ts';
import { Refusal } from '../core/refusal.ts';
import { newGame, type Pet, type Save } from '../core/save.ts';
import { renderDrawing } from '../field/pictures.ts';
import { showCare } from '../field/reaction.ts';
import { newId, type Game } from '../game/game.ts';
import { httpStatusOf } from '../game/store.ts';
import type { Keeper } from '../keeper.ts';
import type { Notifications } from '../notifications.ts';
import type { Connection } from './connection.ts';
import { askHub } from './request.ts';

/** The most pets that get a button. A visitor can pet only one, so a longer row would not help. */
const MAX_BUTTONS = 12;

/** Another member's field, which anyone may look at, and a member may visit. */
export class VisitedGame implements Game {
  readonly money = 0;
  state: Save | undefined;
  readonly #keeper: Keeper;
  readonly #connection: Connection;
  readonly #notifications: Notifications;
  readonly #member: string;
  /** Kept after a failure, so that a visit whose answer was lost is not refused as a second one. */
  #key = newId();
  #name = '';
  #outcome = { text: '' };
  #isVisiting = false;

  constructor(keeper: Keeper, connection: Connection, notifications: Notifications) {
    this.#keeper = keeper;
    this.#connection = connection;
    this.#notifications = notifications;
    this.#member = keeper.host.member!;
  }

  get config(): Config {
    return this.#connection.config;
  }

  start(pageConfig: Config, _incomplete: boolean, signal: AbortSignal): Promise<void> {
    this.#connection.usePageConfig(pageConfig);
    window.addEventListener('online', () => this.refresh(), { signal });
    return this.refresh();
  }

  async refresh(): Promise<void> {
    const notifications = this.#notifications;
    try {
      const [profile] = await Promise.all([this.#loadProfile(), this.#connection.loadConfig()]);
      this.#name = profile?.name ?? '';
      this.state = this.#saveOf(profile);
      notifications.synced();
    } catch (error) {
      notifications.reportProblem('unloaded', error);
    }
    notifications.changed([]);
  }

  credentialsChanged(): void {
    this.#connection.tokenChanged();
  }

  async readBalance(): Promise<void> {
    // A visitor does not see the member's coins.
  }

  perform(): never {
    return this.#keeper.refuse('readonly');
  }

  renderInsteadOfToolbar(): unknown {
    const { say, host } = this.#keeper;
    const { member } = this.#connection;
    if (!this.#name || !this.state || host.roam) return nothing;
    const mayVisit = Boolean(member) && member !== this.#member && !host.readonly;
    const buttons = repeat(
      mayVisit ? this.state.pets.slice(0, MAX_BUTTONS) : [],
      ({ id }) => id,
      (pet) =>
        html`<button class="button" @click=${() => this.#visit(pet)}>${renderDrawing(heart)}${say('visit', { name: pet.name })}</button>`,
    );
    const score = html`<span class="chip">${say('score')} <b dir="ltr" .textContent=${String(this.state.score)}></b></span>`;
    return html`<div class="desk lobby">
      <div class="buttons"><b class="name" dir="auto" translate="no" .textContent=${this.#name}></b>${this.config.scoring ? score : nothing}${buttons}</div>
      <div role="status">${this.#outcome.text ? keyed(this.#outcome, html`<p>${this.#outcome.text}</p>`) : nothing}</div>
    </div>`;
  }

  /** Someone who has never played has an empty field. */
  async #loadProfile(): Promise<ProfileReply | undefined> {
    try {
      return await askHub<ProfileReply>(this.#connection.address, `members/${encodeURIComponent(this.#member)}`);
    } catch (error) {
      if (httpStatusOf(error) === 404) return undefined;
      throw error;
    }
  }

  #saveOf(profile: ProfileReply | undefined): Save {
    const { score = 0, pets = [], decor = [], background = '' } = profile ?? {};
    const game = newGame(this.config, Date.now());
    return { ...game, money: 0, score, decor, pets: pets.map(petFromPublic), backgrounds: { field: background } };
  }

  async #visit(pet: Pet): Promise<void> {
    if (this.#isVisiting) return;
    this.#isVisiting = true;
    this.#outcome = { text: await this.#tryVisiting(pet) };
    this.#isVisiting = false;
    await this.refresh();
  }

  /** Gives the sentence that tells what came of it. */
  async #tryVisiting(pet: Pet): Promise<string> {
    const { say, requestUpdate } = this.#keeper;
    const action = { type: 'visit', member: this.#member, id: pet.id };
    try {
      await this.#connection.ask('me/actions', { key: `visit-${this.#key}`, action });
      this.#key = newId();
      const text = say('visit.done', { pet: pet.name, name: this.#name });
      showCare(this.#keeper, { type: 'care', pet, action: 'pet', change: 0, text }).catch(() => {});
      return text;
    } catch (error) {
      if (error instanceof Refusal) return error.message;
      return httpStatusOf(error) === 401 ? say('visit.signIn') : say('hubFailed', { reason: (error as Error).message });
    } finally {
      requestUpdate();
    }
  }
}
