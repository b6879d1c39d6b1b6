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

const crossCheck = () => import('./parts/cross-check.ts');

/**
 * Validates the form inside it, and stops a submit that is not right.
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
 * @attr {string} message-template - The id of a template for each message.
 * @attr {boolean} novalidate - Turns the checks off.
 * @attr {boolean} unstyled - Turns the default looks off.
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

  #live?: LiveForm;
  #serverErrors: OutsideErrors;
  #check: CrossChecks['check'];
  #schema: CrossChecks['schema'];
  #jsonSchema?: object | string | null;
  readonly #rules = new Map<string, NamedRule>();
  /** What was set before the form had its fields. */
  readonly #waiting: ((live: LiveForm) => void)[] = [];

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
    return valuesOf(this.#current()?.fields ?? []);
  }

  set values(values: Values) {
    this.#whenReady((live) => live.loader.afterLoading(() => writeValues(live, values ?? {})));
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

  /** The server's errors, as `{name: message}` or `[{field, message}]`. Each clears when its field is edited. */
  get serverErrors(): OutsideErrors {
    return this.#serverErrors;
  }

  set serverErrors(errors: OutsideErrors) {
    this.#serverErrors = errors;
    this.#whenReady((live) => {
      // React's reset comes before the code that shows the errors, and would take the typing with it.
      if (Object.keys(errors ?? {}).length) live.outlastsReset ??= () => true;
      if (live.outlastsReset)
        live.loader.hold(() =>
          import('./parts/server-errors.ts').then((part) =>
            live.loader.afterLoading(() => part.showServerErrors(live, errors)),
          ),
        );
    });
  }

  /** Judges across fields. It takes the typed values, and gives errors as `serverErrors` takes them, or a promise. */
  get check(): CrossChecks['check'] {
    return this.#check;
  }

  set check(check: CrossChecks['check']) {
    this.#check = check;
    this.#crossCheck();
  }

  /** A Standard Schema, such as Zod's or Valibot's, that judges the typed values. */
  get schema(): CrossChecks['schema'] {
    return this.#schema;
  }

  set schema(schema: CrossChecks['schema']) {
    this.#schema = schema;
    this.#crossCheck();
  }

  /** A JSON Schema, or its text. The form draws its fields, before the buttons. */
  get jsonSchema(): object | string | null | undefined {
    return this.#jsonSchema;
  }

  set jsonSchema(schema: object | string | null | undefined) {
    this.#jsonSchema = schema;
    this.#whenReady((live) => live.loader.hold(async () => (await import('./parts/json-schema.ts')).drawSchema(live)));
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
    const live = (this.#live = new LiveForm(this.getRootNode() as Root, this));
    live.rules = this.#rules;
    this.#crossCheck();
    for (const work of this.#waiting.splice(0)) queueMicrotask(() => this.#whenReady(work));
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

  /** Runs `work` now, or once the form is on the page. */
  #whenReady(work: (live: LiveForm) => void): void {
    const live = this.#live;
    if (!live) return void this.#waiting.push(work);
    live.settle();
    work(live);
  }

  #crossCheck(): void {
    if (this.#check || this.#schema) this.#live?.loader.use(crossCheck);
    this.#live?.rescan();
  }

  #current(): LiveForm | undefined {
    this.#live?.checkAll();
    return this.#live;
  }
}

reflect(ValForm, 'action method summary validate-on');

declare global {
  interface HTMLElementTagNameMap {
    'val-form': ValForm;
  }
}
