import { name, quoted, fail, type Reader } from './config-values.ts';

const MAX_PROBLEMS = 20;
const MAX_ENTRIES = 1000;

/** Makes `start-money`, `start_money` and `startMoney` the same key. */
export const normalizeKey = (key: string): string => key.replace(/[-_]/g, '').toLowerCase();

/** The place of a value inside an object, such as `rules.needs`, for messages. */
export const placeOfKey = (place: string, key: string): string =>
  place ? `${place}.${key.slice(0, 40)}` : key.slice(0, 40);

/** Passes a value on unchecked, to be read once the values that it depends on are known. */
export const raw = (value: unknown): unknown => value;

/** Walks a config, noting each mistake with its place and going on to the next value. */
export class ConfigChecker {
  readonly problems: string[] = [];

  report(place: string, problem: string): void {
    if (this.problems.length < MAX_PROBLEMS) this.problems.push(`${place || 'config'}: ${problem}.`);
  }

  /** Reads one value. Gives undefined if it is missing or wrong. */
  attempt<Value>(reader: Reader<Value>, value: unknown, place: string): Value | undefined {
    if (value == null) return undefined;
    try {
      return reader(value, place);
    } catch (error) {
      this.report(place, (error as Error).message);
      return undefined;
    }
  }

  /** Reads an object whose keys the site chooses, such as `labels`. */
  map<Value>(reader: Reader<Value>, keyOf: (key: string) => string = name) {
    return (value: unknown, place: string): Map<string, Value> => {
      if (typeof value !== 'object' || Array.isArray(value)) fail(`${quoted(value)} is not an object`);
      const entries = Object.entries(value!).map(([key, each]) =>
        this.attempt((_, at) => [keyOf(key), reader(each, at)] as const, each, placeOfKey(place, key)),
      );
      return new Map(entries.filter((entry) => entry !== undefined));
    };
  }

  /** Reads an object with known keys, in any case, with or without dashes. */
  object<Shape>(readers: { [Key in keyof Shape]: Reader<Shape[Key]> }) {
    const keys = Object.keys(readers);
    const keyOf = (key: string) =>
      keys.find((each) => normalizeKey(each) === normalizeKey(key)) ??
      fail(`there is no such setting. Use ${keys.join(', ')}`);
    return (value: unknown, place: string): Partial<Shape> => {
      const entries = [...this.map(raw, keyOf)(value, place)].map(([key, each]) => [
        key,
        this.attempt(readers[key as keyof Shape], each, placeOfKey(place, key)),
      ]);
      return Object.fromEntries(entries.filter(([, each]) => each !== undefined));
    };
  }

  /** Reads a list. A message about an entry gives its index, and its name if it has one. */
  list<Value>(reader: Reader<Value | undefined>, value: unknown, place: string): Value[] | undefined {
    const entries = this.attempt(() => (Array.isArray(value) ? value : fail('it is not a list')), value, place);
    if (entries && entries.length > MAX_ENTRIES) this.report(place, 'only the first 1,000 are used');
    const placeOf = (entry: { name?: unknown } | null, index: number) =>
      `${place}[${index}]${typeof entry?.name === 'string' ? ` ${quoted(entry.name)}` : ''}`;
    return entries
      ?.slice(0, MAX_ENTRIES)
      .flatMap((entry, index) => this.attempt(reader, entry, placeOf(entry, index)) ?? []);
  }
}
