import type { Rule } from '../rule.ts';
import { numberParameters, type Bounds } from './shared/parameters.ts';
import { testNumber } from './shared/unreadable.ts';

/** JSON Schema's keyword of this name. */
export const exclusiveMinimum: Rule<Bounds> = {
  messages: { exclusiveMinimum: 'Enter more than {min}' },
  read: numberParameters(['min']),
  validate: (text, context) => testNumber(text, context, (amount) => amount > context.params.min!),
};
