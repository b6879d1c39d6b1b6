import type { Action } from '../core/actions.ts';
import type { SocialAction } from '../core/community.ts';

export const TIMEOUT_MS = 15_000;

export interface StoredSave {
  text: string;
  /** Anything that tells this version of the save from the next, such as an ETag. */
  revision?: unknown;
}

type MaybePromise<Value> = Value | Promise<Value>;

/** Where a save is kept. */
export interface Store {
  /** The save, or nothing if there is none yet. */
  load(): MaybePromise<StoredSave | string | null | undefined>;
  /**
   * Replaces the save that has this revision (undefined for the first), and gives the new revision. If the stored
   * revision is another, it writes nothing, and gives `false` or throws an error whose `status` is 412.
   */
  save(text: string, revision: unknown): unknown;
}

/** An error of the kind that a store throws. */
export const failure = (status: number, message = `the server answered ${status}`): Error =>
  Object.assign(new Error(message), { status });

export const httpStatusOf = (error: unknown): number | undefined => (error as { status?: number } | undefined)?.status;

/** In a saved game: a page load (`visit`), time passing (`wait`), or going on from an earlier date (`resetClock`). */
export type TimeStep = { type: 'visit' } | { type: 'wait' } | { type: 'resetClock' };

/** One action in the journal. `writer` identifies the page load that made it, and `number` counts that page's entries. */
export interface Entry {
  action: Action | SocialAction | TimeStep;
  now: number;
  writer: string;
  number: number;
}

export const keyOf = ({ writer, number }: Entry): string => `${writer}-${number}`;

/** Holds the entries that a server has not yet accepted, so that they survive a reload. */
export interface Outbox {
  read(): Promise<{ text?: string; entries: Entry[] }>;
  add(entry: Entry): Promise<void>;
  /** Removes these entries, and keeps `text` as the latest copy of the save. */
  settle(entries: readonly Entry[], text?: string): Promise<void>;
}

/** A store, with the extras that the built-in ones have. */
export interface SaveLocation {
  store: Store;
  /** The name under which tabs tell each other of a change. */
  channel?: string;
  /** Moves a damaged save out of the way. Only the browser's own storage can. */
  setAside?(revision: unknown): Promise<void>;
  outbox?: Outbox;
  isInBrowser?: boolean;
}

export const NOT_SAVED: SaveLocation = { store: { load: () => null, save: () => {} }, isInBrowser: true };

/** Wraps a site's own store, so that a call fails if it takes too long. */
export function withTimeout(store: Store): Store {
  function inTime<Value>(answer: MaybePromise<Value>): Promise<Value> {
    let timer = 0;
    const timeout = new Promise<never>((_, reject) => {
      timer = window.setTimeout(() => reject(new Error('the store did not answer')), TIMEOUT_MS);
    });
    return Promise.race([answer, timeout]).finally(() => clearTimeout(timer));
  }
  return { load: () => inTime(store.load()), save: (text, revision) => inTime(store.save(text, revision)) };
}
