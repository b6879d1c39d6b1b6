// Errors that no field's own rules found: the server's, a form's `check`, a schema's.
import { listErrors, type OutsideErrors } from '../../core/outside-errors.ts';
import type { Failure, FieldError } from '../../core/rule.ts';
import type { Field } from '../field/field.ts';
import type { LiveForm } from '../form/live-form.ts';

export type { OutsideErrors };

const looseListeners = new WeakMap<LiveForm, (() => void)[]>();

/** Errors that belong to no field come and go without any field being painted. */
export function whenLooseErrorsChange(live: LiveForm, react: () => void): void {
  looseListeners.set(live, [...(looseListeners.get(live) ?? []), react]);
}

export const hasServerErrors = ({ loose, fields }: LiveForm): boolean =>
  !!loose.get('server')?.length || fields.some(({ outside }) => outside?.has('server'));

/** Replaces the errors that came from `source`. One that no field can show goes to the summary. Gives the fields that have any. */
export function setOutsideErrors(live: LiveForm, source: string, errors: OutsideErrors): Field[] {
  const loose: FieldError[] = [];
  const found = new Map<Field, Failure[]>();
  for (const { field: name = '', message, rule = source, params = {} } of listErrors(errors)) {
    const field =
      name &&
      (live.graph.find(`${name}`)[0] ??
        live.fields.find(({ controls }) => controls.some((control) => control.name === name)));
    const failure = { rule, params, exact: `${message}` };
    if (!field || field.skipped || field.spec.type === 'hidden')
      loose.push({ field: name, rule, params, message: failure.exact });
    else if (!found.get(field)?.push(failure)) found.set(field, [failure]);
  }
  live.loose.set(source, loose);
  for (const react of looseListeners.get(live) ?? []) react();
  for (const field of live.fields) {
    const failures = found.get(field);
    if (JSON.stringify(failures) === JSON.stringify(field.outside?.get(source))) continue;
    if (failures) (field.outside ??= new Map()).set(source, failures);
    else field.outside!.delete(source);
    field.report();
  }
  return live.fields.filter((field) => found.has(field));
}
