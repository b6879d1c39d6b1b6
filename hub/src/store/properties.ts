// Single values that all hubs on a database share.
import type { Database } from './tables.ts';

/** `origin` is the address at which the owner last signed in. */
type Name = 'password' | 'proof-secret' | 'guest-secret' | 'origin';

export async function getProperty(db: Database, name: Name): Promise<string | undefined> {
  return (await db.selectFrom('properties').select('value').where('name', '=', name).executeTakeFirst())?.value;
}

export async function setProperty(db: Database, name: Name, value: string): Promise<void> {
  await db
    .insertInto('properties')
    .values({ name, value })
    .onConflict((conflict) => conflict.column('name').doUpdateSet({ value }))
    .execute();
}

/** Stores `value` unless the property has one already, and returns the stored value. */
export async function getOrSetProperty(db: Database, name: Name, value: string): Promise<string> {
  await db
    .insertInto('properties')
    .values({ name, value })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  return (await getProperty(db, name))!;
}
