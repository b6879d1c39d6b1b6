import { MAX_BYTES } from '../core/config.ts';
import { readSave, SaveError, writeSave } from '../core/save-format.ts';
import type { Save } from '../core/save.ts';
import type { GameEvent, Step } from '../core/simulation.ts';
import type { Entry, Home } from './store.ts';

const MAX_CONFLICTS = 20;

export type SaveTrouble = SaveError['code'] | 'unsaved' | 'offline' | 'signIn' | 'undone';

export interface Rulebook {
  /** Takes an entry, starting a game if there is none. Throws if the game refuses it. */
  step(save: Save | undefined, entry: Entry): Promise<Step>;
  trouble(kind: SaveTrouble, error: unknown): void;
  /** The store and the game agree, after a write or a load. */
  inStep(written: boolean): void;
}

const statusOf = (error: unknown) => (error as { status?: number } | undefined)?.status;

/**
 * Keeps a game and its store in step. A write names the revision that it replaces; when someone else got there first,
 * the journal reloads and replays whatever the store has not yet taken. Calls must not overlap.
 */
export class Journal {
  state: Save | undefined;
  /** The store holds a save that cannot be read, and must not be written over. */
  blocked = false;
  /** The store last asked the visitor to sign in. */
  refused = false;
  /** The entries that are in `state` but not in the store. */
  waiting: Entry[] = [];
  readonly #home: Home;
  readonly #rules: Rulebook;
  #revision: unknown;
  #loaded = false;

  constructor(home: Home, rules: Rulebook) {
    this.#home = home;
    this.#rules = rules;
  }

  /** Reads the store, or if it is out of reach, what an earlier page last knew of it. */
  async open(replay: boolean): Promise<void> {
    const { text, entries = [] } = (await this.#home.outbox?.read()) ?? {};
    if (replay) this.waiting = entries;
    if (await this.load()) return;
    await this.#replayOn(text ? this.#tryReading(text) : undefined);
  }

  /** Gives false if the store is out of reach. */
  async load(): Promise<boolean> {
    try {
      const found = await this.#home.store.load();
      const { text, revision } = typeof found === 'object' && found ? found : { text: found, revision: undefined };
      const save = text ? this.#tryReading(String(text), true) : undefined;
      const unreadable = !!text && !save;
      if (unreadable && !this.blocked) await this.#home.setAside!(revision);
      this.#revision = unreadable ? undefined : revision;
      this.#loaded = true;
      this.refused = false;
      // A store that has lost its save gets the game back from this page.
      if (save || !this.state) await this.#replayOn(save);
      if (save) this.blocked = false;
      if (!this.waiting.length) this.#rules.inStep(false);
      return true;
    } catch (error) {
      this.#loaded = false;
      this.#failed(error);
      return false;
    }
  }

  /** Takes an entry and writes the result. If only the write fails, the entry counts, and waits. */
  async commit(entry: Entry): Promise<GameEvent[]> {
    const { outbox } = this.#home;
    await outbox?.add(entry);
    if (!this.#loaded) await this.load();
    for (let conflicts = 0; ; conflicts++) {
      const { state, events } = await this.#rules.step(this.state, entry).catch(async (refusal: unknown) => {
        await outbox?.settle([entry]);
        throw refusal;
      });
      const outcome = await this.#write(state, entry, conflicts < MAX_CONFLICTS);
      if (outcome === 'conflict' && (await this.load())) continue;
      this.state = state;
      if (outcome === 'written') return events;
      // Time passing needs no replay: the next entry brings it along.
      if (entry.action.type === 'wait') await outbox?.settle([entry]);
      else this.waiting.push(entry);
      return events;
    }
  }

  async #write(state: Save, entry: Entry, mayRetry: boolean): Promise<'written' | 'conflict' | 'failed'> {
    if (this.blocked || !this.#loaded) return 'failed';
    const text = writeSave(state);
    try {
      // Time alone lengthens a save, and one that is too long would never open again.
      if (text.length > MAX_BYTES) throw new SaveError('tooLarge');
      const revision = await this.#home.store.save(text, this.#revision);
      if (revision === false) throw Object.assign(new Error('the save keeps changing'), { status: 412 });
      this.#revision = revision;
    } catch (error) {
      if (mayRetry && statusOf(error) === 412) return 'conflict';
      this.#failed(error);
      return 'failed';
    }
    await this.#home.outbox?.settle([...this.waiting, entry], text);
    this.waiting = [];
    this.#rules.inStep(true);
    return 'written';
  }

  #tryReading(text: string, inStore = false): Save | undefined {
    try {
      return readSave(text);
    } catch (error) {
      const { code } = error as SaveError;
      if (!inStore || this.blocked) return undefined;
      // A newer page may still be using its save, so that one stays where it is.
      this.blocked = code === 'newer' || !this.#home.setAside;
      this.#rules.trouble(code, error);
      return undefined;
    }
  }

  async #replayOn(save: Save | undefined): Promise<void> {
    for (const entry of [...this.waiting]) {
      try {
        save = (await this.#rules.step(save, entry)).state;
      } catch (refusal) {
        this.waiting = this.waiting.filter((each) => each !== entry);
        await this.#home.outbox?.settle([entry]);
        this.#rules.trouble('undone', refusal);
      }
    }
    this.state = save;
  }

  #failed(error: unknown): void {
    this.refused = [401, 403].includes(statusOf(error)!);
    this.#rules.trouble(this.refused ? 'signIn' : this.#home.setAside ? 'unsaved' : 'offline', error);
  }
}
