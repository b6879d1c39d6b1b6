import type { Save } from '../core/save.ts';
import type { GameEvent, Step } from '../core/simulation.ts';
import { keyOf, type Entry } from './store.ts';

export interface JournalOwner {
  /** Takes an entry, starting a game if there is none. Throws if the game refuses it. */
  step(save: Save | undefined, entry: Entry): Step;
  /** The entry no longer fits, now that the game under it has changed. */
  misfit(entry: Entry, refusal: Error): void;
}

/** The game as the visitor sees it: what the store last had, and on top of that the entries that it has yet to take. */
export class Journal {
  state: Save | undefined;
  waiting: readonly Entry[] = [];
  readonly #owner: JournalOwner;
  readonly #events = new WeakMap<Entry, GameEvent[]>();
  readonly #knownKeys = new Set<string>();
  #stored: Save | undefined;

  constructor(owner: JournalOwner) {
    this.#owner = owner;
  }

  /** What the entry brought about when it was last played. */
  eventsOf(entry: Entry): GameEvent[] {
    return this.#events.get(entry) ?? [];
  }

  /** Throws, and changes nothing, if the game refuses the entry. */
  add(entry: Entry): void {
    this.#play(entry);
    this.#append(entry);
  }

  /** Takes over those entries that this page has not seen yet, and tells whether there were any. */
  adopt(entries: Entry[]): boolean {
    const unknown = entries.filter((entry) => !this.#knownKeys.has(keyOf(entry)));
    for (const entry of unknown) this.#append(entry);
    if (this.state) this.#replay(unknown);
    return unknown.length > 0;
  }

  /** Stops waiting for these entries. Their effect stays until the next `rebase`. */
  remove(entries: readonly Entry[]): void {
    this.waiting = this.waiting.filter((entry) => !entries.includes(entry));
  }

  /** Plays the waiting entries again, on this save or else on the one last given. */
  rebase(stored = this.#stored): void {
    this.#stored = stored;
    this.state = stored;
    this.#replay(this.waiting);
  }

  #append(entry: Entry): void {
    this.waiting = [...this.waiting, entry];
    this.#knownKeys.add(keyOf(entry));
  }

  #play(entry: Entry): void {
    const { state, events } = this.#owner.step(this.state, entry);
    this.state = state;
    this.#events.set(entry, events);
  }

  #replay(entries: readonly Entry[]): void {
    for (const entry of entries) {
      try {
        this.#play(entry);
      } catch (refusal) {
        this.#owner.misfit(entry, refusal as Error);
      }
    }
  }
}
