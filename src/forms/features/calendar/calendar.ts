// Gives each date field with `appearance="calendar"` its picker.
import { supplyMessages } from '../../../core/registry.ts';
import type { FieldController } from '../../controllers/field-controller.ts';
import type { FormController } from '../../controllers/form-controller.ts';
import { adoptLooks } from '../../looks.ts';
import type { FormFeature } from '../feature.ts';
import { DatePicker } from './date-picker.ts';
import english from './english.ts';
import { controlLooks } from './looks.ts';

supplyMessages('en', english);

const wantsCalendar = ({ host, definition }: FieldController): boolean =>
  definition.type === 'date' && host?.matches('[appearance~=calendar i]') === true;

export default class CalendarFeature implements FormFeature {
  readonly #form: FormController;
  readonly #pickers = new Map<FieldController, DatePicker>();

  constructor(form: FormController) {
    this.#form = form;
    adoptLooks(form.root, controlLooks);
  }

  markupChanged(): void {
    const form = this.#form;
    form.quietly(() => {
      // Cloned or cached markup has the box without its shadow root, so remove that box.
      for (const box of form.region.querySelectorAll('span.val-calendar')) if (!box.shadowRoot) box.remove();
      for (const field of form.fields) this.fieldPainted(field);
    });
  }

  fieldPainted(field: FieldController): void {
    const isWanted = wantsCalendar(field);
    if (!isWanted || this.#pickers.get(field)?.control !== field.controls[0]) this.fieldRemoved(field);
    if (!isWanted) return;
    if (!this.#pickers.has(field)) this.#pickers.set(field, new DatePicker(field));
    this.#pickers.get(field)!.update();
  }

  fieldRemoved(field: FieldController): void {
    const picker = this.#pickers.get(field);
    if (!picker) return;
    this.#pickers.delete(field);
    this.#form.quietly(() => picker.remove());
  }

  wordsChanged(): void {
    this.markupChanged();
  }
}
