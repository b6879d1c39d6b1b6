import { MAX_NESTING } from '../core/limits.ts';
import { stepsOf, type Values } from '../core/names.ts';
import { remember } from '../core/remember.ts';

/** What was sent: a form's own entries, or an object of them, flat or nested. */
export type PostData = FormData | URLSearchParams | Record<string, unknown>;

const SEPARATOR = '\0';
const MAX_CACHED_LENGTH = 200;

const joinSteps = (name: string): string => stepsOf(name).join(SEPARATOR);
const cachedKey = remember(joinSteps);

/** The same for every spelling of a name: `a.b` and `a[b]`, or `tags` and `tags[]`. */
export const keyOfName = (name: string): string =>
  !name.includes('[') && !name.includes('.')
    ? name
    : name.length > MAX_CACHED_LENGTH
      ? joinSteps(name)
      : cachedKey(name);

export const keyInside = (key: string, step: string | number): string => key + SEPARATOR + step;

const holdsMore = (value: unknown): value is Values =>
  typeof value === 'object' && value !== null && !(value instanceof Blob) && !(value instanceof Date);

/** What was posted under one name. */
export interface Posted {
  name: string;
  values: unknown[];
  /** The form has a field for it. */
  known: boolean;
}

/** A post, by `keyOfName`. */
export class Post extends Map<string, Posted> {
  /** Something in it nests past the limit, and was left out. */
  tooDeep = false;
  #rows?: Map<string, number[]>;

  constructor(data: PostData) {
    super();
    if (typeof data !== 'object' || !data)
      throw new TypeError('The data must be FormData, URLSearchParams or an object.');
    if (typeof data.getAll === 'function')
      (data as FormData).forEach((value, name) => this.#add(name, keyOfName(name), value));
    else for (const name of Object.keys(data)) this.#spread(name, keyOfName(name), (data as Values)[name], 1);
  }

  /** The indexes that were posted directly under `key`. A list of simple values there becomes one row each. */
  rowsOf(key: string, name: string): number[] {
    const list = this.get(key);
    this.#rows ??= this.#indexRows();
    if (list) {
      this.delete(key);
      list.values.forEach((value, at) => this.#add(`${name}[${at}]`, keyInside(key, at), value));
      this.#rows.set(key, [...list.values.keys(), ...(this.#rows.get(key) ?? [])]);
    }
    return this.#rows.get(key) ?? [];
  }

  /** What no field asked for, by the names that it was posted under. */
  extra(): Values {
    const entries: [string, unknown][] = [];
    for (const { name, values, known } of this.values())
      if (!known) entries.push([name, values.length > 1 ? values : values[0]]);
    return entries.length ? Object.fromEntries(entries) : {};
  }

  #add(name: string, key: string, value: unknown): void {
    const posted = this.get(key);
    if (posted) posted.values.push(value);
    else if (key.length > 2 * MAX_NESTING && key.split(SEPARATOR, MAX_NESTING + 1).length > MAX_NESTING)
      this.tooDeep = true;
    else this.set(key, { name, values: [value], known: false });
  }

  #spread(name: string, key: string, value: unknown, depth: number): void {
    if (value === undefined) return;
    if (!holdsMore(value)) this.#add(name, key, value);
    else if (Array.isArray(value) && !value.some(holdsMore)) value.forEach((each) => this.#add(name, key, each));
    else if (depth >= MAX_NESTING) this.tooDeep = true;
    else {
      for (const step of Object.keys(value)) {
        this.#spread(`${name}[${step}]`, keyInside(key, step), value[step], depth + 1);
        // An object that holds itself twice over would otherwise take 2 ** 32 steps.
        if (this.tooDeep && depth > 1) return;
      }
    }
  }

  #indexRows(): Map<string, number[]> {
    const rows = new Map<string, number[]>();
    for (const key of this.keys()) {
      for (const { 1: digits, index } of key.matchAll(/\0(0|[1-9]\d*)(?=\0|$)/g)) {
        const list = key.slice(0, index);
        if (!rows.get(list)?.push(+digits!)) rows.set(list, [+digits!]);
      }
    }
    return rows;
  }
}
