// What a visitor has done in a field, kept while its markup changes.
import { isCheckable } from '../../../core/definition/controls.ts';
import type { FieldController } from '../../controllers/field-controller.ts';
import type { Control } from '../../controls.ts';

/** A control's text, whether it is checked, or the values of its chosen options. */
type Content = (string | boolean)[];

export interface FieldSnapshot {
  field: FieldController;
  /** What each control held, if the visitor has changed the field. */
  entered: Content[] | undefined;
  /** What the markup put in the controls, as JSON. */
  defaults: string;
  showedErrors: boolean;
  isEdited: boolean;
  isTouched: boolean;
}

function contentOf(control: Control, which: 'current' | 'default'): Content {
  const isDefault = which === 'default';
  if (isCheckable(control.type)) return [isDefault ? control.defaultChecked : control.checked];
  if (!control.options) return [isDefault ? control.defaultValue : control.value];
  const options = [...control.options];
  const chosen = options.filter((option) => (isDefault ? option.defaultSelected : option.selected));
  // A morph marks the first option as selected where the markup left that unsaid.
  return (chosen.length > 0 || control.multiple ? chosen : options.slice(0, 1)).map(({ value }) => value);
}

function setContent(control: Control, content: Content = []): void {
  const [first] = content;
  if (control.options) {
    for (const option of control.options) option.selected = content.includes(option.value);
  } else if (typeof first === 'boolean') {
    control.checked = first;
  } else if (first !== undefined && control.type !== 'file' && control.value !== first) {
    control.value = first;
  }
}

const defaultsOf = ({ controls }: FieldController): Content[] =>
  controls.map((control) => contentOf(control, 'default'));

export function snapshotOf(field: FieldController): FieldSnapshot {
  const { shown, isEdited, isTouched } = field.feedback;
  return {
    field,
    entered: field.isDirty ? field.controls.map((control) => contentOf(control, 'current')) : undefined,
    defaults: JSON.stringify(defaultsOf(field)),
    showedErrors: shown.length > 0,
    isEdited,
    isTouched,
  };
}

/** The visitor's value stands, unless the server has changed the field's default. */
export function restoreValue(field: FieldController, snapshot?: FieldSnapshot): void {
  const defaults = defaultsOf(field);
  const hasSameDefaults = snapshot?.defaults === JSON.stringify(defaults);
  if (hasSameDefaults && !snapshot.entered && snapshot.field === field) return;
  const contents = (hasSameDefaults ? snapshot.entered : undefined) ?? defaults;
  field.controls.forEach((control, index) => setContent(control, contents[index]));
}

export function restoreFeedback(field: FieldController, snapshot?: FieldSnapshot): void {
  const { feedback } = field;
  feedback.reset();
  if (snapshot?.showedErrors) feedback.reveal();
  feedback.isEdited = snapshot?.isEdited ?? false;
  feedback.isTouched = snapshot?.isTouched ?? false;
  field.show(true);
}
