// Readers for the single values in a config. Each gives the value, or throws what is wrong with it.
import { isImageAddress } from './address.ts';
import { parseMoves, type MoveList } from './moves.ts';
import { isTooLong, sexFrom, tidyName } from './names.ts';

export type Reader<Value> = (value: unknown, place: string) => Value;

export const quoted = (value: unknown): string =>
  typeof value === 'object' ? (Array.isArray(value) ? 'a list' : 'an object') : `“${String(value).slice(0, 40)}”`;

export function wrong(reason: string): never {
  throw new TypeError(reason);
}

export const text = (value: unknown): string =>
  typeof value === 'string' || typeof value === 'number' ? String(value).trim() : wrong(`${quoted(value)} is not text`);

export const number =
  (least: number, most = 1e9) =>
  (value: unknown): number => {
    const read = typeof value === 'number' ? value : Number(text(value).replace(/px$/i, '').replace('−', '-') || NaN);
    const range = most < 1e9 ? `from ${least} to ${most}` : `of ${least} or more`;
    return read >= least && read <= most ? read : wrong(`${quoted(value)} is not a number ${range}`);
  };

export const oneOf =
  <Word extends string>(words: readonly Word[]) =>
  (value: unknown): Word =>
    words.find((word) => word === value) ??
    words.find((word) => word.toLowerCase() === text(value).toLowerCase()) ??
    wrong(`${quoted(value)} is not one of ${words.slice(0, 30).join(', ')}`);

export const flag = (value: unknown): boolean => !/^(false|off|no|0)$/i.test(String(value));

export function name(value: unknown): string {
  const read = tidyName(text(value)) || wrong('it is empty');
  return isTooLong(read) ? wrong('a name may have 60 characters at most') : read;
}

/** A name that is also a key in the save. */
export const key = (value: unknown): string =>
  name(value) in Object.prototype ? wrong(`${quoted(value)} is a reserved word`) : name(value);

export function sex(value: unknown) {
  const read = sexFrom(text(value));
  return read === undefined ? wrong(`${quoted(value)} is not one of female, male`) : read;
}

export const address = (value: unknown): string =>
  isImageAddress(text(value))
    ? text(value)
    : wrong(`${quoted(value)} is not an http, https, relative or data:image address`);

export const moves = (value: unknown) => parseMoves(Array.isArray(value) ? (value as MoveList) : text(value));
