// The mail and webhooks that have yet to go. A row is deleted once it has been delivered.
import type { Selectable } from 'kysely';
import type { Database, DeliveryKind, Store, Tables } from './tables.ts';

export type Delivery = Selectable<Tables['outbox']>;

export interface FailedDelivery extends Delivery {
  form: string;
  entryId: string;
  saved: number;
}

export const reachedBy = ({ reached }: Delivery): string[] => JSON.parse(reached) as string[];

/** Takes one delivery that is due, and keeps other hubs from it until `until`. */
export function claimDelivery(
  { db, dialect }: Store,
  kind: DeliveryKind,
  until: number,
): Promise<Delivery | undefined> {
  const due = db.selectFrom('outbox').select('id').where('kind', '=', kind).where('due', '<=', Date.now());
  const first = due.orderBy('due').limit(1);
  return db
    .updateTable('outbox')
    .set((eb) => ({ due: until, claimed: 1, attempts: eb('attempts', '+', 1) }))
    .where('id', '=', dialect === 'postgres' ? first.forUpdate().skipLocked() : first)
    .returningAll()
    .executeTakeFirst();
}

export async function extendClaim(db: Database, { id }: Delivery, until: number): Promise<void> {
  await db.updateTable('outbox').set({ due: until }).where('id', '=', id).where('claimed', '=', 1).execute();
}

export async function removeDelivery(db: Database, id: number): Promise<void> {
  await db.deleteFrom('outbox').where('id', '=', id).execute();
}

export async function postponeDelivery(db: Database, { id, due, error, reached }: Delivery): Promise<void> {
  await db.updateTable('outbox').set({ due, error, reached, claimed: 0 }).where('id', '=', id).execute();
}

/** A hub that starts may have new settings, so what waits is tried at once. On SQLite no other hub can hold a claim. */
export async function resumeDeliveries({ db, dialect }: Store): Promise<void> {
  const waiting = db.updateTable('outbox').set({ due: Date.now(), claimed: 0 }).where('due', 'is not', null);
  await (dialect === 'sqlite' ? waiting : waiting.where('claimed', '=', 0)).execute();
}

/** Makes a delivery due at once, or without `id`, all that have failed. One that is being sent is left alone. */
export async function retryDeliveries(db: Database, id?: number): Promise<void> {
  const idle = db.updateTable('outbox').set({ due: Date.now(), attempts: 0 }).where('claimed', '=', 0);
  await (id === undefined ? idle.where('error', 'is not', null) : idle.where('id', '=', id)).execute();
}

/** The newest deliveries that have failed at least once. */
export function listFailedDeliveries(db: Database, limit: number): Promise<FailedDelivery[]> {
  return db
    .selectFrom('outbox')
    .innerJoin('entries', 'entries.serial', 'outbox.entry')
    .innerJoin('forms', 'forms.id', 'entries.form')
    .selectAll('outbox')
    .select(['forms.name as form', 'entries.id as entryId', 'entries.saved'])
    .where('error', 'is not', null)
    .orderBy('outbox.id', 'desc')
    .limit(limit)
    .execute();
}

export function countDeliveries(db: Database): Promise<{ mails: number; failed: number }> {
  return db
    .selectFrom('outbox')
    .select(({ fn }) => [
      fn.countAll<number>().filterWhere('kind', '!=', 'webhook').as('mails'),
      fn.count<number>('error').as('failed'),
    ])
    .executeTakeFirstOrThrow();
}
