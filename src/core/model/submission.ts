// The state of a form's submit. The buttons, the notices, drafts and `expose-state` all read it.

/**
 * - `checking`: a submit has begun, and may be waiting for a check or a download.
 * - `refused`: the form's rules, or the server, found something wrong.
 * - `failed`: the answers did not arrive.
 * - `unconfirmed`: what came of the answers cannot be seen. The browser or a mail program has them, or the reply did not say.
 */
export type SubmissionState = 'idle' | 'checking' | 'sending' | 'sent' | 'refused' | 'failed' | 'unconfirmed';

export type Outcome = Extract<SubmissionState, 'sent' | 'refused' | 'failed' | 'unconfirmed'>;

export class Submission {
  #state: SubmissionState = 'idle';
  #wasAttempted = false;
  #isEdited = false;
  #isChanged = false;
  #isInDoubt = false;
  #enteredAt = 0;
  readonly #onChange?: () => void;

  constructor(onChange?: () => void) {
    this.#onChange = onChange;
  }

  get state(): SubmissionState {
    return this.#state;
  }

  /** For how many milliseconds it has been in this state. */
  get age(): number {
    return performance.now() - this.#enteredAt;
  }

  /** A submit has been tried since the start, or since the form was last cleared. */
  get wasAttempted(): boolean {
    return this.#wasAttempted;
  }

  /** The answers have arrived, or have been handed to the browser or a mail program. */
  get isDone(): boolean {
    return this.#state === 'sent' || (this.#state === 'unconfirmed' && !this.#isInDoubt);
  }

  /** The visitor has typed since the answers left, so the form holds something that has not gone. */
  get isEdited(): boolean {
    return this.#isEdited;
  }

  /** Another submit would add nothing: these very answers are on their way, or have arrived. */
  get wouldRepeat(): boolean {
    return this.#state === 'sending' || (this.#state === 'sent' && !this.#isChanged);
  }

  begin(): void {
    this.#wasAttempted = true;
    this.#enter('checking');
  }

  /** The page has called a valid submit off, or the visitor has gone on typing while it waited. */
  cancel(): void {
    if (this.#state === 'checking') this.#enter('idle');
  }

  /** The answers pass, and are on their way. */
  send(): void {
    this.#isEdited = false;
    this.#isChanged = false;
    this.#enter('sending');
  }

  /** `isInDoubt` is for answers that the form sent itself, and cannot tell to have arrived. */
  end(outcome: Outcome, isInDoubt = false): void {
    if (this.#state !== 'checking' && this.#state !== 'sending') return;
    this.#isInDoubt = isInDoubt;
    // What a script wrote during the send, such as a time stamp, is no reason to send again.
    if (outcome === 'sent') this.#isChanged = this.#isEdited;
    this.#enter(outcome);
  }

  noteEdit(): void {
    this.#isEdited = true;
    this.#isChanged = true;
    if (this.#state === 'checking' || this.isDone) this.#enter('idle');
  }

  /** The same answers may be sent again, as when a script has changed one or the visitor has come back to the page. */
  allowAnother(): void {
    this.#isChanged = true;
  }

  /** Clearing a form does not undo a send. */
  reset(): void {
    this.#isChanged = true;
    if (this.isDone || this.#state === 'sending') return;
    this.#wasAttempted = false;
    this.#enter('idle');
  }

  #enter(state: SubmissionState): void {
    this.#state = state;
    this.#enteredAt = performance.now();
    this.#onChange?.();
  }
}
