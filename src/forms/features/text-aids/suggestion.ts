// Offers the address that a mistyped one most likely stands for. It never blocks a submit.
import { html, nothing, render } from 'lit';
import { say } from '../../../core/messages.ts';
import type { FieldController } from '../../controllers/field-controller.ts';
import { setNativeValue, dispatchEditEvents } from '../../controls.ts';
import { makeBox, type Aid } from './aid.ts';
import { likelyAddress } from './domains.ts';

export class Suggestion implements Aid {
  readonly box = makeBox('suggestion');
  readonly #field: FieldController;
  /** What the control held when the visitor last left it. Half an address is not a mistyped one. */
  #finishedText = '';

  static suits({ definition }: FieldController): boolean {
    return !definition.multiple && definition.type !== 'password';
  }

  constructor(field: FieldController) {
    this.#field = field;
  }

  get #address(): string | undefined {
    const { reading, skipped } = this.#field.model;
    return !skipped && reading.text === this.#finishedText ? likelyAddress(reading.text) : undefined;
  }

  paint(): void {
    const address = this.#address;
    const button = html`<button type="button" class="val-aid-button" @click=${() => this.#accept()}>${this.#words()}</button>`;
    render(address ? button : nothing, this.box);
  }

  left(): void {
    const { model, form } = this.#field;
    const isNew = model.reading.text !== this.#finishedText;
    this.#finishedText = model.reading.text;
    if (isNew && this.#address) form.announce(() => this.#words());
  }

  #words(): string {
    const address = this.#address;
    return address ? say('ui.suggest', this.#field.definition.locale, { address }) : '';
  }

  #accept(): void {
    const { controls, form, definition } = this.#field;
    const address = this.#address;
    if (!address) return;
    // The button is about to go.
    controls[0]!.focus();
    setNativeValue(controls[0]!, address);
    dispatchEditEvents(controls);
    form.announce(say('ui.suggest.taken', definition.locale, { address }));
  }
}
