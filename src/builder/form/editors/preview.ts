import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import type { ValSubmitEvent } from '../../../forms/events.ts';
import { harmless } from '../design/harmless.ts';
import { thanksOf } from '../design/sending.ts';
import { toElement } from '../../markup/to-element.ts';
import type { Tag } from '../../markup/tree.ts';
import { define } from '../../../forms/elements/define.ts';

type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

const isBox = (control: Control): control is HTMLInputElement => /^(radio|checkbox)$/.test(control.type);
const keyOf = (control: Control) => `${control.type} ${control.name} ${isBox(control) ? control.value : ''}`;

/** The form, live. It has a shadow root, so that a pasted form's ids and names cannot clash with the page's. */
class FormPreview extends LitElement {
  static override properties = { design: {}, snippet: {}, marked: {}, sent: { state: true } };

  static override styles = css`
    :host {
      display: block;
      overflow-wrap: anywhere;
    }
    val-field {
      border-radius: 0.2em;
    }
    val-field[data-marked] {
      outline: 2px dashed var(--accent);
      outline-offset: 0.4em;
    }
    #sent:not(:empty) {
      margin-top: 1em;
      padding: 0.8em 1em;
      border-radius: 0.6em;
      background: var(--tint);
    }
    #sent p {
      margin: 0 0 0.4em;
    }
    #sent dl {
      display: grid;
      grid-template-columns: fit-content(40%) 1fr;
      gap: 0.1em 1em;
      margin: 0;
    }
    #sent dt {
      color: var(--soft);
    }
    #sent dd {
      margin: 0;
    }
  `;

  declare design: Tag;
  /** The design as text, which tells when it has changed. */
  declare snippet: string;
  /** The index of the field that is being edited. */
  declare marked: number;
  declare sent: FormData | undefined;

  #form?: HTMLElement;
  /** What the user has entered in each control, which is put back after a change to the design. */
  readonly #entered = new Map<string, string | boolean>();

  override connectedCallback(): void {
    super.connectedCallback();
    void import('../../../forms/index.ts');
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('design')) this.#entered.clear();
    if (!changed.has('snippet') && !changed.has('design')) return;
    this.sent = undefined;
    this.#form = toElement(harmless(this.design)[0] as Tag);
    for (const control of this.#form.querySelectorAll<Control>('input, select, textarea')) {
      const entered = this.#entered.get(keyOf(control));
      if (entered === undefined || control.type === 'file') continue;
      if (isBox(control)) control.checked = !!entered;
      else control.value = String(entered);
    }
  }

  protected override render(): TemplateResult {
    return html`<div @input=${this.#remember} @val-submit=${this.#show} @submit=${(event: Event) => event.preventDefault()}
      >${this.#form}</div><div id="sent" role="status">${this.sent ? this.#answers(this.sent) : nothing}</div>`;
  }

  protected override updated(changed: PropertyValues): void {
    const fields = this.renderRoot.querySelectorAll('val-field');
    fields.forEach((field, at) => field.toggleAttribute('data-marked', at === this.marked));
    if (changed.has('sent') && this.sent) this.renderRoot.lastElementChild!.scrollIntoView({ block: 'nearest' });
  }

  #answers(sent: FormData): TemplateResult {
    const secret = [...this.renderRoot.querySelectorAll<Control>('[type=password]')].map(({ name }) => name);
    const rows = [...sent].map(([name, value]) => {
      const text = typeof value === 'string' ? value : value.name;
      return html`<dt>${name}</dt><dd>${secret.includes(name) ? '•'.repeat(text.length) : text}</dd>`;
    });
    return html`<p><strong>${thanksOf(this.design) || 'All is well.'}</strong> On your site, this would be sent:</p><dl>${rows}</dl>`;
  }

  #remember({ target }: { target: Control }): void {
    const group = [...this.renderRoot.querySelectorAll('input')].filter(({ name }) => name === target.name);
    if (isBox(target)) for (const box of group) this.#entered.set(keyOf(box), box.checked);
    else this.#entered.set(keyOf(target), target.value);
    this.sent = undefined;
  }

  #show(event: ValSubmitEvent): void {
    event.preventDefault();
    this.sent = event.detail.formData;
  }
}

define('val-builder-preview', FormPreview);
