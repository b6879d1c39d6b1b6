// Readers for the single values in a config. Each gives the value, or throws what is wrong with it.
import { isImageAddress } from './address.ts';
import { parseMoves, type MoveList } from './moves.ts';
import { isTooLong, sexFrom, normalizeName } from './names.ts';

export type Reader<Value> = (value: unknown, place: string) => Value;

/** A value as a message names it. */
export function quoted(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  if (typeof value === 'object') return 'an object';
  return `“${String(value).slice(0, 40)}”`;
}

export function fail(reason: string): never {
  throw new TypeError(reason);
}

export const text = (value: unknown): string =>
  typeof value === 'string' || typeof value === 'number' ? String(value).trim() : fail(`${quoted(value)} is not text`);

export const number =
  (min: number, max = 1e9) =>
  (value: unknown): number => {
    const read = typeof value === 'number' ? value : Number(text(value).replace(/px$/i, '').replace('−', '-') || NaN);
    const range = max < 1e9 ? `from ${min} to ${max}` : `of ${min} or more`;
    return read >= min && read <= max ? read : fail(`${quoted(value)} is not a number ${range}`);
  };

export const oneOf =
  <Word extends string>(words: readonly Word[]) =>
  (value: unknown): Word =>
    words.find((word) => word === value) ??
    words.find((word) => word.toLowerCase() === text(value).toLowerCase()) ??
    fail(`${quoted(value)} is not one of ${words.slice(0, 30).join(', ')}`);

export const flag = (value: unknown): boolean => !/^(false|off|no|0)$/i.test(String(value));

export function name(value: unknown): string {
  const read = normalizeName(text(value));
  if (!read) fail('it is empty');
  if (isTooLong(read)) fail('a name may have 60 characters at most');
  return read;
}

/** A name that is also a key in the save. */
export const key = (value: unknown): string =>
  name(value) in Object.prototype ? fail(`${quoted(value)} is a reserved word`) : name(value);

export function sex(value: unknown) {
  const read = sexFrom(text(value));
  return read === undefined ? fail(`${quoted(value)} is not one of female, male`) : read;
}

export const address = (value: unknown): string =>
  isImageAddress(text(value))
    ? text(value)
    : fail(`${quoted(value)} is not an http, https, relative or data:image address`);

export const moves = (value: unknown) => parseMoves(Array.isArray(value) ? (value as MoveList) : text(value));
