import { outboxFor } from './outbox.ts';
import { failure, httpStatusOf, TIMEOUT_MS, type SaveLocation, type StoredSave } from './store.ts';

interface Reply {
  status: number;
  etag: string | undefined;
  text: string;
}

const WEB_PAGE = /^\s*<(!doctype|html|head|body|form)\b/i;

const signInNeeded = (): Error => failure(401, 'the server sent a sign-in page');

/**
 * The ETags that the application may have given, the likeliest first. A server that compresses the reply marks its
 * ETag as weak, or adds the encoding to it as Apache does, and the application then rejects it in If-Match.
 */
function spellingsOf(etag: string): string[] {
  const strong = etag.replace(/^W\//, '');
  return [...new Set([strong.replace(/-(gzip|br|deflate|zstd)(?="?$)/, ''), strong, etag])];
}

/** Whether a redirect led to a sign-in page and not to a store that has moved. A store sends an ETag, and no HTML. */
function isSignInPage(response: Response, method: string, { status, etag, text }: Reply): boolean {
  const isStoresOwnAnswer = status === 204 || status === 412 || status >= 500 || (status === 404 && method === 'GET');
  return response.redirected && !isStoresOwnAnswer && (!etag || text.trimStart().startsWith('<'));
}

/** The `message` in the server's JSON for a refusal, which the keeper quotes in its notice. */
function reasonIn({ status, text }: Reply): string | undefined {
  try {
    const { message } = JSON.parse(text);
    return status < 500 && typeof message === 'string' && message ? message : undefined;
  } catch {
    return undefined;
  }
}

export function serverLocation(url: string, headers: () => HeadersInit | undefined): SaveLocation {
  const address = new URL(url, document.baseURI).href;

  function send(init: RequestInit, own: Record<string, string> = {}): Promise<Response> {
    const all = new Headers(headers());
    for (const [name, value] of Object.entries(own)) all.set(name, value);
    return fetch(address, { ...init, headers: all, cache: 'no-store', signal: AbortSignal.timeout(TIMEOUT_MS) });
  }

  /** A redirect to a sign-in page on another site looks like a network error, so ask again without following redirects. */
  async function explain(error: unknown): Promise<never> {
    const mayBeRedirect = error instanceof TypeError && navigator.onLine;
    const probe = mayBeRedirect ? await send({ redirect: 'manual' }).catch(() => undefined) : undefined;
    throw probe?.type === 'opaqueredirect' ? signInNeeded() : error;
  }

  async function request(method: string, own: Record<string, string>, body?: string): Promise<Reply> {
    const response = await send({ method, body }, own).catch(explain);
    const { ok, status } = response;
    const reply = { status, etag: response.headers.get('ETag') ?? undefined, text: await response.text() };
    if (isSignInPage(response, method, reply)) throw signInNeeded();
    if (ok && WEB_PAGE.test(reply.text)) throw new Error('the server sent a web page');
    if (ok || (status === 404 && method === 'GET')) return reply;
    throw failure(status, reasonIn(reply));
  }

  async function load(): Promise<StoredSave | null> {
    const { status, etag, text } = await request('GET', { Accept: 'application/json' });
    if (status === 404) return null;
    if (!etag) throw new Error('the server sent no ETag');
    return { text, revision: etag };
  }

  async function save(text: string, revision: unknown): Promise<unknown> {
    const conditions: Record<string, string>[] = revision
      ? spellingsOf(String(revision)).map((etag) => ({ 'If-Match': etag }))
      : [{ 'If-None-Match': '*' }];
    for (const condition of conditions) {
      try {
        const { etag } = await request('PUT', { 'Content-Type': 'application/json', ...condition }, text);
        // With no new ETag, the next write is refused with a 412, and fetches it.
        return etag ?? revision;
      } catch (error) {
        if (httpStatusOf(error) !== 412) throw error;
      }
    }
    return false;
  }

  return { store: { load, save }, channel: address, outbox: outboxFor(address) };
}
