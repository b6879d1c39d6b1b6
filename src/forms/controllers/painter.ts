// Brings messages onto the page, but never between mousedown and mouseup: that would move the button, and lose the click.
import type { FieldController } from './field-controller.ts';
import type { FormController } from './form-controller.ts';

export class Painter {
  /** What the mouse is down on. */
  pressed: Element | undefined;
  readonly #form: FormController;
  readonly #waiting: (() => void)[] = [];
  #isSilent = false;

  constructor(form: FormController) {
    this.#form = form;
    form.listen('mousedown', (event) => this.#press(event), window);
    for (const type of ['mouseup', 'dragend'] as const) {
      form.listen(type, () => this.pressed && setTimeout(() => this.#release()), window);
    }
    // A busy browser handles keys before timers, and what is typed must not wait for the one above.
    form.listen('keydown', () => this.#release(), window);
  }

  /** Runs a change of layout now, or a task after the mouse button comes up. */
  afterPress(change: () => void): void {
    if (this.pressed) this.#waiting.push(change);
    else change();
  }

  paint(field: FieldController, afresh: boolean): void {
    const form = this.#form;
    if (this.pressed) {
      this.#waiting.push(() => form.includes(field) && this.paint(field, afresh));
      return;
    }
    form.quietly(() => {
      form.summary.keepHeightWhileIn(field);
      field.feedback.paint(this.#isSilent, afresh);
      form.summary.updateLine(field);
      form.tell((feature) => feature.fieldPainted?.(field));
    });
  }

  /** Shows every message of `fields` now, without announcing each. */
  reveal(fields: readonly FieldController[]): void {
    this.#isSilent = true;
    this.#form.quietly(() => {
      this.#release();
      for (const field of fields) {
        field.feedback.reveal();
        field.show();
      }
    });
    this.#isSilent = false;
  }

  #press(event: MouseEvent): void {
    const [target] = event.composedPath();
    // A select's own popup swallows the mouseup.
    const willBeReleased = event.button === 0 && target instanceof Element && target.localName !== 'select';
    this.pressed = willBeReleased ? target : undefined;
  }

  #release(): void {
    this.pressed = undefined;
    for (const change of this.#waiting.splice(0)) change();
  }
}
