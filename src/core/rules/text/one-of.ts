import type { Rule } from '../../rule.ts';

export const oneOf: Rule<{ choices: string[] }> = {
  read: (choices) => (choices.some(Boolean) ? { choices } : 'takes a list of values'),
  validate: (text, { params, reading }) =>
    (Array.isArray(reading.value) ? reading.input.entries : [text]).every((entry) =>
      params.choices.some((choice) => choice.normalize() === entry.normalize()),
    ),
};
