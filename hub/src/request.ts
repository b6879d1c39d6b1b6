// Reads the parts of a request that several routes take.
import type { Context } from 'hono';
import { fail } from './failure.ts';

export function numberIn(c: Context, name: string): number | undefined {
  const written = c.req.query(name);
  if (!written) return undefined;
  return /^[1-9]\d{0,14}$/.test(written) ? Number(written) : fail(400, `“${name}” must be a whole number, 1 or more.`);
}

export const bearerTokenIn = (c: Context): string | undefined =>
  /^Bearer +(.+)$/i.exec(c.req.header('Authorization') ?? '')?.[1];

/** Gives nothing if the body is not a JSON object. */
export async function objectIn(c: Context): Promise<Record<string, unknown> | undefined> {
  const text = await c.req.text();
  try {
    const body: unknown = JSON.parse(text);
    return typeof body === 'object' && body !== null && !Array.isArray(body) ? { ...body } : undefined;
  } catch {
    return undefined;
  }
}

/** Refuses the request with a 429 if a rate limit says to wait `retryAfter` seconds. */
export function refuseIfTooSoon(c: Context, retryAfter: number, message: string): void {
  if (retryAfter === 0) return;
  c.header('Retry-After', String(retryAfter));
  fail(429, message, 'tooOften');
}
