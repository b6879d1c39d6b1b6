// Fills a form, with typed values or with what its controls once held. A draft and Back keep the latter.
import { holdsMany, writtenTypeOf } from '../../core/definition/definition.ts';
import { isReadOnly } from '../../core/definition/disabled.ts';
import { MAX_ROWS } from '../../core/limits.ts';
import { valueAt, type Values } from '../../core/names.ts';
import { wasTypedIn } from './early-typing.ts';
import type { FieldController } from './field-controller.ts';
import type { FormController } from './form-controller.ts';
import { isWidgetToken } from './secrets.ts';

/** What each field's controls held, and how many rows each repeat had, by name. */
export interface Contents {
  fields: Map<string, string[]>;
  rows: Map<string, number>;
}

function makeRoomFor(form: FormController, values: Values): void {
  form.callFeatures((feature) => feature.willFill?.(values));
  form.update();
}

/** Fills the fields that `values` names, and leaves the others as they are. */
export function writeValues(form: FormController, values: Values): void {
  makeRoomFor(form, values);
  const timesSeen = new Map<string, number>();
  for (const field of form.fields) {
    const { name, definition, model } = field;
    const value = valueAt(values, name);
    if (value === undefined || form.model.isTwin(model)) continue;
    // Fields that share a name share out a list.
    const index = timesSeen.get(name) ?? 0;
    const takesOne = Array.isArray(value) && !holdsMany(definition) && definition.kind !== 'file';
    timesSeen.set(name, index + 1);
    field.write(takesOne ? value[index] : value);
  }
}

function isKept({ definition, controls, secrecy }: FieldController): boolean {
  const { name, type, compute } = definition;
  if (!name || compute || secrecy.isSecret || type === 'file' || type === 'hidden') return false;
  if (writtenTypeOf(definition) === 'trap' || isWidgetToken(definition, controls)) return false;
  return !controls.some((control) => isReadOnly(control) || control.closest('[no-draft],[data-no-draft]'));
}

/** The fields whose contents may be stored, by name. Where several share one, the second is `name#2`. */
export function keptFields(form: FormController): Map<string, FieldController> {
  const fields = new Map<string, FieldController>();
  const timesSeen = new Map<string, number>();
  for (const field of form.fields.filter(isKept)) {
    const { name } = field;
    const times = (timesSeen.get(name) ?? 0) + 1;
    timesSeen.set(name, times);
    fields.set(times > 1 ? `${name}#${times}` : name, field);
  }
  return fields;
}

export function contentsOf(form: FormController): Contents {
  return {
    fields: new Map([...keptFields(form)].map(([name, { model }]) => [name, model.input.entries])),
    rows: new Map(form.model.definition.repeats.map(({ name, rowCount }) => [name, rowCount])),
  };
}

/** Text goes back exactly as typed, even if it is only half a date. */
function putBack(field: FieldController, entries: string[]): void {
  const { definition, controls } = field;
  if (definition.kind === 'text' || definition.segments) {
    for (const [index, control] of controls.entries()) control.value = entries[index] ?? '';
    field.form.callFeatures((feature) => feature.fieldWritten?.(field));
  } else if (definition.kind === 'element' && 'checked' in controls[0]!) {
    field.write(Boolean(entries[0]));
  } else {
    field.write(entries);
  }
}

/** With `keepsEdits`, what the visitor has already typed on this page stays. */
export function restoreContents(form: FormController, { fields, rows }: Contents, keepsEdits: boolean): void {
  makeRoomFor(form, Object.fromEntries([...rows].map(([name, count]) => [name, Array(Math.min(count, MAX_ROWS))])));
  for (const [name, field] of keptFields(form)) {
    const entries = fields.get(name);
    if (entries && !(keepsEdits && wasTypedIn(field))) putBack(field, entries);
  }
  form.refresh();
}
