// Shows what a datatype has read in its usual form, whenever that cannot get in the visitor's way.
import { datatypeOptions } from '../../../core/datatype.ts';
import { fitToMask, maskOf } from '../../../core/mask.ts';
import { holdsFreeText } from '../../../core/model/rewrite.ts';
import type { FieldController } from '../../controllers/field-controller.ts';
import type { FormController } from '../../controllers/form-controller.ts';
import { isControlledByReact, replaceText } from '../../controllers/replace-text.ts';

/** The usual form of the field's value, if its text could be read. A mask decides what that form is. */
function formattedTextOf({ definition, model }: FieldController): string | undefined {
  const { datatype, value, input } = model.reading;
  if (!datatype || !holdsFreeText(definition)) return undefined;
  const options = datatypeOptions(definition, model);
  if (datatype.mistake?.(options)) return undefined;
  const usual = datatype.format(value, options);
  const mask = maskOf(definition);
  if (!mask) return usual;
  const fits = [input.entries[0] ?? '', usual].map((text) => fitToMask(text, mask));
  return fits.find(({ state }) => state === 'full')?.text ?? usual;
}

export class Formatter {
  readonly #form: FormController;
  /** The fields that the visitor has changed since they were last formatted. */
  #edits = new WeakMap<FieldController, 'typing' | 'left'>();
  /** Each field's datatype, and its locale and its options as JSON, when its markup was last read. */
  readonly #notations = new WeakMap<FieldController, { datatype: string; locale: string; options: string }>();

  constructor(form: FormController) {
    this.#form = form;
    for (const field of form.fields) {
      const { isEdited, isTouched } = field.feedback;
      if (isEdited) this.#edits.set(field, isTouched ? 'left' : 'typing');
    }
  }

  /**
   * `$5` could not be read in a new currency, so when an option changes the value is kept and the text is written anew.
   * Call it when the markup has been read, while the model still has the value that it read with the old options.
   */
  followNotation(field: FieldController): void {
    const { definition, model } = field;
    const { datatype, locale } = definition;
    if (!datatype) return;
    const options = JSON.stringify(datatypeOptions(definition, model));
    const before = this.#notations.get(field);
    this.#notations.set(field, { datatype, locale, options });
    if (before?.datatype !== datatype || before.options === options) return;
    // The form has already followed a change of language.
    if (before.locale !== locale) return;

    const control = field.controls[0]!;
    const hasUnreadText = model.reading.input.entries[0] !== control.value;
    const text = hasUnreadText ? undefined : formattedTextOf(field);
    if (text !== undefined) replaceText(field, text, isControlledByReact(control));
  }

  /**
   * It waits a microtask, because only the `fieldEdited` call that follows shows whether the visitor made the change.
   */
  formatSoon(field: FieldController): void {
    if (field.definition.datatype) queueMicrotask(() => this.#format(field));
  }

  fieldEdited(field: FieldController): void {
    this.#edits.set(field, 'typing');
  }

  fieldLeft(field: FieldController): void {
    if (this.#edits.has(field)) this.#edits.set(field, 'left');
    if (field.definition.datatype) this.#format(field);
  }

  formReset(): void {
    this.#edits = new WeakMap();
    for (const field of this.#form.fields) this.formatSoon(field);
  }

  #format(field: FieldController): void {
    const form = this.#form;
    const control = field.controls[0]!;
    const edit = this.#edits.get(field);
    if (!form.includes(field) || edit === 'typing' || form.root.activeElement === control) return;
    // Writing to an autofilled control takes away its mark, and the browser's offer to fill it again.
    if (control.matches(':autofill')) return;
    const isVisitorsText = edit === 'left';
    if (!isVisitorsText && isControlledByReact(control)) return;

    field.readControls();
    form.update();
    const text = form.includes(field) ? formattedTextOf(field) : undefined;
    if (text === undefined) return;
    this.#edits.delete(field);
    replaceText(field, text, isVisitorsText);
  }
}
