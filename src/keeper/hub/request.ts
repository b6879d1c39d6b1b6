// Asking a hub, at the address that a tag's `hub` attribute gives.
import type { RefusalReply } from '../core/hub-replies.ts';
import { failure, TIMEOUT_MS } from '../game/store.ts';

interface ErrorReply {
  code?: string;
  message?: string;
  values?: RefusalReply['values'];
}

interface HubRequest {
  token?: string;
  /** Makes it a POST of this as JSON. */
  body?: unknown;
}

/** One spelling for each keeper, since its waiting actions are stored under it. */
export function hubAddress(written: string): string {
  const { origin, pathname } = new URL(written, document.baseURI);
  return origin + pathname.replace(/\/+$/, '');
}

/** The JSON that the hub sent with an error that `askHub` threw. It is empty for any other error. */
export function errorReplyOf(error: unknown): ErrorReply {
  return (error instanceof Error && error.cause) || {};
}

/** Throws an error with the reply's `status`, and with the hub's JSON as its `cause`. */
export async function askHub<Reply>(hub: string, path: string, { token, body }: HubRequest = {}): Promise<Reply> {
  const headers = new Headers();
  if (token) headers.set('Authorization', `Bearer ${token}`);
  if (body) headers.set('Content-Type', 'application/json');
  const response = await fetch(hubAddress(hub) + (path && `/${path}`), {
    method: body ? 'POST' : 'GET',
    body: body ? JSON.stringify(body) : undefined,
    headers,
    signal: AbortSignal.timeout(TIMEOUT_MS),
  });
  const reply: unknown = await response.json().catch(() => undefined);
  const isObject = typeof reply === 'object' && reply !== null;
  if (response.ok && isObject) return reply as Reply;
  if (response.ok) throw new Error('the answer is not from a hub');
  // The reason goes in brackets, inside a sentence of ours.
  const message = isObject && 'message' in reply ? String(reply.message).replace(/\.$/, '') : undefined;
  throw Object.assign(failure(response.status, message), { cause: reply });
}

/** The token's `sub`, unverified, as only the hub can check the signature. It is empty for a malformed token. */
export function subjectOf(token: string | undefined): string | undefined {
  if (!token) return undefined;
  try {
    const binary = atob(token.split('.')[1]!.replaceAll('-', '+').replaceAll('_', '/'));
    const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
    return String(JSON.parse(new TextDecoder().decode(bytes)).sub);
  } catch {
    return '';
  }
}
