// `/admin/`: the owner's pages.
import { Hono } from 'hono';
import { html } from 'hono/html';
import { answerErrors, fail, limitBody } from '../failure.ts';
import type { Services } from '../services.ts';
import { isFromOtherSite, addPrivateHeaders, sessionOf } from './guards.ts';
import { keeperPages } from './keepers/routes.ts';
import { page, type Html } from './layout.ts';
import { deliveryPages } from './pages/deliveries.ts';
import { editPages } from './pages/edit.ts';
import { findForm, type FormPages } from './pages/form-frame.ts';
import { homePages } from './pages/home.ts';
import { inboxPage } from './pages/inbox.ts';
import { settingsPages } from './pages/settings.ts';
import { sharePage } from './pages/share.ts';
import { signedOutPage, signInPages } from './pages/sign-in.ts';

/** Room for the largest HTML that a form may have, once it is URL-encoded. */
const MAX_BODY_BYTES = 16_000_000;
const MAX_SIGN_IN_BYTES = 20_000;

const limitTo = (maxSize: number) => limitBody(maxSize, 'That is more text than this page takes.');

const errorPage = (message: string): Html =>
  page({ title: message }, html`<h1 class="message">${message}</h1><p><a href="/admin/">Back to the forms</a></p>`);

export function adminRoutes(services: Services): Hono {
  const { accounts, options } = services;
  const routes = new Hono({ strict: false });
  routes.use(addPrivateHeaders, async (c, next) => {
    if (isFromOtherSite(c, options)) fail(403, 'Another site may not do that.');
    await next();
  });
  routes.post('/:page{sign-in|password}', limitTo(MAX_SIGN_IN_BYTES));
  routes.route('/', signInPages(services));

  routes.use(async (c, next) => {
    if (await accounts.isSignedIn(sessionOf(c))) return limitTo(MAX_BODY_BYTES)(c, next);
    if (c.req.method === 'POST') return c.html(signedOutPage(), 401);
    const { pathname, search } = new URL(c.req.url);
    return c.redirect(`/admin/sign-in?${new URLSearchParams({ next: pathname + search })}`);
  });
  routes.route('/', homePages(services));
  routes.route('/deliveries', deliveryPages(services));

  const formPages: FormPages = new Hono({ strict: false });
  formPages.use(findForm(services));
  for (const addPages of [inboxPage, sharePage, editPages, settingsPages]) addPages(formPages, services);
  routes.route('/forms/:name', formPages);

  routes.route('/', keeperPages(services));

  routes.all('*', (c) => c.html(errorPage('There is no such page.'), 404));
  routes.onError(answerErrors(options.log, (c, { message, status }) => c.html(errorPage(message), status)));
  return routes;
}
