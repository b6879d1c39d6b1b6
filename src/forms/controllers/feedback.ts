// Decides when a field says what is wrong, and says it. Its validity is current all the while.
import type { FieldError } from '../../core/rule.ts';
import { announce } from '../announce.ts';
import { idOf, setAttribute, toggleToken } from '../dom.ts';
import { sizeMessage } from './custom-rules.ts';
import type { FieldController } from './field-controller.ts';
import { plainMessages, type MessageView } from './message-view.ts';

const NO_ERRORS: readonly FieldError[] = [];

type Icon = 'invalid' | 'pending' | 'valid' | undefined;

export class Feedback {
  /** The visitor has left the field, or tried to submit. */
  isTouched = false;
  /** The visitor has changed the field. */
  isEdited = false;
  /** The errors that are showing. */
  shown = NO_ERRORS;
  icon: Icon;
  /** The `.val-message` that the field made. */
  ownMessage: HTMLElement | undefined;
  /** Where and how its messages are drawn. */
  view: MessageView = plainMessages;
  readonly #field: FieldController;
  /** It is time for the field to show its messages, if it has any. */
  #isDue = false;
  #shownText = '';
  /** The id that we have added to the controls' `aria-describedby`. */
  #messageId: string | undefined;
  #isMarkedInvalid = false;

  constructor(field: FieldController) {
    this.#field = field;
  }

  get #timing(): string | undefined {
    return this.#field.setting('validate-on')?.trim().toLowerCase();
  }

  /** A message stays until the value is right. A new one waits until the visitor has finished. */
  noteEdit(): void {
    this.isEdited = true;
    this.#isDue = this.#timing === 'input' || (this.#isDue && this.#shownText !== '');
  }

  noteLeave(): void {
    const timing = this.#timing;
    this.isTouched = true;
    this.#isDue ||= timing === 'blur' || (this.isEdited && timing !== 'submit');
  }

  reveal(): void {
    this.isTouched = true;
    this.#isDue = true;
  }

  reset(): void {
    this.isTouched = false;
    this.isEdited = false;
    this.#isDue = false;
  }

  /** `silently` is for a submit, where the summary or the focus does the speaking. `afresh` repairs what a re-render undid. */
  paint(silently: boolean, afresh: boolean): void {
    const field = this.#field;
    const errors = this.#isDue ? field.model.errors : NO_ERRORS;
    const warnings = this.#isDue ? field.model.warnings : NO_ERRORS;
    const isInvalid = errors.length > 0;
    const text = (isInvalid ? errors : warnings).map(({ message }) => message).join(' ');
    const isNewText = text !== this.#shownText;
    this.shown = errors;
    this.#shownText = text;

    if (isNewText || isInvalid !== this.#isMarkedInvalid || (afresh && text)) {
      const message = this.view(field, errors, warnings);
      this.#markControls(isInvalid, message && idOf(message), afresh);
      sizeMessage(field);
      if (text && isNewText && !silently) this.#announce();
    }
    this.#setIcon(this.#iconDue());
  }

  #markControls(isInvalid: boolean, messageId: string | undefined, afresh: boolean): void {
    if (!afresh && isInvalid === this.#isMarkedInvalid && messageId === this.#messageId) return;
    for (const control of this.#field.controls) {
      if (isInvalid || this.#isMarkedInvalid) setAttribute(control, 'aria-invalid', isInvalid ? 'true' : null);
      if (this.#messageId) toggleToken(control, 'aria-describedby', this.#messageId, false);
      if (messageId) toggleToken(control, 'aria-describedby', messageId, true);
    }
    this.#isMarkedInvalid = isInvalid;
    this.#messageId = messageId;
  }

  #announce(): void {
    const field = this.#field;
    const speaker = field.form.host ?? field.host;
    if (speaker) announce(speaker, () => this.#shownText && field.model.summaryLine(this.#shownText.trim()));
  }

  #iconDue(): Icon {
    const { pending, valid, skipped, reading } = this.#field.model;
    if (this.shown.length > 0) return 'invalid';
    if (pending) return this.isEdited || this.#isDue ? 'pending' : undefined;
    const isFinished = this.isEdited && (this.isTouched || this.#isDue);
    return isFinished && valid && !skipped && reading.text ? 'valid' : undefined;
  }

  #setIcon(icon: Icon): void {
    if (icon === this.icon) return;
    this.icon = icon;
    this.#field.host?.showIcon();
  }
}
