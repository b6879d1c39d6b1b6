import { isEmpty, isRecord, listOf, own, readSchema, type SchemaSource, type TypeResolver } from './json-schema.ts';
import { resolveItem } from './mixed.ts';
import { pathTo, Problems } from './problems.ts';
import { ShapeReader } from './read-shape.ts';
import type { Group, Mixed, Scalar, Shape } from './shape.ts';

type Item = Record<string, unknown>;

const isBlank = (value: unknown): boolean =>
  isEmpty(value) || value === false || (typeof value === 'object' && Object.values(value!).every(isBlank));

const isNullable = ({ schema }: Shape): boolean =>
  !!schema.nullable || [schema.type].flat().includes('null') || listOf(schema.enum).includes(null);

function scalarData({ type }: Scalar, value: unknown): unknown {
  if (isEmpty(value)) return;
  return type === 'boolean' ? value === true || value === 'true' : value;
}

function groupData(group: Group, values: unknown, path: string, problems: Problems): Item {
  const entries = new Map<string, unknown>();
  for (const { key, shape, required, shownIf } of group.members) {
    if (!shownIf.every(({ holds }) => holds(values))) continue;
    const value = dataOf(shape, own(values, key), pathTo(path, key), problems);
    const leftOut =
      value === undefined ||
      (!required && (shape.kind === 'group' ? isBlank(value) : shape.kind === 'list' && !listOf(value).length));
    if (!leftOut) entries.set(key, value);
    else if (required && isNullable(shape)) entries.set(key, null);
  }
  for (const key of Object.keys(values ?? {})) {
    const shape = !group.keys.has(key) && group.other(key);
    const value = shape ? dataOf(shape, own(values, key), pathTo(path, key), problems) : undefined;
    if (value !== undefined) entries.set(key, value);
  }
  return Object.fromEntries(entries);
}

function mixedData(mixed: Mixed, item: unknown, path: string, problems: Problems): unknown {
  if (!isRecord(item) || isBlank(item)) return;
  const resolved = resolveItem(mixed, item);
  if (typeof resolved === 'string') return problems.add(path, resolved);
  const { branch, Class } = resolved;
  const data = {
    ...(mixed.declared && { [mixed.key]: branch.value }),
    ...groupData(branch.group, item, path, problems),
  };
  return Class ? instantiate(Class, data) : data;
}

/** The constructor gets the data, and whatever it did not keep is then set on the instance. */
function instantiate(Class: new (item: Item) => object, data: Item): object {
  const instance = new Class(data);
  for (const [key, value] of Object.entries(data)) if (key !== '__proto__') Reflect.set(instance, key, value);
  return instance;
}

function dataOf(shape: Shape, value: unknown, path: string, problems: Problems): unknown {
  switch (shape.kind) {
    case 'scalar':
      return scalarData(shape, value);
    case 'group':
      return groupData(shape, value, path, problems);
    case 'mixed':
      return mixedData(shape, value, path, problems);
    case 'list':
      return listOf(value)
        .map((item, at) => dataOf(shape.item, item, `${path}[${at}]`, problems))
        .filter((item) => item !== undefined);
  }
}

/**
 * Turns a drawn form's `values` into the data that its schema describes. What was left empty is left out,
 * and an item whose resolver gives a class becomes an instance of it.
 */
export function dataFromValues(
  source: SchemaSource,
  values: object,
  options: { resolveType?: TypeResolver } = {},
): unknown {
  const schema = readSchema(source);
  // What could not be drawn was named when the form was, and is not among the values.
  const shape = new ShapeReader(schema, new Problems(), options.resolveType).read(schema, '');
  const problems = new Problems();
  const data = shape && dataOf(shape, values, '', problems);
  problems.report();
  return data ?? {};
}
