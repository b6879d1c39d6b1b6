// Reads what a draft keeps out of a form, and puts it back.
import { MAX_ROWS } from '../../../core/limits.ts';
import { readRepeat, ROW, ROWS } from '../../../core/rows.ts';
import type { Field } from '../../field/field.ts';
import type { LiveForm } from '../../form/live-form.ts';
import { isSecret } from '../secrets.ts';
import type { Contents } from './store.ts';

const isKept = (field: Field): boolean =>
  !!field.spec.name &&
  !field.computed &&
  !isSecret(field) &&
  !/^(?:file|hidden)$/.test(field.spec.type) &&
  field.spec.attributes.get('type') !== 'trap' &&
  !field.controls.some((control) => control.readOnly || control.closest('[no-draft],[data-no-draft]'));

/** The fields that a draft keeps, by name. Where several share one, the second is `name#2`. */
export function keptFields(live: LiveForm): Map<string, Field> {
  const fields = new Map<string, Field>();
  const times = new Map<string, number>();
  for (const field of live.fields.filter(isKept)) {
    const { name } = field.spec;
    const time = (times.get(name) ?? 0) + 1;
    times.set(name, time);
    fields.set(time > 1 ? `${name}#${time}` : name, field);
  }
  return fields;
}

export function contentsOf(live: LiveForm): Contents {
  const repeats = [...live.region.querySelectorAll(`[${ROWS}]`)];
  return {
    fields: new Map([...keptFields(live)].map(([name, { verdict }]) => [name, verdict.reading.input.entries])),
    rows: new Map(
      repeats.map((repeat) => [readRepeat(repeat).name, repeat.querySelectorAll(`:scope>[${ROW}]`).length]),
    ),
  };
}

/** Text goes back exactly as typed, even if it is only half a date. */
function putBack(field: Field, entries: string[]): void {
  const { kind } = field.spec;
  if (/^(?:text|parts|date)$/.test(kind)) field.controls.forEach((control, at) => (control.value = entries[at] ?? ''));
  else if (kind === 'element' && 'checked' in field.controls[0]!) field.write(!!entries[0]);
  else field.write(entries);
}

/** With `spare`, what the visitor has already typed on this page stays. */
export function fill(live: LiveForm, { fields, rows }: Contents, spare: boolean): void {
  live.hooks.fill.run(Object.fromEntries([...rows].map(([name, count]) => [name, Array(Math.min(count, MAX_ROWS))])));
  live.settle();
  for (const [name, field] of keptFields(live)) {
    const entries = fields.get(name);
    if (entries && !(spare && field.feedback.edited)) putBack(field, entries);
  }
  live.checkAll();
}
