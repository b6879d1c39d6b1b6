// `gate`, `expose-state` and `mark-changes` each show something of the form as a whole.
// They are told of single fields, so that a key press does not go through the whole form.
import type { FieldController } from '../../controllers/field-controller.ts';
import type { FormController } from '../../controllers/form-controller.ts';
import { memberOf } from '../../dom.ts';
import type { FormFeature } from '../feature.ts';
import { ExposeState } from './expose-state.ts';
import { Gate } from './gate.ts';
import { MarkChanges } from './mark-changes.ts';

export type Button = HTMLButtonElement | HTMLInputElement;

/** It is made when its attribute first appears, and undoes its marks if that goes again. */
export interface StatusView {
  /** The markup has changed, and these are the form's buttons now. */
  noteMarkup?(buttons: Button[]): void;
  /** The field may have changed, or have left the form. */
  noteField(field: FieldController): void;
  draw(): void;
}

const VIEWS = { gate: Gate, 'expose-state': ExposeState, 'mark-changes': MarkChanges };

const isButton = (element: Element): element is Button =>
  element.matches('button,input:is([type=submit],[type=image],[type=reset])');

/** In a page-wide form, only those inside the `<val-form>` count. */
function buttonsOf({ element, placement, region }: FormController): Button[] {
  // A form's `elements` has the buttons that join it from outside, but no image buttons.
  const candidates =
    element && !placement.isPageWide
      ? [...memberOf(element, 'elements'), ...region.querySelectorAll('[type=image]')]
      : [...region.querySelectorAll('button,input')];
  return candidates.filter(isButton).filter((button) => button.form === element);
}

export default class StatusFeature implements FormFeature {
  readonly #form: FormController;
  readonly #views = new Map<string, StatusView>();
  #isMarkupNew = false;
  #isDrawDue = false;

  constructor(form: FormController) {
    this.#form = form;
  }

  markupChanged(): void {
    const form = this.#form;
    for (const [attribute, View] of Object.entries(VIEWS)) {
      const isWanted = form.attributes[attribute] !== undefined;
      if (isWanted && !this.#views.has(attribute)) this.#views.set(attribute, new View(form));
    }
    this.#isMarkupNew = true;
    this.#requestDraw();
  }

  fieldPainted(field: FieldController): void {
    for (const view of this.#views.values()) view.noteField(field);
    this.#requestDraw();
  }

  fieldRemoved(field: FieldController): void {
    this.#form.quietly(() => this.fieldPainted(field));
  }

  stateChanged(): void {
    this.#requestDraw();
  }

  wordsChanged(): void {
    this.#requestDraw();
  }

  /** Draws once, after the work that is under way. */
  #requestDraw(): void {
    if (this.#isDrawDue) return;
    this.#isDrawDue = true;
    queueMicrotask(() => {
      this.#isDrawDue = false;
      if (!this.#form.signal.aborted) this.#form.quietly(() => this.#draw());
    });
  }

  #draw(): void {
    if (this.#isMarkupNew) this.#readMarkup();
    for (const view of this.#views.values()) view.draw();
  }

  #readMarkup(): void {
    const buttons = buttonsOf(this.#form);
    this.#isMarkupNew = false;
    for (const view of this.#views.values()) {
      view.noteMarkup?.(buttons);
      for (const field of this.#form.fields) view.noteField(field);
    }
  }
}
