// Stores entries with their files and their outgoing mail and webhooks, all or nothing.
import { hash } from 'node:crypto';
import type { Insertable } from 'kysely';
import { mailboxOf } from '../deliver/mail-address.ts';
import type { Compiled } from '../forms/compile.ts';
import type { Form } from '../forms/library.ts';
import { visitorAddressIn } from '../forms/questions.ts';
import { bytesIn, type Settings } from '../forms/settings.ts';
import { searchable } from '../store/entries.ts';
import { storeFile } from '../store/files.ts';
import type { Database, DeliveryKind, Tables, Tallies } from '../store/tables.ts';
import { addToTallies } from '../store/tallies.ts';
import { DAY_MS } from '../time.ts';
import type { Verdict } from './judge.ts';
import type { Proof } from './proofs.ts';
import { Refusal } from './refusal.ts';

export interface Arrival {
  /** The id that its entry will have. */
  id: string;
  form: Form;
  compiled: Compiled;
  verdict: Verdict;
  key: string | undefined;
  proof: Proof | undefined;
}

export const DEFAULT_DAILY_CONFIRMATIONS = 100;

/** Entries in the bin count towards the limit, since Undo may bring them back. */
export const placesTaken = (tallies: Tallies): number => tallies.inbox_entries + tallies.bin_entries;
export const bytesTaken = (tallies: Tallies): number => tallies.inbox_bytes + tallies.bin_bytes;

/** Spam is refused when storage is full, but stored spam never counts against a real entry. */
function exceedsLimits(tallies: Tallies, { maxEntries = Infinity, maxStorage }: Settings, isSpam: boolean): boolean {
  const bytes = bytesTaken(tallies) + (isSpam ? tallies.spam_bytes : 0);
  return placesTaken(tallies) > maxEntries || (maxStorage !== undefined && bytes > bytesIn(maxStorage));
}

async function spend(trx: Database, proof: Proof): Promise<void> {
  const insert = trx.insertInto('spent_proofs').values(proof);
  const spent = await insert
    .onConflict((conflict) => conflict.doNothing())
    .returning('nonce')
    .executeTakeFirst();
  if (!spent) throw new Refusal(403, 'needsProof');
}

/** Anyone can type another person's address, so these limits keep the form from being used to pester. */
async function takeConfirmation(trx: Database, { id: form, settings }: Form, address: string): Promise<boolean> {
  const now = Date.now();
  const recipient = hash('sha256', mailboxOf(address));
  const { all, same } = await trx
    .selectFrom('confirmations')
    .select(({ fn }) => [
      fn.countAll<number>().as('all'),
      fn.countAll<number>().filterWhere('recipient', '=', recipient).as('same'),
    ])
    .where('form', '=', form)
    .where('saved', '>', now - DAY_MS)
    .executeTakeFirstOrThrow();
  if (same > 0 || all >= (settings.confirm!.dailyLimit ?? DEFAULT_DAILY_CONFIRMATIONS)) return false;
  await trx.insertInto('confirmations').values({ form, recipient, saved: now }).execute();
  return true;
}

async function deliveriesFor(trx: Database, { form, compiled, verdict }: Arrival): Promise<DeliveryKind[]> {
  if (verdict.isSpam) return [];
  const { notify = [], confirm, webhook } = form.settings;
  const address = confirm && visitorAddressIn(compiled.serverForm, verdict.record.answers);
  const kinds: DeliveryKind[] = [];
  if (notify.length > 0) kinds.push('notify');
  if (webhook) kinds.push('webhook');
  if (address && (await takeConfirmation(trx, form, address))) kinds.push('confirm');
  return kinds;
}

function rowOf({ id, form, compiled, verdict, key }: Arrival): Insertable<Tables['entries']> {
  const { record, isSpam, fingerprint } = verdict;
  const json = JSON.stringify(record);
  return {
    id,
    form: form.id,
    form_version: compiled.version,
    folder: isSpam ? 'spam' : 'inbox',
    saved: Date.now(),
    record: json,
    search: searchable(record.answers.map(({ text }) => text).join('\n')),
    bytes: record.files.reduce((sum, { size }) => sum + size, Buffer.byteLength(json)),
    idempotency_key: key ?? null,
    fingerprint,
  };
}

/**
 * The arrivals must all be for one form and folder. An idempotency key that was used before violates a unique index,
 * and throws.
 */
export async function commit(db: Database, arrivals: Arrival[]): Promise<void> {
  const rows = arrivals.map(rowOf);
  const { form: formId, folder } = rows[0]!;
  const bytes = rows.reduce((sum, row) => sum + row.bytes, 0);

  await db.transaction().execute(async (trx) => {
    const tallies = await addToTallies(trx, formId, folder, { entries: rows.length, bytes });
    if (!tallies) throw new Refusal(404, 'missing');
    for (const { form, verdict, proof } of arrivals) {
      if (exceedsLimits(tallies, form.settings, verdict.isSpam)) throw new Refusal(410, 'full');
      if (proof) await spend(trx, proof);
    }

    const inserted = await trx.insertInto('entries').values(rows).returning(['id', 'serial']).execute();
    const serials = new Map(inserted.map(({ id, serial }) => [id, serial]));
    const outgoing: Insertable<Tables['outbox']>[] = [];
    for (const arrival of arrivals) {
      const entry = serials.get(arrival.id)!;
      for (const [index, { path }] of arrival.verdict.uploads.entries()) await storeFile(trx, entry, index, path);
      for (const kind of await deliveriesFor(trx, arrival)) outgoing.push({ entry, kind, due: Date.now() });
    }
    if (outgoing.length > 0) await trx.insertInto('outbox').values(outgoing).execute();
  });
}
