// Folds `$ref` and `allOf` into one schema.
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
  /** The key of the definition that it came from. */
  definedAs?: string;
}

const both = (a: unknown, b: unknown): unknown => (a === b ? a : { allOf: [a, b] });

const typesOf = (type: unknown): unknown[] =>
  [type].flat().flatMap((each) => (each === 'number' ? [each, 'integer'] : each));

function joinMembers(a: unknown, b: unknown): unknown {
  const members = new Map(entriesOf(a));
  for (const [key, schema] of entriesOf(b))
    members.set(key, members.has(key) ? both(members.get(key), schema) : schema);
  return Object.fromEntries(members);
}

/** What a keyword must be for both of its values to hold. */
function join(keyword: string, a: unknown, b: unknown): unknown {
  if (/^(?:min|exclusiveMin)/.test(keyword) && typeof a === 'number') return Math.max(a, b as number);
  if (/^(?:max|exclusiveMax)/.test(keyword) && typeof a === 'number') return Math.min(a, b as number);
  switch (keyword) {
    case 'properties':
    case 'patternProperties':
      return joinMembers(a, b);
    case 'required':
    case 'conditionals':
      return [...new Set([...listOf(a), ...listOf(b)])];
    case 'items':
      return both(a, b);
    case 'enum': {
      const allowed = new Set(listOf(b));
      return listOf(a).filter((value) => allowed.has(value));
    }
    case 'type':
      return [...new Set(typesOf(a))].filter((type) => typesOf(b).includes(type));
    case 'pattern':
      return [...new Set([a, b].flat())];
  }
  return b;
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
  readonly #done = new Map<object, Flat>();

  constructor(root: JsonSchema, problems: Problems) {
    this.#root = root;
    this.#problems = problems;
  }

  /** `anyOf` comes back as `oneOf`, and `const` as `enum`. Gives nothing for `false` and for what it cannot read. */
  flatten(schema: unknown, path: string, depth = 0): Flat | undefined {
    if (typeof schema === 'boolean') return schema ? {} : undefined;
    if (!isRecord(schema)) return this.#problems.add(path, `is described by ${quote(schema)}, which is not a schema`);
    const known = this.#done.get(schema);
    if (known) return known;
    checkDepth(depth, path);

    const parts = [...listOf(schema.allOf)];
    const mine: Flat = Object.fromEntries(Object.entries(schema).filter(([keyword]) => !FOLDED.test(keyword)));
    mine.conditionals = [...listOf(mine.conditionals), ...conditionalsOf(schema)] as Conditional[];
    if ('const' in schema) mine.enum = [schema.const];
    if (typeof schema.$ref === 'string') {
      const target = this.#follow(schema.$ref, path);
      if (target === undefined) return;
      parts.unshift(target);
      mine.definedAs = schema.$ref.split(/[/#]/).at(-1);
    }
    for (const branches of [listOf(schema.anyOf), listOf(schema.oneOf)]) {
      const real = branches.filter((branch) => !isNull(branch));
      if (real.length < branches.length) mine.nullable = true;
      if (real.length === 1) parts.push(real[0]);
      else if (real.length) parts.push(this.#holding({ oneOf: real }));
    }

    const keywords = new Map<string, unknown>();
    for (const part of [...parts.map((each) => this.flatten(each, path, depth + 1)), mine]) {
      if (!part) return;
      for (const [keyword, value] of Object.entries(part)) {
        if (value === undefined) continue;
        const before = keywords.get(keyword);
        if (before !== undefined && before !== value && /^(?:oneOf|multipleOf)$/.test(keyword))
          this.#problems.add(path, `has more than one ${keyword} at once, and a form can follow only one`);
        keywords.set(keyword, before === undefined ? value : join(keyword, before, value));
      }
    }
    return this.#holding(Object.fromEntries(keywords), schema);
  }

  #holding(flat: Flat, original: object = flat): Flat {
    this.#done.set(original, flat).set(flat, flat);
    return flat;
  }

  #follow(ref: string, path: string): unknown {
    const [address, pointer = ''] = ref.split('#');
    const { $id = this.#root.id, $defs, definitions } = this.#root;
    if (address && address !== `${$id}`.split('#')[0])
      return this.#problems.add(path, `refers to “${ref}”, and only a $ref within the schema can be followed`);

    const step = (holder: unknown, token: string) => {
      const key = decodeToken(token);
      return Array.isArray(holder) ? holder[+key] : own(holder, key);
    };
    const isAnchor = (each: unknown) => own(each, '$anchor') === pointer || own(each, '$id') === `#${pointer}`;
    const target = /^[^/]/.test(pointer)
      ? [$defs, definitions].flatMap(entriesOf).find(([, each]) => isAnchor(each))?.[1]
      : pointer.split('/').slice(1).reduce<unknown>(step, this.#root);
    return target ?? this.#problems.add(path, `refers to “${ref}”, which the schema does not have`);
  }
}

/** One step of a JSON Pointer in a URL. A stray percent sign is taken as it stands. */
function decodeToken(token: string): string {
  const text = new URLSearchParams(`=${token.replace(/[+&]/g, encodeURIComponent)}`).get('')!;
  return text.replaceAll('~1', '/').replaceAll('~0', '~');
}
