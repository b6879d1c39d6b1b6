// What the visitor sees of a send: that it is under way, the `success` slot, or a failure with its retry.
import type { FormController } from '../../controllers/form-controller.ts';
import { Notice, textOf, type NoticeAction, type Phrase } from '../shared/notice.ts';
import type { Status } from './transport.ts';

export class OutcomeView {
  readonly #form: FormController;
  readonly #notice: Notice;
  #isBusy = false;

  constructor(form: FormController) {
    this.#form = form;
    this.#notice = new Notice(form);
    form.signal.addEventListener('abort', () => this.clear());
  }

  get hasFocus(): boolean {
    return this.#notice.hasFocus;
  }

  /** A slot takes only its host's own children, and an author or a CMS may have put the message deeper. */
  slotSuccessMessage(): void {
    const { host, region } = this.#form;
    const message = region.querySelector('[slot=success]');
    if (message && message.parentNode !== host) this.#form.quietly(() => host!.append(message));
  }

  reword(): void {
    this.#notice.render();
  }

  /** The message shows `below` the form, or `instead` of it, where it also takes the focus. */
  showSuccess(phrase: Phrase, place: 'below' | 'instead'): void {
    const form = this.#form;
    this.clear();
    const authors = form.host!.querySelector<HTMLElement>(':scope>[slot=success]');
    const message = authors ?? this.#notice.show('success', phrase);
    form.quietly(() => {
      message.slot = 'success';
      message.hidden = false;
      if (!message.hasAttribute('tabindex')) message.tabIndex = -1;
    });
    form.successView = place;
    if (place === 'instead') {
      this.#setAdoptedFormHidden(true);
      message.focus();
    } else {
      form.announce(message.textContent.trim());
    }
  }

  showBusy({ phrase, action }: Status): void {
    if (this.#isBusy) {
      this.#notice.update(phrase, action);
      return;
    }
    this.#isBusy = true;
    const box = this.#notice.show('busy', phrase, action);
    if (action) box.scrollIntoView({ block: 'nearest' });
  }

  showFailure(phrase: Phrase, retry: NoticeAction | undefined, isUnconfirmed: boolean): void {
    this.clear();
    const box = this.#notice.show('failure', phrase, retry);
    box.classList.toggle('val-unconfirmed', isUnconfirmed);
    box.scrollIntoView({ block: 'nearest' });
    this.#form.announce(textOf(phrase, this.#form.locale));
  }

  clear(): void {
    if (this.#form.successView === 'instead') this.#setAdoptedFormHidden(false);
    this.#form.successView = 'none';
    this.#isBusy = false;
    this.#notice.hide();
  }

  /** A form that a CMS has left outside the tag is in no slot, so it must be hidden separately. */
  #setAdoptedFormHidden(isHidden: boolean): void {
    const { region } = this.#form;
    if (region instanceof HTMLFormElement) region.style.display = isHidden ? 'none' : '';
  }
}
