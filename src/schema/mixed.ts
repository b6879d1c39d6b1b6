// Tells the items of a mixed list apart.
import { isEmpty, own, quote, requiredBy } from './json-schema.ts';
import type { Mixed } from './shape.ts';

type Branch = Mixed['branches'][number];
type Item = Record<string, unknown>;

export interface Resolved {
  branch: Branch;
  /** The class that the resolver named. */
  Class?: new (item: Item) => object;
}

function branchNamed({ branches }: Mixed, name: unknown): Branch | undefined {
  const plain = (text: unknown) => `${text}`.toLowerCase();
  return (
    branches.find(({ value }) => value === name) ??
    branches.find(({ value, label, group }) =>
      [value, label, group.schema.definedAs].some((each) => each !== undefined && plain(each) === plain(name)),
    )
  );
}

/**
 * Guesses the branch of an item that names none: the first that has all of the item's keys, preferring one whose
 * required keys are all there. If the branches declare a type property, the item must have it.
 */
function branchOfUnnamed({ branches, declared }: Mixed, item: Item): Branch | undefined {
  if (declared) return undefined;

  const candidates = branches.filter(({ group }) => Object.keys(item).every((key) => group.keys.has(key)));
  return candidates.find(({ group }) => requiredBy(group.schema).every((key) => key in item)) ?? candidates[0];
}

/** Gives the item's branch, or says why it has none. */
export function resolveItem(mixed: Mixed, item: Item): Resolved | string {
  const answer = mixed.resolve?.(item);
  const Class = typeof answer === 'function' ? (answer as Resolved['Class']) : undefined;
  const written = own(item, mixed.key);
  const name = Class ? (written ?? Reflect.get(new Class(item), mixed.key) ?? Class.name) : (answer ?? written);
  const branch = isEmpty(name)
    ? branchOfUnnamed(mixed, item)
    : (branchNamed(mixed, name) ?? (Class && branchNamed(mixed, Class.name)));
  if (branch) return { branch, Class };
  const allowed = mixed.branches.map(({ value }) => quote(value)).join(', ');
  return `has ${quote(name)} as its ${mixed.key}, and the allowed types are ${allowed}`;
}
