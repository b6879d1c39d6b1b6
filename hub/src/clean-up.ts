// Deletes what has had its time.
import { FOLDERS } from '../../src/core/records/entry.ts';
import { KEY_LIFETIME_MS } from './keepers/keys.ts';
import { VISIT_LIFETIME_MS } from './keepers/visits.ts';
import { removeAbandonedUploads } from './receive/uploads.ts';
import type { Services } from './services.ts';
import { deleteOldEntries } from './store/entries.ts';
import { DAY_MS } from './time.ts';

export async function removeExpired({ store: { db }, forms, options }: Services): Promise<void> {
  const now = Date.now();
  await removeAbandonedUploads(options);
  await db.deleteFrom('tokens').where('expires', '<', now).execute();
  await db
    .deleteFrom('rate_limits')
    .where('expire', '<', now - DAY_MS)
    .execute();
  // Hubs' clocks may differ, so a proof is remembered well past its end.
  await db
    .deleteFrom('spent_proofs')
    .where('expires', '<', now - DAY_MS)
    .execute();
  await db
    .deleteFrom('confirmations')
    .where('saved', '<', now - DAY_MS)
    .execute();
  await db
    .deleteFrom('action_keys')
    .where('saved', '<', now - KEY_LIFETIME_MS)
    .execute();
  await db
    .deleteFrom('visits')
    .where('saved', '<', now - VISIT_LIFETIME_MS)
    .execute();
  for (const { id, settings } of await forms.all()) {
    if (!settings.keepDays) continue;
    for (const folder of FOLDERS) await deleteOldEntries(db, id, folder, now - settings.keepDays * DAY_MS);
  }
}
