// The notice at the top of a form that says what has become of its draft.
import { say } from '../../../core/messages.ts';
import type { FormController } from '../../controllers/form-controller.ts';
import { Notice, type NoticeAction } from '../shared/notice.ts';

export class DraftNotice {
  readonly #form: FormController;
  readonly #notice: Notice;

  constructor(form: FormController) {
    this.#form = form;
    this.#notice = new Notice(form);
    form.listen('focusin', ({ target }) => {
      // The notice's button replaces every answer, so hide it when the visitor moves to another step.
      const isNewStep = target instanceof Element && target.matches('.val-step-title') && form.region.contains(target);
      if (isNewStep && this.#notice.hasAction) this.hide();
    });
  }

  show(key: string, action?: NoticeAction): void {
    this.#notice.show('draft', { key }, action && { key: action.key, run: () => this.#run(action) });
    this.#form.announce(() => say(key, this.#form.locale));
  }

  hide(): void {
    this.#notice.hide();
  }

  reword(): void {
    this.#notice.render();
  }

  /** The button goes with the notice, so the focus moves to the first control in sight. */
  #run(action: NoticeAction): void {
    action.run();
    this.hide();
    const controls = this.#form.fields.map((field) => field.controls[0]!);
    controls.find(({ offsetWidth }) => offsetWidth > 0)?.focus();
  }
}
