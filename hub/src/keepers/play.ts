// A member's own requests: looking at their game, and acting in it.
import { actWithCappedPay, isSocial, readMemberAction, type MemberAction } from '../../../src/keeper/core/community.ts';
import type { GameReply } from '../../../src/keeper/core/hub-replies.ts';
import { advance, visit } from '../../../src/keeper/core/simulation.ts';
import { fail } from '../failure.ts';
import type { Database, Store } from '../store/tables.ts';
import { addMember, changeGames, findMembers, selectMembers, type Change } from './change.ts';
import { accept, giftsAndOffersOf, give, offersOf, sendHome } from './gifts.ts';
import { isGuest } from './identity.ts';
import { useActionKey } from './keys.ts';
import type { Keeper } from './library.ts';
import { checkSize, MemberGame } from './member-game.ts';
import { isStaffAction, readStaffAction, takeStaffAction } from './staff.ts';
import type { Player } from './tokens.ts';
import { payVisit, visitorsOf } from './visits.ts';

/** An action, ready to be taken once the player and the `others` are locked. */
interface Plan {
  others: string[];
  take(change: Change, game: MemberGame): void | Promise<void>;
}

async function replyOf(db: Database, game: MemberGame): Promise<GameReply> {
  return {
    member: game.sub,
    name: game.name,
    guest: isGuest(game.sub),
    state: game.state,
    events: game.takeEvents(),
    ...(await giftsAndOffersOf(db, game)),
    visitors: await visitorsOf(db, game),
    carePayLeft: game.carePayLeft,
  };
}

/** Gives the id of the player's row. A site's member gets a game at their first request. */
async function enrol(db: Database, keeper: Keeper, player: Player): Promise<number> {
  const row = await selectMembers(db, keeper).select('id').where('sub', '=', player.sub).executeTakeFirst();
  if (row) return row.id;
  if (isGuest(player.sub)) fail(401, 'This guest’s game has been deleted.', 'badToken');
  await addMember(db, keeper, player.sub, player.name);
  return enrol(db, keeper, player);
}

function play(store: Store, keeper: Keeper, player: Player, { others, take }: Plan): Promise<GameReply> {
  return changeGames(store, keeper, [player.sub, ...others], async (change) => {
    const game = change.gameOf(player.sub);
    game.name = player.name;
    await take(change, game);
    return replyOf(change.trx, game);
  });
}

const letTimePass = (change: Change, game: MemberGame): void =>
  game.apply(advance(game.state, change.config, change.now));
const comeBack = (change: Change, game: MemberGame): void => game.apply(visit(game.state, change.config, change.now));

/** The member has opened the game, which ends their absence. */
export async function openGame(store: Store, keeper: Keeper, player: Player): Promise<GameReply> {
  await enrol(store.db, keeper, player);
  return play(store, keeper, player, { others: [], take: comeBack });
}

/** An open page asks for news. The absence goes on, and nothing is written unless there is news. */
export async function checkForNews(store: Store, keeper: Keeper, player: Player): Promise<GameReply> {
  // The game and its offers are read as they were at one moment, or a pet could show in both.
  const snapshot = store.db.transaction().setIsolationLevel('repeatable read');
  const withoutNews = await snapshot.execute(async (trx) => {
    const [row] = await findMembers(trx, keeper, [player.sub]);
    if (row?.name !== player.name) return undefined;
    const now = Date.now();
    const game = new MemberGame(row, keeper.config, now);
    game.apply(advance(game.state, keeper.config, now));
    return game.events.length === 0 ? replyOf(trx, game) : undefined;
  });
  if (withoutNews) return withoutNews;
  await enrol(store.db, keeper, player);
  return play(store, keeper, player, { others: [], take: letTimePass });
}

async function planFor(db: Database, member: number, action: MemberAction): Promise<Plan> {
  if (!isSocial(action)) {
    return {
      others: [],
      take: ({ config, now }, game) => game.apply(actWithCappedPay(game.state, config, action, now, game.carePayLeft)),
    };
  }
  if (action.type === 'give') return { others: [action.to], take: (change, game) => give(change, game, action) };
  if (action.type === 'visit')
    return { others: [action.member], take: (change, game) => payVisit(change, game, action) };

  const offer = (await offersOf(db, member)).find(({ id }) => id === action.id);
  if (!offer) return { others: [], take: (change) => change.refuse('noOffer') };
  const answer = action.type === 'accept' ? accept : sendHome;
  return { others: [offer.from, offer.to], take: (change, game) => answer(change, game, offer) };
}

function planForStaff(keeper: Keeper, player: Player, input: unknown): Plan {
  if (!player.isStaff) fail(403, 'Only staff may do that. Their token has “staff”: true.', 'notStaff');
  const action = readStaffAction(input, keeper.config);
  return { others: [action.member], take: (change) => takeStaffAction(change, player, action) };
}

/** An action whose key has been used already is not taken, and gets the game as it is now. */
export async function takeAction(
  store: Store,
  keeper: Keeper,
  player: Player,
  keyHash: string,
  input: unknown,
): Promise<GameReply> {
  const member = await enrol(store.db, keeper, player);
  const plan = isStaffAction(input)
    ? planForStaff(keeper, player, input)
    : await planFor(store.db, member, readMemberAction(input, keeper.config));
  return play(store, keeper, player, {
    others: plan.others,
    async take(change, game) {
      if (!(await useActionKey(change.trx, game.id, keyHash, change.now))) return letTimePass(change, game);
      comeBack(change, game);
      const before = game.state;
      await plan.take(change, game);
      checkSize(game.state, before);
    },
  });
}
