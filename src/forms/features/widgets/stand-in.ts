// Finds the element that the visitor sees and focuses, where a widget has put a field's own control out of sight.
import { isConcealed, isPicker } from '../../../core/definition/widgets.ts';
import type { FieldController } from '../../controllers/field-controller.ts';

const EDITABLE = '[contenteditable]:not([contenteditable=false]),iframe';
/** The likeliest first: an editor's toolbar comes before its text, and may have lists of its own. */
const CANDIDATES = [EDITABLE, '[role=combobox]', ':is(input,textarea):not([name],[type=hidden])', '[tabindex="0"]'];
/** What holds one of these is another field, or more of the form. */
const OTHER_ANSWERS = 'val-field,:is(input,select,textarea)[name]';

const isOnlyWidget = (element: Element | null): element is Element =>
  element !== null && !element.matches(OTHER_ANSWERS) && !element.querySelector(OTHER_ANSWERS);

export function standInOf({ host, controls }: FieldController): HTMLElement | undefined {
  const control = controls[0]!;
  const isOutOfSight = isConcealed(control) || (host !== undefined && control.type === 'hidden');
  if (controls.length > 1 || !isOutOfSight) return undefined;
  // A control that is visible and only out of the tab order, such as a total, has no stand-in.
  const isOnShow = control.offsetWidth > 1 && control.offsetHeight > 1;
  if (isOnShow) return undefined;

  const around = control.parentElement?.closest<HTMLElement>('[role=combobox],[role=listbox]');
  if (around) return around;
  const next = control.nextElementSibling;
  const place = host ?? (isOnlyWidget(next) ? next : undefined);
  for (const selector of CANDIDATES) {
    const found = place?.matches(selector) ? place : place?.querySelector(selector);
    if (found instanceof HTMLElement && found !== control) return found;
  }
  return undefined;
}

/** Where the visitor types. An editor may keep that in a frame. */
export const surfaceOf = (standIn: HTMLElement): HTMLElement =>
  (standIn instanceof HTMLIFrameElement && standIn.contentDocument?.body) || standIn;

/** The element whose border the visitor sees as the widget's: the stand-in, or the nearest around it. */
export function frameOf(standIn: HTMLElement, control: Element): Element | undefined {
  let element: Element | null = standIn;
  while (element) {
    if (parseFloat(getComputedStyle(element).borderBottomWidth) > 0) return element;
    element = element.parentElement;
    if (element?.contains(control)) return undefined;
  }
  return undefined;
}

/** The field's text is written somewhere else, and its control may not have it until the form is submitted. */
export function isEditedElsewhere(field: FieldController): boolean {
  const { definition, controls, host, model } = field;
  const control = controls[0]!;
  if (definition.kind !== 'text' || !definition.name || definition.disabled || model.hidden || isPicker(control))
    return false;
  if (definition.type === 'hidden' && !host) {
    return [control.previousElementSibling, control.nextElementSibling].some(
      (sibling) => isOnlyWidget(sibling) && sibling.matches('[contenteditable],:has([contenteditable])'),
    );
  }
  if (standInOf(field)?.matches(EDITABLE)) return true;
  // A captcha's textarea has no label and no rules.
  const isAQuestion = host !== undefined || definition.label !== '' || definition.rules.length > 0;
  return definition.type === 'textarea' && isAQuestion && isConcealed(control) && control.offsetWidth <= 1;
}

/** Whether the visitor can be seen to have put nothing in the field's editor. */
export function looksEmpty(field: FieldController): boolean {
  const standIn = standInOf(field);
  if (!standIn?.matches(EDITABLE)) return false;
  const surface = surfaceOf(standIn);
  return surface.isContentEditable && !surface.textContent.trim() && !surface.querySelector('img,video,iframe,svg');
}
