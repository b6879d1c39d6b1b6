import type { FieldError } from '../../core/rule.ts';
import { announce } from '../announce.ts';
import { idOf, setAttribute, toggleToken } from '../dom.ts';
import type { Field } from './field.ts';
import { plainMessages } from './message-view.ts';

/** One empty list serves every field. */
export const NONE: never[] = [];

/** When a field says what is wrong, and the saying of it. Validity itself is always current. */
export class Feedback {
  /** The visitor has left the field, or tried to submit. */
  touched = false;
  /** The visitor has changed the field. */
  edited = false;
  /** The errors on show. */
  shown: FieldError[] = NONE;
  /** The `.val-message` that the field made. */
  own?: HTMLElement;
  view = plainMessages;
  readonly #field: Field;
  #due = false;
  #said = '';
  #describer?: string;
  #marked = false;
  #icon = '';

  constructor(field: Field) {
    this.#field = field;
  }

  get #timing(): string | undefined {
    return this.#field.setting('validate-on')?.trim().toLowerCase();
  }

  /** A message stays until the value is right. A new one waits until the visitor has finished. */
  edit(): void {
    this.edited = true;
    this.#due = this.#timing === 'input' || (this.#due && !!this.#said);
  }

  leave(): void {
    const timing = this.#timing;
    this.touched = true;
    this.#due ||= timing === 'blur' || (this.edited && timing !== 'submit');
  }

  reveal(): void {
    this.touched = this.#due = true;
  }

  reset(): void {
    this.touched = this.edited = this.#due = false;
  }

  /** `silently` is for a submit, where the summary or the focus does the speaking. `afresh` repairs what a page's re-render undid. */
  paint(silently?: boolean, afresh?: boolean): void {
    const field = this.#field;
    const { live, controls, pending } = field;
    const errors = (this.shown = this.#due ? field.errors : NONE);
    const warnings = this.#due ? field.warnings : NONE;
    let said = '';
    for (const { message } of errors.length ? errors : warnings) said += `${message} `;
    const wrong = errors.length > 0;

    if (said !== this.#said || wrong !== this.#marked || (afresh && said)) {
      const element = this.view(field, errors, warnings);
      const describer = element && idOf(element);
      if (describer !== this.#describer || wrong !== this.#marked || afresh) {
        for (const control of controls) {
          if (wrong || this.#marked) setAttribute(control, 'aria-invalid', wrong ? 'true' : null);
          if (this.#describer) toggleToken(control, 'aria-describedby', this.#describer, false);
          if (describer) toggleToken(control, 'aria-describedby', describer, true);
        }
      }
      const speaker = live.host ?? field.host;
      if (said && said !== this.#said && !silently && speaker)
        announce(speaker, () => this.#said && field.lineFor(this.#said.trim()));
      this.#said = said;
      this.#describer = describer;
      this.#marked = wrong;
    }

    const done =
      this.edited && (this.touched || this.#due) && field.valid && !field.skipped && field.verdict.reading.text;
    const icon = wrong ? ' invalid' : pending ? (this.edited || this.#due ? ' pending' : '') : done ? ' valid' : '';
    if (icon !== this.#icon)
      field.host?.shadowRoot!.firstElementChild!.setAttribute('part', `icon${(this.#icon = icon)}`);
  }
}
