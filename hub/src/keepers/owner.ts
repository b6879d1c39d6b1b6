// What only the hub's owner can do: bring in a member's save, and delete a member.
import { readCode } from '../../../src/keeper/core/codes.ts';
import type { Config } from '../../../src/keeper/core/config.ts';
import { Refusal } from '../../../src/keeper/core/refusal.ts';
import { readSave, SaveError } from '../../../src/keeper/core/save-format.ts';
import type { Save } from '../../../src/keeper/core/save.ts';
import { fail } from '../failure.ts';
import type { Store } from '../store/tables.ts';
import { addMember, changeGames, findMembers, type Change } from './change.ts';
import { offersOf, sendHome, type WaitingOffer } from './gifts.ts';
import { memberNameFrom, problemWithSub } from './identity.ts';
import type { Keeper } from './library.ts';
import { checkSize, type MemberGame } from './member-game.ts';
import { logChange, OWNER } from './staff-log.ts';

export interface Import {
  sub: string;
  /** For a new member, until their token gives one. */
  name: string;
  /** A save as a store holds it, or a save code. */
  text: string;
  mayReplace: boolean;
}

function saveIn(written: string, config: Config): Save {
  const text = written.trim();
  try {
    return text.startsWith('{') ? readSave(text) : readCode('SAVE', text, config);
  } catch (error) {
    if (error instanceof SaveError) fail(400, `${error.message}.`, 'badSave');
    if (error instanceof Refusal) fail(400, error.message, 'badSave');
    throw error;
  }
}

/** Caps a save's times at `now`. If the browser's clock was ahead, the game would otherwise stand still until then. */
const withoutFutureTimes = (save: Save, now: number): Save => ({
  ...save,
  at: Math.min(save.at, now),
  seen: Math.min(save.seen, save.at, now),
  writers: {},
});

/** Imports a save, and returns whether the member is new. */
export async function importSave(
  store: Store,
  keeper: Keeper,
  { sub, name, text, mayReplace }: Import,
): Promise<boolean> {
  const save = withoutFutureTimes(saveIn(text, keeper.config), Date.now());
  checkSize(save);
  const isKnown = (await findMembers(store.db, keeper, [sub])).length > 0;
  const problem = isKnown ? undefined : problemWithSub(sub);
  if (problem) fail(400, `The member’s id ${problem}.`, 'badMember');

  const isNew = await store.db.transaction().execute(async (trx) => {
    const isAdded = await addMember(trx, keeper, sub, memberNameFrom(name, sub), save);
    if (isAdded) await logChange(trx, keeper, OWNER, sub, 'Brought in a save.');
    return isAdded;
  });
  if (isNew) return true;
  if (!mayReplace)
    fail(409, 'This member has a game already. Choose “replace” to put this save in its place.', 'hasGame');
  await changeGames(store, keeper, [sub], async (change) => {
    Object.assign(change.gameOf(sub), { state: save, events: [] });
    await logChange(change.trx, keeper, OWNER, sub, 'Replaced the game with a save.');
  });
  return false;
}

async function sendHomeOrExplain(change: Change, receiver: MemberGame, offer: WaitingOffer): Promise<void> {
  await sendHome(change, receiver, offer).catch((error: unknown) => {
    if (!(error instanceof Refusal)) throw error;
    fail(409, `A pet that is offered to this member cannot go home to “${offer.from}”. ${error.message}`, error.code);
  });
}

/** Pets that were offered to the member go home. Those that the member was offering are deleted with the game. */
export async function deleteMember(store: Store, keeper: Keeper, sub: string, others: string[] = []): Promise<void> {
  const stillToLock = await changeGames(store, keeper, [sub, ...others], async (change) => {
    const game = change.gameOf(sub);
    const offers = await offersOf(change.trx, game.id);
    const missing = offers
      .flatMap(({ from, to }) => [from, to])
      .filter((each) => each !== sub && !others.includes(each));
    if (missing.length > 0) return missing;
    for (const offer of offers) if (offer.to === sub) await sendHomeOrExplain(change, game, offer);
    await change.delete(game);
    await logChange(change.trx, keeper, OWNER, sub, 'Deleted the member.');
    return [];
  });
  // All members must be locked in one statement to avoid deadlocks. So start again, and lock the offers' members too.
  if (stillToLock.length > 0) await deleteMember(store, keeper, sub, [...others, ...stillToLock]);
}
