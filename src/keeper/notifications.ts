import type { GameEvent } from './core/simulation.ts';
import { careResultOf, fire, summaryOf } from './events.ts';
import { showCare } from './field/reaction.ts';
import { newId, type GameListener } from './game/game.ts';
import type { Keeper } from './keeper.ts';
import type { Label } from './labels.ts';

const STORE_PROBLEMS: Label[] = ['unsaved', 'offline', 'signIn'];

export interface Notice {
  text: string;
  /** Adds a button that leads to the save code. */
  offersCode?: boolean;
}

/** Passes on what happens in the game: to the visitor as notices and reactions, and to the page as events. */
export class Notifications implements GameListener {
  /** Keyed by kind, so that a repeated problem is shown once. */
  readonly notices = new Map<string, Notice>();
  readonly #keeper: Keeper;
  /** Remembered so that a dismissed notice does not come back at each retry. */
  readonly #reportedStoreProblems = new Set<Label>();
  /** What the last `pet-change` described, so that the event fires only for a real change. */
  #lastSnapshot = '';

  constructor(keeper: Keeper) {
    this.#keeper = keeper;
  }

  notify(kind: string, notice: Notice): void {
    this.notices.set(kind, notice);
    this.#keeper.requestUpdate();
  }

  dismiss(kind: string): void {
    this.notices.delete(kind);
    this.#keeper.requestUpdate();
  }

  synced(): void {
    for (const kind of this.#reportedStoreProblems) this.notices.delete(kind);
    this.#reportedStoreProblems.clear();
  }

  reportProblem(code: Label, cause: unknown): Error {
    const { setup, playable, say, host } = this.#keeper;
    const savingIsBlocked = setup.game?.journal.blocked && playable && code !== 'undone' && code !== 'wallet';
    const reason = (cause as Error | undefined)?.message || String(cause);
    // The `offline` label promises to try saving again, which a read-only keeper never does.
    const label = code === 'offline' && host.readonly ? 'noPart' : code;
    let text = say(label, { reason });
    if (savingIsBlocked) text += ` ${say('notSaving')}`;
    const error = Object.assign(new Error(text, { cause }), { code });

    if (this.#reportedStoreProblems.has(code)) return error;
    // A visitor who cannot play loses nothing when the browser cannot save.
    if (code === 'unsaved' && !playable) return error;

    const isStoreProblem = STORE_PROBLEMS.includes(code);
    if (isStoreProblem) this.#reportedStoreProblems.add(code);
    fire(host, 'pet-error', { code, message: text, error });
    this.notify(code, { text, offersCode: savingIsBlocked || isStoreProblem });
    return error;
  }

  changed(events: GameEvent[]): void {
    const { host, playable, state, requestUpdate } = this.#keeper;
    requestUpdate();
    for (const event of events) this.#dispatch(event);

    const sentences = events.map((event) => this.#describe(event)).filter(Boolean);
    // A death gets a kind of its own, so that later news does not replace it.
    const kind = events.some(({ type }) => type === 'death') ? newId() : 'news';
    if (sentences.length > 0 && playable) this.notify(kind, { text: sentences.join(' ') });

    const detail = { pets: host.pets, money: host.money, score: host.score };
    // `writers` changes with every action, including those that leave `detail` the same.
    const snapshot = JSON.stringify([detail, state?.writers]);
    if (snapshot === this.#lastSnapshot) return;
    this.#lastSnapshot = snapshot;
    fire(host, 'pet-change', detail);
  }

  /** Fires the DOM event for a game event, if it has one. */
  #dispatch(event: GameEvent): void {
    const { host } = this.#keeper;
    if (!('pet' in event)) return;
    if (event.type === 'care') {
      fire(host, 'pet-care', careResultOf(event));
      // The care has been saved, so a failed animation or sound must not make it fail.
      showCare(this.#keeper, event).catch(() => {});
      return;
    }
    const { death, score } = event.pet;
    const pet = summaryOf(event.pet);
    if (death) fire(host, 'pet-death', { pet, cause: death, score });
    else fire(host, 'pet-adopt', { pet });
  }

  /** The sentence that the visitor reads about a game event, if it has one. */
  #describe(event: GameEvent): string | undefined {
    const { say } = this.#keeper;
    if (event.type === 'care') return undefined;
    if (event.type === 'away') return say(event.counted < event.days ? 'awayCapped' : 'away', event);
    if (event.type === 'holidayOver') return say('holidayOver');
    if (event.type === 'pay') return event.reason === 'allowance' ? say('allowance', event) : undefined;
    const { death, name } = event.pet;
    return death ? say(`death.${death}`, { name }) : undefined;
  }
}
