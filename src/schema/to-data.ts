import { defaultOf } from './begun.ts';
import { BOXED, branchOf, typeKeyOf } from './either.ts';
import {
  entriesOf,
  isEmpty,
  isRecord,
  listOf,
  own,
  readSchema,
  type SchemaSource,
  type TypeResolver,
} from './json-schema.ts';
import { resolveItem } from './mixed.ts';
import { withOffset } from './moments.ts';
import { isOtherKey, undescribedIn, withoutEmpty } from './other-keys.ts';
import { pathTo, Problems } from './problems.ts';
import { ShapeReader } from './read-shape.ts';
import type { Definite, Group, Mixed, Scalar, Shape } from './shape.ts';

type Item = Record<string, unknown>;

interface Context {
  path: string;
  /** The part that belongs here of the default of an object around it. */
  inheritedDefault?: unknown;
  problems: Problems;
  timeZone?: string;
  /** The paths of the properties that the form drew from its data alone. */
  undescribed: Set<unknown>;
}

const isBlank = (value: unknown): boolean =>
  isEmpty(value) || value === false || (typeof value === 'object' && Object.values(value!).every(isBlank));

const isNullable = ({ schema }: Shape): boolean =>
  !!schema.nullable || [schema.type].flat().includes('null') || listOf(schema.enum).includes(null);

function scalarData({ type, schema, choices }: Scalar, value: unknown, { timeZone }: Context): unknown {
  if (isEmpty(value)) return;
  if (type === 'boolean') return value === true || value === 'true';
  const isTyped = typeof value === 'string' && !choices && !schema.readOnly;
  return isTyped ? withOffset(value, schema.format, timeZone) : value;
}

const contextOf = (key: string, group: Group, context: Context): Context => ({
  ...context,
  path: pathTo(context.path, key),
  inheritedDefault: own(defaultOf(group, context.inheritedDefault), key),
});

/** Whether the data has all that the object requires. */
function isComplete({ members }: Group, data: unknown): boolean {
  return members.every(({ key, shape, required, requiredIf, shownIf }) => {
    const isNeeded =
      (required || requiredIf.some(({ holds }) => holds(data))) && shownIf.every(({ holds }) => holds(data));
    if (!isNeeded) return true;
    const value = own(data, key);
    if (value === undefined) return false;
    if (shape.kind === 'list') return listOf(value).length >= Number(shape.schema.minItems ?? 0);
    return shape.kind !== 'group' || isComplete(shape, value);
  });
}

/** An optional object that the visitor has not touched is kept only if its defaults supply all that it requires. */
function isWorthKeeping(shape: Shape, values: unknown, data: unknown, { inheritedDefault }: Context): boolean {
  if (shape.kind === 'list') return listOf(data).length > 0;
  if (shape.kind !== 'group') return true;
  if (!isRecord(values)) return false;
  const start = defaultOf(shape, inheritedDefault);
  if (hasAnswer(shape, values, start)) return true;
  return !isBlank(data) && isComplete(shape, data);
}

/** Whether anything in it differs from its default. An emptied text does not count, and an unticked box does. */
function hasAnswer(shape: Shape, value: unknown, start: unknown): boolean {
  if (isEmpty(value)) return false;
  if (shape.kind === 'scalar') return shape.type === 'boolean' ? `${value}` !== `${start === true}` : value !== start;
  if (shape.kind !== 'group') return !isBlank(value) && JSON.stringify(value) !== JSON.stringify(start);
  return (
    shape.members.some(({ key, shape: inner }) => {
      const itsStart = defaultOf(inner, own(start, key));
      if (inner.kind === 'either' && itsStart === undefined && !isEmpty(own(value, typeKeyOf(key)))) return true;
      return hasAnswer(inner, own(value, key), itsStart);
    }) || entriesOf(value).some(([key, other]) => !shape.keys.has(key) && !isBlank(other))
  );
}

function otherData(group: Group, key: string, values: unknown, context: Context): unknown {
  const value = own(values, key);
  const shape = group.other(key);
  if (group.isOpenTo(key))
    return shape || context.undescribed.has(pathTo(group.path, key)) ? withoutEmpty(value) : undefined;
  return shape && memberData(shape, key, values, contextOf(key, group, context));
}

function memberData(shape: Shape, key: string, values: unknown, context: Context): unknown {
  const picked = shape.kind === 'either' ? branchOf(shape, values, key)?.shape : shape;
  return picked && dataOf(picked, own(values, key), context);
}

function groupData(group: Group, values: unknown, context: Context): Item {
  const entries = new Map<string, unknown>();
  for (const { key, shape, required, requiredIf, shownIf } of group.members) {
    if (!shownIf.every(({ holds }) => holds(values))) continue;
    const inner = contextOf(key, group, context);
    const value = memberData(shape, key, values, inner);
    const isNeeded = required || requiredIf.some(({ holds }) => holds(values));
    if (value !== undefined && (isNeeded || isWorthKeeping(shape, own(values, key), value, inner)))
      entries.set(key, value);
    else if (required && isNullable(shape)) entries.set(key, null);
  }
  for (const key of Object.keys(values ?? {})) {
    if (!isOtherKey(group, key)) continue;
    const value = otherData(group, key, values, context);
    if (value !== undefined) entries.set(key, value);
  }
  return Object.fromEntries(entries);
}

function mixedData(mixed: Mixed, item: unknown, context: Context): unknown {
  if (!isRecord(item) || isBlank(item)) return;
  const resolved = resolveItem(mixed, item);
  if (typeof resolved === 'string') return context.problems.add(context.path, resolved);
  const { branch, Class } = resolved;
  const data = {
    ...(mixed.declared && { [mixed.key]: branch.value }),
    ...groupData(branch.group, item, context),
  };
  return Class ? instantiate(Class, data) : data;
}

/** The constructor gets the data, and whatever it did not keep is then set on the instance. */
function instantiate(Class: new (item: Item) => object, data: Item): object {
  const instance = new Class(data);
  for (const [key, value] of Object.entries(data)) if (key !== '__proto__') Reflect.set(instance, key, value);
  return instance;
}

function dataOf(shape: Definite, value: unknown, context: Context): unknown {
  switch (shape.kind) {
    case 'scalar':
      return scalarData(shape, value, context);
    case 'group':
      return shape.isBox ? groupData(shape, value, context)[BOXED] : groupData(shape, value, context);
    case 'mixed':
      return mixedData(shape, value, context);
    case 'list':
      return listOf(value)
        .map((item, at) =>
          dataOf(shape.item, item, { ...context, path: `${context.path}[${at}]`, inheritedDefault: undefined }),
        )
        .filter((item) => item !== undefined);
  }
}

/**
 * Turns a drawn form's `values` into the data that its schema describes. What was left empty is left out,
 * and an item whose resolver gives a class becomes an instance of it. A local time gets the offset of `timeZone`,
 * which is the machine's own unless given.
 */
export function dataFromValues(
  source: SchemaSource,
  values: object,
  options: { resolveType?: TypeResolver; timeZone?: string } = {},
): unknown {
  const schema = readSchema(source);
  // Ignore the schema's problems here. They were reported when the form was drawn, and those parts have no values.
  const shape = new ShapeReader(schema, new Problems(), options.resolveType).read(schema, '');
  const problems = new Problems();
  const context = { path: '', problems, timeZone: options.timeZone, undescribed: undescribedIn(values) };
  const data = shape && shape.kind !== 'either' ? dataOf(shape, values, context) : undefined;
  problems.report();
  return data ?? {};
}
