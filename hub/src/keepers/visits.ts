// A member pets someone else's animal, once a day for each host.
import { receiveVisit } from '../../../src/keeper/core/community.ts';
import type { Visitor } from '../../../src/keeper/core/hub-replies.ts';
import type { Database } from '../store/tables.ts';
import { DAY_MS, utcDayOf } from '../time.ts';
import type { Change } from './change.ts';
import { memberOf, newsOf, plainText } from './identity.ts';
import type { MemberGame } from './member-game.ts';

export const VISIT_LIFETIME_MS = 30 * DAY_MS;
const MAX_VISITORS_SHOWN = 20;

export async function payVisit(
  change: Change,
  visitor: MemberGame,
  action: { member: string; id: string },
): Promise<void> {
  const { trx, config, now } = change;
  if (action.member === visitor.sub) change.refuse('toSelf');
  const host = change.gameOf(action.member);
  const visits = trx.selectFrom('visits').select('saved').where('visitor', '=', visitor.id);
  const last = await visits.where('host', '=', host.id).executeTakeFirst();
  if (last && utcDayOf(last.saved) >= utcDayOf(now)) change.refuse('visitedToday', { name: host.name });

  const step = receiveVisit(host.state, config, action.id, now);
  host.apply(step);
  host.events.push(newsOf('visited', visitor, step.pet));
  const latest = { pet: plainText(step.pet.name), saved: now };
  await trx
    .insertInto('visits')
    .values({ visitor: visitor.id, host: host.id, ...latest })
    .onConflict((conflict) => conflict.columns(['visitor', 'host']).doUpdateSet(latest))
    .execute();
}

export async function visitorsOf(db: Database, host: MemberGame): Promise<Visitor[]> {
  const rows = await db
    .selectFrom('visits')
    .innerJoin('members', 'members.id', 'visitor')
    .select(['sub', 'name', 'pet', 'saved'])
    .where('host', '=', host.id)
    .orderBy('saved', 'desc')
    .limit(MAX_VISITORS_SHOWN)
    .execute();
  return rows.map((row) => ({ ...memberOf(row), pet: row.pet, at: row.saved }));
}
