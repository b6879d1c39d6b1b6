import { readSave } from '../core/save-format.ts';
import type { Save } from '../core/save.ts';
import type { GameEvent } from '../core/simulation.ts';
import { newId, waitAtMost, type GameListener, type Performed } from './game.ts';
import { Journal, type JournalOwner } from './journal.ts';
import { httpStatusOf, type Entry, type Outbox } from './store.ts';

/** How long to wait for a refusal before announcing that an action succeeded. */
const QUICK_REFUSAL_MS = 150;
/** How long a script or a page load waits for a slow server, when the browser has a copy to go on with. */
export const SLOW_SERVER_MS = 2000;
const FIRST_RETRY_MS = 2000;
const LONGEST_RETRY_MS = 30_000;

/** The other end: a store of saves, or a hub. */
export interface Backend extends JournalOwner {
  /** The name under which tabs tell each other of a change. */
  channel?: string;
  outbox?: Outbox;
  /** The backend is the browser's storage. It is quick and has no outbox, so each action waits until it is stored. */
  isInBrowser?: boolean;
  /** Sends what is waiting, and with `reload` reads the game too. Throws if the other end is out of reach. */
  exchange(reload: boolean): Promise<void>;
}

function tryReading(text: string | undefined): Save | undefined {
  try {
    return text ? readSave(text) : undefined;
  } catch {
    return undefined;
  }
}

/** Shows each action at once, and brings it to the backend afterwards, one exchange at a time. */
export class Sync {
  readonly journal: Journal;
  /** Also sends what other pages have left waiting. */
  sendsForOthers = true;
  readonly #backend: Backend;
  readonly #listener: GameListener;
  readonly #writer = `w${newId()}`;
  readonly #refusals = new WeakMap<Entry, Error>();
  /** Entries that `deliver` has not yet announced. It throws a refusal of one, where a later refusal is shown as “undone”. */
  readonly #unannounced = new Set<Entry>();
  #entryCount = 0;
  #failures = 0;
  #hasSucceeded = false;
  #latest: Promise<void> = Promise.resolve();
  #next: Promise<void> | undefined;
  #needsReload = false;
  #channel: BroadcastChannel | undefined;

  constructor(backend: Backend, listener: GameListener) {
    this.#backend = backend;
    this.#listener = listener;
    this.journal = new Journal(backend);
  }

  /** How soon to try again, or Infinity if the last exchange went well. */
  get retryMs(): number {
    return this.#failures > 0 ? Math.min(FIRST_RETRY_MS * 2 ** (this.#failures - 1), LONGEST_RETRY_MS) : Infinity;
  }

  /** Calls `refresh` when another tab has acted, the network is back, or the page comes into view. */
  listen(refresh: () => unknown, signal: AbortSignal): void {
    const name = this.#backend.channel;
    const channel = name ? new BroadcastChannel(`fieldkeeper:${name}`) : undefined;
    const refreshIfVisible = () => {
      if (!document.hidden) refresh();
    };
    channel?.addEventListener('message', refresh, { signal });
    window.addEventListener('online', refresh, { signal });
    document.addEventListener('visibilitychange', refreshIfVisible, { signal });
    signal.addEventListener('abort', () => {
      channel?.close();
      this.#channel = undefined;
    });
    this.#channel = channel;
  }

  /** Loads the game. If the backend is slow or out of reach, goes on with what an earlier page last knew of it. */
  async open(): Promise<void> {
    const loading = this.run({ reload: true });
    const copy = await this.#backend.outbox?.read();
    const save = tryReading(copy?.text);
    // Entries with no save were made in a game that was new.
    const hasCopy = save !== undefined || Boolean(copy?.entries.length);
    await (hasCopy ? waitAtMost(SLOW_SERVER_MS, loading) : loading);
    if (hasCopy && !this.#hasSucceeded && !this.journal.state) this.journal.rebase(save);
  }

  /** Queues an exchange with the backend, after the one under way. Calls that come before it starts share it. */
  run({ reload = false } = {}): Promise<void> {
    this.#needsReload ||= reload;
    if (!this.#next) {
      this.#next = this.#latest.then(() => this.#exchange());
      this.#latest = this.#next;
    }
    return this.#next;
  }

  /** Shows an action. Throws if the game refuses it. `deliver` must follow. */
  add(action: Entry['action'], now: number): Entry {
    const entry = { action, now, writer: this.#writer, number: ++this.#entryCount };
    this.journal.add(entry);
    this.#unannounced.add(entry);
    this.#listener.redraw();
    return entry;
  }

  /** Sends an entry, and announces it unless it is refused at once. `settle` gets the outcome of the first attempt. */
  async deliver(entry: Entry, settle?: (outcome: GameEvent[] | Error) => Promise<void>): Promise<Performed> {
    const { outbox, isInBrowser } = this.#backend;
    const addedToOutbox = outbox?.add(entry);
    const firstAttempt = this.#attempt(entry, settle);
    await addedToOutbox;
    await (isInBrowser ? firstAttempt : waitAtMost(QUICK_REFUSAL_MS, firstAttempt));
    this.#unannounced.delete(entry);

    const refusal = this.#refusals.get(entry);
    const events = refusal ? [] : this.journal.eventsOf(entry);
    // A refusal may have come from a newer save, which should now be shown.
    this.#listener.changed(events);
    if (refusal) throw refusal;

    const stored = (outbox ? waitAtMost(SLOW_SERVER_MS, firstAttempt) : firstAttempt).then(() => {
      if (this.#refusals.has(entry)) throw this.#refusals.get(entry);
    });
    // A late refusal is shown to the visitor, so the caller need not handle this rejection.
    stored.catch(() => {});
    return { events, stored };
  }

  /** Call when the backend has accepted these entries. `text` is the save that it now holds. */
  async confirm(entries: readonly Entry[], text: string): Promise<void> {
    this.journal.remove(entries);
    await this.#backend.outbox?.settle(entries, text);
  }

  /** Call when the backend has refused this entry for good. */
  refuse(entry: Entry, refusal: Error): void {
    this.journal.remove([entry]);
    this.#refusals.set(entry, refusal);
    void this.#backend.outbox?.settle([entry]);
    if (!this.#unannounced.has(entry)) this.#listener.reportUndone(entry.action, refusal);
  }

  async #attempt(entry: Entry, settle?: (outcome: GameEvent[] | Error) => Promise<void>): Promise<void> {
    await this.run();
    // Tell other tabs even after a failure. They then show the entry, and send it if this tab is closed.
    this.#channel?.postMessage(0);
    await settle?.(this.#refusals.get(entry) ?? this.journal.eventsOf(entry));
    if (!this.#unannounced.has(entry)) this.#listener.changed([]);
  }

  async #exchange(): Promise<void> {
    const { journal } = this;
    const outboxCopy = this.sendsForOthers ? await this.#backend.outbox?.read() : undefined;
    // Another page's entry may have reached the backend already, so reload to find out.
    const reload = journal.addUnseen(outboxCopy?.entries ?? []) || this.#needsReload;
    this.#next = undefined;
    this.#needsReload = false;
    try {
      await this.#backend.exchange(reload);
      this.#failures = 0;
      this.#hasSucceeded = true;
      this.#listener.synced();
    } catch (error) {
      this.#failures++;
      this.#listener.reportProblem(this.#problemFor(error), error);
    }
  }

  #problemFor(error: unknown): 'signIn' | 'unsaved' | 'offline' | 'unloaded' {
    if ([401, 403].includes(httpStatusOf(error)!)) return 'signIn';
    if (this.#backend.isInBrowser) return 'unsaved';
    return this.journal.state ? 'offline' : 'unloaded';
  }
}
