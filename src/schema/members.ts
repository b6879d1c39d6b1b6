// Lists an object's properties, with the conditions under which each shows or is required.
import { checkFieldCount } from '../core/limit-errors.ts';
import { conditionOf, contradicts, not, type Subject } from './conditions.ts';
import type { Flat } from './flatten.ts';
import { entriesOf, listOf } from './json-schema.ts';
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

export function propertiesOf(
  schema: Flat,
  subject: Subject,
  cannotDraw: (text: string) => void,
): Map<string, Property> {
  const properties = new Map<string, Property>();
  const at = (key: string, ...schemas: unknown[]): Property =>
    properties.get(key) ?? properties.set(key, { variants: [{ schemas, shownIf: [] }], requiredIf: [] }).get(key)!;
  for (const [key, described] of entriesOf(schema.properties)) at(key, described);

  for (const conditional of schema.conditionals ?? []) {
    const condition = conditionOf(conditional.if, subject);
    if (!condition) {
      cannotDraw('has a condition that asks more than const, enum, bounds or required of its own simple properties');
      continue;
    }
    const sides = [conditional.then, conditional.else].map((side) => subject.flatten(side ?? true));
    if (sides.some((side) => !side || side.conditionals?.length || side.oneOf || side.not))
      cannotDraw('has a then or an else with more than properties and required');

    const [ifTrue, ifFalse] = sides.map((side) => new Map(entriesOf(side?.properties)));
    for (const key of new Set([...ifTrue!.keys(), ...ifFalse!.keys()]))
      at(key).variants = split(at(key).variants, condition, ifTrue!.get(key), ifFalse!.get(key));
    sides.forEach((side, isElse) => {
      for (const key of listOf(side?.required)) at(`${key}`).requiredIf.push(isElse ? not(condition) : condition);
    });
  }
  for (const key of subject.required) at(`${key}`);
  return properties;
}
