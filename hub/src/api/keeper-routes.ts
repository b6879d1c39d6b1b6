// `/api/keepers/<name>/members/<sub>`: a member's coins for the site's server, and their save for the hub's owner.
import { Hono, type MiddlewareHandler } from 'hono';
import * as v from 'valibot';
import { MAX_BYTES } from '../../../src/keeper/core/config.ts';
import { checkOwner, hasToken, addPrivateHeaders } from '../admin/guards.ts';
import { fail, limitBody } from '../failure.ts';
import { getMember } from '../keepers/change.ts';
import { AMOUNT, AMOUNT_RULE, moveCoins } from '../keepers/coins.ts';
import { hashOfKey, KEY_RULE } from '../keepers/keys.ts';
import type { WithKeeper } from '../keepers/library.ts';
import { deleteMember, importSave } from '../keepers/owner.ts';
import { objectIn } from '../request.ts';
import type { Services } from '../services.ts';
import { downloadHeaders } from './download.ts';

const MEMBER = '/:name/members/:sub';
/** A save code is half as long again as its save. */
const limitToSave = limitBody(MAX_BYTES * 1.5, 'That is too large to be a save.');
const limitToPayment = limitBody(4096, 'A payment may be 4 kB at most.');

export function keeperApiRoutes(services: Services): Hono<WithKeeper> {
  const { keepers, options, store } = services;
  const routes = new Hono<WithKeeper>({ strict: false });

  const forOwner: MiddlewareHandler<WithKeeper> = async (c, next) => {
    await checkOwner(c, services);
    c.set('keeper', await keepers.get(c.req.param('name')));
    await next();
  };

  routes.use(addPrivateHeaders);

  routes.post(`${MEMBER}/coins`, limitToPayment, async (c) => {
    if (!options.coinsToken) fail(401, 'The hub has no HUB_COINS_TOKEN.', 'badToken');
    if (!(await hasToken(c, services, 'coinsToken'))) fail(401, 'Send HUB_COINS_TOKEN as a bearer token.', 'badToken');
    const keeper = await keepers.get(c.req.param('name'));
    const { amount, key } = (await objectIn(c)) ?? fail(400, 'Send JSON with “amount” and “key”.');
    if (!v.is(AMOUNT, amount)) fail(400, `“amount” must be ${AMOUNT_RULE}, and not text.`);
    const keyHash = hashOfKey(key) ?? fail(400, `${KEY_RULE}.`);
    const { sub } = await getMember(store.db, keeper, c.req.param('sub'));
    return c.json({ member: sub, money: await moveCoins(store, keeper, { sub, amount, keyHash }) });
  });

  routes.get(`${MEMBER}/save`, forOwner, async (c) => {
    const { sub, save } = await getMember(store.db, c.var.keeper, c.req.param('sub'));
    const headers = downloadHeaders(`${c.var.keeper.name}-${sub}.json`);
    return c.body(save, 200, { ...headers, 'Content-Type': 'application/json' });
  });

  routes.put(`${MEMBER}/save`, forOwner, limitToSave, async (c) => {
    const sub = c.req.param('sub');
    const { name = '', replace } = c.req.query();
    const mayReplace = replace === '' || replace === 'true';
    const isNew = await importSave(store, c.var.keeper, { sub, name, text: await c.req.text(), mayReplace });
    return c.json({ member: sub }, isNew ? 201 : 200);
  });

  routes.delete(MEMBER, forOwner, async (c) => {
    const { sub } = await getMember(store.db, c.var.keeper, c.req.param('sub'));
    await deleteMember(store, c.var.keeper, sub);
    return c.body(null, 204);
  });

  return routes;
}
