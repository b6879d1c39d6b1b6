import { html, type TemplateResult } from 'lit';
import type { Option } from '../../core/definition/options.ts';
import type { Values } from '../../core/names.ts';
import type { FieldError } from '../../core/rule.ts';
import { FieldController } from '../controllers/field-controller.ts';
import { FormMembership } from '../controllers/form-membership.ts';
import { labelOfOption } from '../controls.ts';
import { setAttribute } from '../dom.ts';
import { fieldLooks } from '../looks.ts';
import { adoptEarlyProperties } from './define.ts';
import { FLAG, PromptElement, TEXT } from './prompt-element.ts';

/**
 * One field of a form: around the author's control, or written as attributes alone.
 *
 * @tag val-field
 * @attr {string} name - The name of a generated control. It moves to the control.
 * @attr {string} label - The label of a generated control, and the field's name in the summary.
 * @attr {string} type - An input type, or `textarea`, `select`, `radio`, `checkbox`, `fixed` or `trap`.
 * @attr {string} hint - A line of help, read out with the control.
 * @attr {string} value - The starting value of a generated control.
 * @attr {string} options - The choices, as `a, b` or `value=label` pairs.
 * @attr {'sort' | 'shuffle'} order - The order of the choices.
 * @attr {string} rules - The rules, as in `required|length:2,40`.
 * @attr {string} warn - Rules that show their message and never block.
 * @attr {string} datatype - Parses, validates and formats the text: `integer`, `currency`, `date`, `phone` and so on.
 * @attr {number} scale - How many decimals a number is rounded to.
 * @attr {boolean} signed - Lets a number's datatype take negative numbers.
 * @attr {string} currency - The ISO 4217 code of an amount's currency. The default is USD.
 * @attr {string} country - The ISO 3166 code of a phone number's or postal code's country.
 * @attr {string} allow - Keeps other characters out of typing: `digits`, `letters` or a character class.
 * @attr {string} mask - Formats typing, as in `AA-9999`. With no value, it follows the datatype.
 * @attr {boolean} searchable - Lets the visitor type to find a select's option.
 * @attr {'countries' | 'currencies' | 'languages'} options-from - Fills a select with ISO codes and their names.
 * @attr {'stars' | 'scale' | 'buttons' | 'cards' | 'switch' | 'drop' | 'signature' | 'calendar'} appearance - Draws choices, a file input or a date input in another way.
 * @attr {string} low-label - The words under the low end of a scale.
 * @attr {string} high-label - The words under the high end of a scale.
 * @attr {boolean} show-prices - Shows each choice's `data-price` beside its label.
 * @attr {boolean} counter - Says how many characters are left.
 * @attr {boolean} reveal - Gives a password a Show button, and a note when Caps Lock is on.
 * @attr {boolean} suggest - Offers the right spelling of a mistyped email domain.
 * @attr {'half' | 'third'} width - Puts fields side by side where there is room.
 * @attr {string} message - The message for any rule. `message-<rule>` sets it for one.
 * @attr {'all'} show-errors - Shows every failure, not the first alone.
 * @attr {'input' | 'blur' | 'submit'} validate-on - When messages appear.
 * @attr {string} compute - An expression, such as `qty * price`, whose result the field shows.
 * @attr {string} show-if - The field is hidden, unchecked and unsent unless this expression holds.
 * @attr {string} required-if - The field is required while this expression holds.
 * @attr {boolean} advance - Moves the focus on when a part, or the field, is full and valid.
 * @attr {string} layout - `stacked`, `inline`, `floating`, or the id of a template.
 * @attr {string} error-layout - The layout while an error shows.
 * @attr {string} message-target - The id of the element that shows the message.
 * @attr {string} message-container - The id of an element that is hidden while there is no message.
 * @attr {string} message-template - The id of a template for each message.
 * @attr {boolean} required - The field must be filled in.
 * @attr {boolean} disabled - Disables the controls.
 * @attr {boolean} novalidate - Turns the field's checks off.
 * @attr {boolean} no-draft - Keeps the field out of drafts, and of what is restored after Back.
 * @attr {boolean} unstyled - Turns the default looks off.
 * @attr {boolean} readonly - Goes to a generated control. The field is then not checked.
 * @attr {boolean} check-readonly - Checks the field although its control is read-only, as a date picker makes it.
 * @attr {boolean} checked - Ticks a generated checkbox at the start.
 * @attr {boolean} multiple - Goes to a generated select, file or email control.
 * @attr {string} placeholder - Goes to a generated control.
 * @attr {string} autocomplete - Goes to a generated control.
 * @attr {string} inputmode - Goes to a generated control.
 * @attr {string} pattern - Goes to a generated control.
 * @attr {string} min - Goes to a generated control.
 * @attr {string} max - Goes to a generated control.
 * @attr {string} step - Goes to a generated control.
 * @attr {string} accept - Goes to a generated control.
 * @attr {string} capture - Goes to a generated control.
 * @attr {string} list - Goes to a generated control.
 * @attr {number} minlength - Goes to a generated control.
 * @attr {number} maxlength - Goes to a generated control.
 * @attr {number} rows - Goes to a generated control.
 * @attr {number} cols - Goes to a generated control.
 * @attr {number} size - Goes to a generated control.
 * @prop {Promise<boolean>} updateComplete - Resolves when the field is drawn and its code has loaded.
 * @slot - The control, and its label.
 * @slot label - A label, shown first.
 * @slot hint - A hint, shown after the label.
 * @slot message - Where the message shows.
 * @csspart icon - The icon, which is drawn in `::after`.
 * @csspart valid - The icon, while it shows a tick.
 * @csspart invalid - The icon, while it shows an error.
 * @csspart pending - The icon, while it shows that a check is running.
 * @cssstate valid - The field is valid.
 * @cssstate invalid - The field is not valid, whether or not that is showing.
 * @cssstate pending - A check is running, or its code is loading.
 * @cssstate dirty - The field differs from its start.
 * @cssstate touched - The visitor has left the field, or submitted.
 * @cssprop --val-accent - The colour of focus rings, ticks and the submit button.
 * @cssprop --val-error - The colour of errors.
 * @cssprop --val-warning - The colour of warnings.
 * @cssprop --val-valid - The colour of the valid icon.
 * @cssprop --val-border - The colour of a control's border.
 * @cssprop --val-background - A control's background.
 * @cssprop --val-radius - The radius of corners.
 * @cssprop --val-gap - The space under a field.
 * @cssprop --val-label-width - The width of the labels in the inline layout.
 * @cssprop --val-changed - The colour that `mark-changes` gives a changed field.
 * @cssprop --val-icons - `none` hides the icons.
 * @fires {ValCheckEvent} val-check - The field has been validated.
 */
export class ValField extends PromptElement {
  static formAssociated = true;
  static override styles = [fieldLooks];
  static override properties = {
    label: TEXT,
    type: TEXT,
    hint: TEXT,
    options: TEXT,
    rules: TEXT,
    warn: TEXT,
    message: TEXT,
    datatype: TEXT,
    validateOn: { ...TEXT, attribute: 'validate-on' },
    required: FLAG,
    disabled: FLAG,
  };

  declare label: string;
  declare type: string;
  declare hint: string;
  declare rules: string;
  declare warn: string;
  declare message: string;
  declare datatype: string;
  declare validateOn: string;
  /** The choices of a generated control: the attribute's text, or a list of values or of `{value, label}`. */
  declare options: string | (string | Option)[];
  declare required: boolean;
  declare disabled: boolean;

  readonly #internals = this.attachInternals();
  readonly #field = new FieldController(this, this.#internals);
  readonly #membership = new FormMembership(this, this.#field);
  #computeFunction?: (values: Values) => unknown;
  /** A framework reads the value as it is typed. It will write it back, which must not replace the text. */
  #isBound = false;

  constructor() {
    super();
    this.#internals.role = 'none';
    adoptEarlyProperties(this, ['name', 'compute', 'value']);
  }

  /** The form that the field belongs to. */
  get form(): HTMLFormElement | null {
    return this.#internals.form;
  }

  /** The name under which the field stands in `values`. */
  get name(): string {
    return this.#membership.current()?.name ?? this.getAttribute('name') ?? this.dataset.name ?? '';
  }

  set name(name: string) {
    this.setAttribute('name', name);
  }

  /** The typed value: a string, number, boolean, array, file or `null`. */
  get value(): unknown {
    this.#isBound ||= window.event?.type === 'input';
    return this.#membership.current()?.model.reading.value ?? this.#field.earlyValue?.value ?? null;
  }

  set value(value: unknown) {
    if (this.#isBound && String(value ?? '') === String(this.value ?? '')) return;
    const field = this.#membership.current();
    if (field) field.write(value);
    else this.#field.earlyValue = { value };
    field?.form.update();
  }

  /** The expression whose result the field shows, or a function of the form's values. */
  get compute(): string | ((values: Values) => unknown) | null {
    return this.#computeFunction ?? this.getAttribute('compute');
  }

  set compute(how: string | ((values: Values) => unknown) | null) {
    this.#computeFunction = typeof how === 'function' ? how : undefined;
    setAttribute(this, 'compute', typeof how === 'function' ? '' : how || null);
    this.#membership.requestScan();
  }

  /** The text as shown. For a select, the option's label. */
  get text(): string {
    const field = this.#membership.current();
    if (!field) return '';
    const chosen = field.controls[0]!.selectedOptions;
    const texts = chosen ? [...chosen].map(labelOfOption) : field.model.reading.input.entries;
    return texts.filter(Boolean).join(field.definition.segments ? ' ' : ', ');
  }

  /** What is wrong, whether or not it is showing. */
  get errors(): FieldError[] {
    return [...(this.#membership.current()?.model.errors ?? [])];
  }

  /** The field's validity, as a native control gives it. */
  get validity(): ValidityState {
    this.#membership.current();
    return this.#internals.validity;
  }

  /** The message of the first error, whether or not it is showing. */
  get validationMessage(): string {
    this.#membership.current();
    return this.#internals.validationMessage;
  }

  /** Whether the browser counts the field when it validates the form. */
  get willValidate(): boolean {
    return this.#internals.willValidate;
  }

  /** Returns whether the field is valid, and shows nothing. */
  checkValidity(): boolean {
    this.#membership.current();
    return this.#internals.checkValidity();
  }

  /** Returns whether the field is valid. If not, it shows the message and takes the focus. */
  reportValidity(): boolean {
    const isValid = this.checkValidity();
    const field = this.#membership.current();
    field?.form.painter.reveal([field]);
    if (!isValid) field?.focus();
    return isValid;
  }

  /** Waits for any running check, shows the message, and returns whether the field is valid. */
  async validate(): Promise<boolean> {
    await this.updateComplete;
    await this.#membership.current()?.settled();
    const field = this.#membership.current();
    field?.form.painter.reveal([field]);
    return field?.model.valid ?? true;
  }

  /** Focuses the first control. */
  override focus(options?: FocusOptions): void {
    const field = this.#membership.current();
    if (!field?.form.loader.features.some((feature) => feature.focusField?.(field))) field?.controls[0]!.focus(options);
  }

  /** @internal */
  formAssociatedCallback(): void {
    this.#membership.formChanged();
  }

  /** @internal Renders at once, so that the icon is laid out together with its message. */
  showIcon(): void {
    this.requestUpdate();
    this.performUpdate();
  }

  protected override render(): TemplateResult {
    const { icon } = this.#field.feedback;
    // White space between these would be a text node in every field.
    // prettier-ignore
    return html`<i part=${icon ? `icon ${icon}` : 'icon'}></i><slot name="label"></slot><slot name="hint"></slot><slot></slot><slot name="message"></slot>`;
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    await this.#membership.ready();
    return super.getUpdateComplete();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'val-field': ValField;
  }
}
