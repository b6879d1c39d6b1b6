import { say } from '../../core/messages.ts';
import type { FieldError } from '../../core/rule.ts';
import { emit, memberOf, nextTask } from '../dom.ts';
import type { Field } from '../field/field.ts';
import type { LiveForm } from './live-form.ts';
import { valuesOf } from './values.ts';

/** A post that leaves the page in place, such as a download, gives no sign that it has ended. */
const RESEND_AFTER_MS = 10_000;
export const DOUBLE_CLICK_MS = 700;

export function stop(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** Lets a submit through only when it is valid, and only once. */
export class SubmitGuard {
  readonly #live: LiveForm;
  /** The last submit that was let through. */
  #sent?: Event;
  /** The submit that waits for a check or a download. */
  #held?: Event;
  #replaying = false;

  constructor(live: LiveForm) {
    this.#live = live;
    // After an edit, what the visitor pressed the button for is no longer what the form holds.
    const forget = () => (this.#sent = this.#held = undefined);
    live.hooks.edit.add(forget);
    live.hooks.reset.add(forget);
    live.listen('pageshow' as 'change', () => (this.#sent = undefined), window);
    live.listen(
      'submit',
      (event) => event.target === live.form && !live.hooks.disown.run(event) && this.#stops(event) && stop(event),
    );
  }

  /** Submits the form as `submitter` would. */
  request(submitter: HTMLElement | null): void {
    const form = this.#live.form!;
    this.#live.hooks.request.run();
    memberOf(form, 'requestSubmit').call(
      form,
      (submitter as HTMLButtonElement | null)?.form === form ? submitter : null,
    );
  }

  /** Shows what is wrong with `fields`, and moves the focus there. Tells whether all was right. */
  report(fields: readonly Field[], loose: FieldError[] = []): boolean {
    const live = this.#live;
    const { summary, hooks } = live;
    const wrong = fields.filter((field) => field.errors[0]);
    summary.hide();
    live.painter.reveal(fields);
    if (!wrong[0] && !loose[0]) return true;

    hooks.refuse.run(wrong);
    if (wrong[0]) hooks.uncover.run(wrong[0]);
    if (live.host && (loose[0] || !/off/i.test(live.host.summary))) summary.show(loose.map(({ message }) => message));
    if (summary.element) summary.element.focus();
    else live.focus(wrong.find(({ controls }) => controls[0]!.checkVisibility()) ?? wrong[0]!);
    return false;
  }

  #stops(event: SubmitEvent): boolean {
    const live = this.#live;
    const { host, loader, hooks } = live;
    const form = live.form!;
    const { submitter } = event;
    const sent = this.#sent;
    const wait = memberOf(form, 'target') || memberOf(form, 'method') === 'dialog' ? DOUBLE_CLICK_MS : RESEND_AFTER_MS;
    const isRepeat = sent && !sent.defaultPrevented && event.timeStamp - sent.timeStamp < wait;
    // The Enter that confirms a composition is not meant for the form.
    if (isRepeat || this.#held || live.fieldAt(live.root.activeElement)?.composing) return true;

    if (!this.#replaying) for (const work of loader.failed.splice(0)) loader.hold(work);
    live.rescan();
    live.checkAll(!this.#replaying);
    if (loader.busy) return this.#hold(event, []);
    if (!loader.failed[0] && hooks.attempt.run(submitter)) return true;

    const named = submitter?.hasAttribute('formnovalidate') ? [] : live.fieldsFor?.(submitter);
    const fields = named ?? live.fields;
    if (fields.some((field) => field.pending)) return this.#hold(event, fields);

    const loose = named ? [] : [...live.loose.values()].flat();
    if (loader.failed[0])
      loose.push({ field: '', rule: 'unavailable', params: {}, message: say('unavailable', live.locale) });
    if (!this.report(fields, loose))
      return emit(host ?? form, 'val-invalid', { errors: [...fields.flatMap((field) => field.errors), ...loose] });
    if (hooks.veto.run(submitter)) return true;
    if (!host) return false;

    const submission = { values: valuesOf(live), formData: new FormData(form, submitter), submitter };
    this.#sent = event;
    return !emit(host, 'val-submit', submission, true) || hooks.send.run(submission);
  }

  #hold(event: SubmitEvent, fields: readonly Field[]): true {
    const live = this.#live;
    this.#held = event;
    live.painter.reveal(fields.filter((field) => field.pending));
    // requestSubmit() does nothing while the click's own submit is still being dispatched, so a task must pass.
    void live
      .settled(fields)
      .then(nextTask)
      .then(() => {
        if (this.#held !== event || live.signal.aborted) return;
        this.#held = undefined;
        this.#replaying = true;
        this.request(event.submitter);
        this.#replaying = false;
      });
    return true;
  }
}
