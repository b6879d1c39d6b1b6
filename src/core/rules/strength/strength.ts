import type { Rule } from '../../rule.ts';
import { measure } from './measure.ts';

export const strength: Rule<{ min: number }> & { scoreOf(text: string): number } = {
  scoreOf: (text) => measure(text).score,
  read: ([min = '3', surplus]) => (/^[0-4]$/.test(min) && !surplus ? { min: +min } : 'takes a score from 0 to 4'),
  validate(text, { params }) {
    const { score, weakness } = measure(text);
    return { valid: score >= params.min, key: weakness, meta: { score } };
  },
};
