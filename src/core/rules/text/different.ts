import type { Rule } from '../../rule.ts';
import { equal } from '../equal.ts';

export const different: Rule<{ other: string }> = {
  ...equal,
  validate(text, { params, scope }) {
    const { spec, verdict, hidden } = scope.find(params.other)[0]!;
    return hidden || text !== verdict.reading.text || { valid: false, params: { other: spec.label || spec.name } };
  },
};
