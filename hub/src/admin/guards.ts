// Access control for the admin pages and the API: sessions, tokens, cross-site checks and security headers.
import type { Context, MiddlewareHandler } from 'hono';
import { deleteCookie, getCookie, setCookie } from 'hono/cookie';
import { clientOf, originOf } from '../client.ts';
import { fail } from '../failure.ts';
import type { Options } from '../options.ts';
import { bearerTokenIn, refuseIfTooSoon } from '../request.ts';
import type { Services } from '../services.ts';
import { setProperty } from '../store/properties.ts';
import { SESSION_MS, type ProgramToken } from './accounts.ts';

const COOKIE = 'fieldkeeper-hub';

const PRIVATE_HEADERS = {
  'Cache-Control': 'no-store',
  'Content-Security-Policy':
    "default-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'; require-trusted-types-for 'script'",
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
};

export const addPrivateHeaders: MiddlewareHandler = async (c, next) => {
  await next();
  const { headers } = c.res;
  for (const [name, value] of Object.entries(PRIVATE_HEADERS)) if (!headers.has(name)) headers.set(name, value);
};

/** For a page that previews a keeper, whose pictures may be anywhere. */
export function allowRemoteImages(c: Context): void {
  c.header('Content-Security-Policy', `${PRIVATE_HEADERS['Content-Security-Policy']}; img-src 'self' data: https:`);
}

/**
 * Browsers name the source of every request that changes something. A request that names none comes from a program,
 * which does not have the owner's cookie.
 */
export function isFromOtherSite(c: Context, options: Options): boolean {
  if (c.req.method === 'GET' || c.req.method === 'HEAD') return false;
  const site = c.req.header('Sec-Fetch-Site');
  if (site) return site !== 'same-origin' && site !== 'none';
  const origin = c.req.header('Origin');
  return origin !== undefined && origin !== originOf(c, options) && origin !== new URL(c.req.url).origin;
}

export const sessionOf = (c: Context): string | undefined => getCookie(c, COOKIE);

export async function hasToken(c: Context, { accounts, options }: Services, setting: ProgramToken): Promise<boolean> {
  const token = bearerTokenIn(c);
  if (!token) return false;
  const { isRight, retryAfter } = await accounts.checkToken(setting, token, clientOf(c, options));
  refuseIfTooSoon(c, retryAfter, 'There were too many wrong tokens. Try again later.');
  return isRight;
}

/** The API takes HUB_ADMIN_TOKEN, or else the owner's session. */
export async function checkOwner(c: Context, services: Services): Promise<void> {
  if (await hasToken(c, services, 'adminToken')) return;
  if (bearerTokenIn(c) || !(await services.accounts.isSignedIn(sessionOf(c)))) fail(401, 'Sign in first.');
  if (isFromOtherSite(c, services.options)) fail(403, 'Another site may not do that.');
}

export async function signIn(c: Context, { accounts, options, store }: Services): Promise<void> {
  const origin = originOf(c, options);
  // Links in mail use the origin at which the owner signed in, since a visitor can forge the Host header.
  await setProperty(store.db, 'origin', origin);
  // `Lax` lets a link in a mail open the inbox. No GET changes anything.
  const flags = { httpOnly: true, sameSite: 'Lax', secure: origin.startsWith('https:'), path: '/' } as const;
  setCookie(c, COOKIE, await accounts.startSession(), { ...flags, maxAge: SESSION_MS / 1000 });
}

export async function signOut(c: Context, { accounts }: Services): Promise<void> {
  await accounts.spend('session', sessionOf(c) ?? '');
  deleteCookie(c, COOKIE, { path: '/' });
}
