import { plainDigits } from '../../numbers.ts';
import type { Rule } from '../../rule.ts';
import { numbers, within, type Bounds } from '../parameters.ts';

/** The value stays text, so that `02134` keeps its zero, and has 0–9 for the digits of any script. */
const digitsRule = (...shapes: ('count' | 'min' | 'max')[][]): Rule<Bounds & { count?: number }> => ({
  read: numbers(...shapes),
  refine(reading, { kind, type }) {
    if (typeof reading.value !== 'string' || type === 'password' || (kind !== 'text' && kind !== 'parts'))
      return reading;
    const text = plainDigits(reading.text);
    return /^\d+$/.test(text) ? { ...reading, text, value: text } : reading;
  },
  validate(text, { params }) {
    const { count } = params;
    const valid = !/\D/.test(text) && (count === undefined ? within(text.length, params) : text.length === count);
    return { valid, key: count === undefined ? undefined : 'exact' };
  },
});

export const digits = digitsRule([], ['count']);
export const digitsBetween = digitsRule(['min', 'max']);
