// Idempotency keys, which keep an action or a payment from being applied twice.
import { hash } from 'node:crypto';
import type { Database } from '../store/tables.ts';
import { DAY_MS } from '../time.ts';

/** Long enough for a device that is used once a year. */
export const KEY_LIFETIME_MS = 400 * DAY_MS;
export const KEY_RULE = '“key” must be text of 1 to 200 characters';

/** A short hash that any database can store, whatever characters the text has. */
export const shortHashOf = (text: string): string => hash('sha256', text, 'base64url').slice(0, 22);

/** Returns undefined if `key` is not valid. A whole number, such as a site's order number, is valid. */
export function hashOfKey(key: unknown): string | undefined {
  const text = Number.isSafeInteger(key) ? String(key) : key;
  return typeof text === 'string' && text.length > 0 && text.length <= 200 ? shortHashOf(text) : undefined;
}

/** Records the key, and returns whether it is new. A refused action rolls this back, so its key stays unused. */
export async function useActionKey(trx: Database, member: number, keyHash: string, now: number): Promise<boolean> {
  const insert = trx.insertInto('action_keys').values({ member, hash: keyHash, saved: now });
  const added = await insert
    .onConflict((conflict) => conflict.doNothing())
    .returning('member')
    .execute();
  return added.length > 0;
}
