// Messages and a summary, in the markup that the browser gives them.
import { htmlOf } from '../core/markup/html.ts';
import { closest } from '../core/markup/markup.ts';
import { sketch, type Sketch } from '../core/markup/sketch.ts';
import { say, summaryLine } from '../core/messages.ts';
import { stepsOf } from '../core/names.ts';
import { RENDERED } from '../core/outside-errors.ts';
import { rowTitle } from '../core/row-titles/index.ts';
import type { Edits } from './edits.ts';
import { idAt } from './generate.ts';
import type { Row } from './layout.ts';
import type { PostedField } from './posted-field.ts';
import type { WrittenForm } from './read-form.ts';
import type { Tag } from './tree.ts';

const titlesOf = (row: Row | undefined, locale: string): string[] =>
  row ? [...titlesOf(row.list.row, locale), rowTitle(row.list.written.repeat, row.index, locale)] : [];

/** A bare control's message goes outside its label, or it would become part of its name. */
function endOfRow(control: Tag): Tag {
  let next = control.nextSibling;
  while (next && next.nodeType !== 1) next = next.nextSibling;
  const label = next as Tag | null;
  const follows = label?.localName === 'label' && label.getAttribute('for') === control.getAttribute('id');
  return (closest(control, 'label') as Tag | null) ?? (follows ? label : control);
}

/** Shows `messages` at a field, and gives its line of the summary. */
export function showMessages(edits: Edits, field: PostedField, messages: string[]): Sketch {
  const { element, controls, spec, locale, slot } = field;
  const stem = [idAt(element), ...(slot.row ? stepsOf(slot.row.name).filter((step) => /^\d+$/.test(step)) : [])].join(
    '-',
  );
  const id = `${stem}-message`;
  const wrapped = element.localName === 'val-field';
  const lines = messages.length > 1 ? messages.map((message) => sketch('div', {}, message)) : messages;
  const hidden = wrapped && closest(element, 'label') ? 'true' : undefined;
  const attributes = {
    class: 'val-message',
    id,
    slot: wrapped ? 'message' : undefined,
    'aria-hidden': hidden,
    [RENDERED]: '',
  };
  const html = htmlOf(sketch('div', attributes, ...lines));
  if (wrapped) edits.append(element, html);
  else edits.after(endOfRow(controls.at(-1)!), html);

  for (const control of controls) {
    edits.set(control, 'aria-invalid', 'true');
    edits.set(control, 'aria-describedby', `${edits.get(control, 'aria-describedby') ?? ''} ${id}`.trim());
  }
  const target = edits.get(controls[0]!, 'id') || `${stem}-control`;
  edits.set(controls[0]!, 'id', target);

  const line = summaryLine(spec.label || spec.name, messages[0]!, locale);
  const row = titlesOf(slot.row, locale).join(', ');
  return sketch('li', {}, sketch('a', { href: `#${target}` }, row ? say('ui.row.line', locale, { row, line }) : line));
}

/** `loose` messages belong to no field that can show them, so they get a summary even where it is turned off. */
export function showSummary(edits: Edits, form: WrittenForm, links: Sketch[], loose: string[]): void {
  const { host, region, locale, attributes } = form;
  const lines = [...loose.map((message) => sketch('li', {}, message)), ...links];
  // It has the script fetch the code that takes these messages over.
  if (host && lines.length) edits.set(host, 'rendered', true);
  if (!lines.length || (!loose.length && /off/i.test(attributes.get('summary') ?? ''))) return;

  const holder = host && region.nearest((tag) => tag === host) ? host : region;
  const id = `${idAt(holder)}-summary`;
  const title = sketch(
    'div',
    { id, role: 'heading', 'aria-level': '2' },
    say('ui.summary', locale, { count: lines.length }),
  );
  const own = {
    class: 'val-summary',
    slot: 'summary',
    tabindex: '-1',
    role: 'group',
    'aria-labelledby': id,
    autofocus: '',
    [RENDERED]: '',
  };
  edits.prepend(holder, htmlOf(sketch('div', own, title, { ...sketch('ul', {}), children: lines })));
}
