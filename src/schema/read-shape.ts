import { checkFieldCount } from '../core/limits.ts';
import { addToList } from '../core/maps.ts';
import { onlyRequires, withAlternatives } from './alternatives.ts';
import { isNameable } from './conditions.ts';
import { withValidBounds } from './bounds.ts';
import { BOXED, typeKeyOf } from './either.ts';
import { labelFor } from './field.ts';
import { Flattener, type Flat } from './flatten.ts';
import {
  entriesOf,
  isEmpty,
  isPrimitive,
  isRecord,
  listOf,
  mayBeRounded,
  own,
  quote,
  regExpOf,
  requiredBy,
  type JsonSchema,
  type TypeResolver,
} from './json-schema.ts';
import { nameTestOf } from './key-limits.ts';
import { propertiesOf } from './members.ts';
import { checkDepth, NO_VALUE, pathTo, TOO_MANY_DIGITS, type Problems } from './problems.ts';
import type { Choice, Either, Group, List, Member, Mixed, Scalar, Shape } from './shape.ts';

const UNDRAWABLE = ['not', 'contains', 'prefixItems', '$dynamicRef'];
const MAX_IN_LABEL = 3;
const BAD_PATTERN = 'has a pattern that is not a regular expression';

const TYPE_LABELS = new Map([
  ['string', 'Text'],
  ['number', 'Number'],
  ['integer', 'Whole number'],
  ['boolean', 'Yes or no'],
  ['array', 'List'],
  ['object', 'Group'],
]);

function typesOf(schema: Flat): string[] {
  const values = schema.enum ? listOf(schema.enum).filter((value) => value !== null) : undefined;
  const implied = schema.properties || schema.required ? 'object' : schema.items ? 'array' : 'string';
  const written = [values?.map((value) => typeof value) ?? schema.type ?? implied].flat();
  const types = new Set(written.map((type) => (typeof type === 'string' ? type : quote(type))));
  types.delete('null');
  if (types.has('number')) types.delete('integer');
  return [...types];
}

/** A schema of several types, as one schema for each. */
function splitByType(schema: Flat): Flat[] {
  const types = typesOf(schema);
  if (types.length === 1) return [schema];
  const whole = { ...schema, title: undefined, definedAs: undefined, default: undefined };
  // Values of other types become `null`, which is not offered. That keeps the rest lined up with their `enumNames`.
  const valuesOf = (type: string) => listOf(schema.enum).map((value) => (typeof value === type ? value : null));
  return types.map((type) => ({ ...whole, type, ...(schema.enum && { enum: valuesOf(type) }) }));
}

/** A list's item of several types, as an object that has room for the type too. */
const boxOf = (shape: Either, path: string): Group => ({
  kind: 'group',
  schema: { title: shape.schema.title },
  path,
  members: [{ key: BOXED, shape, required: true, shownIf: [], requiredIf: [] }],
  keys: new Set([BOXED, typeKeyOf(BOXED)]),
  forbidden: new Set(),
  other: () => undefined,
  isOpenTo: () => false,
  isBox: true,
});

const allowsAnyValue = (schema: unknown): boolean =>
  schema === undefined || schema === true || (isRecord(schema) && Object.keys(schema).length === 0);

const choicesOf = (schema: Flat): Choice[] =>
  listOf(schema.enum).flatMap((value, at) => {
    const label = listOf(schema.enumNames)[at] ?? value;
    return isPrimitive(value) && !isEmpty(value) ? { value, label: `${label}` } : [];
  });

/** For a branch with no name: the labels of what it alone requires, or else of what it alone has. */
function labelByProperties(group: Group, others: Group[]): string | undefined {
  const requires = (each: Group, key: string): boolean => requiredBy(each.schema).includes(key);
  const required = group.members.filter(
    ({ key }) => requires(group, key) && !others.every((other) => requires(other, key)),
  );
  const distinctive =
    required.length > 0 ? required : group.members.filter(({ key }) => !others.every(({ keys }) => keys.has(key)));
  const labels = distinctive.map(
    ({ key, shape: { schema } }) => (typeof schema.title === 'string' && schema.title) || labelFor(key),
  );
  return [...new Set(labels)].slice(0, MAX_IN_LABEL).join(', ') || undefined;
}

/** Replaces a label such as "Type 2" with one made from the branch's properties, unless another branch has that. */
function labelUnnamedBranches(branches: Mixed['branches']): void {
  const labels = new Set<string>();
  for (const each of branches) {
    const { title, definedAs } = each.group.schema;
    const others = branches.filter((other) => other !== each).map(({ group }) => group);
    const label = (title ?? definedAs) === undefined ? labelByProperties(each.group, others) : undefined;
    if (label && !labels.has(label)) each.label = label;
    labels.add(each.label);
  }
}

/** Reads a schema into shapes, and reports the parts that no shape can describe. */
export class ShapeReader {
  readonly #flattener: Flattener;
  readonly #problems: Problems;
  readonly #resolve?: TypeResolver;
  /** The schemas being read, outermost first. */
  readonly #ancestors: unknown[] = [];
  #count = 0;

  constructor(root: JsonSchema, problems: Problems, resolve?: TypeResolver) {
    this.#flattener = new Flattener(root, problems);
    this.#problems = problems;
    this.#resolve = resolve;
  }

  read(source: unknown, path: string): Shape | undefined {
    const schema = this.#flattener.flatten(source, path);
    if (!schema) return;
    if (this.#ancestors.includes(source))
      return this.#problems.add(path, 'holds itself, so its form would have no end');
    checkDepth(this.#ancestors.length, path);
    for (const keyword of UNDRAWABLE)
      if (keyword in schema) this.#problems.add(path, `uses ${keyword}, which a form cannot check`);

    this.#ancestors.push(source);
    const before = this.#count;
    const shape = schema.oneOf
      ? (this.#alternatives(schema, path) ?? this.#union(schema, path))
      : this.#single(schema, path);
    this.#ancestors.pop();
    if (this.#count === before) checkFieldCount(++this.#count);
    return shape;
  }

  #single(written: Flat, path: string): Shape | undefined {
    const schema = withValidBounds(written, (text) => this.#problems.add(path, text));
    const [type, ...others] = typesOf(schema);
    if (!type) return this.#problems.add(path, NO_VALUE);
    if (others.length) return this.#either(schema, [schema], path);
    if (schema.enum && type === 'object') return this.#problems.add(path, 'offers objects or lists as its choices');
    if (type === 'object') return this.#group(schema, path);
    if (schema.conditionals?.length) this.#problems.add(path, 'has a condition, which only an object can have');
    if (type === 'array') return this.#list(schema, path);
    if (!/^(?:string|number|integer|boolean)$/.test(type))
      return this.#problems.add(path, `has the unknown type “${type}”`);
    if (![schema.pattern ?? []].flat().every((source) => typeof source === 'string' && regExpOf(source)))
      return this.#problems.add(path, BAD_PATTERN);
    if (listOf(schema.enum).some(mayBeRounded)) return this.#problems.add(path, TOO_MANY_DIGITS);
    return {
      kind: 'scalar',
      schema,
      type: type as Scalar['type'],
      choices: schema.enum ? choicesOf(schema) : undefined,
    };
  }

  #list(schema: Flat, path: string): List | undefined {
    if (Array.isArray(schema.items)) return this.#problems.add(path, 'is a tuple, which a form cannot draw');
    const item = this.read(schema.items ?? schema.unevaluatedItems ?? true, `${path}[]`);
    if (schema.uniqueItems && item && item.kind !== 'scalar')
      this.#problems.add(path, 'uses uniqueItems, which a form can check only for simple values');
    return item && { kind: 'list', schema, item: item.kind === 'either' ? boxOf(item, `${path}[]`) : item };
  }

  #group(schema: Flat, path: string): Group {
    const flatten = (source: unknown) => this.#flattener.flatten(source, path);
    const { additionalProperties = schema.unevaluatedProperties, patternProperties } = schema;
    const allowsName =
      nameTestOf(flatten(schema.propertyNames ?? true)) ??
      this.#problems.add(path, 'has a propertyNames that asks more than a pattern, a length or a list');
    const isRefused = (key: string): boolean => allowsName?.(key) === false;
    const patterns = entriesOf(patternProperties).flatMap(([source, each]) => {
      const expression = regExpOf(source) ?? this.#problems.add(path, BAD_PATTERN);
      return expression ? { expression, schema: each } : [];
    });
    /** Reads a property by its own schemas, and by every pattern that its name matches. */
    const readProperty = (key: string, schemas: unknown[], otherwise: unknown = true) => {
      if (isRefused(key)) return undefined;
      const matching = patterns.filter(({ expression }) => expression.test(key)).map((pattern) => pattern.schema);
      const all = [...matching, ...schemas];
      return this.read(all.length > 1 ? { allOf: all } : all.length > 0 ? all[0] : otherwise, pathTo(path, key));
    };
    const shapes = new Map<string, Shape | undefined>();
    const described = new Map(entriesOf(schema.properties));
    /** A property's shape before any condition adds to it. */
    const plainShape = (key: string) => {
      if (described.has(key) && !shapes.has(key)) shapes.set(key, readProperty(key, [described.get(key)]));
      return shapes.get(key);
    };
    const typeOf = (key: string) => {
      const shape = plainShape(key);
      return shape?.kind === 'scalar' ? shape.type : undefined;
    };
    const required = new Set(requiredBy(schema));
    const properties = propertiesOf(schema, { flatten, typeOf, required }, (text) => this.#problems.add(path, text));

    const members: Member[] = [];
    for (const [key, { variants, requiredIf }] of properties) {
      const undescribed = variants.every(({ schemas }) => !schemas.length);
      for (const { schemas, shownIf } of variants) {
        if (!schemas.length && !undescribed) continue;
        const isPlain = schemas.length === 1 && schemas[0] === described.get(key);
        const shape = isPlain ? plainShape(key) : readProperty(key, schemas, additionalProperties || true);
        if (shape) members.push({ key, shape, required: required.has(key), shownIf, requiredIf });
      }
    }

    if (!properties.size && (schema.additionalProperties || patternProperties))
      this.#problems.add(path, 'takes properties of any name, and a form cannot add new ones');
    return {
      kind: 'group',
      schema,
      path,
      members,
      ...this.#keysOf([...properties.keys()], members, required, path),
      other: (key, otherwise = additionalProperties ?? false) => readProperty(key, [], otherwise),
      isOpenTo: (key) =>
        allowsAnyValue(additionalProperties) &&
        !isRefused(key) &&
        !patterns.some(({ expression }) => expression.test(key)),
    };
  }

  /** Lists an object's keys, and reports those that a form cannot have. `named` are those that the schema names. */
  #keysOf(named: string[], members: Member[], required: Set<string>, path: string): Pick<Group, 'keys' | 'forbidden'> {
    const drawn = new Set(members.map(({ key }) => key));
    const forbidden = new Set(named.filter((key) => !drawn.has(key) && !this.#problems.isAbout(pathTo(path, key))));
    for (const key of forbidden) if (required.has(key)) this.#problems.add(pathTo(path, key), NO_VALUE);

    const keys = new Set(named);
    const typeKeys = members.filter(({ shape }) => shape.kind === 'either').map(({ key }) => typeKeyOf(key));
    for (const key of typeKeys) {
      if (keys.has(key)) this.#problems.add(pathTo(path, key), 'has a name that the form needs for a type');
    }
    return { keys: new Set([...keys, ...typeKeys]), forbidden };
  }

  /** One object, where the branches say only which of its properties are required. */
  #alternatives(schema: Flat, path: string): Group | undefined {
    const branches = listOf(schema.oneOf).map((branch) => this.#flattener.flatten(branch, path));
    if (!branches.every(onlyRequires) || schema.enum || schema.discriminator) return;
    if (typesOf({ required: [], ...schema }).join() !== 'object') return;
    const keys = branches.map(requiredBy);
    const undescribed = keys.flat().filter((key) => own(schema.properties, key) === undefined);
    const properties = Object.fromEntries([...entriesOf(schema.properties), ...undescribed.map((key) => [key, true])]);
    const group = this.#group({ ...schema, oneOf: undefined, properties }, path);
    return withAlternatives(group, keys, schema.isExclusive === true);
  }

  #union(schema: Flat, path: string): Shape | undefined {
    const shared = { ...schema, oneOf: undefined, title: undefined, definedAs: undefined, default: undefined };
    const branches = listOf(schema.oneOf).flatMap<Flat>(
      (branch) => this.#flattener.flatten({ allOf: [shared, branch] }, path) ?? [],
    );
    if (branches.some((branch) => branch.oneOf)) return this.#problems.add(path, 'has a oneOf directly in a oneOf');
    const types = [...new Set(branches.flatMap(typesOf))];
    if (types.join() === 'object') return this.#mixed(schema, branches, path);
    if (!types.length) return this.#problems.add(path, NO_VALUE);
    if (types.length > 1 || types[0] === 'array') return this.#either(schema, branches, path);
    return this.#simpleUnion({ ...schema, oneOf: undefined }, branches, path);
  }

  /** One control for branches that are all of one simple type. */
  #simpleUnion(about: Flat, branches: Flat[], path: string): Shape | undefined {
    const open = branches.filter((branch) => !branch.enum);
    if (open.length > 1)
      return this.#problems.add(path, `has several kinds of ${typesOf(open[0]!)}, which a form cannot tell apart`);
    if (open.length) return this.#single({ ...open[0], ...about }, path);
    const choices = branches.flatMap((branch) =>
      choicesOf(branch).map((choice) =>
        branch.enum!.length === 1 && branch.title ? { ...choice, label: branch.title } : choice,
      ),
    );
    return this.#single(
      { ...about, enum: choices.map(({ value }) => value), enumNames: choices.map(({ label }) => label) },
      path,
    );
  }

  /** Each list and object is a type of its own. Simple branches of the same type share a control. */
  #either(schema: Flat, written: Flat[], path: string): Either | undefined {
    const kinds = new Map<unknown, Flat[]>();
    for (const branch of written.flatMap(splitByType)) {
      const [type] = typesOf(branch);
      addToList(kinds, type === 'array' || type === 'object' ? branch : type, { ...branch, description: undefined });
    }
    const names = new Set<string>();
    const branches = [...kinds.values()].flatMap((kind, index) => {
      const shape = kind.length > 1 ? this.#simpleUnion({}, kind, path) : this.#single(kind[0]!, path);
      if (!shape || shape.kind === 'either') return [];
      const type = typesOf(kind[0]!).join();
      const { title, definedAs } = shape.schema;
      const name = `${definedAs ?? title ?? type}`;
      const label = `${title ?? (definedAs ? labelFor(`${definedAs}`) : TYPE_LABELS.get(type))}`;
      const suffix = names.has(name) || !name.trim() ? ` ${index + 1}` : '';
      names.add(name);
      return { value: `${name}${suffix}`.trim(), label: label + suffix, shape };
    });
    return branches.length > 0 ? { kind: 'either', schema, branches } : undefined;
  }

  #mixed(schema: Flat, branches: Flat[], path: string): Mixed {
    const { discriminator } = schema;
    const nameIn = (branch: Flat, key: string) => {
      const [only, second] = choicesOf(this.#flattener.flatten(own(branch.properties, key) ?? true, path) ?? {});
      return second ? undefined : only?.value;
    };
    const tellsApart = (key: unknown): key is string => {
      if (typeof key !== 'string' || !isNameable(key)) return false;
      const names = new Set(branches.map((branch) => nameIn(branch, key)));
      return names.size === branches.length && !names.has(undefined);
    };
    const declared = [own(discriminator, 'propertyName'), 'type', ...Object.keys(branches[0]!.properties ?? {})].find(
      tellsApart,
    );
    const key = declared ?? (branches.some((branch) => own(branch.properties, 'type')) ? '_type' : 'type');

    const names = new Set<unknown>();
    const drawn = branches.map((branch, at) => {
      let value = declared ? nameIn(branch, key)! : `${branch.definedAs ?? branch.title ?? `Type ${at + 1}`}`;
      if (names.has(value)) value = `${value} ${at + 1}`;
      names.add(value);
      const group = this.#group(branch, path);
      group.members = group.members.filter((member) => member.key !== key);
      group.keys.add(key);
      group.forbidden.delete(key);
      return { value, label: `${branch.title ?? value}`, group };
    });
    if (!declared) labelUnnamedBranches(drawn);

    const resolve = typeof discriminator === 'function' ? discriminator : this.#resolve;
    return { kind: 'mixed', schema, key, declared: !!declared, resolve, branches: drawn };
  }
}
