import type { Values } from '../../core/names.ts';
import type { Field } from '../field/field.ts';

export interface Submission {
  values: Values;
  formData: FormData;
  submitter: HTMLElement | null;
}

class Hook<Details extends unknown[] = []> extends Set<(...details: Details) => unknown> {
  /** Calls every listener, and tells whether any returned `true`. */
  run(...details: Details): boolean {
    let taken = false;
    for (const listener of this) taken = listener(...details) === true || taken;
    return taken;
  }
}

/** Where the parts that load on demand join in. The listeners go when the form does. */
export const makeHooks = () => ({
  /** A field's markup was read, at first or after a change. Its rules have not run yet. */
  read: new Hook<[field: Field]>(),
  /** A field has left the form. */
  drop: new Hook<[field: Field]>(),
  /** The form's markup was gone through, so `fields` and `attributes` may differ. */
  scan: new Hook(),
  /** A field's value, or whether it counts, has changed, by whatever means, or its check has ended. */
  change: new Hook<[field: Field]>(),
  /** The visitor changed a field, and it has been judged. */
  edit: new Hook<[field: Field, event: Event]>(),
  /** The visitor left a field. Its message is not yet due. */
  leave: new Hook<[field: Field]>(),
  /** A field's validity or messages were brought up to date on the page. */
  paint: new Hook<[field: Field]>(),
  /** A field is about to take the focus, and must be in sight. */
  uncover: new Hook<[field: Field]>(),
  /** `values` is about to be written to the fields. */
  fill: new Hook<[values: Values]>(),
  /** The controls have their reset values. */
  reset: new Hook(),
  /** A submit has begun, and nothing has been checked. `true` stops it. */
  attempt: new Hook<[submitter: HTMLElement | null]>(),
  /** A submit is valid, and no `val-submit` listener cancelled it. `true` keeps the browser from posting it. */
  send: new Hook<[submission: Submission]>(),
  /** The mistakes at an element have changed. */
  mistakes: new Hook<[element: Element]>(),
});
