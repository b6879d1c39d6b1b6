import { planFormulas } from '../core/expressions/plan.ts';
import { checkFieldCount } from '../core/limit-errors.ts';
import { EMPTY_FIELD, mistakesIn, type Mistake } from '../core/mistakes.ts';
import { explain } from '../core/spelling.ts';
import { settingsOf } from './layout.ts';
import type { PostedForm } from './posted-form.ts';
import type { Tag } from './tree.ts';

/** Suggesting a spelling is slow in a large form, and a long list helps nobody. */
const LISTED = 10;

/** Throws what the browser would explain on the page. `form` has one row in each repeat. */
export function throwMistakes(form: PostedForm): void {
  const { written, layout, fields } = form;
  if (layout.excesses.length) checkFieldCount(Infinity);

  const lines = new Set<string>();
  function note(tag: Tag, find: () => Mistake[]): void {
    const mistakes = lines.size < LISTED ? find() : [];
    if (!mistakes.length) return;
    const name = tag.getAttribute('name') ?? fields.find(({ element }) => element === tag)?.slot.written.spec.name;
    const subject = `Line ${tag.location?.startLine}, <${tag.localName}>${name ? ` “${name}”` : ''}`;
    for (const mistake of mistakes) if (lines.size < LISTED) lines.add(`${subject}: ${explain(mistake)}`);
  }

  const fieldNames = () => fields.map(({ slot }) => slot.written.spec.name);
  for (const field of fields) {
    const around = {
      find: (name: string) => field.find(name),
      fieldNames,
      setting: (name: string) => field.setting(name),
    };
    note(field.element, () => mistakesIn(field.spec, around, field.element.localName === 'val-field'));
  }
  for (const host of written.empty) note(host, () => [EMPTY_FIELD]);
  for (const list of layout.lists) note(list.written.repeat, () => settingsOf(list.written, list.row).mistakes);
  if (written.hasFormulas)
    for (const { element, mistakes } of planFormulas(fields, written.region, form))
      note(element as Tag, () => mistakes);

  if (lines.size) throw new SyntaxError([...lines].join('\n'));
  if (!fields.length) throw new Error('The HTML has no form with a field in it.');
}
