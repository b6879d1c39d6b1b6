// The keys that keep an action or a payment from being taken twice.
import { hash } from 'node:crypto';
import type { Database } from '../store/tables.ts';
import { DAY_MS } from '../time.ts';

/** Long enough for a device that is used once a year. */
export const KEY_LIFETIME_MS = 400 * DAY_MS;
export const KEY_RULE = '“key” must be text of 1 to 200 characters';

/** Short, and storable whatever the text holds. */
export const shortHashOf = (text: string): string => hash('sha256', text, 'base64url').slice(0, 22);

/** Gives nothing if this is no key. A whole number will do, such as that of a site's order. */
export function hashOfKey(key: unknown): string | undefined {
  const text = Number.isSafeInteger(key) ? String(key) : key;
  return typeof text === 'string' && text.length > 0 && text.length <= 200 ? shortHashOf(text) : undefined;
}

/** Tells whether the key is new. An action that is refused rolls this back, and so leaves its key unused. */
export async function useActionKey(trx: Database, member: number, keyHash: string, now: number): Promise<boolean> {
  const insert = trx.insertInto('action_keys').values({ member, hash: keyHash, saved: now });
  const added = await insert
    .onConflict((conflict) => conflict.doNothing())
    .returning('member')
    .execute();
  return added.length > 0;
}
