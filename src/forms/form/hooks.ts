import type { Page } from '../../core/markup/markup.ts';
import type { Values } from '../../core/names.ts';
import type { Control } from '../field/controls.ts';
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
export interface Hooks {
  /** A `<val-field>`'s controls were found or made, and are about to be read. */
  controls: Hook<[field: Field, controls: Control[], page: Page]>;
  /** A field's markup was read, at first or after a change. Its rules have not run yet. */
  read: Hook<[field: Field]>;
  /** A field has left the form. */
  drop: Hook<[field: Field]>;
  /** The form's markup was gone through, so `fields` and `attributes` may differ. */
  scan: Hook;
  /** A field's value, or whether it counts, has changed, by whatever means, or its check has ended. */
  change: Hook<[field: Field]>;
  /** The visitor changed a field, and it has been judged. */
  edit: Hook<[field: Field, event: Event]>;
  /** The visitor left a field. Its message is not yet due. */
  leave: Hook<[field: Field]>;
  /** A field's validity or messages were brought up to date on the page. */
  paint: Hook<[field: Field]>;
  /** A field is about to take the focus, or is the first that stopped a submit, and must be in sight. */
  uncover: Hook<[field: Field]>;
  /** `values` is about to be written to the fields. */
  fill: Hook<[values: Values]>;
  /** The controls have their reset values. */
  reset: Hook;
  /** We are about to call `requestSubmit`. */
  request: Hook;
  /** The form is being submitted. `true` says that this submit is not ours to guard. */
  disown: Hook<[event: SubmitEvent]>;
  /** A submit has begun, every part has loaded, and nothing has been refused. `true` stops it. A held submit comes here again. */
  attempt: Hook<[submitter: HTMLElement | null]>;
  /** These fields have stopped a submit. */
  refuse: Hook<[wrong: Field[]]>;
  /** Our fields have passed. `true` stops the submit all the same. */
  veto: Hook<[submitter: HTMLElement | null]>;
  /** A submit is valid, and no `val-submit` listener cancelled it. `true` keeps the browser from posting it. */
  send: Hook<[submission: Submission]>;
}

/** Each hook is made when it is first used. The proxy is only the prototype, so later uses do not pay for it. */
export const makeHooks = (): Hooks =>
  Object.create(
    new Proxy({}, { get: (_, name, hooks: Record<string | symbol, Hook>) => (hooks[name] = new Hook()) }),
  ) as Hooks;
