import type { FieldError } from '../../core/rule.ts';
import { make, newId } from '../dom.ts';
import type { Field } from './field.ts';

/** Shows a field's messages, and gives the element that describes its controls, or nothing when there are none. */
export type MessageView = (field: Field, errors: FieldError[], warnings: FieldError[]) => HTMLElement | undefined;

/** Where a bare control's message goes: outside its label, or it would become part of its name. */
function lastOfRow(control: HTMLElement): Element {
  const next = control.nextElementSibling;
  return control.closest('label') ?? (next instanceof HTMLLabelElement && next.htmlFor === control.id ? next : control);
}

/** The field's own `.val-message`, made and put in its place when needed. */
export function messageElement(field: Field): HTMLElement {
  const { host } = field;
  const element = (field.feedback.own ??= make('div', { class: 'val-message', id: newId(), slot: host && 'message' }));
  if (!element.parentNode) {
    if (host) host.append(element);
    else lastOfRow(field.controls.at(-1)!).after(element);
  }
  return element;
}

export const plainMessages: MessageView = (field, errors, warnings) => {
  const lines = errors.length ? errors : warnings;
  if (!lines.length) return void field.feedback.own?.remove();
  const element = messageElement(field);
  const text = element.firstChild;
  element.classList.toggle('val-warning', !errors.length);
  if (lines.length > 1) element.replaceChildren(...lines.map(({ message }) => make('div', {}, message)));
  else if (text instanceof Text) text.data = lines[0]!.message;
  else element.textContent = lines[0]!.message;
  return element;
};
