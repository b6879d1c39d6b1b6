// Arranges a generated field's label, control and message in the author's template. They are moved by hand, since
// they stand among the author's nodes and must keep their typing and focus.
import { GENERATED } from '../../controllers/draw.ts';
import type { FieldController } from '../../controllers/field-controller.ts';
import { idOf, make } from '../../dom.ts';
import { filledCopy } from './templates.ts';

const PLACEHOLDER = /\{([\w-]+)\}/g;

interface Arrangement {
  template: Element;
  /** The field's name, label and attributes when the template was filled, as JSON. */
  filledFrom: string;
  wrapper: HTMLElement;
  /** The message goes before this. It is in no parent if the template has no `{error}`. */
  errorMark: Text;
  /** The generated label that the template's own stands in for, and the id that it was for. */
  replacedLabel?: { label: HTMLLabelElement; htmlFor: string };
}

const arrangements = new WeakMap<FieldController, Arrangement>();

const piecesOf = ({ element }: FieldController): Element[] => [
  ...element.querySelectorAll(`[${GENERATED}]:not(.val-layout)`),
];

const fillingOf = ({ definition: { name, label, attributes } }: FieldController): string =>
  JSON.stringify([name, label, attributes]);

/** Moves `node` before `next`. A plain move would drop the focus and the caret of a control in it. */
function move(node: Element, next: ChildNode): void {
  const parent = next.parentNode as ParentNode & { moveBefore?(node: Node, next: Node): void };
  if (parent.moveBefore && node.isConnected) {
    parent.moveBefore(node, next);
    return;
  }
  const { activeElement = null } = node.getRootNode() as Partial<DocumentOrShadowRoot>;
  const focused = node.contains(activeElement) ? activeElement : null;
  const typedIn = focused instanceof HTMLInputElement || focused instanceof HTMLTextAreaElement ? focused : undefined;
  const { selectionStart = null, selectionEnd = null } = typedIn ?? {};
  next.before(node);
  if (focused instanceof HTMLElement) focused.focus({ preventScroll: true });
  if (selectionStart !== null) typedIn?.setSelectionRange(selectionStart, selectionEnd);
}

function build(field: FieldController, template: Element): Arrangement {
  const host = field.element;
  const control = field.controls[0]!;
  const pieces = piecesOf(field);
  const marks = { label: new Text(), hint: new Text(), input: new Text(), error: new Text() };
  const known = new Map(Object.entries<Text | string>({ ...marks, name: field.name, id: idOf(control) }));
  const copy = filledCopy(template, {
    pattern: PLACEHOLDER,
    replacementFor: (name) => known.get(name) ?? host.getAttribute(`data-${name.replace(/^data-/, '')}`) ?? '',
  });
  const wrapper = host.appendChild(make('div', { class: 'val-layout', [GENERATED]: '' }, copy));
  const arrangement: Arrangement = { template, filledFrom: fillingOf(field), wrapper, errorMark: marks.error };
  if (!wrapper.contains(marks.input)) wrapper.append(marks.input);

  for (const piece of pieces) {
    const isLabel = piece.matches('label,.val-label') && !piece.contains(control);
    const ownMark = isLabel ? marks.label : piece.matches('.val-hint') ? marks.hint : marks.input;
    const mark = wrapper.contains(ownMark) ? ownMark : marks.input;
    const templatesLabel = mark.parentElement!.closest('label');
    if (!isLabel || !templatesLabel || !(piece instanceof HTMLLabelElement)) {
      move(piece, mark);
      continue;
    }
    // The template has a label of its own, so that gets the words.
    mark.before(...piece.cloneNode(true).childNodes);
    templatesLabel.htmlFor = piece.htmlFor;
    arrangement.replacedLabel = { label: piece, htmlFor: piece.htmlFor };
    piece.removeAttribute('for');
    piece.hidden = true;
    move(piece, wrapper);
  }
  return arrangement;
}

function placeMessage({ element: host, feedback: { ownMessage } }: FieldController, errorMark?: Text): void {
  // A message in a container is not the layout's to move.
  if (!ownMessage || !host.contains(ownMessage)) return;
  if (errorMark?.parentNode) {
    if (ownMessage.nextSibling !== errorMark) errorMark.before(ownMessage);
  } else if (ownMessage.parentNode !== host) {
    host.append(ownMessage);
  }
}

/** With no template, the field goes back to how it was generated. */
export function arrange(field: FieldController, template: Element | undefined): void {
  const before = arrangements.get(field);
  if (!before && !template) return;
  const isInPlace = before?.wrapper.parentNode === field.element;
  if (isInPlace && before.template === template && before.filledFrom === fillingOf(field)) {
    placeMessage(field, before.errorMark);
    return;
  }

  if (before?.replacedLabel) {
    const { label, htmlFor } = before.replacedLabel;
    label.hidden = false;
    label.htmlFor = htmlFor;
  }
  if (template) {
    arrangements.set(field, build(field, template));
  } else {
    arrangements.delete(field);
    if (isInPlace) for (const piece of piecesOf(field)) move(piece, before.wrapper);
  }
  placeMessage(field, arrangements.get(field)?.errorMark);
  before?.wrapper.remove();
}
