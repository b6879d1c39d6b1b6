import type { Rule } from '../rule.ts';
import { numberParameters, type Bounds } from './shared/parameters.ts';
import { inEveryRow } from './unique-items.ts';

/** A list that may be empty, but not short. It goes on a checkbox group, or on one field of a repeat. */
export const minItems: Rule<Bounds> = {
  messages: {
    minItems: 'Add more, so that there are at least {min}, or remove them all',
    'minItems.boxes': 'Choose at least {min}, or none',
  },
  whenEmpty: true,
  read: numberParameters(['min']),
  validate(text, { params: { min = 0 }, field, definition, reading, scope }) {
    if (definition.kind === 'boxes') return { valid: text === '' || reading.input.entries.length >= min, key: 'boxes' };
    const rows = scope.find(inEveryRow(field)).filter(({ hidden }) => !hidden);
    // Only the last row shows the error, since the next row is added there.
    return rows.length >= min || rows.at(-1)?.definition.name !== field;
  },
};
