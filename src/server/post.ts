// Decodes a post of any shape into its values by key.
import { ROW_COUNTS } from '../core/definition/rows.ts';
import { MAX_FIELDS, MAX_NESTING, MAX_ROWS, MAX_VALUE_LENGTH } from '../core/limits.ts';
import { addToList } from '../core/maps.ts';
import { isNestedName, stepsOf, type Values } from '../core/names.ts';
import { NOTE_NAME, readNote, type PostNote } from '../core/post-note.ts';
import { remember } from '../core/remember.ts';

/** What was sent: a form's own entries, or an object of them, flat or nested. */
export type PostData = FormData | URLSearchParams | Record<string, unknown>;

export const NOTHING: readonly unknown[] = [];

const SEPARATOR = '\0';
const ROW_NUMBER = /\0(0|[1-9]\d*)(?=\0|$)/g;
const MAX_CACHED_LENGTH = 200;
/** How much longer than the form's longest key a posted key may be, to allow for row indexes and unknown names. */
const SPARE_KEY_LENGTH = 200;

const joinSteps = (name: string): string => stepsOf(name).join(SEPARATOR);
const cachedKey = remember(joinSteps);

/** The same for every spelling of a name: `a.b` and `a[b]`, or `tags` and `tags[]`. */
export function keyOfName(name: string): string {
  if (!isNestedName(name)) return name;
  return name.length > MAX_CACHED_LENGTH ? joinSteps(name) : cachedKey(name);
}

/** The same for a name in any row. */
export const keyInFirstRow = (key: string): string => key.replace(ROW_NUMBER, `${SEPARATOR}0`);

const keyInside = (key: string, step: string | number): string => key + SEPARATOR + step;

const nestsTooDeep = (key: string): boolean =>
  key.length > 2 * MAX_NESTING && key.split(SEPARATOR, MAX_NESTING + 1).length > MAX_NESTING;

const isContainer = (value: unknown): value is Values =>
  typeof value === 'object' && value !== null && !(value instanceof Blob) && !(value instanceof Date);

const isEmpty = (holder: Values): boolean => (Array.isArray(holder) ? holder : Object.keys(holder)).length === 0;

/**
 * Reads a `_rows` entry, which holds row counts as JSON. Gives each repeat's name and its last row's index, and ignores
 * what is malformed.
 */
function lastRowsIn(entry: unknown): [name: string, index: number][] {
  // Accept only an object, since `Object.keys` would list each character of a long JSON string.
  if (typeof entry !== 'string' || entry.length > MAX_VALUE_LENGTH || !entry.startsWith('{')) return [];
  try {
    const counts: Values = JSON.parse(entry);
    // Each counted repeat has at least one field, so the limit on fields applies.
    const names = Object.keys(counts).slice(0, MAX_FIELDS);
    return names.flatMap((name) => {
      const count = counts[name];
      return typeof count === 'number' && Number.isInteger(count) && count > 0 ? [[name, count - 1]] : [];
    });
  } catch {
    return [];
  }
}

/** What is known of a form's keys before any post. */
interface KnownKeys {
  /** The position in `Post.expected` of each key that is the same in every post. */
  positions: Map<string, number>;
  longestKey: number;
}

/** What was posted under one name. */
interface Posted {
  name: string;
  values: unknown[];
  /** A field has taken these values, so they are not extra. */
  isTaken: boolean;
  /** It came as a list in an object, where a form would have repeated the name. */
  isList?: boolean;
}

/** A post's values, looked up by the keys that `keyOfName` gives. */
export class Post {
  /** Something in it nests past the limit, and was left out. */
  tooDeep = false;
  /** The values under the keys that were expected, each at its position. Filling a list is quicker than filling a map. */
  readonly expected: (unknown[] | undefined)[];
  /** The pressed button, if it has a field's name. */
  button: { name: string; value: unknown } | undefined;
  readonly #positions: Map<string, number>;
  readonly #maxNestedKeyLength: number;
  readonly #others = new Map<string, Posted>();
  /** The keys of empty lists and objects. They have no value, but show that their row is there. */
  #emptyKeys?: string[];
  #rows?: Map<string, number[]>;
  #note?: PostNote;

  constructor(data: PostData, { positions, longestKey }: KnownKeys) {
    if (typeof data !== 'object' || !data)
      throw new TypeError('The data must be FormData, URLSearchParams or an object.');
    this.#positions = positions;
    this.#maxNestedKeyLength = longestKey + SPARE_KEY_LENGTH;
    this.expected = new Array(positions.size);
    if (typeof data.getAll === 'function') {
      (data as FormData).forEach((value, name) => {
        if (!this.#addIfExpected(name, value)) this.#add(name, keyOfName(name), value);
      });
      return;
    }
    for (const name in data) {
      if (!Object.prototype.hasOwnProperty.call(data, name)) continue;
      const value = (data as Values)[name];
      if (typeof value !== 'string' || !this.#addIfExpected(name, value))
        this.#addNested(name, keyOfName(name), value, 1);
    }
  }

  /** The `_val` entry, which gives the post's language and whether its values are canonical. */
  get note(): PostNote {
    return (this.#note ??= readNote(this.take(NOTE_NAME)));
  }

  valuesAt(key: string): readonly unknown[] {
    return this.#listAt(key) ?? NOTHING;
  }

  /** Gives the values at `key` to a field, so that they are not extra. */
  take(key: string): readonly unknown[] {
    const posted = this.#others.get(key);
    if (posted && key) posted.isTaken = true;
    return key ? this.valuesAt(key) : NOTHING;
  }

  /** Takes the value at `index` from those under `name`, as the pressed button's. */
  setAside(name: string, index: number): void {
    const [value] = this.#listAt(keyOfName(name))!.splice(index, 1);
    this.button = { name, value };
  }

  /**
   * The indexes that were posted directly under `key`. A list of simple values there becomes one row each.
   * Where a field has the key too, the values stay for it, and only an object's list also makes rows.
   */
  rowsOf(key: string, name: string, isFieldKey: boolean): number[] {
    const list = this.#others.get(key);
    this.#rows ??= this.#indexRows();
    if (list && (!isFieldKey || list.isList)) {
      if (isFieldKey) list.isList = false;
      else this.#others.delete(key);
      // One row past the limit is enough to be refused.
      list.values.length = Math.min(list.values.length, MAX_ROWS + 1);
      list.values.forEach((value, at) => this.#add(`${name}[${at}]`, keyInside(key, at), value));
      this.#rows.set(key, [...list.values.keys(), ...(this.#rows.get(key) ?? [])]);
    }
    return this.#rows.get(key) ?? [];
  }

  /** Forgets some of the values at a key that was not expected. */
  remove(key: string, from: number, to: number): void {
    const values = this.#others.get(key)?.values;
    values?.splice(from, to - from);
    if (values?.length === 0) this.#others.delete(key);
  }

  /** What no field asked for, by the names that it was posted under. */
  extra(): Values {
    const { button } = this;
    if (!this.#others.size && !button) return {};
    const entries: [string, unknown][] = button ? [[button.name, button.value]] : [];
    for (const { name, values, isTaken } of this.#others.values())
      if (!isTaken) entries.push([name, values.length > 1 ? values : values[0]]);
    return Object.fromEntries(entries);
  }

  #listAt(key: string): unknown[] | undefined {
    const position = this.#positions.get(key);
    return position === undefined ? this.#others.get(key)?.values : this.expected[position];
  }

  #addIfExpected(key: string, value: unknown): boolean {
    const position = this.#positions.get(key);
    if (position === undefined) return false;
    const values = this.expected[position];
    if (values) values.push(value);
    else this.expected[position] = [value];
    return true;
  }

  #add(name: string, key: string, value: unknown): void {
    if (this.#addIfExpected(key, value)) return;
    const posted = this.#others.get(key);
    if (posted) posted.values.push(value);
    else if (nestsTooDeep(key)) this.tooDeep = true;
    else this.#others.set(key, { name, values: [value], isTaken: false });
  }

  #addList(name: string, key: string, values: unknown[]): void {
    for (const value of values) this.#add(name, key, value);
    const posted = this.#others.get(key);
    if (posted) posted.isList = true;
  }

  #addNested(name: string, key: string, value: unknown, depth: number): void {
    if (value === undefined) return;
    if (isContainer(value) && isEmpty(value)) (this.#emptyKeys ??= []).push(key);
    // Do not go into a value with a very long key: each child's key repeats it, which would multiply the size of the
    // post.
    if (!isContainer(value) || key.length > this.#maxNestedKeyLength) this.#add(name, key, value);
    else if (Array.isArray(value) && !value.some(isContainer)) this.#addList(name, key, value);
    else if (depth >= MAX_NESTING) this.tooDeep = true;
    else {
      for (const step of Object.keys(value)) {
        this.#addNested(`${name}[${step}]`, keyInside(key, step), value[step], depth + 1);
        // An object that holds itself twice over would otherwise take 2 ** 32 steps.
        if (this.tooDeep && depth > 1) return;
      }
    }
  }

  #indexRows(): Map<string, number[]> {
    const rows = new Map<string, number[]>();
    for (const key of [...this.#others.keys(), ...(this.#emptyKeys ?? [])]) {
      for (const match of key.matchAll(ROW_NUMBER)) addToList(rows, key.slice(0, match.index), Number(match[1]));
    }
    const [rowCounts] = this.take(ROW_COUNTS);
    for (const [name, index] of lastRowsIn(rowCounts)) addToList(rows, keyOfName(name), index);
    return rows;
  }
}
