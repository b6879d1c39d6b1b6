import { get, update } from 'idb-keyval';
import { shelf } from './browser-home.ts';
import type { Entry, Home, Outbox, StoredSave } from './store.ts';

const TIMEOUT_MS = 15_000;

interface Waiting {
  version: 1;
  text?: string;
  entries: Entry[];
}

/** Without storage, entries still wait in memory for as long as the page is open. */
function outboxFor(address: string): Outbox {
  const key = `waiting:${address}`;
  const known = (stored?: Waiting): Waiting => (stored?.version === 1 ? stored : { version: 1, entries: [] });
  const change = (edit: (waiting: Waiting) => Waiting) => update<Waiting>(key, (stored) => edit(known(stored)), shelf);
  const orNothing = async <Value>(work: () => Promise<Value>) => {
    try {
      return await work();
    } catch {
      return undefined;
    }
  };
  return {
    read: async () => known(await orNothing(() => get<Waiting>(key, shelf))),
    add: (entry) => orNothing(() => change((waiting) => ({ ...waiting, entries: [...waiting.entries, entry] }))),
    settle: (done, text) =>
      orNothing(() =>
        change((waiting) => ({
          version: 1,
          text: text ?? waiting.text,
          entries: waiting.entries.filter((a) => !done.some((b) => a.writer === b.writer && a.number === b.number)),
        })),
      ),
  };
}

/** A proxy that compresses the reply marks its ETag as weak, and If-Match never accepts a weak one. */
const etagOf = (response: Response) => response.headers.get('ETag')?.replace(/^W\//, '');

export function serverHome(url: string, headers: () => HeadersInit | undefined): Home {
  const address = new URL(url, document.baseURI).href;

  async function request(init: RequestInit, own: Record<string, string>): Promise<Response> {
    const all = new Headers(headers());
    for (const [name, value] of Object.entries(own)) all.set(name, value);
    const signal = AbortSignal.timeout(TIMEOUT_MS);
    const response = await fetch(address, { ...init, headers: all, cache: 'no-store', signal });
    const { ok, status } = response;
    if (ok || (status === 404 && !init.method)) return response;
    throw Object.assign(new Error(`the server answered ${status}`), { status });
  }

  async function load(): Promise<StoredSave | null> {
    const response = await request({}, { Accept: 'application/json' });
    if (response.status === 404) return null;
    const revision = etagOf(response);
    if (!revision) throw new Error('the server sent no ETag');
    return { text: await response.text(), revision };
  }

  async function save(text: string, revision: unknown): Promise<unknown> {
    const condition: Record<string, string> = revision ? { 'If-Match': String(revision) } : { 'If-None-Match': '*' };
    const response = await request({ method: 'PUT', body: text }, { 'Content-Type': 'application/json', ...condition });
    // With no new ETag, the next write is refused with a 412, and fetches it.
    return etagOf(response) ?? revision;
  }

  return { store: { load, save }, channel: address, outbox: outboxFor(address) };
}
