// A value that may be of several types. The visitor picks the type in a field of the form's own, beside the value.
import { entriesOf, isEmpty, isRecord, own, requiredBy } from './json-schema.ts';
import { resolveItem } from './mixed.ts';
import { fits } from './scalar.ts';
import type { Either, Group, Shape } from './shape.ts';

type Branch = Either['branches'][number];

/** The name of the field that holds the type of the property `key`. */
export const typeKeyOf = (key: string): string => `_type_${key}`;

/** A list's row must hold both the value and its type, so it is an object with the value under this key. */
export const BOXED = 'value';

/** A list's item as its row holds it. */
export const boxed = (item: Shape, value: unknown): unknown =>
  item.kind === 'group' && item.isBox && own(value, typeKeyOf(BOXED)) === undefined ? { [BOXED]: value } : value;

function isOfType(shape: Shape, value: unknown): boolean {
  if (shape.kind === 'list') return Array.isArray(value);
  if (shape.kind !== 'scalar') return isRecord(value) && !(value instanceof Date);
  const type = value instanceof Date ? 'string' : typeof value;
  return type === (shape.type === 'integer' ? 'number' : shape.type);
}

/** Whether the shape has a place for every part of the value, and the value has all that the shape requires. */
function describes(shape: Shape, value: unknown): boolean {
  if (isEmpty(value)) return true;
  switch (shape.kind) {
    case 'scalar':
      return fits(shape, value) && (shape.type !== 'integer' || Number.isInteger(value));
    case 'list':
      return Array.isArray(value) && value.every((item) => describes(shape.item, boxed(shape.item, item)));
    case 'mixed':
      return isRecord(value) && typeof resolveItem(shape, value) !== 'string';
    case 'either':
      return shape.branches.some((branch) => describes(branch.shape, value));
    case 'group':
      return (
        isRecord(value) &&
        Object.keys(value).every((key) => shape.keys.has(key)) &&
        requiredBy(shape.schema).every((key) => Object.hasOwn(value, key)) &&
        shape.members.every(
          (member) =>
            !member.shownIf.every(({ holds }) => holds(value)) || describes(member.shape, own(value, member.key)),
        )
      );
  }
}

/** The branch for the property `key` of `holder`: the one that `holder` names, or else the first that fits `value`. */
export function branchOf(
  { branches }: Either,
  holder: unknown,
  key: string,
  value = own(holder, key),
): Branch | undefined {
  const named = branches.find((branch) => branch.value === own(holder, typeKeyOf(key)));
  if (named || isEmpty(value)) return named;
  return branches.find(({ shape }) => describes(shape, value)) ?? branches.find(({ shape }) => isOfType(shape, value));
}

function membersWithTypes({ members }: Group, data: Record<string, unknown>): unknown {
  const changes = new Map<string, unknown>();
  for (const { key, shape, shownIf } of members) {
    const value = own(data, key);
    if (value === undefined || !shownIf.every(({ holds }) => holds(data))) continue;
    const branch = shape.kind === 'either' ? branchOf(shape, data, key) : undefined;
    if (shape.kind === 'either') changes.set(typeKeyOf(key), branch?.value ?? '');
    changes.set(key, withTypes(branch?.shape ?? shape, value));
  }
  const isSame = [...changes].every(([key, value]) => Object.is(value, own(data, key)));
  return isSame ? data : Object.fromEntries([...entriesOf(data), ...changes]);
}

/** Data as the form's values, with the type beside each value that needs one. Gives `data` itself if none does. */
export function withTypes(shape: Shape, data: unknown): unknown {
  if (shape.kind === 'list' && Array.isArray(data)) {
    const rows = data.map((item) => withTypes(shape.item, boxed(shape.item, item)));
    return rows.every((row, index) => Object.is(row, data[index])) ? data : rows;
  }
  if (!isRecord(data)) return data;
  if (shape.kind === 'group') return membersWithTypes(shape, data);
  const resolved = shape.kind === 'mixed' ? resolveItem(shape, data) : undefined;
  return typeof resolved === 'object' ? membersWithTypes(resolved.branch.group, data) : data;
}
