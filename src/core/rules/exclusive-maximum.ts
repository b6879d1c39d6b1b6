import type { Rule } from '../rule.ts';
import { numberParameters, type Bounds } from './shared/parameters.ts';
import { testNumber } from './shared/unreadable.ts';

/** JSON Schema's keyword of this name. */
export const exclusiveMaximum: Rule<Bounds> = {
  messages: { exclusiveMaximum: 'Enter less than {max}' },
  read: numberParameters(['max']),
  validate: (text, context) => testNumber(text, context, (amount) => amount < context.params.max!),
};
