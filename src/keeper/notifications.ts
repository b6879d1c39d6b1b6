import type { Gift, News } from './core/hub-replies.ts';
import type { GameEvent } from './core/simulation.ts';
import { titleOf } from './core/wording.ts';
import { careResultOf, fire, summaryOf, type PetEventDetails } from './events.ts';
import { showCare } from './field/reaction.ts';
import { newId, type GameListener } from './game/game.ts';
import { SavedGame } from './game/saved-game.ts';
import type { Entry } from './game/store.ts';
import { nameOf } from './hub/member-name.ts';
import type { Keeper } from './keeper.ts';
import type { Label } from './labels.ts';
import { localeOf } from './languages/index.ts';

/** These share one notice, as only one of them can apply at a time. */
const STORE_PROBLEMS: Label[] = ['unsaved', 'offline', 'unloaded', 'signIn'];

export interface Notice {
  text: string;
  button?: { label: Label; press(button: HTMLElement): unknown };
}

/**
 * Passes on what happens in a game: to the visitor as notices and reactions, and to the page as events.
 * Each game has its own, so that a late answer for one member is not shown to the next.
 */
export class Notifications implements GameListener {
  /** Keyed by kind, so that a repeated problem is shown once. */
  readonly notices = new Map<string, Notice>();
  readonly #keeper: Keeper;
  /** The last cause of each kind of lasting notice, so that a dismissed notice does not come back for the same cause. */
  readonly #causes = new Map<string, string>();
  /** Pets' names by id, because a pet may have left the game by the time an action on it is undone. */
  readonly #petNames = new Map<string, string>();
  /** What the last `pet-change` described, so that the event fires only for a real change. */
  #lastSnapshot = '';

  constructor(keeper: Keeper) {
    this.#keeper = keeper;
  }

  get #savedGame(): SavedGame | undefined {
    const { game } = this.#keeper.setup;
    return game instanceof SavedGame ? game : undefined;
  }

  notify(kind: string, notice: Notice): void {
    this.notices.set(kind, notice);
    this.#keeper.requestUpdate();
  }

  dismiss(kind: string): void {
    if (this.notices.delete(kind)) this.#keeper.requestUpdate();
  }

  redraw(): void {
    this.#keeper.requestUpdate();
  }

  synced(): void {
    this.#withdraw('store');
    if (!this.#savedGame?.isBlocked) this.#withdraw('blocked');
  }

  reportProblem(code: Label, cause: unknown): Error {
    const { playable, isReadonly, say } = this.#keeper;
    const isStoreProblem = STORE_PROBLEMS.includes(code);
    const isBlocked = !isStoreProblem && code !== 'wallet' && code !== 'noPart' && this.#savedGame?.isBlocked;
    const reason = (cause as Error | undefined)?.message || String(cause);
    // The `offline` label promises to try saving again, which a read-only keeper never does.
    const label = code === 'offline' && isReadonly ? 'unloaded' : code;
    const text = say(label, { reason }) + (isBlocked && playable ? ` ${say('notSaving')}` : '');
    const error = Object.assign(new Error(text, { cause }), { code });
    // A visitor who cannot play loses nothing when the browser cannot save.
    if (code === 'unsaved' && !playable) return error;

    if (isStoreProblem || isBlocked) {
      const notice = { text, button: this.#buttonFor(label) };
      if (!this.#notifyOncePerCause(isBlocked ? 'blocked' : 'store', code, notice)) return error;
    } else {
      this.notify(code, { text });
    }
    this.#fire('pet-error', { code, message: text, error });
    return error;
  }

  reportUndone(action: Entry['action'], refusal: Error): void {
    const text = this.#describeUndone(action, refusal.message);
    const error = Object.assign(new Error(text, { cause: refusal }), { code: 'undone' });
    // The view may still be saying that the action succeeded.
    this.#keeper.panel?.showMessage('');
    this.notify(`undone ${text}`, { text });
    this.#fire('pet-error', { code: 'undone', message: text, error });
  }

  /** Fires the DOM events and shows the notice for these game events. Unlike `changed`, it fires no `pet-change`. */
  announce(events: (GameEvent | News)[]): void {
    const { playable, state, requestUpdate } = this.#keeper;
    requestUpdate();
    for (const { id, name } of state?.pets ?? []) this.#petNames.set(id, name);
    for (const event of events) this.#dispatch(event);

    const wasOnHoliday = events.some(({ type }) => type === 'holidayOver');
    const sentences = events.map((event) => this.#describe(event, wasOnHoliday)).filter(Boolean);
    // A death gets a kind of its own, so that later news does not replace it.
    const kind = events.some(({ type }) => type === 'death') ? newId() : 'news';
    if (sentences.length > 0 && playable) this.notify(kind, { text: sentences.join(' ') });
  }

  changed(events: (GameEvent | News)[]): void {
    const { host, playable, state, community } = this.#keeper;
    this.announce(events);
    if (playable) {
      this.#showGifts(community?.gifts ?? []);
      this.#showClock();
    }

    const detail = { pets: host.pets, money: host.money, score: host.score };
    // `writers` changes with every action in a saved game, including those that leave `detail` the same.
    const snapshot = JSON.stringify([detail, state?.writers]);
    if (snapshot === this.#lastSnapshot) return;
    this.#lastSnapshot = snapshot;
    this.#fire('pet-change', detail);
  }

  #fire<Type extends keyof PetEventDetails>(type: Type, detail: PetEventDetails[Type]): void {
    if (this.#keeper.notifications === this) fire(this.#keeper.host, type, detail);
  }

  /** Shows a notice that lasts until it is withdrawn. Gives false if it has been shown for this cause already. */
  #notifyOncePerCause(kind: string, cause: string, notice: Notice): boolean {
    if (this.#causes.get(kind) === cause) return false;
    this.#causes.set(kind, cause);
    this.notify(kind, notice);
    return true;
  }

  #withdraw(kind: string): void {
    this.#causes.delete(kind);
    this.dismiss(kind);
  }

  #buttonFor(problem: Label): Notice['button'] {
    const keeper = this.#keeper;
    if (problem === 'unloaded') return { label: 'retry', press: () => keeper.setup.game?.refresh() };
    const offersCode = keeper.allowsCodes && keeper.playable && (problem !== 'signIn' || keeper.state);
    return offersCode ? { label: 'getCode', press: (button) => keeper.open('options', button) } : undefined;
  }

  #showGifts(gifts: Gift[]): void {
    const keeper = this.#keeper;
    const [first] = gifts;
    if (!first) return this.#withdraw('gifts');
    const names = { name: first.fromName, pet: first.pet.name };
    this.#notifyOncePerCause('gifts', gifts.map(({ id }) => id).join(), {
      text: keeper.say(gifts.length > 1 ? 'giftsWaiting' : 'giftWaiting', names),
      button: { label: 'openLedger', press: (button) => keeper.open('ledger', button) },
    });
  }

  #showClock(): void {
    const { host, say } = this.#keeper;
    const game = this.#savedGame;
    if (!game?.isAheadOfClock) return this.#withdraw('clock');
    const date = new Date(game.state!.at).toLocaleDateString(localeOf(host), { dateStyle: 'long' });
    this.#notifyOncePerCause('clock', date, {
      text: say('clockBehind', { date }),
      button: { label: 'resetClock', press: () => game.resetClock() },
    });
  }

  /** Fires the DOM event for a game event, if it has one. */
  #dispatch(event: GameEvent | News): void {
    if (event.type === 'adopt') this.#fire('pet-adopt', { pet: summaryOf(event.pet) });
    if (event.type === 'death') {
      this.#fire('pet-death', { pet: summaryOf(event.pet), cause: event.pet.death!, score: event.pet.score });
    }
    if (event.type === 'care') {
      this.#fire('pet-care', careResultOf(event));
      // The care has been taken, so a failed animation or sound must not make it fail.
      showCare(this.#keeper, event).catch(() => {});
    }
  }

  /** The sentence that the visitor reads about an event, if it has one. */
  #describe(event: GameEvent | News, wasOnHoliday: boolean): string | undefined {
    const { say } = this.#keeper;
    switch (event.type) {
      case 'away':
        return say(event.counted < event.days && !wasOnHoliday ? 'awayCapped' : 'away', event);
      case 'pay':
        return event.reason === 'allowance' ? say('allowance', event) : undefined;
      case 'death':
        return say(`death.${event.pet.death!}`, { name: event.pet.name });
      case 'holidayOver':
        return say('holidayOver');
      case 'giftAccepted':
      case 'giftDeclined':
      case 'visited':
        return say(event.type, { name: nameOf(event, say), pet: event.pet });
      default:
        return undefined;
    }
  }

  #describeUndone(action: Entry['action'], reason: string): string {
    const { say, config } = this.#keeper;
    if (action.type === 'buy') return say('undone.buy', { name: titleOf(config, 'item', action.item), reason });
    if (action.type === 'adopt') {
      return say('undone.adopt', { name: action.name ?? titleOf(config, 'species', action.species), reason });
    }
    const name = 'id' in action ? this.#petNames.get(action.id) : undefined;
    if (name && (action.type === 'care' || action.type === 'give'))
      return say(`undone.${action.type}`, { name, reason });
    return say('undone', { reason });
  }
}
