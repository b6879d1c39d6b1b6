// What anyone may see of the members. Each query follows an index.
import { sql } from 'kysely';
import { publicFieldOf } from '../../../src/keeper/core/community.ts';
import type { Card, LeaderboardReply, ProfileReply } from '../../../src/keeper/core/hub-replies.ts';
import { readSave } from '../../../src/keeper/core/save-format.ts';
import { advance } from '../../../src/keeper/core/simulation.ts';
import { fail } from '../failure.ts';
import type { Database } from '../store/tables.ts';
import { findMembers, selectMembers } from './change.ts';
import { memberOf, searchTextOf } from './identity.ts';
import type { Keeper } from './library.ts';
import type { MemberRow } from './member-game.ts';

export type ListedMember = Pick<MemberRow, 'id' | 'sub' | 'name' | 'score' | 'pets' | 'hidden'>;

const LISTED = ['id', 'sub', 'name', 'score', 'pets', 'hidden'] as const;
const LAST_CHARACTER = '\u{10ffff}';

/** Profiles in the order of `subs`. Members who have no game are left out. */
export async function profilesOf(db: Database, keeper: Keeper, subs: string[]): Promise<ProfileReply[]> {
  const rows = await findMembers(db, keeper, subs);
  rows.sort((a, b) => subs.indexOf(a.sub) - subs.indexOf(b.sub));
  return rows.map((row) => {
    const { state } = advance(readSave(row.save), keeper.config, Date.now());
    return { ...memberOf(row), ...publicFieldOf(state) };
  });
}

export function cardOf({ member, name, guest, score, pets }: ProfileReply): Card {
  // Of equally happy pets, show the newest, since everyone starts with the same pet.
  const [happiest = null] = pets.toReversed().sort((a, b) => b.happiness - a.happiness);
  return { member, name, guest, score, pet: happiest };
}

/** Members whose names start with `query`, sorted by name. `after` is the id of the last one on the previous page. */
export function membersNamed(
  db: Database,
  keeper: Keeper,
  query: string,
  limit: number,
  after?: number,
): Promise<ListedMember[]> {
  const start = searchTextOf(query);
  const named = selectMembers(db, keeper)
    .select(LISTED)
    .where('search', '>=', start)
    .where('search', '<', start + LAST_CHARACTER)
    .orderBy('search')
    .orderBy('id')
    .limit(limit);
  if (after === undefined) return named.execute();
  return named.where(sql<boolean>`(search, id) > (select search, id from members where id = ${after})`).execute();
}

/** This reads the whole index, so only the admin pages use it. */
export async function countMembers(db: Database, keeper: Keeper): Promise<number> {
  const counting = selectMembers(db, keeper).select(({ fn }) => fn.countAll<number>().as('count'));
  return (await counting.executeTakeFirstOrThrow()).count;
}

function readCursor(cursor: string): { score: number; id: number } {
  const [, score, id] = /^(-?[\d.e+-]{1,30})_(\d{1,15})$/.exec(cursor) ?? [];
  if (!Number.isFinite(Number(score))) fail(400, '“after” must be the “next” of the page before.');
  return { score: Number(score), id: Number(id) };
}

/** Highest score first. Of members with the same score, whoever joined first comes first. */
export async function leaderboardOf(
  db: Database,
  keeper: Keeper,
  limit: number,
  after?: string,
): Promise<LeaderboardReply> {
  const ranked = selectMembers(db, keeper)
    .select(LISTED)
    .where('hidden', '=', 0)
    .orderBy('score', 'desc')
    .orderBy('id')
    .limit(limit + 1);
  const cursor = after ? readCursor(after) : undefined;
  // As one query with `or`, this would read through all who share the cursor's score.
  const parts = cursor
    ? [ranked.where('score', '=', cursor.score).where('id', '>', cursor.id), ranked.where('score', '<', cursor.score)]
    : [ranked];
  const rows = (await Promise.all(parts.map((part) => part.execute()))).flat();
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  return {
    members: rows.slice(0, limit).map((row) => ({ ...memberOf(row), score: row.score, pets: row.pets })),
    next: last ? `${last.score}_${last.id}` : null,
  };
}
