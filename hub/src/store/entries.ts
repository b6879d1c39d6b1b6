// Finds, moves and deletes entries.
import { setImmediate } from 'node:timers/promises';
import { sql, type Selectable } from 'kysely';
import { FOLDERS, type Entry, type Folder } from '../../../src/core/records/entry.ts';
import type { Database, Tables } from './tables.ts';
import { addToTallies, lockForm } from './tallies.ts';

/** What the column `record` holds. */
export type StoredRecord = Pick<Entry, 'version' | 'answers' | 'files' | 'ignored'>;

export interface Filter {
  form: number;
  /** Without it, all folders. */
  folder?: Folder;
  /** Words that must all be in an entry. */
  query?: string;
}

export const ENTRY_COLUMNS = ['serial', 'entries.id', 'form_version', 'folder', 'read', 'saved', 'record'] as const;
export type EntryRow = Pick<
  Selectable<Tables['entries']>,
  'serial' | 'id' | 'form_version' | 'folder' | 'read' | 'saved' | 'record'
>;

/** An entry may hold a megabyte of text, so this also bounds what an export keeps in memory. */
const BATCH_SIZE = 100;
const MAX_SEARCH_WORDS = 10;

/**
 * Normalises text for searching: no case, no accents, and no NUL, which PostgreSQL refuses. Upper-casing first turns
 * `ß` into `ss`.
 */
export const searchable = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/[\p{M}\0]/gu, '')
    .toUpperCase()
    .toLowerCase()
    .replaceAll('ς', 'σ');

export function entryOf({ id, form_version, folder, read, saved, record }: EntryRow): Entry {
  const stored = JSON.parse(record) as StoredRecord;
  return { id, saved: new Date(saved).toISOString(), folder, read: read === 1, formVersion: form_version, ...stored };
}

function matching(db: Database, { form, folder, query = '' }: Filter) {
  let select = db.selectFrom('entries').where('form', '=', form);
  if (folder) select = select.where('folder', '=', folder);
  for (const word of searchable(query).match(/\S+/g)?.slice(0, MAX_SEARCH_WORDS) ?? []) {
    select = select.where(sql<boolean>`search like ${`%${word.replace(/[!%_]/g, '!$&')}%`} escape '!'`);
  }
  return select;
}

/** Newest first. `after` is the serial of the last entry on the previous page. */
export function listEntries(db: Database, filter: Filter, limit: number, after?: number): Promise<EntryRow[]> {
  const select = matching(db, filter).select(ENTRY_COLUMNS).orderBy('serial', 'desc').limit(limit);
  return (after === undefined ? select : select.where('serial', '<', after)).execute();
}

export async function countEntries(db: Database, filter: Filter): Promise<number> {
  const counted = matching(db, filter).select(({ fn }) => fn.countAll<number>().as('count'));
  return (await counted.executeTakeFirstOrThrow()).count;
}

/** The serial of the newest entry that there is now. */
export async function newestSerial(db: Database): Promise<number> {
  const newest = db.selectFrom('entries').select('serial').orderBy('serial', 'desc').limit(1);
  return (await newest.executeTakeFirst())?.serial ?? 0;
}

/**
 * Yields the entries up to the serial `newest`, by folder and newest first. Other requests are served between batches.
 */
export async function* batchesOf(db: Database, filter: Filter, newest: number): AsyncGenerator<Entry[]> {
  for (const folder of filter.folder ? [filter.folder] : FOLDERS) {
    let rows = await listEntries(db, { ...filter, folder }, BATCH_SIZE, newest + 1);
    while (rows.length > 0) {
      yield rows.map(entryOf);
      await setImmediate();
      rows = await listEntries(db, { ...filter, folder }, BATCH_SIZE, rows.at(-1)!.serial);
    }
  }
}

export function findEntry(db: Database, form: number, id: string): Promise<(EntryRow & { bytes: number }) | undefined> {
  const select = db.selectFrom('entries').select([...ENTRY_COLUMNS, 'bytes']);
  return select.where('form', '=', form).where('id', '=', id).executeTakeFirst();
}

export function changeEntry(
  db: Database,
  form: number,
  id: string,
  change: Partial<Pick<Entry, 'folder' | 'read'>>,
): Promise<Entry | undefined> {
  return db.transaction().execute(async (trx) => {
    await lockForm(trx, form);
    const row = await findEntry(trx, form, id);
    if (!row) return undefined;
    const folder = change.folder ?? row.folder;
    const read = (change.read ?? row.read) ? 1 : 0;
    await trx.updateTable('entries').set({ folder, read }).where('serial', '=', row.serial).execute();
    await addToTallies(trx, form, row.folder, { entries: -1, bytes: -row.bytes });
    await addToTallies(trx, form, folder, { entries: 1, bytes: row.bytes });
    return entryOf({ ...row, folder, read });
  });
}

/** Deletes entries with their files and waiting deliveries. Returns how many were deleted. */
export function deleteEntries(db: Database, form: number, ids: string[]): Promise<number> {
  return db.transaction().execute(async (trx) => {
    await lockForm(trx, form);
    const deletion = trx.deleteFrom('entries').where('form', '=', form).where('id', 'in', ids);
    const rows = await deletion.returning(['folder', 'bytes']).execute();
    for (const { folder, bytes } of rows) await addToTallies(trx, form, folder, { entries: -1, bytes: -bytes });
    return rows.length;
  });
}

/** Deletes the entries of a folder that were saved before a time. */
export async function deleteOldEntries(db: Database, form: number, folder: Folder, before: number): Promise<void> {
  const oldest = matching(db, { form, folder }).select(['id', 'saved']).orderBy('serial').limit(BATCH_SIZE);
  for (;;) {
    const ids = (await oldest.execute()).filter(({ saved }) => saved < before).map(({ id }) => id);
    if (ids.length === 0) return;
    await deleteEntries(db, form, ids);
    await setImmediate();
  }
}
