import { createStore, get, promisifyRequest, update } from 'idb-keyval';
import type { SaveLocation } from './store.ts';

export const savesTable = createStore('fieldkeeper-pets', 'saves');

/** Safari clears the storage of a site that goes unvisited, unless it has agreed to keep it. */
export function askToPersist(): void {
  navigator.storage?.persist?.().catch(() => {});
}

/**
 * Keeps the save in IndexedDB, where a transaction can compare and write in one step. With `localStorage`, two tabs
 * can each read a stale value, even under a lock. The saved text serves as its own revision.
 */
export function browserLocation(name: string): SaveLocation {
  const key = `save:${name}`;
  return {
    channel: key,
    isInBrowser: true,
    store: {
      async load() {
        const stored: unknown = await get(key, savesTable);
        return stored === undefined ? null : { text: String(stored), revision: stored };
      },
      async save(text, revision) {
        let isCurrent = false;
        const replace = (stored: unknown) => {
          isCurrent = stored === revision;
          return isCurrent ? text : stored;
        };
        await update(key, replace, savesTable);
        return isCurrent ? text : false;
      },
    },
    setAside: (revision) =>
      savesTable('readwrite', async (saves) => {
        const stored: unknown = await promisifyRequest(saves.get(key));
        // Another tab may have moved it already, and saved a new game.
        if (String(stored) !== String(revision)) return;
        saves.put(stored, `set-aside:${name}:${Date.now()}`);
        saves.delete(key);
        await promisifyRequest(saves.transaction);
      }),
  };
}
