// Generated selects and groups.
import { SORTED_IN } from '../../core/markup/sketch-choices.ts';
import type { Field } from '../field/field.ts';
import type { LiveForm } from '../form/live-form.ts';

const listOf = ({ spec }: Field): string => `${spec.attributes.get(SORTED_IN)} ${spec.attributes.get('options')}`;

/** Options are drawn from attributes alone, so the locale has to be one. */
function noteLocale(field: Field): void {
  const { host, live, locale, spec } = field;
  if (!host || !/sort/i.test(spec.attributes.get('order') ?? '') || spec.attributes.get(SORTED_IN) === locale) return;
  live.quietly(() => host.setAttribute(SORTED_IN, locale));
  live.rescan([field]);
}

export function attach(live: LiveForm): void {
  const lists = new WeakMap(live.fields.map((field) => [field, listOf(field)]));
  // Options are redrawn by position, so what was chosen is chosen again by value.
  live.hooks.read.add((field) => {
    const list = listOf(field);
    const { entries } = field.verdict.reading.input;
    const changed = lists.has(field) && lists.get(field) !== list;
    if (changed && field.ownsControls) field.write(field.spec.kind === 'select' ? (entries[0] ?? '') : entries);
    if (changed && field.spec.kind === 'select' && field.controls[0]!.selectedIndex < 0) field.write('');
    lists.set(field, list);
    noteLocale(field);
  });
  live.fields.forEach(noteLocale);
  live.rescan();
}
