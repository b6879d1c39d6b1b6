import { nest, valueAt, type Values } from '../../core/names.ts';
import { holdsMany } from '../field/controls.ts';
import type { Field } from '../field/field.ts';
import type { LiveForm } from './live-form.ts';

/** A hidden input beside a checkbox of the same name is how servers ask for an "off" value. */
const holdsValue = ({ spec, live }: Field): boolean =>
  spec.type !== 'hidden' || !live.graph.find(spec.name).some((other) => other.spec.type === 'checkbox');

/** The names and typed values of the fields that a post would hold. */
export const entriesOf = (fields: readonly Field[]): [string, unknown][] =>
  fields
    .filter(
      ({ spec, controls }) =>
        spec.name &&
        controls.some((control) => !control.matches(':disabled')) &&
        spec.attributes.get('type') !== 'trap',
    )
    .filter(holdsValue)
    .map(({ spec, verdict }) => [spec.name, verdict.reading.value]);

export const valuesOf = (live?: LiveForm): Values => nest(live?.entriesOf(live.fields) ?? []);

/** Fills the fields that `values` names, and leaves the others as they are. */
export function writeValues(live: LiveForm, values: Values): void {
  live.hooks.fill.run(values);
  live.settle();
  const taken = new Map<string, number>();
  for (const field of live.fields.filter(holdsValue)) {
    const { name } = field.spec;
    const value = valueAt(values, name);
    if (value === undefined) continue;
    const takesOne = Array.isArray(value) && !holdsMany(field.spec);
    const at = taken.get(name) ?? 0;
    taken.set(name, at + 1);
    field.write(takesOne ? value[at] : value);
  }
}
