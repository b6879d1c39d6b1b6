import type { Rule } from '../rule.ts';
import { amountOf } from './number.ts';
import { isNumber, numbers, within, type Bounds } from './parameters.ts';

const boundsRule = (...names: (keyof Bounds)[]): Rule<Bounds> => ({
  variant: ({ key, written }) => !written.every(isNumber) && `${key}:date`,
  numeric: true,
  read: numbers(names),
  validate: (text, context) => within(amountOf(text, context), context.params),
});

export const min = boundsRule('min');
export const max = boundsRule('max');
export const range = boundsRule('min', 'max');
