// The entries that a server has yet to take, kept in the browser so that they survive a reload.
import { get, update } from 'idb-keyval';
import { savesTable } from './browser-store.ts';
import { keyOf, type Entry, type Outbox } from './store.ts';

interface Waiting {
  version: 1;
  text?: string;
  entries: Entry[];
}

const orEmpty = (stored?: Waiting): Waiting => (stored?.version === 1 ? stored : { version: 1, entries: [] });

export function outboxFor(address: string): Outbox {
  const key = `waiting:${address}`;

  async function read(): Promise<Waiting> {
    try {
      return orEmpty(await get<Waiting>(key, savesTable));
    } catch {
      return orEmpty();
    }
  }

  async function change(edit: (waiting: Waiting) => Waiting): Promise<void> {
    try {
      await update<Waiting>(key, (stored) => edit(orEmpty(stored)), savesTable);
    } catch {
      // Storage is blocked or full. The journal still holds the entries for as long as the page is open.
    }
  }

  function settle(done: readonly Entry[], text?: string): Promise<void> {
    const keys = new Set(done.map(keyOf));
    return change((waiting) => ({
      version: 1,
      text: text ?? waiting.text,
      entries: waiting.entries.filter((entry) => !keys.has(keyOf(entry))),
    }));
  }

  return { read, settle, add: (entry) => change((waiting) => ({ ...waiting, entries: [...waiting.entries, entry] })) };
}
