import { ReactiveElement } from '@lit/reactive-element';
import type { Option } from '../core/markup/options.ts';
import type { Values } from '../core/names.ts';
import type { FieldError } from '../core/rule.ts';
import { adoptEarlyProperties, reflect } from './define.ts';
import { make, setAttribute, type Root } from './dom.ts';
import { Field, fieldOf } from './field/field.ts';
import { LiveForm, liveFormOf } from './form/live-form.ts';
import { isRare } from './form/uncommon.ts';
import { fieldLooks } from './looks.ts';

/** What scripts have given a field. */
interface Given {
  /** A value that was set before there was a control to take it, and what tries it again. */
  waiting?: [value: unknown];
  retry?: () => void;
  compute?: (values: Values) => unknown;
  /** A framework reads the value as it is typed. It will write it back, which must not replace the text. */
  bound?: boolean;
}

let shadowContent: DocumentFragment | undefined;

function makeShadowContent(): DocumentFragment {
  const content = new DocumentFragment();
  content.append(
    make('i', { part: 'icon' }),
    ...['label', 'hint', undefined, 'message'].map((name) => make('slot', { name })),
  );
  return content;
}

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
 * @attr {string} datatype - Reads, checks and tidies the text: `integer`, `currency`, `date`, `phone` and so on.
 * @attr {number} scale - How many decimals a number is rounded to.
 * @attr {boolean} signed - Lets a number's datatype take negative numbers.
 * @attr {string} currency - The ISO 4217 code of an amount's currency. The default is USD.
 * @attr {string} country - The ISO 3166 code of a phone number's or postal code's country.
 * @attr {string} allow - Keeps other characters out of typing: `digits`, `letters` or a character class.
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
 * @cssstate invalid - The field is not valid, whether or not that is on show.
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
export class ValField extends ReactiveElement {
  static formAssociated = true;
  static override styles = [fieldLooks];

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

  // Parts know a field by this object, so what scripts give the element is kept there too.
  readonly #field: Field & Given = new Field(this, this.attachInternals());

  constructor() {
    super();
    this.#field.internals!.role = 'none';
    fieldOf.set(this, this.#field);
    adoptEarlyProperties(this, ValField.prototype);
  }

  /** The form that the field belongs to. */
  get form(): HTMLFormElement | null {
    return this.#field.internals!.form;
  }

  /** The name under which the field stands in `values`. */
  get name(): string {
    return this.#current()?.spec.name ?? this.getAttribute('name') ?? this.dataset.name ?? '';
  }

  set name(name: string) {
    this.setAttribute('name', name);
  }

  /** The typed value: a string, number, boolean, array, file or `null`. */
  get value(): unknown {
    this.#field.bound ||= window.event?.type === 'input';
    return this.#current()?.verdict.reading.value ?? this.#field.waiting?.[0] ?? null;
  }

  set value(value: unknown) {
    if (this.#field.bound && `${value ?? ''}` === `${this.value ?? ''}`) return;
    this.#field.waiting = [value];
    this.#current();
  }

  /** The expression whose result the field shows, or a function of the form's values. */
  get compute(): string | ((values: Values) => unknown) | null {
    return this.#field.compute ?? this.getAttribute('compute');
  }

  set compute(how: string | ((values: Values) => unknown) | null) {
    this.#field.compute = typeof how === 'function' ? how : undefined;
    setAttribute(this, 'compute', this.#field.compute ? '' : (how as string) || null);
    this.#field.live?.rescan();
  }

  /** The text as shown. For a select, the option's label. */
  get text(): string {
    const field = this.#current();
    const chosen = field?.controls[0]!.selectedOptions;
    const texts = chosen ? [...chosen].map(({ label }) => label) : (field?.verdict.reading.input.entries ?? []);
    return texts.filter(Boolean).join(field?.spec.parts ? ' ' : ', ');
  }

  /** What is wrong, whether or not it is on show. */
  get errors(): FieldError[] {
    return [...(this.#current()?.errors ?? [])];
  }

  /** The field's validity, as a native control gives it. */
  get validity(): ValidityState {
    this.#current();
    return this.#field.internals!.validity;
  }

  /** The message of the first error, whether or not it is on show. */
  get validationMessage(): string {
    this.#current();
    return this.#field.internals!.validationMessage;
  }

  /** Whether the browser counts the field when it validates the form. */
  get willValidate(): boolean {
    return this.#field.internals!.willValidate;
  }

  /** Tells whether the field is valid, and shows nothing. */
  checkValidity(): boolean {
    this.#current();
    return this.#field.internals!.checkValidity();
  }

  /** Tells whether the field is valid. If not, it shows the message and takes the focus. */
  reportValidity(): boolean {
    const valid = this.checkValidity();
    const field = this.#current();
    field?.live.painter.reveal([field]);
    if (!valid) field?.live.focus(field);
    return valid;
  }

  /** Waits for any running check, shows the message, and tells whether the field is valid. */
  async validate(): Promise<boolean> {
    await this.updateComplete;
    await this.#current()?.settled();
    const field = this.#current();
    field?.live.painter.reveal([field]);
    return field?.valid ?? true;
  }

  /** Focuses the first control. */
  override focus(options?: FocusOptions): void {
    this.#current()?.controls[0]!.focus(options);
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    this.formAssociatedCallback();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#field.live?.rescan();
  }

  /** @internal */
  formAssociatedCallback(): void {
    this.#field.live?.rescan();
    this.requestUpdate();
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append((shadowContent ??= makeShadowContent()).cloneNode(true));
    return root;
  }

  protected override updated(): void {
    if (!this.#field.live?.has(this.#field)) this.#join();
    if (this.#field.waiting) this.#current();
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    const complete = await super.getUpdateComplete();
    const field = this.#current();
    const live = field?.live ?? this.#join();
    if (live?.loader.busy || field?.verdict.loading) await live!.settled();
    return complete;
  }

  /** The live form around the field, made if there is none. It finds the field by itself. */
  #join(): LiveForm | undefined {
    if (!this.isConnected) return;
    const root = this.getRootNode() as Root;
    return liveFormOf.get(this.closest('val-form') ?? this.form ?? root) ?? new LiveForm(root, undefined, this.form);
  }

  /** The field with everything brought up to date, or nothing while it has no control. */
  #current(): Field | undefined {
    const field = this.#field;
    const live = this.#join();
    live?.settle();
    if (field.waiting && live?.loader.busy) live.loader.afterLoading(() => this.#current());
    if (!live?.has(field))
      return void (
        field.waiting && live?.hooks.scan.add((field.retry ??= () => field.waiting && this.requestUpdate()))
      );
    if (field.waiting) field.write(field.waiting[0]);
    // A part that is on its way may change how the value is written.
    if (!live.loader.busy || !isRare(field)) field.waiting = undefined;
    field.check();
    live.drain();
    return field;
  }
}

reflect(ValField, 'label type hint options rules warn message datatype validateOn');
reflect(ValField, 'required disabled', true);

declare global {
  interface HTMLElementTagNameMap {
    'val-field': ValField;
  }
}
