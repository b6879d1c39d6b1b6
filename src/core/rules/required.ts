import type { Kind } from '../markup/field-spec.ts';
import type { Rule } from '../rule.ts';

const KEYS: Partial<Record<Kind, string>> = {
  box: 'box',
  boxes: 'choice',
  radio: 'choice',
  select: 'choice',
  multiple: 'choice',
  file: 'file',
};

/** In a checkbox group, `boxes` are the values of the boxes that carry `required` themselves. */
export const required: Rule<{ boxes?: string[] }> = {
  whenEmpty: true,
  read: (boxes) => (boxes.length ? { boxes } : {}),
  validate(text, { params: { boxes }, reading, spec, native }) {
    if (native && boxes) return { valid: boxes.every((box) => reading.input.entries.includes(box)), key: 'boxes' };
    return text !== '' || { valid: false, key: reading.text ? 'parts' : KEYS[spec.kind] };
  },
};
