// Conditions that tell whether the visitor has begun to fill in an optional object. Its defaults do not count.
import { allOf, isGiven, isNameable, isOneOf, not, within } from './conditions.ts';
import { typeKeyOf } from './either.ts';
import { isEmpty, isPrimitive, listOf, own } from './json-schema.ts';
import type { Condition, Group, Shape } from './shape.ts';

/** What a shape starts with when there is no data. `inherited` is its part of the default of an object around it. */
export const defaultOf = (shape: Shape, inherited: unknown): unknown =>
  inherited === undefined ? shape.schema.default : inherited;

function conditionsForChanged(key: string, shape: Shape, start: unknown): Condition[] {
  switch (shape.kind) {
    case 'scalar':
      if (shape.type === 'boolean') return shape.schema.readOnly ? [] : [isOneOf(key, [start !== true])];
      if (isEmpty(start) || !isPrimitive(start)) return [isGiven(key, shape.type)];
      return [allOf([isGiven(key, shape.type), not(isOneOf(key, [start]))])];
    case 'group':
      return conditionsForBegun(shape, start).map((condition) => within([key], condition));
    case 'list': {
      const { length } = listOf(start);
      return [
        {
          write: (prefix) => `count(${prefix}${key}) gt ${length}`,
          holds: (data) => listOf(own(data, key)).length > length,
        },
      ];
    }
    case 'mixed':
      return start === undefined ? [within([key], isGiven(shape.key, 'string'))] : [];
    case 'either':
      return start === undefined ? [isGiven(typeKeyOf(key), 'string')] : [];
  }
}

/** The visitor has begun to fill in the object when any of these holds. `start` is the object's default. */
export function conditionsForBegun({ members }: Group, start: unknown): Condition[] {
  return members.flatMap(({ key, shape, shownIf }) => {
    if (!isNameable(key)) return [];
    const itsStart = defaultOf(shape, own(start, key));
    const conditions = conditionsForChanged(key, shape, itsStart);
    // A box that is hidden reads as unticked, though the visitor has not touched it.
    const mayStartTicked = itsStart === true || shape.kind === 'group';
    return mayStartTicked ? conditions.map((condition) => allOf([...shownIf, condition])) : conditions;
  });
}
