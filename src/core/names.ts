import { MAX_NESTING } from './limits.ts';
import { own } from './own.ts';

export type Values = Record<string, unknown>;

const NESTED = /^[^.[\]]+(?:\.[^.[\]]+|\[[^[\]]+\])*(?:\[\])?$/;

/** `rows[0].qty` gives `['rows', '0', 'qty']`. A closing `[]` adds no step, and an ill-formed name is one step. */
export const stepsOf = (name: string): string[] =>
  /[.[]/.test(name) && NESTED.test(name)
    ? name.match(/\[[^\]]+\]|[^.[\]]+/g)!.map((step) => step.replace(/[[\]]/g, ''))
    : [name];

export function pathOf(name: string): string[] {
  const steps = stepsOf(name);
  return steps.length > MAX_NESTING ? [name] : steps;
}

export const isListName = (name: string): boolean => name.endsWith('[]');

type Entry = readonly [name: string, value: unknown];

/** Keys that count up from 0 make an array, so `rows[999999999]` allocates nothing. */
function build(entries: [path: string[], ...Entry][], depth: number): unknown {
  const groups = new Map<string, typeof entries>();
  for (const entry of entries) {
    const key = entry[0][depth];
    if (key !== undefined && !groups.get(key)?.push(entry)) groups.set(key, [entry]);
  }
  if (depth && !groups.size)
    return entries[1] || isListName(entries[0]![1]) ? entries.flatMap((entry) => entry[2]) : entries[0]![2];
  // fromEntries defines its keys, so `__proto__` is plain data. Whole-number keys come out in order.
  const values = Object.fromEntries([...groups].map(([key, group]) => [key, build(group, depth + 1)]));
  return depth && Object.keys(values).every((key, at) => key === `${at}`) ? Object.values(values) : values;
}

/** Builds nested values. */
export const nest = (entries: Iterable<Entry>): Values =>
  build(
    [...entries].map((entry) => [pathOf(entry[0]), ...entry]),
    0,
  ) as Values;

/** The value that `values` holds for a field, whether under its whole name or nested. */
export const valueAt = (values: Values, name: string): unknown =>
  (Object.hasOwn(values, name) ? [name] : pathOf(name)).reduce<unknown>(
    (holder, key) => own(holder as Values, key),
    values,
  );
