// The hub's forms and their versions. Settings are read anew for each request, since another hub may change them.
import type { Question } from 'fieldkeeper/server';
import type { Selectable, SelectQueryBuilder } from 'kysely';
import { remember } from '../../../src/core/remember.ts';
import { isName } from '../names.ts';
import type { Database, Source, Tables } from '../store/tables.ts';
import { lockForm } from '../store/tallies.ts';
import { compile, type Compiled } from './compile.ts';
import type { Settings } from './settings.ts';

export interface Form extends Omit<Selectable<Tables['forms']>, 'settings'> {
  settings: Settings;
}

export interface Version {
  version: number;
  saved: number;
  retired: boolean;
}

const MAX_COMPILED = 200;

const parseSettings = remember((json) => JSON.parse(json) as Settings);
const formOf = (row: Selectable<Tables['forms']>): Form => ({ ...row, settings: parseSettings(row.settings) });

export class FormLibrary {
  readonly #db: Database;
  /** By a form's id and a version's number. A version never changes. */
  readonly #compiled = new Map<string, Compiled>();
  readonly #lastSeen = new Map<string, Form>();

  constructor(db: Database) {
    this.#db = db;
  }

  async all(): Promise<Form[]> {
    return (await this.#db.selectFrom('forms').selectAll().orderBy('name').execute()).map(formOf);
  }

  async find(written: string): Promise<Form | undefined> {
    const name = written.toLowerCase();
    if (!isName(name)) return undefined;
    const row = await this.#db.selectFrom('forms').selectAll().where('name', '=', name).executeTakeFirst();
    if (row) this.#lastSeen.set(name, formOf(row));
    else this.#lastSeen.delete(name);
    return this.#lastSeen.get(name);
  }

  /** What this hub remembers of a form, for when the database does not answer. */
  recall(name: string, version?: number): { form: Form; compiled?: Compiled } | undefined {
    const form = this.#lastSeen.get(name.toLowerCase());
    return form && { form, compiled: this.#compiled.get(`${form.id} ${version ?? form.version}`) };
  }

  async load(form: Form, version = form.version): Promise<Compiled | undefined> {
    if (!Number.isInteger(version) || version < 1 || version > form.version) return undefined;
    const key = `${form.id} ${version}`;
    if (this.#compiled.has(key)) return this.#compiled.get(key);

    const row = await this.#selectVersion(form, version).select('html').executeTakeFirst();
    if (!row) return undefined;
    const compiled = compile(form.name, version, row.html);
    if (this.#compiled.size >= MAX_COMPILED) this.#compiled.delete(this.#compiled.keys().next().value!);
    this.#compiled.set(key, compiled);
    return compiled;
  }

  /** The newest version is never retired. */
  async isRetired(form: Form, version: number): Promise<boolean> {
    if (version === form.version) return false;
    return (await this.#selectVersion(form, version).select('retired').executeTakeFirst())?.retired === 1;
  }

  /** Newest first. */
  async versionsOf({ id }: Form): Promise<Version[]> {
    const select = this.#db.selectFrom('versions').select(['version', 'saved', 'retired']);
    const rows = await select.where('form', '=', id).orderBy('version', 'desc').execute();
    return rows.map((row) => ({ ...row, retired: row.retired === 1 }));
  }

  /** Newest first. */
  async questionsByVersion(form: Form): Promise<Question[][]> {
    const lists: Question[][] = [];
    for (let version = form.version; version > 0; version--)
      lists.push((await this.load(form, version))!.serverForm.questions);
    return lists;
  }

  /** Returns false if the name is taken. */
  create(name: string, source: Source, html: string, settings: Settings): Promise<boolean> {
    return this.#db.transaction().execute(async (trx) => {
      const created = await trx
        .insertInto('forms')
        .values({ name, source, settings: JSON.stringify(settings), version: 1 })
        .onConflict((conflict) => conflict.doNothing())
        .returning('id')
        .executeTakeFirst();
      if (created)
        await trx.insertInto('versions').values({ form: created.id, version: 1, html, saved: Date.now() }).execute();
      return created !== undefined;
    });
  }

  /** Makes a new version, unless the newest has this very HTML. */
  async saveHtml({ id }: Form, html: string): Promise<void> {
    await this.#db.transaction().execute(async (trx) => {
      await lockForm(trx, id);
      const versions = trx.selectFrom('versions').select(['version', 'html']).where('form', '=', id);
      const newest = await versions.orderBy('version', 'desc').limit(1).executeTakeFirstOrThrow();
      if (newest.html === html) return;
      const version = newest.version + 1;
      await trx.insertInto('versions').values({ form: id, version, html, saved: Date.now() }).execute();
      await trx.updateTable('forms').set({ version }).where('id', '=', id).execute();
    });
  }

  async saveSettings({ id }: Form, settings: Settings): Promise<void> {
    await this.#db
      .updateTable('forms')
      .set({ settings: JSON.stringify(settings) })
      .where('id', '=', id)
      .execute();
  }

  async setSource({ id }: Form, source: Source): Promise<void> {
    await this.#db.updateTable('forms').set({ source }).where('id', '=', id).execute();
  }

  /** Retires or restores one version. Without `version`, it applies to all but the newest. */
  async setRetired(form: Form, isRetired: boolean, version?: number): Promise<void> {
    const older = this.#db
      .updateTable('versions')
      .set({ retired: isRetired ? 1 : 0 })
      .where('form', '=', form.id)
      .where('version', '<', form.version);
    await (version === undefined ? older : older.where('version', '=', version)).execute();
  }

  /** Deletes the form with all its entries. */
  async delete({ id }: Form): Promise<void> {
    await this.#db.deleteFrom('forms').where('id', '=', id).execute();
  }

  #selectVersion({ id }: Form, version: number): SelectQueryBuilder<Tables, 'versions', object> {
    return this.#db.selectFrom('versions').where('form', '=', id).where('version', '=', version);
  }
}
