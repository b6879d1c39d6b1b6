// `send`: delivers a valid form without leaving the page, and ends the model's submission with the result.
import { say } from '../../../core/messages.ts';
import type { Submission } from '../../../core/model/submission.ts';
import { supplyMessages } from '../../../core/registry.ts';
import type { FormController } from '../../controllers/form-controller.ts';
import { emit } from '../../dom.ts';
import type { SubmitDetail } from '../../events.ts';
import type { FormFeature } from '../feature.ts';
import { setUnavailable } from '../shared/buttons.ts';
import { textOf } from '../shared/notice.ts';
import english from './english.ts';
import { OutcomeView } from './outcome-view.ts';
import { mistakesInRequest } from './request-settings.ts';
import { mistakesIn, redirectOf, transportOf } from './settings.ts';
import { SendError, type Receipt, type ReportStatus, type Status } from './transport.ts';

supplyMessages('en', english);

const NOT_SET_UP = { key: 'ui.send.setup' };
/** A send that ends sooner shows no notice, which would only flash. */
const BUSY_AFTER_MS = 500;

/** The latest status of a send. It outlasts a move of the form, after which another feature listens. */
interface Progress {
  status: Status;
  onChange?: () => void;
}

interface Send {
  submitter: HTMLElement | null;
  submission: Submission;
  progress: Progress;
  result: Promise<Receipt | SendError>;
}

/** By `<val-form>`. */
const underWay = new WeakMap<HTMLElement, Send>();

async function deliver(
  form: FormController,
  answers: SubmitDetail,
  report: ReportStatus,
): Promise<Receipt | SendError> {
  try {
    const transport = transportOf(form);
    return transport ? await transport(form, answers, report) : new SendError(form, NOT_SET_UP);
  } catch (cause) {
    if (cause instanceof SendError) return cause;
    reportError(cause);
    return new SendError(form, NOT_SET_UP, { cause });
  }
}

export default class SendFeature implements FormFeature {
  readonly #form: FormController;
  readonly #view: OutcomeView;
  /** The button that began the last send. */
  #submitter: HTMLElement | null = null;

  constructor(form: FormController) {
    this.#form = form;
    this.#view = new OutcomeView(form);
    const send = underWay.get(form.host!);
    if (send) this.#resume(send);
  }

  get #isSending(): boolean {
    return this.#form.model.submission.state === 'sending';
  }

  markupChanged(): void {
    const form = this.#form;
    form.diagnostics.set(form.host!, 'send', [...mistakesIn(form), ...mistakesInRequest(form)]);
    this.#view.slotSuccessMessage();
    this.#view.reword();
  }

  wordsChanged(): void {
    this.#view.reword();
  }

  /** The visitor has begun on new answers, so the success message goes. A failure stays, for its retry button. */
  fieldEdited(): void {
    this.#form.painter.afterPress(() => {
      if (this.#form.successView === 'below') this.#view.clear();
    });
  }

  formReset(): void {
    this.#view.clear();
  }

  stateChanged(): void {
    if (this.#form.model.submission.state === 'checking') this.#view.clear();
    if (!this.#isSending) this.#markSubmitter(false);
  }

  send(answers: SubmitDetail): boolean {
    const form = this.#form;
    if (form.attributes.send === undefined) return false;
    const progress: Progress = { status: { phrase: { key: 'ui.send.busy' } } };
    const result = deliver(form, answers, (status) => {
      progress.status = status;
      progress.onChange?.();
    });
    const send = { submitter: answers.submitter, submission: form.model.submission, progress, result };
    underWay.set(form.host!, send);
    form.announce(() => (this.#isSending ? say('ui.send.busy', form.locale) : ''));
    void this.#follow(send);
    return true;
  }

  /** A form that is moved in the page starts anew, and takes over the send that it had begun. */
  #resume(send: Send): void {
    const { submission } = this.#form.model;
    submission.begin();
    submission.send();
    if (send.submission.isEdited) submission.noteEdit();
    send.submission = submission;
    void this.#follow(send);
  }

  #markSubmitter(isSending: boolean): void {
    const submitter = this.#submitter;
    if (submitter) this.#form.quietly(() => setUnavailable(submitter, 'sending', isSending));
  }

  /** Keeps the busy notice up to date, until the function that it returns is called. */
  #showProgress(progress: Progress): () => void {
    const form = this.#form;
    let isDue = false;
    const isCurrent = (): boolean => this.#isSending && !form.signal.aborted;
    const show = (): void => {
      if (isDue && isCurrent()) this.#view.showBusy(progress.status);
    };
    progress.onChange = () => {
      const { phrase, shouldAnnounce } = progress.status;
      form.painter.afterPress(show);
      if (shouldAnnounce && isCurrent()) form.announce(() => (isCurrent() ? textOf(phrase, form.locale) : ''));
    };
    const timer = setTimeout(() => {
      isDue = true;
      form.painter.afterPress(show);
    }, BUSY_AFTER_MS);
    return () => {
      isDue = false;
      clearTimeout(timer);
    };
  }

  async #follow(send: Send): Promise<void> {
    const form = this.#form;
    const host = form.host!;
    this.#submitter = send.submitter;
    this.#markSubmitter(true);
    const stopShowingProgress = this.#showProgress(send.progress);
    const result = await send.result;
    stopShowingProgress();
    // After a move, the draft may not have started yet, and would miss the outcome.
    while (form.loader.isBusy) await form.loader.idle();
    const hasMoved = form.signal.aborted && host.isConnected;
    if (hasMoved || underWay.get(host) !== send) return;

    underWay.delete(host);
    // The Cancel button is about to go.
    if (this.#view.hasFocus) (this.#submitter ?? form.fields[0])?.focus();
    if (form.signal.aborted) this.#emitResultOnly(result);
    else if (result instanceof SendError) await this.#fail(result);
    else this.#succeed(result);
  }

  /** The form has left the page, so there is no visitor to tell. */
  #emitResultOnly(result: Receipt | SendError): void {
    const host = this.#form.host!;
    this.#markSubmitter(false);
    if (result instanceof SendError) emit(host, 'val-error', { error: result });
    else emit(host, 'val-sent', { response: result.response ?? null });
  }

  #succeed({ outcome, phrase, response, redirect: serversRedirect }: Receipt): void {
    const form = this.#form;
    const { submission } = form.model;
    const redirect = outcome === 'sent' ? (redirectOf(form) ?? serversRedirect) : undefined;
    const resetsAfter = form.attributes['reset-after'] !== undefined;
    // What was typed while the send was under way has not gone, and must stay in sight.
    const replacesForm = response !== undefined && !submission.isEdited && !resetsAfter && !redirect;

    form.diagnostics.set(form.host!, 'reply', []);
    submission.end(outcome);
    emit(form.host!, 'val-sent', { response: response ?? null });
    if (resetsAfter && !submission.isEdited) form.reset();
    this.#view.showSuccess(phrase, replacesForm ? 'instead' : 'below');
    if (redirect) location.assign(redirect);
  }

  async #fail(error: SendError): Promise<void> {
    const form = this.#form;
    const { errors, outcome, explanation } = error;
    this.#view.clear();
    form.diagnostics.set(form.host!, 'reply', explanation ? [{ text: explanation }] : []);
    if (errors) {
      Reflect.set(form.host!, 'serverErrors', typeof errors === 'string' ? [errors] : errors);
      await form.settled();
    }
    const retry = { key: outcome === 'unconfirmed' ? 'ui.send.again' : 'ui.send.retry', run: () => this.#retry() };
    if (!form.serverErrors.areOnShow)
      this.#view.showFailure(error.phrase, error.isFinal ? undefined : retry, outcome === 'unconfirmed');
    // The send ends only after the event, so that a listener which submits again cannot start a loop.
    emit(form.host!, 'val-error', { error });
    form.model.submission.end(outcome, outcome === 'unconfirmed');
  }

  #retry(): void {
    this.#submitter?.focus();
    this.#form.guard.request(this.#submitter);
  }
}
