// Follows what the visitor does in a form's fields.
import type { FieldController } from './field-controller.ts';
import type { FormController } from './form-controller.ts';

/** Safari does not focus these when they are clicked, so the visitor never leaves them. One tick among several boxes may not be the last. */
const KINDS_DONE_IN_ONE_CLICK = ['box', 'radio', 'file'];

export function leave(field: FieldController): void {
  const { form } = field;
  field.isComposing = false;
  field.readControls();
  form.update();
  if (!form.includes(field)) return;
  form.callFeatures((feature) => feature.fieldLeft?.(field));
  field.feedback.noteLeave();
  field.model.skipDebounce();
  field.show();
  form.painter.afterPress(() => form.summary.releaseHeight());
}

export function edit(field: FieldController, event: Event): void {
  const { form } = field;
  if (field.isComposing || field.isWriting) return;
  const isNew = field.readControls();
  // `change` follows `input`, by which time the edit is old news. Some autofills send it alone.
  if (event.type === 'change' && !isNew) return;

  field.feedback.noteEdit();
  form.model.submission.noteEdit();
  form.update();
  if (!form.includes(field)) return;
  if (!isNew) field.show();
  form.back.noteEdit();
  form.callFeatures((feature) => feature.fieldEdited?.(field, event));
  const isInField = form.root.activeElement === event.target || field.isStandInFocused;
  if (KINDS_DONE_IN_ONE_CLICK.includes(field.definition.kind) && !isInField) leave(field);
}

/** The focus also goes out when the whole window loses it, and for a moment when the field's label is pressed. */
function isLeaving(field: FieldController, { target, relatedTarget }: FocusEvent): boolean {
  const { form } = field;
  const next = relatedTarget ?? form.painter.pressed?.closest('label')?.control;
  return form.root.activeElement !== target && form.fieldAt(next) !== field;
}

export function followVisitor(form: FormController): void {
  function onField<Type extends 'input' | 'change' | 'compositionstart' | 'compositionend' | 'focusout'>(
    type: Type,
    react: (field: FieldController, event: HTMLElementEventMap[Type]) => void,
  ): void {
    form.listen(type, (event) => {
      const field = form.fieldAt(event.target);
      if (field) react(field, event);
    });
  }

  onField('input', edit);
  onField('change', edit);
  onField('compositionstart', (field) => {
    field.isComposing = true;
  });
  onField('compositionend', (field, event) => {
    field.isComposing = false;
    edit(field, event);
  });
  onField('focusout', (field, event) => {
    if (isLeaving(field, event)) leave(field);
  });
  form.listen('reset', (event) => {
    if (event.target !== form.element) return;
    if (form.serverErrors.mustOutlastReset) event.preventDefault();
    else form.noteReset(event);
  });
}
