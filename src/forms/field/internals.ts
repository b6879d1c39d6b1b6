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

export function reportStates(field: Field): void {
  const { internals, pending, valid, dirty, feedback } = field;
  const states = [pending ? 'pending' : valid ? 'valid' : 'invalid', dirty && 'dirty', feedback.touched && 'touched'];
  if (!internals || `${states}` === field.states) return;
  field.states = `${states}`;
  internals.states.clear();
  for (const state of states) if (state) internals.states.add(state);
}
