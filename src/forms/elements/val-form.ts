import { css, html, nothing, type TemplateResult } from 'lit';
import type { ExternalErrors } from '../../core/external-errors.ts';
import type { CrossChecks } from '../../core/model/cross-check.ts';
import type { Values } from '../../core/names.ts';
import { addRule } from '../../core/registry.ts';
import type { FieldError, RuleDefinition, Validate } from '../../core/rule.ts';
import { FormController, type FormProperties } from '../controllers/form-controller.ts';
import type { Root } from '../dom.ts';
import type { ValSubmitEvent } from '../events.ts';
import { hostLooks } from '../looks.ts';
import { adoptEarlyProperties } from './define.ts';
import { PromptElement, TEXT } from './prompt-element.ts';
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
 * @attr {'fetch' | 'json' | 'inbox' | 'mailto' | 'local'} send - Sends the form without leaving the page.
 * @attr {string} headers - More headers for `send`, as a JSON object.
 * @attr {'omit' | 'same-origin' | 'include'} credentials - Whether `send` takes cookies along. `include` does so to another origin.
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
 * @fires {ValFillEvent} val-fill - A draft, `values` or a reset has filled a control that a widget hides.
 * @fires {ValInvalidEvent} val-invalid - A submit was stopped.
 * @fires {ValSubmitEvent} val-submit - A submit is valid. Cancel it to keep the form from being sent.
 * @fires {ValReplyEvent} val-reply - The server has replied to `send`. A listener may change `detail.outcome`.
 * @fires {ValSentEvent} val-sent - `send` has succeeded.
 * @fires {ValErrorEvent} val-error - `send` was refused, has failed, or could not be confirmed.
 */
export class ValForm<V extends object = Values> extends PromptElement {
  static override styles = [
    hostLooks,
    css`
      div {
        display: flow-root;
      }
      slot[hidden] {
        display: none;
      }
      :host([unstyled]) {
        --val-icons: none;
      }
    `,
  ];
  static override properties = {
    action: TEXT,
    method: TEXT,
    summary: TEXT,
    validateOn: { ...TEXT, attribute: 'validate-on' },
    credentials: TEXT,
    // Headers may hold a secret, so they are not reflected.
    headers: {},
  };

  declare action: string;
  declare method: string;
  declare summary: string;
  declare validateOn: string;
  declare credentials: string;
  /** More headers for `send`: the attribute's JSON, what `fetch` takes, or a function that gives that for each send. */
  declare headers: string | HeadersInit | (() => HeadersInit | Promise<HeadersInit>) | null | undefined;

  /** @internal A listener for `val-submit` gets the type of this form's values. */
  declare addEventListener: ((
    type: 'val-submit',
    listener: (event: ValSubmitEvent<V>) => unknown,
    options?: boolean | AddEventListenerOptions,
  ) => void) &
    HTMLElement['addEventListener'];

  /** There is one while the element is on a page. */
  #controller?: FormController;
  /** These outlast a move in the page. */
  readonly #properties: FormProperties = { rules: new Map() };
  /** Values that were set before the element was on a page. */
  #earlyValues?: V;

  constructor() {
    super();
    adoptEarlyProperties(this, ['serverErrors', 'check', 'schema', 'jsonSchema', 'values']);
  }

  /** The server's errors, as `{name: message}` or `[{field, message}]`. Each clears when its field is edited. */
  get serverErrors(): ExternalErrors {
    return this.#properties.serverErrors;
  }

  set serverErrors(errors: ExternalErrors) {
    if (!errors && !('serverErrors' in this.#properties)) return;
    this.#properties.serverErrors = errors;
    this.#controller?.serverErrors.showWhenReady();
  }

  /** Validates across fields. It takes the typed values, and gives errors as `serverErrors` takes them, or a promise. */
  get check(): CrossChecks<V>['check'] {
    return this.#properties.check as CrossChecks<V>['check'];
  }

  set check(check: CrossChecks<V>['check']) {
    if (check === this.check) return;
    this.#properties.check = check as CrossChecks['check'];
    this.#controller?.takeCrossChecks();
  }

  /** A Standard Schema, such as Zod's or Valibot's, that validates the typed values. */
  get schema(): CrossChecks<V>['schema'] {
    return this.#properties.schema;
  }

  set schema(schema: CrossChecks<V>['schema']) {
    if (schema === this.schema) return;
    this.#properties.schema = schema;
    this.#controller?.takeCrossChecks();
  }

  /** A JSON Schema, or its text. The form draws its fields, before the buttons. */
  get jsonSchema(): object | string | null | undefined {
    return this.#properties.jsonSchema?.schema;
  }

  set jsonSchema(schema: object | string | null | undefined) {
    if (!schema && !this.#properties.jsonSchema) return;
    this.#properties.jsonSchema = { schema };
    this.#controller?.requestScan();
  }

  /** The `<form>` that it looks after. */
  get form(): HTMLFormElement | null {
    this.#controller?.update();
    return this.#controller?.element ?? null;
  }

  /** The typed values, nested by name. Setting it fills the fields that it names. */
  get values(): V {
    this.#controller?.refresh();
    return (this.#controller?.model.values ?? {}) as V;
  }

  set values(values: Partial<V>) {
    this.#earlyValues = this.#controller ? undefined : (values as V);
    this.#controller?.fillWhenReady(values ?? {});
  }

  /** What is wrong, in document order, whether or not it is showing. */
  get errors(): FieldError[] {
    this.#controller?.refresh();
    return this.#controller?.model.errors ?? [];
  }

  /** Its `<val-field>` elements, in document order. */
  get fields(): ValField[] {
    this.#controller?.update();
    return this.#controller?.fields.flatMap(({ host }) => host ?? []) ?? [];
  }

  /** Whether any field differs from its start. */
  get dirty(): boolean {
    this.#controller?.refresh();
    return this.#controller?.fields.some((field) => field.isDirty) ?? false;
  }

  /** Waits for any running check, shows every message, and returns whether the form is valid. */
  async validate(): Promise<boolean> {
    const controller = this.#controller;
    if (!controller) return true;
    controller.recheck();
    await controller.settled();
    await controller.settled(controller.fields);
    controller.painter.reveal(controller.fields);
    return this.errors.length === 0 && !controller.loader.hasFailed;
  }

  /** Returns the controls, messages and marks to their start. */
  reset(): void {
    this.#controller?.reset();
  }

  /** Adds a rule for this form alone. */
  defineRule(name: string, definition: RuleDefinition | Validate): void {
    addRule(this.#properties.rules, name, definition);
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    queueMicrotask(() => {
      if (this.#earlyValues) this.values = this.#earlyValues;
    });
    this.#controller = new FormController(this.getRootNode() as Root, {
      host: this,
      properties: this.#properties,
      redraw: () => {
        this.requestUpdate();
        this.performUpdate();
      },
    });
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#controller?.close();
    this.#controller = undefined;
  }

  protected override render(): TemplateResult {
    const success = this.#controller?.successView ?? 'none';
    return html`<div><slot name="summary"></slot></div>
      <slot ?hidden=${success === 'instead'}></slot>
      <div aria-live="polite"></div>
      ${success === 'none' ? nothing : html`<slot name="success"></slot>`}`;
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    const isComplete = await super.getUpdateComplete();
    await this.#controller?.settled();
    return isComplete;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'val-form': ValForm;
  }
}
