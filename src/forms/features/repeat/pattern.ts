// The markup that a repeat copies for each new row.
import { ROW } from '../../../core/definition/rows.ts';
import { isConcealed, isPicker, isSearchBox, widgetAfter } from '../../../core/definition/widgets.ts';
import { GENERATED } from '../../controllers/draw.ts';
import { make } from '../../dom.ts';
import type { ValRepeat } from '../../elements/val-repeat.ts';

/** Returns the controls in `nodes` to their default values. The nodes must be off the page. */
export function resetControls(...nodes: Node[]): Node[] {
  const form = make('form', {}, ...nodes);
  HTMLFormElement.prototype.reset.call(form);
  return nodes;
}

export const rowsIn = (repeat: Element): HTMLElement[] => [...repeat.querySelectorAll<HTMLElement>(`:scope>[${ROW}]`)];

const countWidgetsIn = (parent: ParentNode): number =>
  [...parent.querySelectorAll('input,select,textarea')].filter(
    (control) => isConcealed(control) || isPicker(control) || isSearchBox(control),
  ).length;

/** What widgets leave on their control, and take as a sign that they have been started on it. */
const WIDGET_CLASSES = [
  'select2-hidden-accessible',
  'tomselected',
  'ts-hidden-accessible',
  'flatpickr-input',
  'hasDatepicker',
];
const CONCEALING = ['tabindex', 'hidden', 'aria-hidden'];

/** Undoes what it can of the widgets that were started before our script ran. */
function removeWidgets(copy: ParentNode): void {
  for (const control of copy.querySelectorAll<HTMLInputElement>('input,select,textarea')) {
    const found = widgetAfter(control);
    if (!found && !isPicker(control)) continue;
    if (found?.widget instanceof Element) {
      // The widget may have pointed the label at its own box.
      const boxId = found.box.getAttribute('id');
      for (const label of copy.querySelectorAll('label')) if (label.htmlFor === boxId) label.htmlFor = control.id;
      found.widget.remove();
    }
    if (control.type === 'hidden') control.type = 'text';
    if (isPicker(control)) control.readOnly = false;
    for (const name of CONCEALING) control.removeAttribute(name);
    for (const element of [control, ...control.children]) element.removeAttribute('data-select2-id');
    control.style.removeProperty('display');
    control.classList.remove(...WIDGET_CLASSES);
    if (!control.className) control.removeAttribute('class');
  }
}

/** A copy of a widget is dead. So if one has been started in the row, take the markup from before that. */
function markupOf(row: HTMLElement, { written }: ValRepeat): Node {
  const before = written?.querySelector(`[${ROW}]`) ?? written;
  const isChanged = before !== undefined && countWidgetsIn(row) > countWidgetsIn(before);
  return (isChanged ? before : row).cloneNode(true);
}

/** Finds a repeat's `<template>`. With none, its children become the first row, and a copy of them the template. */
export function patternOf(repeat: ValRepeat): HTMLTemplateElement {
  // A template with an id is a field's layout or message.
  const written = repeat.querySelector<HTMLTemplateElement>(':scope>template:not([id])');
  if (written) return written;

  const first = rowsIn(repeat)[0] ?? repeat.appendChild(make('div', { [ROW]: '' }, ...repeat.childNodes));
  const template = document.createElement('template');
  // A copy carries whatever was typed before the script came.
  template.content.append(...resetControls(...markupOf(first, repeat).childNodes));
  removeWidgets(template.content);
  for (const made of template.content.querySelectorAll(`[${GENERATED}],.val-message,.val-diagnostic`)) made.remove();
  repeat.prepend(template);
  return template;
}
