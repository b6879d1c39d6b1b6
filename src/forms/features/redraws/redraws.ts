// Keeps a form whole on a page that Turbo, htmx or Alpine draws again.
import type { FieldController } from '../../controllers/field-controller.ts';
import type { FormController } from '../../controllers/form-controller.ts';
import type { FormFeature } from '../feature.ts';
import { wrapAlpineMorph } from './alpine.ts';
import { Morphing } from './morphing.ts';
import { restoreAfterCaching } from './page-cache.ts';

export default class RedrawsFeature implements FormFeature {
  readonly #morphing: Morphing;

  constructor(form: FormController) {
    this.#morphing = new Morphing(form);
    restoreAfterCaching(form);
  }

  markupChanged(): void {
    wrapAlpineMorph();
  }

  fieldRead(field: FieldController): void {
    this.#morphing.restoreValue(field);
  }

  fieldEdited(field: FieldController): void {
    this.#morphing.noteEdit(field);
  }

  stateChanged(): void {
    this.#morphing.noteState();
  }
}
