import type { Rule } from '../rule.ts';

/** In a checkbox group, `boxes` are the values of the boxes that carry `required` themselves. */
export const required: Rule<{ boxes?: string[] }> = {
  whenEmpty: true,
  read: (boxes) => (boxes.length ? { boxes } : {}),
  validate: (text, { params: { boxes }, reading, spec: { kind }, native }) =>
    native && boxes
      ? { valid: boxes.every((box) => reading.input.entries.includes(box)), key: 'boxes' }
      : text !== '' || {
          valid: false,
          key: reading.text ? 'parts' : /^(?:boxes|radio|select|multiple)$/.test(kind) ? 'choice' : kind,
        },
};
