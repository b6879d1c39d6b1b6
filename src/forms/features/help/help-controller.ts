// Fills a field from the buttons and controls in a `<val-help>`.
import type { ReactiveController } from 'lit';
import { isCheckable } from '../../../core/definition/controls.ts';
import { say } from '../../../core/messages.ts';
import type { Mistake } from '../../../core/spelling.ts';
import type { FieldController } from '../../controllers/field-controller.ts';
import type { FormController } from '../../controllers/form-controller.ts';
import { setNativeValue, dispatchEditEvents, type Control } from '../../controls.ts';
import { setAttribute } from '../../dom.ts';
import type { ValHelp } from '../../elements/val-help.ts';
import { PopupController } from './popup.ts';

const BUTTON = 'button,input:is([type=button],[type=submit])';
const CONTROL = `:is(input,select,textarea):not(${BUTTON})`;
/** A button with no value takes what the popup's controls hold. */
const CONFIRM_BUTTON = ':is(button:not([value]),[type=submit]:not(button))';

function valuesOf(control: Control): string[] {
  if (control.localName === 'select') return [...control.selectedOptions].map(({ value }) => value);
  return isCheckable(control.type) && !control.checked ? [] : [control.value];
}

const checkedOrFirst = ({ controls }: FieldController): Control =>
  controls.find(({ checked }) => checked) ?? controls[0]!;

function fill(field: FieldController, values: string[]): void {
  const { definition, controls } = field;
  const { kind, type } = definition;
  if (controls.every((control) => control.matches(':disabled'))) return;
  const text = values.filter(Boolean).join(' ');
  if (kind === 'text' || kind === 'select') setNativeValue(controls[0]!, text);
  else if (kind === 'parts') field.write(text.replace(/[\s().-]/g, ''));
  else if (kind === 'boxes' || kind === 'multiple') field.write(values);
  else field.write(text);
  dispatchEditEvents(isCheckable(type) ? [checkedOrFirst(field)] : controls);
}

export class HelpController implements ReactiveController {
  readonly #host: ValHelp;
  readonly #popup: PopupController;
  /** Missing from when the element leaves the page until a form finds it again. */
  #form: FormController | undefined;
  /**
   * The last key, such as an arrow, may only be moving through the choices, so its `change` must not close the popup.
   */
  #isBrowsingChoices = false;

  constructor(host: ValHelp) {
    this.#host = host;
    this.#popup = new PopupController(host);
    this.#listenWhileOpen('click', (target) => this.#onClick(target));
    this.#listenWhileOpen('keydown', (target, event) => this.#onKeydown(target, event));
    this.#listenWhileOpen('change', (target) => this.#onChange(target));
    this.#listenWhileOpen('pointerdown', () => {
      this.#isBrowsingChoices = false;
    });
    host.addController(this);
  }

  get mistakes(): Mistake[] {
    const name = this.#fieldName;
    if (!this.#form || !name || this.#field) return [];
    const text = `A <val-help> is for “${name}”, which this form does not have.`;
    return [{ text, wrong: name, choices: this.#form.fields.map((field) => field.name), early: true }];
  }

  get #fieldName(): string | undefined {
    return this.#host.getAttribute('for')?.trim();
  }

  get #field(): FieldController | undefined {
    const form = this.#form;
    const name = this.#fieldName;
    if (!form || form.signal.aborted) return undefined;
    if (!name) return form.fieldAt(this.#host.closest('val-field'));
    const row = this.#host.closest('[data-val-row]')?.getAttribute('data-val-row');
    // Look the name up as if it were written on a field of the same row.
    const named = form.model.find(name, row ? `${row}[_]` : '');
    const model = named.find(({ definition }) => definition.type !== 'hidden') ?? named[0];
    return model ? form.fieldFor(model) : form.fieldAt(form.root.getElementById(name));
  }

  get #controls(): Control[] {
    return [...this.#host.querySelectorAll<Control>(CONTROL)];
  }

  get #values(): string[] {
    return this.#controls.flatMap(valuesOf);
  }

  hostDisconnected(): void {
    this.#form = undefined;
  }

  /** Call it whenever the markup or the words of the form around the element may have changed. */
  update(form: FormController): void {
    this.#form = form;
    const { locale } = form;
    const label = this.#field?.definition.label;
    const title = label ? say('ui.help.with', locale, { field: label }) : say('ui.help', locale, { field: '' });
    this.#host.showWords({ title, close: say('ui.help.close', locale) });
    // The popup's controls belong to no form, so they neither post nor submit.
    for (const element of this.#host.querySelectorAll(`${CONTROL},${BUTTON}`)) setAttribute(element, 'form', '');
  }

  /** It captures, so that the author's listeners in the popup cannot keep an event from it. */
  #listenWhileOpen<Type extends keyof HTMLElementEventMap>(
    type: Type,
    react: (target: Element, event: HTMLElementEventMap[Type]) => void,
  ): void {
    const host = this.#host;
    const listener = (event: HTMLElementEventMap[Type]): void => {
      const { target } = event;
      if (host.isOpen && target instanceof Element && target.closest('val-help') === host) react(target, event);
    };
    host.addEventListener(type, listener, { capture: true });
  }

  #onClick(target: Element): void {
    const button = target.closest<HTMLButtonElement>(BUTTON);
    if (!button || !this.#host.contains(button)) return;
    if (!button.matches(CONFIRM_BUTTON)) {
      // A button adds its choice to those that a group has.
      const chosen = this.#field?.model.reading.value;
      this.#closeAndFill(Array.isArray(chosen) ? [...chosen, button.value] : [button.value]);
    } else if (this.#controls.length > 0) {
      this.#closeAndFill(this.#values);
    } else {
      this.#popup.close();
    }
  }

  #onKeydown(target: Element, event: KeyboardEvent): void {
    this.#isBrowsingChoices = event.key !== 'Tab' && event.key !== ' ';
    if (event.key !== 'Enter' || event.isComposing || !target.matches(CONTROL) || target.matches('textarea')) return;
    event.preventDefault();
    this.#closeAndFill(this.#values);
  }

  /** Without a button to confirm, each change fills the field. The popup closes when there is no more to choose. */
  #onChange(target: Element): void {
    const field = this.#field;
    if (!field || this.#host.querySelector(CONFIRM_BUTTON)) return;
    const isOnlyChoice =
      !target.matches('[multiple]') && this.#controls.every((each) => each === target || each.type === 'radio');
    if (isOnlyChoice && !this.#isBrowsingChoices) this.#closeAndFill(this.#values);
    else fill(field, this.#values);
  }

  #closeAndFill(values: string[]): void {
    const field = this.#field;
    this.#popup.close();
    if (!field) return;
    fill(field, values);
    checkedOrFirst(field).focus();
  }
}
