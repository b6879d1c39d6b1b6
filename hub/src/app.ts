// The hub's addresses.
import { Hono } from 'hono';
import { sql } from 'kysely';
import { adminRoutes } from './admin/routes.ts';
import { keeperApiRoutes } from './api/keeper-routes.ts';
import { apiRoutes } from './api/routes.ts';
import { answerErrors, replyWithJson } from './failure.ts';
import { browserFiles, serveFolder } from './files.ts';
import { keeperRoutes } from './keepers/routes.ts';
import { formRoutes } from './receive/routes.ts';
import type { Services } from './services.ts';

export function createApp(services: Services): Hono {
  const { store, options } = services;
  const app = new Hono({ strict: false });
  app.route('/forms', formRoutes(services));
  app.route('/keepers', keeperRoutes(services));
  app.route('/api/keepers', keeperApiRoutes(services));
  app.route('/api', apiRoutes(services));
  app.get('/admin/assets/*', serveFolder('/admin/assets/', new URL('../assets/', import.meta.url)));
  app.route('/admin', adminRoutes(services));
  app.get('/fieldkeeper/*', serveFolder('/fieldkeeper/', browserFiles()));
  // A form whose post got no reply sends HEAD here, to learn whether we are reachable. It could not follow the redirect.
  app.get('/', (c) => (c.req.method === 'HEAD' ? c.body(null, 204) : c.redirect('/admin/')));
  app.get('/favicon.ico', (c) => c.redirect('/admin/assets/icon.svg'));
  app.get('/health', async (c) => {
    const ok = await sql`select 1 from migrations`.execute(store.db).then(
      () => true,
      () => false,
    );
    return c.json({ ok }, ok ? 200 : 503, { 'Cache-Control': 'no-store' });
  });
  app.notFound((c) => c.json({ message: 'There is nothing at this address.' }, 404));
  app.onError(answerErrors(options.log, replyWithJson));
  return app;
}
