// `gate`: the submit buttons look unavailable until all is valid. They still work, and so explain what is missing.
import type { FieldController } from '../../controllers/field-controller.ts';
import type { FormController } from '../../controllers/form-controller.ts';
import { setUnavailable } from '../shared/buttons.ts';
import type { Button, StatusView } from './status.ts';

export class Gate implements StatusView {
  readonly #form: FormController;
  readonly #invalid = new Set<FieldController>();
  #submitButtons: Button[] = [];

  constructor(form: FormController) {
    this.#form = form;
  }

  noteMarkup(buttons: Button[]): void {
    this.#submitButtons = buttons.filter(({ type }) => type === 'submit' || type === 'image');
  }

  noteField(field: FieldController): void {
    if (this.#form.includes(field) && !field.model.valid) this.#invalid.add(field);
    else this.#invalid.delete(field);
  }

  draw(): void {
    const { model, attributes } = this.#form;
    // What the server refused may pass the next time, and only a submit can tell.
    const hasOwnFormErrors = model.formErrors.length > model.formErrorsFrom('server').length;
    const isClosed = attributes.gate !== undefined && (this.#invalid.size > 0 || hasOwnFormErrors);
    for (const button of this.#submitButtons) {
      setUnavailable(button, 'gate', isClosed && !button.matches('[formnovalidate],[validates]'));
    }
  }
}
