import { DAY_MS } from '../../html-moments.ts';
import type { Rule } from '../../rule.ts';
import { amountOf } from '../number.ts';
import { isNumber } from '../parameters.ts';

/** ISO week 1 is the one that holds 4 January. Weeks count from the one that holds 1 January 1970. */
function weeksOf(text: string): number {
  const [year, week] = text.split('-W');
  return Math.floor((Date.parse(`${year}-01-04`) / DAY_MS + 3) / 7) + Number(week) - 1;
}

/** Each type's value in the unit that HTML gives its `step`, counted from the default step base. */
const MOMENTS = new Map<string, (text: string) => number>([
  ['date', (text) => Date.parse(text) / DAY_MS],
  ['month', (text) => (Number(text.slice(0, -3)) - 1970) * 12 + Number(text.slice(-2)) - 1],
  ['week', weeksOf],
  ['time', (text) => Date.parse(`1970-01-01T${text}Z`) / 1000],
  ['datetime-local', (text) => Date.parse(`${text}Z`) / 1000],
]);

/** Room for the error of binary fractions, in steps. */
const TOLERANCE = 1e-7;

export const step: Rule<{ step: number; base?: string }> = {
  read: ([size = '', base]) =>
    isNumber(size) && +size > 0 ? { step: Number(size), ...(base && { base }) } : 'takes a number above 0',
  validate(text, context) {
    const { step: size, base = '' } = context.params;
    const moment = MOMENTS.get(context.spec.type);
    const start = (base && (moment ?? Number)(base)) || 0;
    const steps = ((moment ? moment(text) : amountOf(text, context)) - start) / size;
    if (Math.abs(steps - Math.round(steps)) < TOLERANCE + Math.abs(steps) * Number.EPSILON * 4) return true;
    if (moment) return { valid: false, key: 'moment' };
    const near = (count: number) => +(start + count * size).toPrecision(15);
    const below = Math.floor(steps) || 0;
    return { valid: false, params: { below: near(below), above: near(below + 1) } };
  },
};
