// The hub's keepers. A config is read anew for each request, since another hub may change it.
import type { Selectable } from 'kysely';
import { MAX_BYTES, type Config } from '../../../src/keeper/core/config.ts';
import { readConfig } from '../../../src/keeper/core/read-config.ts';
import { fail } from '../failure.ts';
import { isName } from '../names.ts';
import type { Database, Source, Tables } from '../store/tables.ts';

export interface Design {
  source: Source;
  /** The config as its owner wrote it, which is also what browsers get. */
  input: unknown;
  markup: string;
}

export interface Keeper extends Design {
  id: number;
  name: string;
  config: Config;
}

/** For the routes under a keeper's name. */
export type WithKeeper = { Variables: { keeper: Keeper } };

export function mistakesIn(input: unknown): string[] {
  if (typeof input !== 'object' || input === null || Array.isArray(input)) return ['It must be a JSON object.'];
  if (JSON.stringify(input).length > MAX_BYTES) return ['A config may be 2 MB at most.'];
  return readConfig(input).problems;
}

const columnsOf = ({ source, input, markup }: Design) => ({ source, markup, config: JSON.stringify(input) });

export class KeeperLibrary {
  readonly #db: Database;
  /** Each keeper's config as it was last read, by the keeper's name. */
  readonly #configs = new Map<string, { json: string; input: unknown; config: Config }>();

  constructor(db: Database) {
    this.#db = db;
  }

  async all(): Promise<Keeper[]> {
    const rows = await this.#db.selectFrom('keepers').selectAll().orderBy('name').execute();
    return rows.map((row) => this.#keeperOf(row));
  }

  async find(written: string): Promise<Keeper | undefined> {
    const name = written.toLowerCase();
    if (!isName(name)) return undefined;
    const row = await this.#db.selectFrom('keepers').selectAll().where('name', '=', name).executeTakeFirst();
    return row && this.#keeperOf(row);
  }

  /** Throws a 404 if there is none. */
  async get(name = ''): Promise<Keeper> {
    return (await this.find(name)) ?? fail(404, 'There is no such keeper.', 'noKeeper');
  }

  /** Returns false if the name is taken. */
  async create(name: string, design: Design): Promise<boolean> {
    const insert = this.#db.insertInto('keepers').values({ name, ...columnsOf(design) });
    const created = await insert
      .onConflict((conflict) => conflict.doNothing())
      .returning('id')
      .execute();
    return created.length > 0;
  }

  async save({ id }: Keeper, design: Design): Promise<void> {
    await this.#db.updateTable('keepers').set(columnsOf(design)).where('id', '=', id).execute();
  }

  /** Deletes the keeper with all its members. */
  async delete({ id }: Keeper): Promise<void> {
    await this.#db.deleteFrom('keepers').where('id', '=', id).execute();
  }

  #keeperOf({ config: json, ...row }: Selectable<Tables['keepers']>): Keeper {
    let known = this.#configs.get(row.name);
    if (known?.json !== json) {
      const input: unknown = JSON.parse(json);
      known = { json, input, config: readConfig(input).config };
      this.#configs.set(row.name, known);
    }
    return { ...row, input: known.input, config: known.config };
  }
}
