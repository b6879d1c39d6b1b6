// What a schema describes, in the terms that a form has for it.
import type { Flat } from './flatten.ts';
import type { Primitive, TypeResolver } from './json-schema.ts';

export interface Choice {
  value: Primitive;
  label: string;
}

export interface Scalar {
  kind: 'scalar';
  schema: Flat;
  type: 'string' | 'number' | 'integer' | 'boolean';
  choices?: Choice[];
}

export interface Condition {
  /** The expression, with `prefix` before the name of each property. */
  write(prefix: string): string;
  /** Whether it holds for an object's data. */
  holds(data: unknown): boolean;
  /** Set if the condition only tests that one property has one of these values. */
  asks?: { key: string; values: unknown[] };
}

/** A property. One that conditions describe in several ways is several members, of which one shows at a time. */
export interface Member {
  key: string;
  shape: Shape;
  required: boolean;
  /** It shows when all of these hold. */
  shownIf: Condition[];
  /** It is required when any of these holds. */
  requiredIf: Condition[];
}

export interface Group {
  kind: 'group';
  schema: Flat;
  /** Where it is, with `[]` for any row. */
  path: string;
  members: Member[];
  /** Every property that the schema names, drawn or not, and the form's own fields for types. */
  keys: Set<string>;
  /** Those of `keys` that the schema allows no value for. */
  forbidden: Set<string>;
  /** No more than one of these may hold. */
  exclusive?: Condition[];
  /** The shape that `patternProperties` or `additionalProperties` gives to another key, or else that of `otherwise`. */
  other(key: string, otherwise?: unknown): Shape | undefined;
  /** Whether another key may hold any value at all. */
  isOpenTo(key: string): boolean;
  /** It stands for a list's item of several types, which is its only member. */
  isBox?: boolean;
}

export interface List {
  kind: 'list';
  schema: Flat;
  item: Definite;
}

/** An object of one of several types. */
export interface Mixed {
  kind: 'mixed';
  schema: Flat;
  /** The property that holds the type's name. */
  key: string;
  /** Whether the branches declare `key`. If not, it is the form's own, and no part of the data. */
  declared: boolean;
  resolve?: TypeResolver;
  branches: (Choice & { group: Group })[];
}

/** A value of one of several types, not all of them objects. */
export interface Either {
  kind: 'either';
  schema: Flat;
  branches: { value: string; label: string; shape: Definite }[];
}

/** A shape that needs no type field beside it. Only an object's member can be an `Either`. */
export type Definite = Scalar | Group | List | Mixed;

export type Shape = Definite | Either;
