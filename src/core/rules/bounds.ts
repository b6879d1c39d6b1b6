import type { Rule } from '../rule.ts';
import { amountOf } from './number.ts';
import { isNumber } from './parameters.ts';

export type Limits = { min?: number | string; max?: number | string };

/** HTML's spellings of a date, month, week, time, or date and time. Each sorts as text. */
export const MOMENT = /^(?:\d{4}-(?:W\d\d|\d\d(?:-\d\d(?:T\d\d:\d\d[\d:.]*)?)?)|\d\d:\d\d[\d:.]*)$/;

/** `09:00` and `09:00:00` are the same time. */
export const sortable = (moment: string): string => moment.replace(/\D/g, '').padEnd(17, '0');

const boundsRule = (...names: (keyof Limits)[]): Rule<Limits> => ({
  // A date control gives an ISO date. Any other may hold a date as people write it.
  variant: ({ key, native, written }) => !native && !written.every(isNumber) && `${key}:date`,
  read: (written) =>
    written.length === names.length && (written.every(isNumber) || written.every((bound) => MOMENT.test(bound)))
      ? Object.fromEntries(written.map((bound, at) => [names[at], isNumber(bound) ? +bound : bound]))
      : `takes numbers or dates like 2030-12-31 for “${names}”`,
  validate(text, context) {
    const { min, max } = context.params;
    if (typeof (min ?? max) === 'number') {
      const amount = amountOf(text, context);
      return amount >= +(min ?? -Infinity) && amount <= +(max ?? Infinity);
    }
    const late = !min || sortable(text) >= sortable(`${min}`);
    const early = !max || sortable(text) <= sortable(`${max}`);
    // A range of times may run over midnight.
    const valid = MOMENT.test(text) && (min! > max! ? late || early : late && early);
    return { valid, key: 'date' };
  },
});

export const min = boundsRule('min');
export const max = boundsRule('max');
export const range = boundsRule('min', 'max');
