import { css, ReactiveElement } from '@lit/reactive-element';
import type { CrossChecks } from '../core/cross-check.ts';
import type { Values } from '../core/names.ts';
import { addRule, type NamedRule } from '../core/registry.ts';
import type { FieldError, RuleDefinition, Validate } from '../core/rule.ts';
import { adoptEarlyProperties, reflect } from './define.ts';
import { make, memberOf, type Root } from './dom.ts';
import { LiveForm } from './form/live-form.ts';
import { valuesOf, writeValues } from './form/values.ts';
import { hostLooks } from './looks.ts';
import type { OutsideErrors } from './parts/outside-errors.ts';
import type { ValField } from './val-field.ts';

/**
 * Validates the form inside it, and stops a submit that is not right. `message-<rule>` words a rule for all its fields.
 *
 * @tag val-form
 * @attr {string} action - Where to post, when there is no `<form>`.
 * @attr {string} method - How to post, when there is no `<form>`.
 * @attr {'input' | 'blur' | 'submit'} validate-on - When messages appear.
 * @attr {'all'} show-errors - Shows every failure of a field, not the first alone.
 * @attr {'canonical'} submit-as - Posts each datatype's canonical text, not what is shown.
 * @attr {string} country - The country of phone numbers and postal codes, for fields that name none.
 * @attr {string} currency - The currency of amounts, for fields that name none.
 * @attr {'off'} summary - Leaves the summary out. A failed submit then focuses the first invalid control.
 * @attr {'fetch' | 'json' | 'mailto' | 'local'} send - Sends the form without leaving the page.
 * @attr {string} redirect - Where to go after `send` has succeeded.
 * @attr {string} collection - The name that `send="local"` stores under.
 * @attr {boolean} reset-after - Clears the form after `send` has succeeded, and keeps it in sight.
 * @attr {string} draft - Keeps the typing under this key, and restores it after a reload.
 * @attr {boolean} gate - Marks the submit buttons `aria-disabled` until all is valid.
 * @attr {boolean} mark-changes - Highlights and counts changed fields, and keeps the reset button idle until then.
 * @attr {boolean} expose-state - Mirrors values, validity and errors in `data-*` attributes, for CSS.
 * @attr {boolean} advance - Moves the focus on when a part, or a field, is full and valid.
 * @attr {string} layout - The fields' layout: `stacked`, `inline`, `floating`, or the id of a template.
 * @attr {string} error-layout - A field's layout while an error shows.
 * @attr {string} message-target - The id of the element that shows the fields' messages.
 * @attr {string} message-container - The id of an element that is hidden while there is no message.
 * @attr {string} message-template - The id of a template for each message.
 * @attr {boolean} novalidate - Turns the checks off.
 * @attr {boolean} unstyled - Turns the default looks off.
 * @prop {Promise<boolean>} updateComplete - Resolves when every field is drawn and its code has loaded.
 * @slot - The form, or its fields and buttons.
 * @slot summary - Where the summary shows.
 * @slot success - Shown after `send` has succeeded.
 * @cssprop --val-on-accent - The colour of the submit button's text.
 * @fires {ValInvalidEvent} val-invalid - A submit was stopped.
 * @fires {ValSubmitEvent} val-submit - A submit is valid. Cancel it to keep the form from being sent.
 * @fires {ValSentEvent} val-sent - `send` has succeeded.
 * @fires {ValErrorEvent} val-error - `send` has failed.
 */
export class ValForm extends ReactiveElement {
  static override styles = [
    hostLooks,
    css`
      div {
        display: flow-root;
      }
      :host([unstyled]) {
        --val-icons: none;
      }
    `,
  ];

  declare action: string;
  declare method: string;
  declare summary: string;
  declare validateOn: string;
  /** The server's errors, as `{name: message}` or `[{field, message}]`. Each clears when its field is edited. */
  declare serverErrors: OutsideErrors;
  /** Judges across fields. It takes the typed values, and gives errors as `serverErrors` takes them, or a promise. */
  declare check: CrossChecks['check'];
  /** A Standard Schema, such as Zod's or Valibot's, that judges the typed values. */
  declare schema: CrossChecks['schema'];
  /** A JSON Schema, or its text. The form draws its fields, before the buttons. */
  declare jsonSchema: object | string | null | undefined;

  #live?: LiveForm;
  readonly #rules = new Map<string, NamedRule>();
  /** What scripts have set, for parts/properties.ts to act on. */
  readonly #given = new Map<string, unknown>();
  /** Values that were set before the form was on the page. */
  #waiting?: Values;

  static {
    for (const name of ['serverErrors', 'check', 'schema', 'jsonSchema']) {
      Object.defineProperty(this.prototype, name, {
        get(this: ValForm) {
          return this.#given.get(name);
        },
        set(this: ValForm, value: unknown) {
          if (value || this.#given.has(name)) this.#give(value, name);
        },
      });
    }
  }

  constructor() {
    super();
    adoptEarlyProperties(this, ValForm.prototype);
  }

  /** The `<form>` that it looks after. */
  get form(): HTMLFormElement | null {
    this.#live?.settle();
    return this.#live?.form ?? null;
  }

  /** The typed values, nested by name. Setting it fills the fields that it names. */
  get values(): Values {
    return valuesOf(this.#current());
  }

  set values(values: Values) {
    const live = this.#live;
    this.#waiting = live ? undefined : values;
    live?.settle();
    live?.loader.afterLoading(() => writeValues(live, values ?? {}));
  }

  /** What is wrong, in document order, whether or not it is on show. */
  get errors(): FieldError[] {
    const live = this.#current();
    return live ? [...live.fields.flatMap((field) => field.errors), ...[...live.loose.values()].flat()] : [];
  }

  /** Its `<val-field>` elements, in document order. */
  get fields(): ValField[] {
    this.#live?.settle();
    return this.#live?.fields.flatMap(({ host }) => host ?? []) ?? [];
  }

  /** Whether any field differs from its start. */
  get dirty(): boolean {
    return !!this.#current()?.fields.some((field) => field.dirty);
  }

  /** Waits for any running check, shows every message, and tells whether the form is valid. */
  async validate(): Promise<boolean> {
    const live = this.#live;
    live?.checkAll(true);
    await live?.settled();
    await live?.settled(live.fields);
    live?.painter.reveal(live.fields);
    return !this.errors.length && !live?.loader.failed[0];
  }

  /** Returns the controls, messages and marks to their start. */
  reset(): void {
    const { form } = this;
    this.#live?.hooks.reset.run();
    if (form) memberOf(form, 'reset').call(form);
    this.#live?.settle();
  }

  /** Adds a rule for this form alone. */
  defineRule(name: string, definition: RuleDefinition | Validate): void {
    addRule(this.#rules, name, definition);
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    this.#live = new LiveForm(this.getRootNode() as Root, this);
    this.#live.rules = this.#rules;
    this.#given.forEach(this.#give, this);
    queueMicrotask(() => this.#waiting && (this.values = this.#waiting));
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#live?.close();
    this.#live = undefined;
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(
      make('div', {}, make('slot', { name: 'summary' })),
      make('slot'),
      make('div', { 'aria-live': 'polite' }),
    );
    return root;
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    const complete = await super.getUpdateComplete();
    await this.#live?.settled();
    return complete;
  }

  #give(value: unknown, name: string): void {
    const live = this.#live;
    this.#given.set(name, value);
    live?.rescan();
    live?.loader.hold(() => import('./parts/properties.ts').then(({ apply }) => apply(live, name)));
  }

  #current(): LiveForm | undefined {
    this.#live?.checkAll();
    return this.#live;
  }
}

reflect(ValForm, 'action method summary validateOn');

declare global {
  interface HTMLElementTagNameMap {
    'val-form': ValForm;
  }
}
