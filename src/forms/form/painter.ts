import type { Field } from '../field/field.ts';
import type { LiveForm } from './live-form.ts';

/** Brings messages onto the page, but never between mousedown and mouseup: that would move the button, and lose the click. */
export class Painter {
  readonly #live: LiveForm;
  /** What the mouse is down on. */
  pressed?: Element;
  readonly #waiting = new Set<() => void>();
  #silent = false;

  constructor(live: LiveForm) {
    this.#live = live;

    const press = (event: MouseEvent) => {
      const target = event.composedPath()[0];
      // A select's own popup swallows the mouseup.
      this.pressed = !event.button && target instanceof Element && target.localName !== 'select' ? target : undefined;
    };
    live.listen('mousedown', press, window);
    for (const type of ['mouseup', 'dragend', 'keydown'] as const) {
      live.listen(type, () => this.pressed && setTimeout(() => this.#release()), window);
    }
  }

  /** Runs a change of layout now, or a task after the mouse button comes up. */
  afterPress(change: () => void): void {
    if (this.pressed) this.#waiting.add(change);
    else change();
  }

  request(field: Field, afresh?: boolean): void {
    const live = this.#live;
    if (this.pressed) return this.afterPress(() => live.has(field) && this.request(field, afresh));
    live.quietly(() => {
      live.summary.update(field, () => field.feedback.paint(this.#silent, afresh));
      live.hooks.paint.run(field);
    });
  }

  /** Shows every message of `fields` now, without announcing each. */
  reveal(fields: readonly Field[]): void {
    this.#silent = true;
    this.#live.quietly(() => {
      this.#release();
      for (const field of fields) {
        field.feedback.reveal();
        field.show();
      }
    });
    this.#silent = false;
  }

  #release(): void {
    const waiting = [...this.#waiting];
    this.pressed = undefined;
    this.#waiting.clear();
    for (const change of waiting) change();
  }
}
