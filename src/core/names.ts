import { MAX_NESTING } from './limits.ts';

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

class Branch extends Map<string, Branch> {
  held: unknown[] = [];
  list = false;

  toValue(): unknown {
    if (!this.size) return this.list || this.held.length > 1 ? this.held.flat() : this.held[0];
    const indexes = Array.from({ length: this.size }, (_, index) => this.get(`${index}`));
    return indexes.includes(undefined) ? this.toObject() : indexes.map((branch) => branch!.toValue());
  }

  // fromEntries defines its keys, so `__proto__` is plain data.
  toObject(): Values {
    return Object.fromEntries([...this].map(([key, branch]) => [key, branch.toValue()]));
  }
}

/** Builds nested values. Keys that count up from 0 make an array, so `rows[999999999]` allocates nothing. */
export function nest(entries: Iterable<readonly [name: string, value: unknown]>): Values {
  const root = new Branch();
  for (const [name, value] of entries) {
    let branch = root;
    for (const step of pathOf(name)) branch = branch.get(step) ?? branch.set(step, new Branch()).get(step)!;
    branch.held.push(value);
    branch.list ||= isListName(name);
  }
  return root.toObject();
}

/** The value that `values` holds for a field, whether under its whole name or nested. */
export function valueAt(values: Values, name: string): unknown {
  const own = (holder: unknown, key: string) =>
    holder && Object.hasOwn(holder, key) ? (holder as Values)[key] : undefined;
  return Object.hasOwn(values, name) ? values[name] : pathOf(name).reduce<unknown>(own, values);
}
