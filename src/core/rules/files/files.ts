import type { Rule } from '../../rule.ts';
import { numbers, within, type Bounds } from '../parameters.ts';

export const files: Rule<Bounds> = {
  whenEmpty: true,
  read: numbers(['min'], ['min', 'max']),
  validate(_, { params, reading }) {
    const { min, max } = params;
    const key = max === undefined ? undefined : min === max ? 'exact' : min ? 'range' : 'max';
    return { valid: within(reading.input.files?.length ?? 0, params), key };
  },
};
