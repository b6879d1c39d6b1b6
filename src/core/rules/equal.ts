import type { Rule } from '../rule.ts';

export const equal: Rule<{ other: string }> = {
  read: ([other, surplus]) => (other && !surplus ? { other } : 'takes the name of a field'),
  refersTo: ({ other }) => other,
  validate(text, { params, scope }) {
    const { spec, verdict } = scope.find(params.other)[0]!;
    return text === verdict.reading.text || { valid: false, params: { other: spec.label || spec.name } };
  },
};
