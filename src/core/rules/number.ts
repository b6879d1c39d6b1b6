import { asNumber, numberIn } from '../reading.ts';
import type { FullContext, Rule } from '../rule.ts';
import { numbers, within, type Bounds } from './parameters.ts';

/** The number that the field holds, or NaN. */
export function amountOf(text: string, { reading, spec, scope }: FullContext<unknown>): number {
  return typeof reading.value === 'number' && text === reading.text
    ? reading.value
    : Number(numberIn(text, spec, scope.locale));
}

const numberRule = (fits: (amount: number) => boolean): Rule<Bounds> => ({
  numeric: true,
  refine: asNumber,
  read: numbers([], ['min', 'max']),
  validate(text, context) {
    const amount = amountOf(text, context);
    if (fits(amount) && within(amount, context.params)) return true;
    return 'min' in context.params
      ? { valid: false, key: 'range' }
      : { valid: false, params: fits(0.5) ? { example: 12.5 } : {} };
  },
});

export const integer = numberRule(Number.isInteger);
export const number = numberRule(Number.isFinite);
