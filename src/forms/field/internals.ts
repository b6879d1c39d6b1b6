// Hands a field's validity and custom states to ElementInternals.
import { say } from '../../core/messages.ts';
import type { Field } from './field.ts';

const FLAGS = new Map(
  Object.entries<keyof ValidityStateFlags>({
    required: 'valueMissing',
    email: 'typeMismatch',
    url: 'typeMismatch',
    pattern: 'patternMismatch',
    min: 'rangeUnderflow',
    max: 'rangeOverflow',
    minLength: 'tooShort',
    maxLength: 'tooLong',
    step: 'stepMismatch',
    badInput: 'badInput',
  }),
);

export function reportValidity({ internals, errors, pending, controls, locale }: Field): void {
  const flags: ValidityStateFlags = { customError: pending };
  for (const { rule } of errors) flags[FLAGS.get(rule) ?? 'customError'] = true;
  internals?.setValidity(flags, pending ? say('ui.pending', locale) : errors[0]?.message, controls[0]);
}

/** In the order of the bits of `field.states`. */
const STATES = ['pending', 'valid', 'invalid', 'dirty', 'touched'];

export function reportStates(field: Field): void {
  const states = (field.pending ? 1 : field.valid ? 2 : 4) | (+field.dirty << 3) | (+field.feedback.touched << 4);
  STATES.forEach((state, bit) => {
    if (((states ^ field.states) >> bit) & 1) field.internals?.states[(states >> bit) & 1 ? 'add' : 'delete'](state);
  });
  field.states = states;
}
