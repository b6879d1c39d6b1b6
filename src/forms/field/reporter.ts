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

const STATES = ['valid', 'invalid', 'pending', 'dirty', 'touched'];

/** Hands a field's validity and custom states to ElementInternals. */
export class Reporter {
  readonly internals: ElementInternals;
  /** One bit for each of `STATES`. */
  #states = 0;

  constructor(internals: ElementInternals) {
    this.internals = internals;
  }

  validity({ errors, pending, controls, locale }: Field): void {
    const flags: ValidityStateFlags = {};
    for (const { rule } of errors) flags[FLAGS.get(rule) ?? 'customError'] = true;
    if (pending) flags.customError = true;
    this.internals.setValidity(flags, pending ? say('ui.pending', locale) : errors[0]?.message, controls[0]);
  }

  states({ errors, pending, dirty, feedback }: Field): void {
    const states = (pending ? 4 : errors.length ? 2 : 1) | (+dirty << 3) | (+feedback.touched << 4);
    const changed = states ^ this.#states;
    this.#states = states;
    if (changed)
      STATES.forEach(
        (state, bit) => (changed >> bit) & 1 && this.internals.states[(states >> bit) & 1 ? 'add' : 'delete'](state),
      );
  }
}
