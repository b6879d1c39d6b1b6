// Signing in and out, and setting the password.
import { Hono, type Context } from 'hono';
import { html } from 'hono/html';
import { clientOf } from '../../client.ts';
import type { Services } from '../../services.ts';
import { sessionOf, signIn, signOut } from '../guards.ts';
import { counted, field, page, postedFields, type Html } from '../layout.ts';
import { MAX_PASSWORD_LENGTH, MIN_PASSWORD_LENGTH } from '../passwords.ts';

const RESET = html`<code>fieldkeeper-hub reset-password</code>`;

/**
 * Where to go after signing in. Only an admin page is allowed, so that a link cannot redirect the owner to another
 * site.
 */
const safeNextPath = (written = ''): string => (/^\/admin\/[!-~]*$/.test(written) ? written : '/admin/');

function signInPage(next: string, error?: string): Html {
  const password = { name: 'password', label: 'Password', type: 'password', autocomplete: 'current-password' };
  return page(
    { title: 'Sign in', hasErrors: error !== undefined },
    html`<h1>Sign in</h1>
      <form method="post" action="/admin/sign-in">
        <input type="hidden" name="next" value="${next}" />
        ${field({ ...password, errors: error ? [error] : [] })}
        <button>Sign in</button>
      </form>
      <p class="hint">If you have forgotten it, run ${RESET} on the server.</p>`,
  );
}

function passwordPage(token: string, error?: string): Html {
  const password = { name: 'password', label: 'New password', type: 'password', autocomplete: 'new-password' };
  return page(
    { title: 'Choose a password', hasErrors: error !== undefined },
    html`<h1>Choose a password</h1>
      <form method="post" action="/admin/password">
        <input type="hidden" name="token" value="${token}" />
        ${field({ ...password, hint: `At least ${MIN_PASSWORD_LENGTH} characters.`, errors: error ? [error] : [] })}
        <button>Save and sign in</button>
      </form>`,
  );
}

const noPasswordPage = (): Html =>
  page(
    { title: 'No password yet' },
    html`<h1>This hub has no password yet</h1>
      <p>Open the link that it printed when it started, or run ${RESET} on the server for another.</p>`,
  );

const expiredLinkPage = (): Html =>
  page(
    { title: 'This link no longer works' },
    html`<h1>This link no longer works</h1>
      <p>A link works once, within a day. <a href="/admin/">Sign in</a>, or run ${RESET} on the server for another.</p>`,
  );

/** The reply to a post whose session has ended. It does not redirect, so a reload can send what was typed again. */
export const signedOutPage = (): Html =>
  page(
    { title: 'You are signed out' },
    html`<h1>You are signed out</h1>
      <p>
        Nothing was saved. <a href="/admin/sign-in" target="_blank">Sign in, in a new tab</a>. Then reload this page to
        send it again.
      </p>`,
  );

function mistakeIn(password: string): string | undefined {
  if (password.length > MAX_PASSWORD_LENGTH) return `Use ${MAX_PASSWORD_LENGTH} characters at most.`;
  return [...password].length < MIN_PASSWORD_LENGTH ? `Use at least ${MIN_PASSWORD_LENGTH} characters.` : undefined;
}

export function signInPages(services: Services): Hono {
  const { accounts, options } = services;
  const routes = new Hono({ strict: false });

  async function enter(c: Context, next?: string): Promise<Response> {
    await signIn(c, services);
    return c.redirect(safeNextPath(next), 303);
  }

  routes.get('/sign-in', async (c) =>
    c.html((await accounts.hasPassword()) ? signInPage(safeNextPath(c.req.query('next'))) : noPasswordPage()),
  );

  routes.post('/sign-in', async (c) => {
    const { password, next } = await postedFields(c, 'password', 'next');
    const { isRight, retryAfter } = await accounts.checkPassword(password, clientOf(c, options));
    if (isRight) return enter(c, next);
    if (!retryAfter) return c.html(signInPage(safeNextPath(next), 'That is not the password.'), 401);
    const error = `There were too many wrong tries. Try again in ${counted(Math.ceil(retryAfter / 60), 'minute')}.`;
    return c.html(signInPage(safeNextPath(next), error), 429, { 'Retry-After': String(retryAfter) });
  });

  routes.post('/sign-out', async (c) => {
    await signOut(c, services);
    return c.redirect('/admin/sign-in', 303);
  });

  routes.get('/password', async (c) => {
    const token = c.req.query('token') ?? '';
    return (await accounts.isValid('password', token)) ? c.html(passwordPage(token)) : c.html(expiredLinkPage(), 410);
  });

  routes.post('/password', async (c) => {
    const { token, password } = await postedFields(c, 'token', 'password');
    if (!(await accounts.isValid('password', token))) return c.html(expiredLinkPage(), 410);
    const mistake = mistakeIn(password);
    if (mistake) return c.html(passwordPage(token, mistake), 422);
    return (await accounts.setPassword(token, password)) ? enter(c) : c.html(expiredLinkPage(), 410);
  });

  routes.get('/enter', async (c) => {
    const { token = '', next } = c.req.query();
    if (await accounts.spend('sign-in', token)) return enter(c, next);
    return (await accounts.isSignedIn(sessionOf(c))) ? c.redirect(safeNextPath(next)) : c.html(expiredLinkPage(), 410);
  });

  return routes;
}
