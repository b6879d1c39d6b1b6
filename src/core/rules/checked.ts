import type { Rule } from '../rule.ts';
import { numbers, within, type Bounds } from './parameters.ts';

const readCounts = numbers(['min'], ['min', 'max']);

export const checked: Rule<Bounds> = {
  whenEmpty: true,
  read: (written) => readCounts(written.length ? written : ['1']),
  validate(text, { params, reading }) {
    const key = params.max === undefined ? undefined : params.min === params.max ? 'exact' : 'range';
    return { valid: within(text ? reading.input.entries.length : 0, params), key };
  },
};
