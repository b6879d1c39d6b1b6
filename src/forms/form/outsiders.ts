import type { Failure, FieldError } from '../../core/rule.ts';
import type { Field } from '../field/field.ts';
import type { LiveForm } from './live-form.ts';

export interface OutsideError {
  field?: string;
  message: string;
  rule?: string;
  params?: FieldError['params'];
}

export type OutsideErrors = Record<string, string | string[] | undefined> | OutsideError[] | null | undefined;

const listOf = (errors: OutsideErrors): OutsideError[] =>
  (Array.isArray(errors)
    ? errors.map((error) => (typeof error === 'string' ? { message: error } : error))
    : Object.entries(errors ?? {}).flatMap(([field, messages]) =>
        [messages].flat().map((message) => ({ field, message: message! })),
      )
  ).filter((error) => error?.message);

/** Errors that no field's own rules found: the server's, a form's `check`, a schema's. Each source replaces its own. */
export class Outsiders {
  /** Set while a person or `valForm.reset()` resets the form. */
  deliberateReset = false;
  readonly #live: LiveForm;
  readonly #loose = new Map<string, FieldError[]>();

  constructor(live: LiveForm) {
    this.#live = live;
  }

  /** Those that match no field that can show them. */
  get loose(): FieldError[] {
    return [...this.#loose.values()].flat();
  }

  /** Gives the fields that now have errors from `source`. */
  set(source: string, errors: OutsideErrors): Field[] {
    const live = this.#live;
    const loose: FieldError[] = [];
    const found = new Map<Field, Failure[]>();
    for (const { field: name = '', message, rule = source, params = {} } of listOf(errors)) {
      const field =
        live.graph.find(`${name}`)[0] ??
        live.fields.find(({ controls }) => name && controls.some((control) => control.name === name));
      const failure = { rule, params, exact: `${message}` };
      if (!name || !field || field.skipped) loose.push({ field: name, rule, params, message: failure.exact });
      else if (!found.get(field)?.push(failure)) found.set(field, [failure]);
    }
    this.#loose.set(source, loose);
    for (const field of live.fields) {
      const failures = found.get(field);
      if (JSON.stringify(failures) === JSON.stringify(field.outside?.get(source))) continue;
      if (failures) (field.outside ??= new Map()).set(source, failures);
      else field.outside!.delete(source);
      field.report();
    }
    return [...found.keys()];
  }

  /** Shows the server's errors as a failed submit would, or takes them away. */
  showServers(errors: OutsideErrors): void {
    const { guard, summary } = this.#live;
    this.#live.checkAll();
    const fields = this.set('server', errors);
    const loose = this.#loose.get('server')!;
    if (fields.length || loose.length)
      guard.report(
        this.#live.fields.filter((field) => fields.includes(field)),
        loose,
      );
    else if (summary.element) summary.show([]);
  }

  /** React resets a form after its action, even one that came back with errors. */
  outlastReset(): boolean {
    const { form, fields } = this.#live;
    const refused = this.#loose.get('server')?.length || fields.some(({ outside }) => outside?.has('server'));
    return !!refused && !this.deliberateReset && Object.keys(form!).some((key) => key.startsWith('__react'));
  }
}
