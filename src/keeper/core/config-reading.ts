import { name, quoted, wrong, type Reader } from './config-values.ts';
import { MAX_PETS } from './config.ts';

const MAX_PROBLEMS = 20;
export const plain = (key: string) => key.replace(/[-_]/g, '').toLowerCase();
export const within = (place: string, key: string) => (place ? `${place}.${key.slice(0, 40)}` : key.slice(0, 40));
/** Leaves a value to be read once what it depends on is known. */
export const later = (value: unknown) => value;

/** Walks a config, noting each mistake with its place and going on to the next value. */
export class Reading {
  readonly problems: string[] = [];

  attempt<Value>(reader: Reader<Value>, value: unknown, place: string): Value | undefined {
    try {
      return value == null ? undefined : reader(value, place);
    } catch (error) {
      if (this.problems.length < MAX_PROBLEMS) this.problems.push(`${place || 'config'}: ${(error as Error).message}.`);
      return undefined;
    }
  }

  /** Reads an object whose keys are the site's own. */
  map<Value>(reader: Reader<Value>, keyOf: (key: string) => string = name) {
    return (value: unknown, place: string): Map<string, Value> => {
      if (typeof value !== 'object' || Array.isArray(value)) wrong(`${quoted(value)} is not an object`);
      const entries = Object.entries(value!).map(([key, each]) =>
        this.attempt((_, at) => [keyOf(key), reader(each, at)] as const, each, within(place, key)),
      );
      return new Map(entries.filter((entry) => !!entry));
    };
  }

  /** Reads an object with known keys, in any case, with or without dashes. */
  object<Shape>(readers: { [Key in keyof Shape]: Reader<Shape[Key]> }) {
    const keys = Object.keys(readers);
    const keyOf = (key: string) =>
      keys.find((each) => plain(each) === plain(key)) ?? wrong(`there is no such setting. Use ${keys.join(', ')}`);
    return (value: unknown, place: string): Partial<Shape> => {
      const entries = [...this.map(later, keyOf)(value, place)].map(([key, each]) => [
        key,
        this.attempt(readers[key as keyof Shape], each, within(place, key)),
      ]);
      return Object.fromEntries(entries.filter(([, each]) => each !== undefined));
    };
  }

  /** Reads a list. An entry's place is its name where it has one. */
  list<Value>(reader: Reader<Value>, value: unknown, place: string): Value[] | undefined {
    const entries = this.attempt(() => (Array.isArray(value) ? value : wrong('it is not a list')), value, place);
    if (entries && entries.length > MAX_PETS) this.attempt(() => wrong('only the first 1,000 are used'), value, place);
    const placeOf = (entry: { name?: unknown } | null, index: number) =>
      `${place}[${index}]${typeof entry?.name === 'string' ? ` ${quoted(entry.name)}` : ''}`;
    return entries
      ?.slice(0, MAX_PETS)
      .flatMap((entry, index) => this.attempt(reader, entry, placeOf(entry, index)) ?? []);
  }
}
