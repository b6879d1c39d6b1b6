// Who changed whose game, how and when.
import type { Selectable } from 'kysely';
import type { Database, Tables } from '../store/tables.ts';
import { plainText } from './identity.ts';
import type { Keeper } from './library.ts';

/** The hub's owner has no `sub`. */
export interface Staff {
  sub: string | null;
  name: string;
}

/** A member who has been deleted has no name. */
export type LogLine = Selectable<Tables['staff_log']> & { member_name: string | null };

export const OWNER: Staff = { sub: null, name: 'The hub’s owner' };

export async function logChange(
  trx: Database,
  keeper: Keeper,
  staff: Staff,
  member: string,
  change: string,
): Promise<void> {
  const line = { staff: staff.sub, staff_name: staff.name, member, change: plainText(change) };
  await trx
    .insertInto('staff_log')
    .values({ keeper: keeper.id, ...line, saved: Date.now() })
    .execute();
}

/** Newest first. `after` is the id of the last line on the previous page. */
export function readLog(db: Database, keeper: Keeper, limit: number, after?: number): Promise<LogLine[]> {
  const lines = db
    .selectFrom('staff_log')
    .leftJoin('members', (join) => join.onRef('members.keeper', '=', 'staff_log.keeper').onRef('sub', '=', 'member'))
    .selectAll('staff_log')
    .select('members.name as member_name')
    .where('staff_log.keeper', '=', keeper.id)
    .orderBy('staff_log.id', 'desc')
    .limit(limit);
  return (after === undefined ? lines : lines.where('staff_log.id', '<', after)).execute();
}
