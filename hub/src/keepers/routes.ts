// `/keepers/<name>/`: the members' side of a keeper. Any site may call it, since it takes tokens and no cookies.
import { randomBytes } from 'node:crypto';
import { Hono, type Context } from 'hono';
import { cors } from 'hono/cors';
import type { CardsReply, GuestReply, KeeperReply, SearchReply } from '../../../src/keeper/core/hub-replies.ts';
import { isTooLong } from '../../../src/keeper/core/names.ts';
import { Refusal } from '../../../src/keeper/core/refusal.ts';
import { clientOf } from '../client.ts';
import { fail, Failure, limitBody } from '../failure.ts';
import { bearerTokenIn, numberIn, objectIn, refuseIfTooSoon } from '../request.ts';
import type { Services } from '../services.ts';
import { countTry } from '../store/rate-limit.ts';
import { addMember } from './change.ts';
import { GUEST_PREFIX, memberOf, plainText, searchTextOf } from './identity.ts';
import { hashOfKey, KEY_RULE, shortHashOf } from './keys.ts';
import type { Keeper, WithKeeper } from './library.ts';
import { cardOf, leaderboardOf, membersNamed, profilesOf } from './listings.ts';
import { checkForNews, openGame, takeAction } from './play.ts';
import type { Player } from './tokens.ts';

const MAX_BODY_BYTES = 64 * 1024;
const MAX_FOUND = 10;
const MAX_CARDS = 100;
const DEFAULT_PAGE = 20;
const MAX_PAGE = 100;
/**
 * The limit on actions is this many times that on posts, since a device that was offline sends all its actions at once.
 */
const ACTION_LIMIT_FACTOR = 20;

const OPEN_TO_ALL = cors({
  allowMethods: ['GET', 'POST'],
  exposeHeaders: ['Retry-After'],
  maxAge: 86_400,
});

function nicknameIn(body: Record<string, unknown> | undefined, { config }: Keeper): string {
  const name = typeof body?.name === 'string' ? plainText(body.name) : '';
  if (!name) fail(400, 'Choose a nickname, and send it as JSON in “name”.', 'noNickname');
  if (isTooLong(name)) throw new Failure(400, new Refusal(config, 'longName').message, 'longName', {});
  return name;
}

export function keeperRoutes({ store, options, keepers, memberTokens }: Services): Hono<WithKeeper> {
  const { db } = store;
  const actionLimit = store.rateLimiter('action', options.rateLimit * ACTION_LIMIT_FACTOR, 60);
  const guestLimit = store.rateLimiter('guest', options.rateLimit, 60);
  const routes = new Hono<WithKeeper>({ strict: false });

  const playerOf = (c: Context<WithKeeper>): Promise<Player> => memberTokens.playerOf(bearerTokenIn(c), c.var.keeper);

  /** Like `playerOf`, and counts the request towards the rate limit. For the requests that write. */
  async function countedPlayerOf(c: Context<WithKeeper>): Promise<Player> {
    const player = await playerOf(c);
    const retryAfter = await countTry(actionLimit, `${c.var.keeper.id} ${shortHashOf(player.sub)}`);
    refuseIfTooSoon(c, retryAfter, 'That was too many actions in a minute. Try again shortly.');
    return player;
  }

  routes.use(OPEN_TO_ALL, limitBody(MAX_BODY_BYTES, 'A request may be 64 kB at most.'));
  routes.use('/:name/*', async (c, next) => {
    c.header('Cache-Control', 'no-store');
    c.header('X-Content-Type-Options', 'nosniff');
    const keeper = await keepers.get(c.req.param('name'));
    if (keeper.source === 'removed') fail(404, 'This keeper has closed.', 'noKeeper');
    c.set('keeper', keeper);
    await next();
  });

  routes.get('/:name', (c) => c.json<KeeperReply>({ config: c.var.keeper.input }));

  routes.get('/:name/me', async (c) => {
    if ('idle' in c.req.query()) return c.json(await checkForNews(store, c.var.keeper, await playerOf(c)));
    return c.json(await openGame(store, c.var.keeper, await countedPlayerOf(c)));
  });

  routes.post('/:name/me/actions', async (c) => {
    const { keeper } = c.var;
    const refuse = (reason: string): never => {
      throw new Refusal(keeper.config, 'badAction', { reason });
    };
    const player = await countedPlayerOf(c);
    const body = (await objectIn(c)) ?? refuse('the request must be JSON, with “key” and “action”');
    return c.json(await takeAction(store, keeper, player, hashOfKey(body.key) ?? refuse(KEY_RULE), body.action));
  });

  routes.get('/:name/members', async (c) => {
    const asker = await playerOf(c);
    const query = c.req.query('q') ?? '';
    const found = searchTextOf(query) ? await membersNamed(db, c.var.keeper, query, MAX_FOUND + 1) : [];
    const others = found.filter(({ sub }) => sub !== asker.sub).slice(0, MAX_FOUND);
    return c.json({ members: others.map(memberOf) } satisfies SearchReply);
  });

  routes.get('/:name/members/:sub', async (c) => {
    const [profile] = await profilesOf(db, c.var.keeper, [c.req.param('sub')]);
    return c.json(profile ?? fail(404, 'There is no such member.', 'noMember'));
  });

  routes.get('/:name/cards', async (c) => {
    const subs = [...new Set(c.req.queries('member'))];
    if (subs.length > MAX_CARDS) fail(400, `Ask for ${MAX_CARDS} cards at most.`);
    const profiles = await profilesOf(db, c.var.keeper, subs);
    return c.json<CardsReply>({ config: c.var.keeper.input, members: profiles.map(cardOf) });
  });

  routes.get('/:name/leaderboard', async (c) => {
    const limit = Math.min(numberIn(c, 'limit') ?? DEFAULT_PAGE, MAX_PAGE);
    return c.json(await leaderboardOf(db, c.var.keeper, limit, c.req.query('after')));
  });

  routes.post('/:name/guests', async (c) => {
    const { keeper } = c.var;
    if (!keeper.config.guests) fail(403, 'This keeper does not take guests.', 'noGuests');
    const name = nicknameIn(await objectIn(c), keeper);
    const retryAfter = await countTry(guestLimit, `${keeper.id} ${clientOf(c, options)}`);
    refuseIfTooSoon(c, retryAfter, 'Too many guests have joined from here. Try again shortly.');
    const guest = { sub: GUEST_PREFIX + randomBytes(12).toString('hex'), name, isStaff: false };
    await addMember(db, keeper, guest.sub, name);
    return c.json(
      { ...memberOf(guest), token: await memberTokens.signForGuest(keeper, guest) } satisfies GuestReply,
      201,
    );
  });

  return routes;
}
