// Turns a schema's `if` into an expression.
import { inFigures } from '../core/numbers.ts';
import type { Flat } from './flatten.ts';
import { entriesOf, isEmpty, isPrimitive, listOf, own, requiredBy, type Primitive } from './json-schema.ts';
import type { Condition } from './shape.ts';

/** What a condition needs to know of the object that it is about. */
export interface Subject {
  flatten(schema: unknown): Flat | undefined;
  /** The type of a property that one control holds. */
  typeOf(key: string): string | undefined;
  required: Set<string>;
}

const BOUNDS = new Map<string, { operator: string; test(value: number, bound: number): boolean }>([
  ['minimum', { operator: 'gte', test: (value, bound) => value >= bound }],
  ['maximum', { operator: 'lte', test: (value, bound) => value <= bound }],
  ['exclusiveMinimum', { operator: 'gt', test: (value, bound) => value > bound }],
  ['exclusiveMaximum', { operator: 'lt', test: (value, bound) => value < bound }],
]);

const IGNORED_KEYWORDS = /^(?:type|title|description|\$comment|definedAs|conditionals)$/;

/** Whether an expression can name a field called `key`. */
export const isNameable = (key: string): boolean =>
  /^[\p{L}_$][\p{L}\p{N}_$]*(?:-[\p{L}\p{N}_$]+)*$/u.test(key) &&
  !/^(?:is|isnt|gte?|lte?|and|or|not|has|true|false|null|this)$/i.test(key);

/**
 * Escapes curly quotes, which an expression reads as quotes, and the `;` that would end `&amp;`. Writes no exponent.
 */
const literal = (value: string | number): string =>
  typeof value === 'string' ? `'${value.replace(/['‘’;\\]/g, '\\$&')}'` : inFigures(value);

function joined(word: 'and' | 'or', conditions: Condition[]): Condition {
  if (conditions.length === 1) return conditions[0]!;
  return {
    write: (prefix) => `(${conditions.map(({ write }) => write(prefix)).join(` ${word} `)})`,
    holds: (data) => conditions[word === 'and' ? 'every' : 'some'](({ holds }) => holds(data)),
  };
}

export const allOf = (conditions: Condition[]): Condition => joined('and', conditions);
export const anyOf = (conditions: Condition[]): Condition => joined('or', conditions);

export const not = ({ write, holds }: Condition): Condition => ({
  write: (prefix) => `not (${write(prefix)})`,
  holds: (data) => !holds(data),
});

/** Turns a condition on the nested object at `keys` into one on the outer object. */
export const within = (keys: string[], { write, holds }: Condition): Condition => ({
  write: (prefix) => write(prefix + keys.map((key) => `${key}.`).join('')),
  holds: (data) => holds(keys.reduce(own, data)),
});

export function isOneOf(key: string, values: Primitive[]): Condition {
  const is = (value: Primitive): Condition => ({
    write: (prefix) =>
      typeof value === 'boolean' ? `${value ? '' : 'not '}${prefix}${key}` : `${prefix}${key} is ${literal(value)}`,
    holds: (data) => (own(data, key) ?? (value === false ? false : '')) === value,
  });
  return { ...anyOf(values.map(is)), asks: { key, values } };
}

/** A box that is not ticked counts as left out. */
export const isGiven = (key: string, type: string): Condition =>
  type === 'boolean'
    ? isOneOf(key, [true])
    : { write: (prefix) => `${prefix}${key} isnt ''`, holds: (data) => !isEmpty(own(data, key)) };

/** Whether `condition` cannot hold together with `others`. */
export const contradicts = ({ asks }: Condition, others: Condition[]): boolean =>
  others.some(
    (other) => asks && other.asks?.key === asks.key && !other.asks.values.some((value) => asks.values.includes(value)),
  );

function aboutProperty(key: string, schema: Flat | undefined, mayBeAbsent: boolean): Condition | undefined {
  const tests: Condition[] = [];
  for (const [keyword, value] of entriesOf(schema)) {
    const bound = BOUNDS.get(keyword);
    if (keyword === 'enum' && listOf(value).length && listOf(value).every(isPrimitive)) {
      tests.push(isOneOf(key, value as Primitive[]));
    } else if (bound && typeof value === 'number') {
      tests.push({
        write: (prefix) => `${prefix}${key} ${bound.operator} ${literal(value)}`,
        holds: (data) => !isEmpty(own(data, key)) && bound.test(Number(own(data, key)), value),
      });
    } else if (!IGNORED_KEYWORDS.test(keyword)) return;
  }
  if (!tests.length) return;
  // In JSON Schema, a property that is left out passes whatever `properties` asks of it.
  return mayBeAbsent ? anyOf([allOf(tests), isOneOf(key, [''])]) : allOf(tests);
}

/** Returns the condition, and the properties that it reads. Returns undefined if no expression can test the schema. */
export function conditionOf(source: unknown, subject: Subject): { condition: Condition; keys: string[] } | undefined {
  const schema = subject.flatten(source);
  const known = (keyword: string) => /^(?:properties|required)$/.test(keyword) || IGNORED_KEYWORDS.test(keyword);
  if (!schema || schema.conditionals?.length || !Object.keys(schema).every(known)) return;

  const properties = new Map(entriesOf(schema.properties));
  const required = new Set(requiredBy(schema));
  const keys = [...new Set([...properties.keys(), ...required])];
  const tests = keys.map((key) => {
    const type = subject.typeOf(key);
    if (!type || !isNameable(key)) return;
    if (!properties.has(key)) return isGiven(key, type);
    const mayBeAbsent = type !== 'boolean' && !required.has(key) && !subject.required.has(key);
    return aboutProperty(key, subject.flatten(properties.get(key)), mayBeAbsent);
  });
  if (tests.length === 0 || !tests.every((test) => test !== undefined)) return undefined;
  return { condition: allOf(tests), keys };
}
