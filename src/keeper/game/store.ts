import type { Action } from '../core/actions.ts';

export interface StoredSave {
  text: string;
  /** Anything that tells this version of the save from the next, such as an ETag. */
  revision?: unknown;
}

type Maybe<Value> = Value | Promise<Value>;

/** Where a save is kept. */
export interface Store {
  /** The save, or nothing if there is none yet. */
  load(): Maybe<StoredSave | string | null | undefined>;
  /**
   * Replaces the save that has this revision (undefined for the first), and gives the new revision. If the stored
   * revision is another, it writes nothing, and gives `false` or throws an error whose `status` is 412.
   */
  save(text: string, revision: unknown): unknown;
}

/** A page load, or time passing, or an action; and when. */
export interface Entry {
  action: Action | { type: 'visit' } | { type: 'wait' };
  now: number;
  writer: string;
  number: number;
}

/** Keeps the entries that a server has not yet taken over a reload. */
export interface Outbox {
  read(): Promise<{ text?: string; entries: Entry[] }>;
  add(entry: Entry): Promise<void>;
  /** Forgets these entries, and remembers the save that they led to. */
  settle(entries: Entry[], text?: string): Promise<void>;
}

/** What our own stores add. */
export interface Home {
  store: Store;
  /** The name under which tabs tell each other of a change. */
  channel?: string;
  /** Moves a damaged save out of the way. Only the browser's own storage can. */
  setAside?(revision: unknown): Promise<void>;
  outbox?: Outbox;
}

export const NOWHERE: Home = { store: { load: () => null, save: () => {} } };
