import { MAX_BYTES } from '../core/config.ts';
import { readSave, SaveError, writeSave } from '../core/save-format.ts';
import type { Save } from '../core/save.ts';
import type { GameListener } from './game.ts';
import { httpStatusOf, type SaveLocation } from './store.ts';
import type { Sync } from './sync.ts';

const MAX_CONFLICTS = 20;

/**
 * Reads and writes whole saves. A write names the revision that it replaces. When someone else got there first, it
 * reloads, and the journal replays whatever the store has not yet taken.
 */
export class SaveExchange {
  /** The store holds a save that cannot be read, and must not be written over. */
  blocked = false;
  /** The last read succeeded, even if it found no save. */
  loaded = false;
  readonly #location: SaveLocation;
  readonly #sync: Sync;
  readonly #listener: GameListener;
  #revision: unknown;

  constructor(location: SaveLocation, sync: Sync, listener: GameListener) {
    this.#location = location;
    this.#sync = sync;
    this.#listener = listener;
  }

  async run(reload: boolean): Promise<void> {
    const { journal } = this.#sync;
    if (reload || !this.loaded) await this.#load();
    for (let conflicts = 1; journal.waiting.length > 0 && !this.blocked; conflicts++) {
      if (await this.#write()) return;
      const refused = this.#revision;
      await this.#load();
      if (refused !== undefined && refused === this.#revision) throw new Error('the store refuses its own revision');
      if (conflicts >= MAX_CONFLICTS) throw new Error('the save keeps changing');
    }
  }

  async #load(): Promise<void> {
    const { journal } = this.#sync;
    this.loaded = false;
    const found = await this.#location.store.load();
    const { text, revision } = typeof found === 'object' && found ? found : { text: found, revision: undefined };
    const save = text ? this.#tryReading(String(text)) : undefined;
    const isUnreadable = Boolean(text) && !save;
    if (isUnreadable && !this.blocked) await this.#location.setAside!(revision);
    this.#revision = isUnreadable ? undefined : revision;
    this.loaded = true;

    if (!save) {
      // A store that has lost its save gets the game back from this page.
      if (!journal.state) journal.rebase();
      return;
    }
    this.blocked = false;
    // The save holds an entry already if the answer to its write was lost, or if another tab sent it.
    const inSave = journal.waiting.filter(({ writer, number }) => (save.writers[writer] ?? 0) >= number);
    const confirmed = this.#sync.confirm(inSave, String(text));
    journal.rebase(save);
    await confirmed;
  }

  /** Gives false if the revision was stale. */
  async #write(): Promise<boolean> {
    const { state, waiting } = this.#sync.journal;
    const text = writeSave(state!);
    // A save can grow past the limit with no action, as time passes, and could then never be read again.
    if (text.length > MAX_BYTES) throw new SaveError('tooLarge');
    try {
      const revision = await this.#location.store.save(text, this.#revision);
      if (revision === false) return false;
      this.#revision = revision;
    } catch (error) {
      if (httpStatusOf(error) === 412) return false;
      throw error;
    }
    await this.#sync.confirm(waiting, text);
    return true;
  }

  #tryReading(text: string): Save | undefined {
    try {
      return readSave(text);
    } catch (error) {
      const { code } = error as SaveError;
      if (this.blocked) return undefined;
      // A save from a newer version is not set aside, because a newer page may still be using it.
      this.blocked = code === 'newer' || !this.#location.setAside;
      this.#listener.reportProblem(code, error);
      return undefined;
    }
  }
}
