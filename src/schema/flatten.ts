// Folds `$ref` and `allOf` into one schema.
import { addToList } from '../core/maps.ts';
import { entriesOf, isRecord, listOf, own, quote, type JsonSchema } from './json-schema.ts';
import { checkDepth, type Problems } from './problems.ts';

export interface Conditional {
  if: unknown;
  then?: unknown;
  else?: unknown;
}

export interface Flat extends JsonSchema {
  /** Every `if`, and every dependency written as one. */
  conditionals?: Conditional[];
  /** Whether the schema said `oneOf`. Flattening renames `anyOf` to `oneOf` too. */
  isExclusive?: boolean;
  /** The key of the definition that it came from. */
  definedAs?: string;
}

function allOf(schemas: unknown[]): unknown {
  const distinct = [...new Set(schemas)];
  return distinct.length > 1 ? { allOf: distinct } : distinct[0];
}

const typesOf = (type: unknown): unknown[] =>
  [type].flat().flatMap((each) => (each === 'number' ? [each, 'integer'] : each));

function byKey(entries: [string, unknown][]): [string, unknown[]][] {
  const groups = new Map<string, unknown[]>();
  for (const [key, value] of entries) addToList(groups, key, value);
  return [...groups];
}

function inEvery(lists: unknown[][]): unknown[] {
  return lists.reduce((kept, list) => {
    const allowed = new Set(list);
    return [...new Set(kept)].filter((value) => allowed.has(value));
  });
}

/** Merges the values that several schemas give one keyword, so that all of them hold. */
function join(keyword: string, values: unknown[]): unknown {
  if (values.length === 1) return values[0];
  if (values.every((value) => typeof value === 'number')) {
    if (/^(?:min|exclusiveMin)/.test(keyword)) return values.reduce((a, b) => Math.max(a, b));
    if (/^(?:max|exclusiveMax)/.test(keyword)) return values.reduce((a, b) => Math.min(a, b));
  }
  switch (keyword) {
    case 'properties':
    case 'patternProperties':
      return Object.fromEntries(byKey(values.flatMap(entriesOf)).map(([key, schemas]) => [key, allOf(schemas)]));
    case 'required':
    case 'conditionals':
      return [...new Set(values.flatMap(listOf))];
    case 'items':
      return allOf(values);
    case 'enum':
      return inEvery(values.map(listOf));
    case 'type':
      return inEvery(values.map(typesOf));
    case 'pattern':
      return [...new Set(values.flat())];
  }
  return values.at(-1);
}

function conditionalsOf(schema: JsonSchema): Conditional[] {
  const dependencies = [schema.dependencies, schema.dependentRequired, schema.dependentSchemas]
    .flatMap(entriesOf)
    .map(([key, then]) => ({ if: { required: [key] }, then: Array.isArray(then) ? { required: then } : then }));
  return 'if' in schema ? [{ if: schema.if, then: schema.then, else: schema.else }, ...dependencies] : dependencies;
}

const isNull = (branch: unknown): boolean => own(branch, 'type') === 'null' || own(branch, 'const') === null;

const FOLDED = /^(?:\$ref|allOf|anyOf|oneOf|if|then|else|const|definitions|\$defs|dependen.*)$/;

export class Flattener {
  readonly #root: JsonSchema;
  readonly #problems: Problems;
  readonly #cache = new Map<object, Flat>();
  #anchors?: Map<unknown, unknown>;

  constructor(root: JsonSchema, problems: Problems) {
    this.#root = root;
    this.#problems = problems;
  }

  /** `anyOf` comes back as `oneOf`, and `const` as `enum`. Gives nothing for `false` and for what it cannot read. */
  flatten(schema: unknown, path: string, depth = 0): Flat | undefined {
    if (typeof schema === 'boolean') return schema ? {} : undefined;
    if (!isRecord(schema)) return this.#problems.add(path, `is described by ${quote(schema)}, which is not a schema`);
    const known = this.#cache.get(schema);
    if (known) return known;
    checkDepth(depth, path);

    const parts = [...listOf(schema.allOf)];
    const ownKeywords: Flat = Object.fromEntries(Object.entries(schema).filter(([keyword]) => !FOLDED.test(keyword)));
    ownKeywords.conditionals = [
      ...listOf(ownKeywords.conditionals).filter(isRecord),
      ...conditionalsOf(schema),
    ] as Conditional[];
    if ('const' in schema) ownKeywords.enum = [schema.const];
    if (typeof schema.$ref === 'string') {
      const target = this.#follow(schema.$ref, path);
      if (target === undefined) return;
      parts.unshift(target);
      ownKeywords.definedAs = schema.$ref.split(/[/#]/).at(-1);
    }
    for (const keyword of ['anyOf', 'oneOf']) {
      const branches = listOf(schema[keyword]);
      const real = branches.filter((branch) => !isNull(branch));
      if (real.length < branches.length) ownKeywords.nullable = true;
      if (real.length === 1) parts.push(real[0]);
      else if (real.length) parts.push(this.#remember({ oneOf: real, isExclusive: keyword === 'oneOf' }));
    }

    const flats = [...parts.map((each) => this.flatten(each, path, depth + 1)), ownKeywords];
    if (flats.includes(undefined)) return;
    const keywords = byKey(flats.flatMap(entriesOf).filter(([, value]) => value !== undefined));
    for (const [keyword, values] of keywords) {
      if (/^(?:oneOf|multipleOf)$/.test(keyword) && new Set(values).size > 1)
        this.#problems.add(path, `has more than one ${keyword} at once, and a form can follow only one`);
    }
    const joined = keywords.map(([keyword, values]) => [keyword, join(keyword, values)]);
    return this.#remember(Object.fromEntries(joined), schema);
  }

  #remember(flat: Flat, original: object = flat): Flat {
    this.#cache.set(original, flat).set(flat, flat);
    return flat;
  }

  #follow(ref: string, path: string): unknown {
    const [address, pointer = ''] = ref.split('#');
    const { $id = this.#root.id } = this.#root;
    if (address && address !== `${$id}`.split('#')[0])
      return this.#problems.add(path, `refers to “${ref}”, and only a $ref within the schema can be followed`);

    const step = (holder: unknown, token: string) => {
      const key = decodeToken(token);
      return Array.isArray(holder) ? holder[+key] : own(holder, key);
    };
    const target = /^[^/]/.test(pointer)
      ? (this.#anchors ??= anchorsIn(this.#root)).get(`#${pointer}`)
      : pointer.split('/').slice(1).reduce<unknown>(step, this.#root);
    return target ?? this.#problems.add(path, `refers to “${ref}”, which the schema does not have`);
  }
}

/** The definitions that have a name like `#address`. Where two have the same, the first counts. */
function anchorsIn({ $defs, definitions }: JsonSchema): Map<unknown, unknown> {
  const anchors = new Map<unknown, unknown>();
  for (const [, schema] of [$defs, definitions].flatMap(entriesOf).reverse()) {
    const anchor = own(schema, '$anchor');
    anchors.set(own(schema, '$id'), schema);
    if (typeof anchor === 'string') anchors.set(`#${anchor}`, schema);
  }
  return anchors;
}

/** One step of a JSON Pointer in a URL. A stray percent sign is taken as it stands. */
function decodeToken(token: string): string {
  const text = new URLSearchParams(`=${token.replace(/[+&]/g, encodeURIComponent)}`).get('')!;
  return text.replaceAll('~1', '/').replaceAll('~0', '~');
}
