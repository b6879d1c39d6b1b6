import type { Save } from '../core/save.ts';
import type { GameEvent, Step } from '../core/simulation.ts';
import { keyOf, type Entry } from './store.ts';

export interface JournalOwner {
  /** Applies an entry, starting a game if there is none. Throws if the game refuses it. */
  step(save: Save | undefined, entry: Entry): Step;
  /** A waiting entry was refused when it was replayed on a newer state. */
  replayFailed(entry: Entry, refusal: Error): void;
}

/** The game as the visitor sees it: the last stored state, with the entries that are not yet stored applied to it. */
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

  /** The events that the entry caused when it was last applied. */
  eventsOf(entry: Entry): GameEvent[] {
    return this.#events.get(entry) ?? [];
  }

  /** Throws, and changes nothing, if the game refuses the entry. */
  add(entry: Entry): void {
    this.#apply(entry);
    this.#append(entry);
  }

  /** Adds those of another page's entries that this page has not seen yet. Returns whether there were any. */
  addUnseen(entries: Entry[]): boolean {
    const unknown = entries.filter((entry) => !this.#knownKeys.has(keyOf(entry)));
    for (const entry of unknown) this.#append(entry);
    if (this.state) this.#replay(unknown);
    return unknown.length > 0;
  }

  /** Stops waiting for these entries. Their effect stays until the next `rebase`. */
  remove(entries: readonly Entry[]): void {
    this.waiting = this.waiting.filter((entry) => !entries.includes(entry));
  }

  /** Applies the waiting entries again, to this save or else to the last one that was given. */
  rebase(stored = this.#stored): void {
    this.#stored = stored;
    this.state = stored;
    this.#replay(this.waiting);
  }

  #append(entry: Entry): void {
    this.waiting = [...this.waiting, entry];
    this.#knownKeys.add(keyOf(entry));
  }

  #apply(entry: Entry): void {
    const { state, events } = this.#owner.step(this.state, entry);
    this.state = state;
    this.#events.set(entry, events);
  }

  #replay(entries: readonly Entry[]): void {
    for (const entry of entries) {
      try {
        this.#apply(entry);
      } catch (refusal) {
        this.#owner.replayFailed(entry, refusal as Error);
      }
    }
  }
}
