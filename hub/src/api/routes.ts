// `/api/forms/<name>/`: a form's entries, for its owner alone.
import { Hono, type Context } from 'hono';
import * as v from 'valibot';
import { FOLDERS, type EntryPage } from '../../../src/core/records/entry.ts';
import { checkOwner, addPrivateHeaders } from '../admin/guards.ts';
import { fail, limitBody } from '../failure.ts';
import type { Form } from '../forms/library.ts';
import { numberIn } from '../request.ts';
import type { Services } from '../services.ts';
import {
  changeEntry,
  countEntries,
  deleteEntries,
  entryOf,
  findEntry,
  listEntries,
  type Filter,
} from '../store/entries.ts';
import { chunksOf } from '../store/files.ts';
import { download } from './download.ts';
import { EXPORT_TYPES, exportEntries, type ExportFormat } from './exports.ts';
import { summaryOf } from './summary.ts';
import { MAX_SHEET_ROWS } from './xlsx.ts';

type Api = { Variables: { form: Form } };

const DEFAULT_LIMIT = 50;
const MAX_LIMIT = 200;
const MAX_QUERY_LENGTH = 500;
const ENTRY = '/forms/:name/entries/:id{[\\w-]+}';
const NO_ENTRY = 'There is no such entry. It may have been deleted.';

const CHANGE = v.strictObject({ folder: v.optional(v.picklist(FOLDERS)), read: v.optional(v.boolean()) });

/** Only an export may be of all folders. */
function filterIn(c: Context<Api>, { allowsAll = false } = {}): Filter {
  const written = c.req.query('folder')?.trim().toLowerCase() || 'inbox';
  const folder = FOLDERS.find((each) => each === written);
  if (!folder && !(allowsAll && written === 'all')) fail(400, `The folder must be one of ${FOLDERS.join(', ')}.`);
  const query = c.req.query('q')?.trim();
  if (query && query.length > MAX_QUERY_LENGTH) fail(400, `A search may have ${MAX_QUERY_LENGTH} characters at most.`);
  return { form: c.var.form.id, folder, query };
}

export function apiRoutes(services: Services): Hono<Api> {
  const { forms, store } = services;
  const { db } = store;
  const routes = new Hono<Api>({ strict: false });

  async function totalOf(form: Form, filter: Filter): Promise<number> {
    return filter.folder && !filter.query ? form[`${filter.folder}_entries`] : countEntries(db, filter);
  }

  routes.use(addPrivateHeaders);
  routes.use('/forms/:name/*', async (c, next) => {
    await checkOwner(c, services);
    c.set('form', (await forms.find(c.req.param('name'))) ?? fail(404, 'There is no such form.'));
    await next();
  });

  routes.get('/forms/:name/entries', async (c) => {
    const filter = filterIn(c);
    const limit = Math.min(numberIn(c, 'limit') ?? DEFAULT_LIMIT, MAX_LIMIT);
    const rows = await listEntries(db, filter, limit + 1, numberIn(c, 'after'));
    const next = rows.length > limit ? String(rows[limit - 1]!.serial) : null;
    const total = await totalOf(c.var.form, filter);
    return c.json({ entries: rows.slice(0, limit).map(entryOf), total, next } satisfies EntryPage);
  });

  for (const format of Object.keys(EXPORT_TYPES) as ExportFormat[]) {
    routes.get(`/forms/:name/entries.${format}`, async (c) => {
      const { form } = c.var;
      const filter = filterIn(c, { allowsAll: true });
      if (format === 'xlsx' && (await totalOf(form, filter)) > MAX_SHEET_ROWS) {
        fail(400, 'These are more entries than a spreadsheet has rows. Download them as CSV.');
      }
      const chunks = await exportEntries(services, form, filter, format);
      return download(chunks, `${form.name}.${format}`, { 'Content-Type': EXPORT_TYPES[format] });
    });
  }

  routes.get('/forms/:name/summary', async (c) => c.json(await summaryOf(services, c.var.form)));

  routes.get(ENTRY, async (c) => {
    const row = await findEntry(db, c.var.form.id, c.req.param('id'));
    return c.json(entryOf(row ?? fail(404, NO_ENTRY)));
  });

  routes.patch(ENTRY, limitBody(1024, 'A change may be 1 kB at most.'), async (c) => {
    const change = v.safeParse(CHANGE, await c.req.json().catch(() => undefined));
    if (!change.success) fail(400, `Send JSON with “read” (true or false), or “folder” (${FOLDERS.join(', ')}).`);
    return c.json((await changeEntry(db, c.var.form.id, c.req.param('id'), change.output)) ?? fail(404, NO_ENTRY));
  });

  routes.delete(ENTRY, async (c) => {
    const count = await deleteEntries(db, c.var.form.id, [c.req.param('id')]);
    return count > 0 ? c.body(null, 204) : fail(404, NO_ENTRY);
  });

  routes.get(`${ENTRY}/files/:number{\\d+}`, async (c) => {
    const row = (await findEntry(db, c.var.form.id, c.req.param('id'))) ?? fail(404, NO_ENTRY);
    const number = Number(c.req.param('number'));
    const { name, size } = entryOf(row).files[number] ?? fail(404, 'The entry has no such file.');
    // The visitor's browser chose the file's type, so send a type that no browser runs.
    const headers = { 'Content-Type': 'application/octet-stream', 'Content-Length': String(size) };
    return download(chunksOf(db, row.serial, number, size), name, headers);
  });

  return routes;
}
