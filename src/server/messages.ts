// Messages and a summary, in the markup that the browser gives them.
import type { FieldMarkup } from '../core/definition/find-fields.ts';
import { htmlOf, startTag } from '../core/definition/html.ts';
import { isElement } from '../core/definition/markup.ts';
import { named, type Tag } from '../core/definition/parsed-tree.ts';
import { sketch, type Sketch } from '../core/definition/sketch.ts';
import { RENDERED, type RenderedError } from '../core/external-errors.ts';
import { messagePlaceholders } from '../core/message-places.ts';
import { say } from '../core/messages.ts';
import type { FieldModel } from '../core/model/field-model.ts';
import { isIndex, stepsOf } from '../core/names.ts';
import type { Edits } from './edits.ts';
import { idAt } from './generate.ts';
import type { FieldPlaces } from './message-places.ts';
import { fillTemplate, joinNodes, textNode, type MessageNode } from './message-template.ts';
import { elementOf, type WrittenForm } from './read-form.ts';

const isLabel = named('label');

/**
 * The element after which a bare control's message goes. Inside the label, the message would become part of the
 * control's name.
 */
export function controlWithLabel(control: Tag): Tag {
  let next = control.nextSibling;
  while (next && !isElement(next)) next = next.nextSibling;
  const label = next as Tag | null;
  const labelFollows = label !== null && isLabel(label) && label.getAttribute('for') === control.getAttribute('id');
  return control.nearest(isLabel) ?? (labelFollows ? label : control);
}

export interface RefusedField extends FieldPlaces {
  field: FieldModel;
  markup: FieldMarkup<Tag>;
  errors: RenderedError[];
}

/** Puts the field's own `.val-message` in its container, or else at the field. */
function showOwnMessage(edits: Edits, refused: RefusedField, id: string, nodes: MessageNode[]): void {
  const { markup, container, template } = refused;
  const { host, controls } = markup;
  const attributes = {
    class: 'val-message',
    id,
    slot: host && 'message',
    'aria-hidden': host?.nearest(isLabel) && 'true',
    [RENDERED]: '',
  };
  const hasLines = !template && nodes.length > 1;
  const content = hasLines ? `\n${nodes.map(({ html }) => `<div>${html}</div>\n`).join('')}` : joinNodes(nodes);
  const html = `${startTag('div', Object.entries(attributes))}${content}</div>`;

  if (container && !elementOf(markup).nearest((tag) => tag === container.tag)) container.append(html);
  else if (host) edits.append(host, html);
  else edits.after(controlWithLabel(controls.at(-1)!), html);
}

/** Shows a field's errors, and gives its line of the summary. `source` is the page as written. */
export function showMessages(edits: Edits, refused: RefusedField, source: string): Sketch {
  const { field, markup, errors, target, container, template } = refused;
  const { controls } = markup;
  const rowNumbers = stepsOf(field.definition.row ?? '').filter(isIndex);
  const idStart = [idAt(elementOf(markup)), ...rowNumbers].join('-');
  const messageId = target?.id ?? `${idStart}-message`;
  const controlId = edits.get(controls[0]!, 'id') || `${idStart}-control`;
  const nodes = errors.flatMap((error) => {
    if (!template) return textNode(error.message);
    const placeholders = messagePlaceholders(field, error, 'error', () => controlId);
    return fillTemplate(template, placeholders, source);
  });

  container?.add(nodes);
  if (target) target.add(nodes);
  else showOwnMessage(edits, refused, messageId, nodes);
  // The script could not read the errors back from a template's markup, or from a target that fields share.
  if (target || container || template) edits.set(elementOf(markup), RENDERED, JSON.stringify(errors));

  for (const control of controls) {
    edits.set(control, 'aria-invalid', 'true');
    edits.addTokens(control, 'aria-describedby', [messageId]);
  }
  edits.set(controls[0]!, 'id', controlId);
  return sketch('li', {}, sketch('a', { href: `#${controlId}` }, field.summaryLine(errors[0]!.message)));
}

/** `formErrors` belong to no field that can show them, so they get a summary even where it is turned off. */
export function showSummary(edits: Edits, form: WrittenForm, links: Sketch[], formErrors: string[]): void {
  const { host, region, definition, attributes } = form;
  const lines = [...formErrors.map((message) => sketch('li', {}, message)), ...links];
  if (lines.length === 0) return;
  if (host) edits.set(host, 'rendered', true);
  if (formErrors.length === 0 && /off/i.test(attributes.summary ?? '')) return;

  const holder = host && region.nearest((tag) => tag === host) ? host : region;
  const id = `${idAt(holder)}-summary`;
  const heading = say('ui.summary', definition.locale, { count: lines.length });
  const title = sketch('div', { id, role: 'heading', 'aria-level': '2' }, heading);
  const summary = {
    class: 'val-summary',
    slot: 'summary',
    tabindex: '-1',
    role: 'group',
    'aria-labelledby': id,
    autofocus: '',
    [RENDERED]: '',
  };
  edits.prepend(holder, htmlOf(sketch('div', summary, title, { ...sketch('ul', {}), children: lines })));
}
