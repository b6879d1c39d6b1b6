// Generated selects and groups.
import '../../core/markup/sketch-choices.ts';
import type { Field } from '../field/field.ts';
import type { LiveForm } from '../form/live-form.ts';

export function attach(live: LiveForm): void {
  const lists = new WeakMap<Field, string | undefined>(
    live.fields.map((field) => [field, field.spec.attributes.get('options')]),
  );
  // Options are redrawn by position, so what was chosen is chosen again by value.
  live.hooks.read.add((field) => {
    const list = field.spec.attributes.get('options');
    const { entries } = field.verdict.reading.input;
    const changed = lists.has(field) && lists.get(field) !== list;
    if (changed && field.ownsControls) field.write(field.spec.kind === 'select' ? (entries[0] ?? '') : entries);
    if (changed && field.spec.kind === 'select' && field.controls[0]!.selectedIndex < 0) field.write('');
    lists.set(field, list);
  });
  live.rescan();
}
