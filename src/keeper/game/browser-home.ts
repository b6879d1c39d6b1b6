import { createStore, get, promisifyRequest, update } from 'idb-keyval';
import type { Home } from './store.ts';

export const shelf = createStore('fieldkeeper-pets', 'saves');

/**
 * Keeps the save in IndexedDB, where a transaction can compare and write in one step. Two tabs can each read a stale
 * `localStorage`, even under a lock. The text is its own revision.
 */
export function browserHome(name: string): Home {
  const key = `save:${name}`;
  return {
    channel: key,
    store: {
      async load() {
        const stored: unknown = await get(key, shelf);
        return stored === undefined ? null : { text: String(stored), revision: stored };
      },
      async save(text, revision) {
        let current = false;
        const replace = (stored: unknown) => {
          current = stored === revision;
          return current ? text : stored;
        };
        await update(key, replace, shelf);
        return current && text;
      },
    },
    setAside: (revision) =>
      shelf('readwrite', async (saves) => {
        const stored: unknown = await promisifyRequest(saves.get(key));
        // Another tab may have moved it already, and saved a new game.
        if (String(stored) !== String(revision)) return;
        saves.put(stored, `set-aside:${name}:${Date.now()}`);
        saves.delete(key);
        await promisifyRequest(saves.transaction);
      }),
  };
}
