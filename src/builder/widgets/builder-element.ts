import { html, LitElement, type PropertyDeclarations, type TemplateResult } from 'lit';
import { adoptEarlyProperties } from '../../forms/elements/define.ts';
import { benchBar } from './bench-bar.ts';
import type { Workbench } from './workbench.ts';

/** Makes a builder a form control whose value is its markup. */
export abstract class BuilderElement<Work> extends LitElement {
  static formAssociated = true;
  static override properties: PropertyDeclarations = {
    name: { reflect: true },
    defaultValue: { attribute: 'value' },
    storageKey: { attribute: 'storage-key' },
  };

  /** The name under which a surrounding form posts the markup. */
  declare name: string | null | undefined;
  /** The initial markup, which a form's reset restores. */
  declare defaultValue: string | null | undefined;
  /** Saves the design in localStorage under this key, and reopens it when no value is given. */
  declare storageKey: string | null | undefined;

  protected abstract readonly bench: Workbench<Work>;
  readonly #internals = this.attachInternals();
  /** The user is typing, and `change` waits until they leave the box. */
  #changePending = false;

  /** The current markup. It is exactly what was set until the user edits it. An empty value starts a new design. */
  get value(): string {
    return this.bench.markup;
  }

  set value(markup: string | null | undefined) {
    // A framework sets the value again after each edit, and that must not clear the undo history.
    if (markup !== this.value) this.#open(markup ?? '');
  }

  /** @internal */
  override requestUpdate(...change: Parameters<LitElement['requestUpdate']>): void {
    super.requestUpdate(...change);
    // These apply at once, not at the next render, so that `value` and the form's data are never behind.
    const [property] = change;
    if (property === 'defaultValue') this.#open(this.defaultValue ?? '');
    else if ((property === 'storageKey' || property === 'inbox') && this.bench.isUntouched) this.#open('');
    else if ((property === 'inbox' || property === 'inboxOnly') && this.bench.isAsGiven) this.#open(this.value);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    adoptEarlyProperties(this, ['value']);
    this.#internals.setFormValue(this.value);
  }

  /** @internal */
  formResetCallback(): void {
    this.#open(this.defaultValue ?? '');
  }

  /** @internal */
  formDisabledCallback(): void {
    this.requestUpdate();
  }

  /** @internal */
  formStateRestoreCallback(state: unknown): void {
    if (typeof state === 'string' && !this.storageKey) this.value = state;
  }

  /**
   * Called by the workbench when the user has changed the markup.
   * @internal
   */
  edited(isTyping: boolean): void {
    this.#internals.setFormValue(this.value);
    this.#changePending = true;
    this.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    if (!isTyping) this.#commit();
  }

  protected abstract renderSteps(): TemplateResult;

  protected override render(): TemplateResult {
    // The boxes and the preview fire `input` of their own, which does not mean that the markup has changed.
    return html`<div class="builder" lang="en" ?inert=${this.matches(':disabled')}
      @input=${(event: Event) => event.stopPropagation()} @focusout=${this.#commit}
    >${benchBar(this.bench)}${this.renderSteps()}</div>`;
  }

  #open(markup: string): void {
    this.#changePending = false;
    this.bench.open(markup);
    this.#internals.setFormValue(this.value);
  }

  #commit(): void {
    if (!this.#changePending) return;
    this.#changePending = false;
    this.dispatchEvent(new Event('change', { bubbles: true }));
  }
}
