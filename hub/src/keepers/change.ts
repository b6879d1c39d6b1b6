// The one way in which games change: lock the members, change their games, and write them, in one transaction.
import type { Config } from '../../../src/keeper/core/config.ts';
import { Refusal } from '../../../src/keeper/core/refusal.ts';
import { newGame } from '../../../src/keeper/core/save.ts';
import { fail } from '../failure.ts';
import type { Database, Store } from '../store/tables.ts';
import { couldBeSub } from './identity.ts';
import type { Keeper } from './library.ts';
import { memberColumnsOf, MemberGame, type MemberRow } from './member-game.ts';

export const selectMembers = (db: Database, keeper: Keeper) => db.selectFrom('members').where('keeper', '=', keeper.id);

export async function findMembers(
  db: Database,
  keeper: Keeper,
  subs: string[],
  { locks = false } = {},
): Promise<MemberRow[]> {
  const possible = subs.filter(couldBeSub);
  if (possible.length === 0) return [];
  const select = selectMembers(db, keeper).selectAll().where('sub', 'in', possible);
  // Every transaction locks in the same order, so no two can wait for each other.
  return (locks ? select.orderBy('sub').forUpdate() : select).execute();
}

/** Throws a 404 if there is none. */
export async function getMember(db: Database, keeper: Keeper, sub = ''): Promise<MemberRow> {
  const [row] = await findMembers(db, keeper, [sub]);
  return row ?? fail(404, 'There is no such member. A member has a game once they have opened the keeper.', 'noMember');
}

/** Adds a member, and returns false if they exist already. */
export async function addMember(
  db: Database,
  keeper: Keeper,
  sub: string,
  name: string,
  state = newGame(keeper.config, Date.now()),
): Promise<boolean> {
  const insert = db
    .insertInto('members')
    .values({ keeper: keeper.id, sub, ...memberColumnsOf(name, state, keeper.config) });
  const added = await insert
    .onConflict((conflict) => conflict.doNothing())
    .returning('id')
    .execute();
  return added.length > 0;
}

export class Change {
  readonly trx: Database;
  readonly keeper: Keeper;
  readonly config: Config;
  /** The time is read after the locks are taken, so a game's time never runs backwards. */
  readonly now = Date.now();
  readonly #rows: MemberRow[];
  readonly #games = new Map<string, MemberGame>();

  constructor(trx: Database, keeper: Keeper, rows: MemberRow[]) {
    this.trx = trx;
    this.keeper = keeper;
    this.config = keeper.config;
    this.#rows = rows;
  }

  refuse(code: Refusal['code'], values?: Refusal['values']): never {
    throw new Refusal(this.config, code, values);
  }

  /** The game of one of the locked members. */
  gameOf(sub: string): MemberGame {
    const row = this.#rows.find((each) => each.sub === sub) ?? this.refuse('noMember');
    const game = this.#games.get(sub) ?? new MemberGame(row, this.config, this.now);
    this.#games.set(sub, game);
    return game;
  }

  async delete(game: MemberGame): Promise<void> {
    await this.trx.deleteFrom('members').where('id', '=', game.id).execute();
    this.#games.delete(game.sub);
  }

  async write(): Promise<void> {
    for (const game of this.#games.values()) {
      await this.trx.updateTable('members').set(game.toColumns()).where('id', '=', game.id).execute();
    }
  }
}

/** If `work` throws, nothing has changed. */
export function changeGames<Result>(
  { db, dialect }: Store,
  keeper: Keeper,
  subs: string[],
  work: (change: Change) => Result | Promise<Result>,
): Promise<Result> {
  return db.transaction().execute(async (trx) => {
    // In SQLite, a transaction has the whole database to itself.
    const change = new Change(trx, keeper, await findMembers(trx, keeper, subs, { locks: dialect === 'postgres' }));
    const result = await work(change);
    await change.write();
    return result;
  });
}
