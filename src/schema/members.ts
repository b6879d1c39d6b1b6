// Lists an object's properties, with the conditions under which each shows or is required.
import { groupCycles } from '../core/expressions/cycles.ts';
import { checkFieldCount } from '../core/limits.ts';
import { addToList, getOrCreate } from '../core/maps.ts';
import { conditionOf, contradicts, not, type Subject } from './conditions.ts';
import type { Flat } from './flatten.ts';
import { entriesOf, requiredBy } from './json-schema.ts';
import type { Condition } from './shape.ts';

export interface Variant {
  /** All of these describe it. */
  schemas: unknown[];
  shownIf: Condition[];
}

export interface Property {
  variants: Variant[];
  requiredIf: Condition[];
}

/** More conditions on one property than this would not fit in an expression, and take long to combine. */
const MAX_CONDITIONS = 200;

function split(variants: Variant[], condition: Condition, ifTrue: unknown, ifFalse: unknown): Variant[] {
  const side = ({ schemas, shownIf }: Variant, test: Condition, schema: unknown): Variant => ({
    schemas: schema === undefined ? schemas : [...schemas, schema],
    shownIf: [...shownIf, test],
  });
  checkFieldCount(variants.length);
  return variants.flatMap((variant) =>
    contradicts(condition, variant.shownIf)
      ? { ...variant, schemas: side(variant, condition, ifFalse).schemas }
      : [side(variant, condition, ifTrue), side(variant, not(condition), ifFalse)],
  );
}

/** An `if` that can be drawn, with its `then` and its `else`. */
interface Fork {
  condition: Condition;
  /** The properties that the condition is about. */
  keys: string[];
  sides: { properties: Map<string, unknown>; required: string[] }[];
}

type ReportProblem = (text: string) => void;

function forksOf(schema: Flat, subject: Subject, reportProblem: ReportProblem): Fork[] {
  return (schema.conditionals ?? []).flatMap((conditional) => {
    const asked = conditionOf(conditional.if, subject);
    if (!asked) {
      reportProblem('has a condition that asks more than const, enum, bounds or required of its own simple properties');
      return [];
    }
    const flats = [conditional.then, conditional.else].map((side) => subject.flatten(side ?? true));
    if (flats.some((side) => !side || side.conditionals?.length || side.oneOf || side.not))
      reportProblem('has a then or an else with more than properties and required');
    const sides = flats.map((side) => ({
      properties: new Map(entriesOf(side?.properties)),
      required: requiredBy(side),
    }));
    return { ...asked, sides };
  });
}

const describedBy = ({ sides }: Fork): Set<string> =>
  new Set(sides.flatMap(({ properties }) => [...properties.keys()]));

/**
 * Finds the properties whose schema depends on their own value, and the forks involved. Such a field could hide itself.
 */
function circularIn(forks: Fork[]): Set<unknown> {
  const deciders = new Map<string, Fork[]>();
  for (const fork of forks) {
    for (const key of describedBy(fork)) addToList(deciders, key, fork);
  }
  const groups = groupCycles<Fork | string>(forks, (node) =>
    typeof node === 'string' ? (deciders.get(node) ?? []) : node.keys,
  );
  return new Set(groups.filter((group) => group.length > 1).flat());
}

export function propertiesOf(schema: Flat, subject: Subject, reportProblem: ReportProblem): Map<string, Property> {
  const properties = new Map<string, Property>();
  const propertyAt = (key: string, ...schemas: unknown[]): Property =>
    getOrCreate(properties, key, () => ({ variants: [{ schemas, shownIf: [] }], requiredIf: [] }));
  for (const [key, described] of entriesOf(schema.properties)) propertyAt(key, described);

  const forks = forksOf(schema, subject, reportProblem);
  const circular = circularIn(forks);
  for (const fork of forks) {
    const { condition, sides } = fork;
    for (const key of describedBy(fork)) {
      const property = propertyAt(key);
      const [ifTrue, ifFalse] = sides.map((side) => side.properties.get(key));
      if (circular.has(key) && circular.has(fork))
        reportProblem(`has a condition on “${key}” that depends on “${key}” itself`);
      else if (property.variants.some(({ shownIf }) => shownIf.length >= MAX_CONDITIONS))
        reportProblem(`has more conditions on “${key}” than an expression can hold`);
      else property.variants = split(property.variants, condition, ifTrue, ifFalse);
    }
    sides.forEach(({ required }, index) => {
      const isElse = index === 1;
      for (const key of required) propertyAt(key).requiredIf.push(isElse ? not(condition) : condition);
    });
  }
  for (const key of subject.required) propertyAt(key);
  return properties;
}
