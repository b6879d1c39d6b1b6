import { readNumber } from '../../numbers.ts';
import { asNumber } from '../../reading.ts';
import type { Rule } from '../../rule.ts';

const SEPARATORS = { c: { group: '.', decimal: ',' }, d: { group: ',', decimal: '.' } };

/** A number with the decimal mark that the author names, whatever the language. */
export const numeric: Rule<{ mark: 'c' | 'd' }> = {
  read([written = 'd', surplus]) {
    const mark = written.toLowerCase();
    return (mark === 'c' || mark === 'd') && !surplus ? { mark } : 'takes c for a decimal comma, or d for a dot';
  },
  refine(reading, spec, scope, { mark }) {
    // A number control's value has a dot, whatever the visitor typed.
    if (spec.type === 'number') return asNumber(reading, spec, scope);
    if (typeof reading.value !== 'string') return reading;
    const text = readNumber(reading.text, 'en', SEPARATORS[mark]);
    return { ...reading, text: text ?? reading.text, value: text ? +text : null };
  },
  validate: (text, { params: { mark }, reading }) =>
    typeof reading.value === 'number' ||
    !!readNumber(text, 'en', SEPARATORS[mark]) || { valid: false, key: mark === 'c' ? 'comma' : undefined },
};
