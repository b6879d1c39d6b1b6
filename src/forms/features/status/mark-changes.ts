// `mark-changes`: highlights the changed fields, counts them in a status line, and enables the reset button.
import { css } from 'lit';
import { say } from '../../../core/messages.ts';
import { supplyMessages } from '../../../core/registry.ts';
import type { FieldController } from '../../controllers/field-controller.ts';
import type { FormController } from '../../controllers/form-controller.ts';
import { make, setText } from '../../dom.ts';
import { adoptLooks } from '../../looks.ts';
import { setUnavailable } from '../shared/buttons.ts';
import english from './english.ts';
import type { Button, StatusView } from './status.ts';

supplyMessages('en', english);

// The bar is a border, which forced colours keep, and takes no room, so nothing moves as it comes.
const looks = css`
  @layer fieldkeeper {
    [data-val-changed]:where(:not([unstyled], [unstyled] *)) {
      --val-background: color-mix(in srgb, var(--val-changed, #d98200) 12%, transparent);
      &:where(val-field) {
        margin-inline-start: calc(-0.5em - 3px);
        padding-inline-start: 0.5em;
        border-inline-start: 3px solid var(--val-changed, #d98200);
      }
      &:where(:not(val-field, :focus-visible)) {
        outline: 2px dashed var(--val-changed, #d98200);
        outline-offset: 1px;
      }
    }
    .val-changes:where(:not([unstyled] *)) {
      margin-block-start: 0.75em;
      font-size: 0.925em;
    }
  }
`;

function countsAsChanged({ isDirty, model, host, definition }: FieldController): boolean {
  return isDirty && !model.hidden && (host !== undefined || definition.type !== 'hidden');
}

export class MarkChanges implements StatusView {
  readonly #form: FormController;
  readonly #changed = new Set<FieldController>();
  /** It is the author's, or is built by hand to stand among the author's children. */
  readonly #line: Element;
  #resetButtons: Button[] = [];
  /** The rows added and removed since the start, which no field's own state shows. */
  #rowChanges = 0;

  constructor(form: FormController) {
    this.#form = form;
    this.#line = form.region.querySelector('.val-changes') ?? make('div', { class: 'val-changes', role: 'status' });
    adoptLooks(form.root, looks);
    form.listen('click', (event) => this.#ignoreIdleReset(event));
  }

  get #isOn(): boolean {
    return this.#form.attributes['mark-changes'] !== undefined;
  }

  noteMarkup(buttons: Button[]): void {
    this.#resetButtons = buttons.filter(({ type }) => type === 'reset');
    this.#rowChanges = this.#form.loader.get('repeat')?.countRowChanges() ?? 0;
  }

  noteField(field: FieldController): void {
    const isChanged = this.#form.includes(field) && countsAsChanged(field);
    if (isChanged) this.#changed.add(field);
    else this.#changed.delete(field);
    for (const element of field.host ? [field.host] : field.controls) {
      element.toggleAttribute('data-val-changed', isChanged && this.#isOn);
    }
  }

  draw(): void {
    const { region, locale } = this.#form;
    const count = this.#changed.size + this.#rowChanges;
    for (const button of this.#resetButtons) setUnavailable(button, 'unchanged', this.#isOn && count === 0);
    if (!this.#isOn) {
      this.#line.remove();
      return;
    }
    setText(this.#line, say(count > 0 ? 'ui.changes' : 'ui.changes.none', locale, { count }));
    if (!this.#line.isConnected) (region.querySelector('form:not([hidden])') ?? region).append(this.#line);
  }

  #ignoreIdleReset(event: MouseEvent): void {
    if (!this.#isOn || !(event.target instanceof Element)) return;
    const pressed = event.target.closest('[aria-disabled=true]');
    if (this.#resetButtons.some((button) => button === pressed)) event.preventDefault();
  }
}
