// Throws the mistakes that the browser would explain on the page.
import type { Tag } from '../core/definition/parsed-tree.ts';
import { readRepeat } from '../core/definition/rows.ts';
import { planFormulas } from '../core/expressions/plan.ts';
import { checkFieldCount } from '../core/limits.ts';
import { maskMistakesIn } from '../core/mask-mistakes.ts';
import { FormModel } from '../core/model/form-model.ts';
import { EMPTY_FIELD, markupMistakesIn, ruleMistakesIn } from '../core/model/mistakes.ts';
import { listMistakesIn } from '../core/option-lists.ts';
import { explain, type Mistake } from '../core/spelling.ts';
import { writtenIdOf, type Layout } from './layout.ts';
import { elementOf, type WrittenForm } from './read-form.ts';

/** Suggesting a spelling is slow in a large form, and a long list helps nobody. */
const MAX_LISTED = 10;

export const subjectOf = (tag: Tag, name?: string): string =>
  `Line ${tag.location?.startLine}, <${tag.localName}>${name ? ` “${name}”` : ''}`;

/** `sample` has one row in each repeat. */
export function throwMistakes(written: WrittenForm, sample: Layout): void {
  if (sample.exceededLimits.length > 0) checkFieldCount(Infinity);
  const model = new FormModel(sample.definition);
  const tagOfField = (id: string): Tag => elementOf(written.fields.get(writtenIdOf(id))!);
  const writtenNames = new Map(sample.slots.map((slot) => [tagOfField(slot.written.id), slot.written.name]));

  const lines = new Set<string>();
  function note(tag: Tag, findMistakes: () => Mistake[]): void {
    if (lines.size >= MAX_LISTED) return;
    const subject = subjectOf(tag, tag.getAttribute('name') ?? writtenNames.get(tag));
    for (const mistake of findMistakes()) if (lines.size < MAX_LISTED) lines.add(`${subject}: ${explain(mistake)}`);
  }

  for (const field of model.fields) {
    note(tagOfField(field.definition.id), () => [
      ...ruleMistakesIn(field, () => [...writtenNames.values()]),
      ...markupMistakesIn(field.definition),
      ...listMistakesIn(field.definition),
      ...maskMistakesIn(field.definition),
    ]);
  }
  for (const host of written.emptyHosts) note(host, () => [EMPTY_FIELD]);
  for (const list of sample.lists) {
    const { repeat } = written.repeats.get(list.written.id)!;
    note(repeat, () => readRepeat(repeat, list.row && list.name).mistakes);
  }
  for (const { role, id, mistakes } of planFormulas(model)) {
    note(role === 'show-if' ? written.conditions.get(writtenIdOf(id))! : tagOfField(id), () => mistakes);
  }

  if (lines.size > 0) throw new SyntaxError([...lines].join('\n'));
  if (model.fields.length === 0) throw new Error('The HTML has no form with a field in it.');
}
