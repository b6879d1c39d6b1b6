// Deletes expired rows, abandoned uploads, and entries older than their form's `keepDays`.
import { FOLDERS } from '../../src/core/records/entry.ts';
import { KEY_LIFETIME_MS } from './keepers/keys.ts';
import { VISIT_LIFETIME_MS } from './keepers/visits.ts';
import { removeAbandonedUploads } from './receive/uploads.ts';
import type { Services } from './services.ts';
import { deleteOldEntries } from './store/entries.ts';
import { DAY_MS } from './time.ts';

/** A table, its column with a time, and how long after that time a row is kept. */
const LIFETIMES = [
  ['tokens', 'expires', 0],
  ['rate_limits', 'expire', DAY_MS],
  // Hubs' clocks may differ, so a used proof is kept for a day after it expires.
  ['spent_proofs', 'expires', DAY_MS],
  ['confirmations', 'saved', DAY_MS],
  ['action_keys', 'saved', KEY_LIFETIME_MS],
  ['visits', 'saved', VISIT_LIFETIME_MS],
] as const;

export async function removeExpired({ store: { db }, forms, options }: Services): Promise<void> {
  const now = Date.now();
  await removeAbandonedUploads(options);
  for (const [table, column, keepMs] of LIFETIMES) {
    await db
      .deleteFrom(table)
      .where(column, '<', now - keepMs)
      .execute();
  }
  for (const { id, settings } of await forms.all()) {
    if (!settings.keepDays) continue;
    for (const folder of FOLDERS) await deleteOldEntries(db, id, folder, now - settings.keepDays * DAY_MS);
  }
}
