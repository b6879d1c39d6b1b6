// The notice that names the fields whose answers from a draft could not be filled in.
import type { FieldController } from '../../controllers/field-controller.ts';
import type { FormController } from '../../controllers/form-controller.ts';
import { Notice, textOf } from '../shared/notice.ts';

/** Options that arrive sooner than this cause no notice, which would only flash. */
const NOTICE_AFTER_MS = 1000;

export class MissingNotice {
  readonly #form: FormController;
  readonly #notice: Notice;
  #fields: FieldController[] = [];
  /** The labels that the notice lists. It is empty while there is no notice. */
  #list = '';
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(form: FormController) {
    this.#form = form;
    this.#notice = new Notice(form);
    form.signal.addEventListener('abort', () => clearTimeout(this.#timer));
  }

  update(fields: FieldController[]): void {
    this.#fields = fields;
    const draw = (): void => this.#form.painter.afterPress(() => this.#draw());
    if (this.#list) draw();
    else if (fields.length > 0) this.#timer ??= setTimeout(draw, NOTICE_AFTER_MS);
  }

  reword(): void {
    this.#notice.render();
  }

  #draw(): void {
    const form = this.#form;
    const labels = this.#fields.map(({ definition }) => definition.label || definition.name);
    const list = new Intl.ListFormat(form.locale).format(new Set(labels));
    const before = this.#list;
    this.#timer = undefined;
    this.#list = list;
    if (list === before) return;
    if (!list) {
      this.#notice.hide();
      return;
    }
    const phrase = { key: 'ui.draft.missing', params: { fields: list } };
    this.#notice.show('missing', phrase);
    if (!before) form.announce(() => textOf(phrase, form.locale));
  }
}
