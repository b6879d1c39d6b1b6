// The site moves its own money into and out of a member's game.
import * as v from 'valibot';
import { advance, round } from '../../../src/keeper/core/simulation.ts';
import { Turn } from '../../../src/keeper/core/turn.ts';
import { fail, Failure } from '../failure.ts';
import type { Store } from '../store/tables.ts';
import { changeGames } from './change.ts';
import { isGuest } from './identity.ts';
import type { Keeper } from './library.ts';

const MAX_AMOUNT = 1e9;
export const AMOUNT_RULE = 'a number from -1,000,000,000 to 1,000,000,000';
export const AMOUNT = v.pipe(
  v.number(AMOUNT_RULE),
  v.check((amount) => Math.abs(amount) <= MAX_AMOUNT, AMOUNT_RULE),
);

export interface Payment {
  sub: string;
  amount: number;
  keyHash: string;
}

/** Adds or takes coins. It causes no `pay` event, since the coins come from outside the game. */
export function addCoins(turn: Turn, amount: number): void {
  const { money } = turn.state;
  if (money + amount < 0) {
    const message = `The member has only ${money} coins, so ${-amount} cannot be taken.`;
    throw new Failure(409, message, 'noMoney', { price: -amount, money });
  }
  turn.state.money = round(money + amount);
}

/** Returns the member's new balance. */
export function moveCoins(store: Store, keeper: Keeper, { sub, amount, keyHash }: Payment): Promise<number> {
  if (isGuest(sub)) fail(403, 'Guests cannot have the site’s coins.', 'guestCoins');
  return changeGames(store, keeper, [sub], async (change) => {
    const { trx, config, now } = change;
    const game = change.gameOf(sub);
    const turn = new Turn(advance(game.state, config, now), config);
    const payments = trx.selectFrom('payments').select('amount').where('member', '=', game.id);
    const earlier = await payments.where('hash', '=', keyHash).executeTakeFirst();
    if (earlier && earlier.amount !== amount)
      fail(409, `That key was used for the amount ${earlier.amount}.`, 'keyUsed');
    if (!earlier) {
      addCoins(turn, amount);
      await trx.insertInto('payments').values({ member: game.id, hash: keyHash, amount, saved: now }).execute();
    }
    game.apply(turn);
    return game.state.money;
  });
}
