// Lets a submit through only when it is valid, and only once. It moves the model's submission along as it goes.
import { namesCheckedBy } from '../../core/definition/read-form.ts';
import { say } from '../../core/messages.ts';
import type { FieldError } from '../../core/rule.ts';
import { emit, memberOf, nextTask, stopEvent } from '../dom.ts';
import type { SubmitDetail } from '../events.ts';
import { openDetailsAround, type FieldController } from './field-controller.ts';
import type { FormController } from './form-controller.ts';
import { SharedForm } from './shared-form.ts';

/** A post that leaves the page in place, such as a download, gives no sign that it has ended. */
const RESEND_AFTER_MS = 10_000;
const DOUBLE_CLICK_MS = 700;

export class SubmitGuard {
  readonly #form: FormController;
  #shared: SharedForm | undefined;
  /** The last submit that was left to the browser. A later listener may yet have cancelled it. */
  #posted: Event | undefined;
  /** The submit that waits for a check or a download. */
  #held: Event | undefined;
  #isReplaying = false;

  constructor(form: FormController) {
    this.#form = form;
    form.listen('submit', (event) => this.#onSubmit(event));
    form.listen(
      'pageshow',
      () => {
        this.forgetLastSubmit();
        form.model.submission.allowAnother();
      },
      window,
    );
  }

  /** The form may have turned out to be one that we share with the rest of the page. */
  markupChanged(): void {
    if (this.#form.placement.isShared) this.#shared ??= new SharedForm(this.#form);
  }

  forgetLastSubmit(): void {
    this.#posted = undefined;
  }

  /** Submits the form as `submitter` would. */
  request(submitter: HTMLElement | null): void {
    const element = this.#form.element!;
    const isInForm = submitter !== null && 'form' in submitter && submitter.form === element;
    this.#shared?.expectOwnSubmit();
    memberOf(element, 'requestSubmit').call(element, isInForm ? submitter : null);
  }

  /** Shows what is wrong with `fields`, and moves the focus there. Returns whether all was right. */
  report(fields: readonly FieldController[], formErrors: readonly FieldError[] = []): boolean {
    const { summary, painter, host, attributes } = this.#form;
    const wrong = fields.filter(({ model }) => model.errors.length > 0);
    summary.hide();
    painter.reveal(fields);
    if (wrong.length === 0 && formErrors.length === 0) return true;

    wrong.forEach(openDetailsAround);
    wrong[0]?.bringIntoSight();
    const wantsSummary = formErrors.length > 0 || !/off/i.test(attributes.summary ?? '');
    if (host && wantsSummary) summary.show(formErrors.map(({ message }) => message));
    if (summary.element) summary.focus();
    else (wrong.find(({ controls }) => controls[0]!.checkVisibility()) ?? wrong[0])?.focus();
    return false;
  }

  #onSubmit(event: SubmitEvent): void {
    if (event.target !== this.#form.element) return;
    if (this.#shared?.isForOthers(event)) {
      if (!this.#shared.othersPass(event.submitter)) stopEvent(event);
    } else if (!this.#mayBegin(event) || !this.#mayPost(event)) {
      stopEvent(event);
    }
  }

  /** Brings every verdict up to date, and returns whether this submit is a new one. */
  #mayBegin(event: SubmitEvent): boolean {
    const form = this.#form;
    const { submission } = form.model;
    form.requestScan();
    form.callFeatures((feature) => feature.willCheck?.());
    if (this.#isReplaying) {
      form.refresh();
      return true;
    }
    // The Enter that confirms a composition is not meant for the form.
    const isComposing = form.fieldAt(form.root.activeElement)?.isComposing;
    if (isComposing || (this.#held && submission.state === 'checking') || this.#isSecondPress(event)) return false;

    form.loader.retryFailed();
    form.recheck();
    if (submission.wouldRepeat || this.#wasJustCleared()) return false;
    this.#held = undefined;
    submission.begin();
    // The server may think better of it, and nothing else would let the visitor ask again.
    form.serverErrors.clear();
    form.update();
    return true;
  }

  /** After `reset-after`, the second half of a double click would find the form empty, and call it wrong. */
  #wasJustCleared(): boolean {
    const { attributes, model, fields } = this.#form;
    const { isDone, age } = model.submission;
    if (attributes.send === undefined || attributes['reset-after'] === undefined) return false;
    return isDone && age < DOUBLE_CLICK_MS && !fields.some(({ isDirty }) => isDirty);
  }

  #isSecondPress(event: Event): boolean {
    const { element, model } = this.#form;
    const { state } = model.submission;
    const posted = this.#posted;
    if (state !== 'unconfirmed' || !posted || posted.defaultPrevented) return false;
    const leavesPage = !memberOf(element!, 'target') && memberOf(element!, 'method') !== 'dialog';
    return event.timeStamp - posted.timeStamp < (leavesPage ? RESEND_AFTER_MS : DOUBLE_CLICK_MS);
  }

  /** Lets the form's own listeners hear the submit, since a widget copies its value in one, and then validates it. */
  #validateAfterListeners(event: SubmitEvent): true {
    const form = this.#form;
    const listening = new AbortController();
    const validate = (heard: Event): void => {
      if (heard !== event) return;
      form.refresh();
      if (!this.#mayPost(event, true)) stopEvent(event);
    };
    // A listener that is added now runs after those that the form has.
    form.element!.addEventListener('submit', validate, { signal: listening.signal });
    void nextTask().then(() => listening.abort());
    return true;
  }

  /** Validates the form, and returns whether the event may go on. */
  #mayPost(event: SubmitEvent, haveWidgetsCopied = false): boolean {
    const form = this.#form;
    const { host, model, element } = form;
    const { submitter } = event;
    if (form.isBusy) return this.#hold(event, []);
    const names = submitter ? namesCheckedBy(submitter) : undefined;
    const fields = names ? model.fieldsNamed(names).map((field) => form.fieldFor(field)) : form.fields;
    if (fields.some((field) => field.model.pending)) return this.#hold(event, fields);

    const formErrors = names ? [] : model.formErrors;
    if (form.loader.hasFailed)
      formErrors.push({ field: '', rule: 'unavailable', params: {}, message: say('unavailable', form.locale) });
    const features = haveWidgetsCopied ? [] : form.loader.features;
    const unknown = features.flatMap((each) => each.fieldsFilledOnSubmit?.() ?? []);
    const known = unknown.length > 0 ? fields.filter((field) => !unknown.includes(field)) : fields;
    const mayPass = formErrors.length === 0 && known.every((field) => field.model.errors.length === 0);
    const needsListeners = unknown.length > 0 || features.some((each) => each.needsSubmitListeners?.());
    if (needsListeners && mayPass) return this.#validateAfterListeners(event);
    if (!this.report(known, formErrors)) {
      model.submission.end('refused');
      emit(host ?? element!, 'val-invalid', {
        errors: [...known.flatMap((field) => field.model.errors), ...formErrors],
      });
      return false;
    }
    if (this.#shared?.othersPass(submitter) === false) {
      model.submission.end('refused');
      return false;
    }
    if (host)
      return this.#send(event, { values: model.values, formData: new FormData(element!, submitter), submitter });
    // A plain form's sending is its page's business.
    model.submission.cancel();
    return true;
  }

  #send(event: SubmitEvent, answers: SubmitDetail): boolean {
    const { host, model, loader } = this.#form;
    if (!emit(host!, 'val-submit', answers, true)) {
      model.submission.cancel();
      return false;
    }
    model.submission.send();
    if (loader.features.some((feature) => feature.send?.(answers))) return false;
    this.#posted = event;
    model.submission.end('unconfirmed');
    return true;
  }

  /** Stops the submit for now, and makes it again when `fields` have their answers. An edit meanwhile calls that off. */
  #hold(event: SubmitEvent, fields: readonly FieldController[]): false {
    const form = this.#form;
    this.#held = event;
    form.painter.reveal(fields.filter(({ model }) => model.pending));
    void this.#replayWhenSettled(event, fields);
    return false;
  }

  async #replayWhenSettled(event: SubmitEvent, fields: readonly FieldController[]): Promise<void> {
    const form = this.#form;
    const { submission } = form.model;
    await form.settled(fields);
    // requestSubmit() does nothing while the click's own submit is still being dispatched, so a task must pass.
    await nextTask();
    if (this.#held !== event) return;
    this.#held = undefined;
    if (submission.state !== 'checking' || form.signal.aborted) return;
    this.#isReplaying = true;
    this.request(event.submitter);
    this.#isReplaying = false;
  }
}
