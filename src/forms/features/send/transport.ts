// What the values of `send` have in common.
import type { FormController } from '../../controllers/form-controller.ts';
import type { SendOutcome, SubmitDetail } from '../../events.ts';
import { textOf, type NoticeAction, type Phrase } from '../shared/notice.ts';

/** The result of a send that did not fail. */
export interface Receipt {
  /** A mail that has been opened may never be sent, so it is `unconfirmed`. */
  outcome: 'sent' | 'unconfirmed';
  /** What to tell the visitor, unless the author has filled the `success` slot. */
  phrase: Phrase;
  response?: Response;
  /** Where the server would have the visitor go next. */
  redirect?: string;
}

/** What the busy notice shows of a send that is under way. */
export interface Status {
  phrase: Phrase;
  action?: NoticeAction;
  /** A screen reader should say it. */
  shouldAnnounce?: boolean;
}

export type ReportStatus = (status: Status) => void;

/** One value of `send`. It throws a `SendError` if it fails. */
export type Transport = (
  form: FormController,
  answers: SubmitDetail,
  report: ReportStatus,
) => Receipt | Promise<Receipt>;

/** A send that was not delivered, or cannot be told to have been. Its message is for the visitor. */
export class SendError extends Error {
  override name = 'SendError';
  /** The server's reply, if there was one. */
  declare response?: Response;
  /** What the server found wrong, in a shape that `serverErrors` takes. */
  declare errors?: unknown;
  /** Why the send could not be confirmed, for the page's author. */
  declare explanation?: string;
  outcome: Exclude<SendOutcome, 'delivered'> = 'failed';
  /** Sending the same answers again cannot help, so no retry is offered. */
  isFinal = false;
  readonly phrase: Phrase;

  constructor({ locale }: FormController, phrase: Phrase, options?: ErrorOptions) {
    super(textOf(phrase, locale), options);
    this.phrase = phrase;
  }
}

/** A pressed button's `formaction` or `formmethod` wins, as in HTML. A page-wide form's own are not meant for us. */
export function settingFor(form: FormController, name: 'action' | 'method', submitter?: HTMLElement | null): string {
  const onHost = form.host!.getAttribute(name);
  // A control named `getAttribute` would hide the form's own.
  const onForm = form.element && Element.prototype.getAttribute.call(form.element, name);
  const written = form.placement.isPageWide ? (onHost ?? onForm) : (onForm ?? onHost);
  return (submitter?.getAttribute(`form${name}`) ?? written ?? '').trim();
}
