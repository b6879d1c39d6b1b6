import { say } from '../../core/messages.ts';
import type { FieldError } from '../../core/rule.ts';
import { emit, memberOf, nextTask } from '../dom.ts';
import type { Field } from '../field/field.ts';
import type { LiveForm } from './live-form.ts';
import { othersPass, suspendNativeChecks } from './shared-form.ts';
import { valuesOf } from './values.ts';

/** A post that leaves the page in place, such as a download, gives no sign that it has ended. */
const RESEND_AFTER_MS = 10_000;
const DOUBLE_CLICK_MS = 700;

const buttonAt = (event: Event): HTMLButtonElement | null | undefined =>
  (event.target as Element).closest?.('button,input');

function stop(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** Lets a submit through only when it is valid, and only once. */
export class SubmitGuard {
  readonly #live: LiveForm;
  /** The last submit that was let through. */
  #sent?: Event;
  /** Stands for the submit that waits for a check or a download. */
  #held?: object;
  #replaying = false;
  /** Enter was pressed in one of our fields, in a page-wide form where we have no button. */
  #entered = false;
  #confirmingText = false;

  constructor(live: LiveForm) {
    this.#live = live;
    // Capturing on the window comes before every framework's listener. `submit` does not leave a shadow root.
    const top = live.root === document ? window : live.root;
    const options = { capture: true, signal: live.signal };
    top.addEventListener(
      'submit',
      (event) => event.target === live.form && this.#onSubmit(event as SubmitEvent),
      options,
    );
    top.addEventListener('click', (event) => this.#onClick(event), options);
    top.addEventListener('keydown', (event) => this.#onKey(event as KeyboardEvent), options);
    addEventListener('pageshow', () => (this.#sent = undefined), options);
    // What the visitor pressed the button for is no longer what the form holds.
    live.hooks.edit.add(() => (this.#sent = this.#held = undefined));
    live.hooks.reset.add(() => (this.#sent = this.#held = undefined));
  }

  get #shared(): boolean {
    return !this.#live.host || this.#live.kind === 'page';
  }

  /** Submits the form as `submitter` would. */
  request(submitter: HTMLElement | null): void {
    const form = this.#live.form!;
    if (this.#shared) suspendNativeChecks(form);
    this.#entered = !submitter;
    memberOf(form, 'requestSubmit').call(
      form,
      (submitter as HTMLButtonElement | null)?.form === form ? submitter : null,
    );
    this.#entered = false;
  }

  /** Shows what is wrong with `fields`, and moves the focus there. Tells whether all was right. */
  report(fields: readonly Field[], loose: FieldError[] = []): boolean {
    const { host, summary, painter, attributes } = this.#live;
    const wrong = fields.filter((field) => field.errors.length);
    summary.hide();
    painter.reveal(fields);
    if (!wrong.length && !loose.length) return true;

    for (const field of wrong) this.#live.openDetails(field);
    const listed = attributes.get('summary')?.toLowerCase() !== 'off';
    if (host && (listed || loose.length)) summary.show(loose.map(({ message }) => message));
    if (wrong[0]) this.#live.hooks.uncover.run(wrong[0]);
    if (summary.element) summary.element.focus();
    else if (wrong[0]) this.#live.focus(wrong[0]);
    return false;
  }

  #onClick(event: Event): void {
    const { form, outsiders } = this.#live;
    const button = buttonAt(event);
    if (!form || button?.form !== form) return;
    if (this.#shared && /^(?:submit|image)$/.test(button.type)) suspendNativeChecks(form);
    if (button.type === 'reset') {
      outsiders.deliberateReset = true;
      void nextTask().then(() => (outsiders.deliberateReset = false));
    }
  }

  #onKey(event: KeyboardEvent): void {
    const live = this.#live;
    const control = event.target;
    if (event.key !== 'Enter' || !live.form || !(control instanceof HTMLInputElement) || !live.fieldAt(control)) return;
    // Safari ends the composition before it sends the key, and marks the key with 229.
    if (event.isComposing || event.keyCode === 229) {
      this.#confirmingText = true;
      void nextTask().then(() => (this.#confirmingText = false));
    } else if (live.kind === 'page' && !/^(?:file|color)$/.test(control.type)) {
      // The browser would press the page's first button, which may be its search.
      event.preventDefault();
      const button = [...live.host!.querySelectorAll<HTMLButtonElement>('button,input')].find(
        ({ type }) => type === 'submit',
      );
      if (button) button.click();
      else this.request(null);
    } else if (this.#shared) suspendNativeChecks(live.form);
  }

  #onSubmit(event: SubmitEvent): void {
    const live = this.#live;
    const { host, loader } = live;
    const form = live.form!;
    const { submitter } = event;
    const unchecked = submitter?.hasAttribute('formnovalidate');
    if (live.kind === 'page' && !(submitter ? host!.contains(submitter) : this.#entered)) {
      if (!unchecked && !othersPass(form)) stop(event);
      return;
    }
    if (this.#confirmingText || this.#held || this.#isRepeat(event)) return stop(event);

    live.rescan();
    if (!this.#replaying) {
      loader.retry();
      // The server may think better of it, and nothing else would let the visitor ask again.
      live.outsiders.set('server', []);
    }
    live.checkAll(!this.#replaying);
    if (loader.busy) return this.#hold(event, []);
    if (!loader.failed && live.hooks.attempt.run(submitter)) return stop(event);

    const names = submitter?.getAttribute('validates')?.split(/[\s,]+/);
    const named = names?.flatMap((name) => live.graph.under(name));
    const fields = unchecked ? [] : live.fields.filter((field) => named?.includes(field) ?? true);
    if (fields.some((field) => field.pending)) return this.#hold(event, fields);

    const loose = unchecked || names ? [] : live.outsiders.loose;
    if (loader.failed)
      loose.push({ field: '', rule: 'unavailable', params: {}, message: say('unavailable', live.locale) });
    if (!this.report(fields, loose)) {
      stop(event);
      return void emit(host ?? form, 'val-invalid', { errors: [...fields.flatMap((field) => field.errors), ...loose] });
    }
    if (!unchecked && !othersPass(form)) return stop(event);
    if (!host) return;

    const submission = { values: valuesOf(live.fields), formData: new FormData(form, submitter), submitter };
    if (!emit(host, 'val-submit', submission, true) || live.hooks.send.run(submission)) stop(event);
    this.#sent = event;
  }

  #isRepeat(event: SubmitEvent): boolean {
    const sent = this.#sent;
    if (!sent || sent.defaultPrevented) return false;
    const attribute = (name: string) =>
      event.submitter?.getAttribute(`form${name}`) ?? this.#live.form!.getAttribute(name);
    const staysHere = attribute('method') === 'dialog' || attribute('target');
    return event.timeStamp - sent.timeStamp < (staysHere ? DOUBLE_CLICK_MS : RESEND_AFTER_MS);
  }

  #hold(event: SubmitEvent, fields: Field[]): void {
    stop(event);
    const live = this.#live;
    const held = (this.#held = {});
    live.painter.reveal(fields.filter((field) => field.pending));
    void (async () => {
      await live.loader.loaded();
      await Promise.all(fields.map((field) => field.settled()));
      // requestSubmit() does nothing while the click's own submit is still being dispatched.
      await nextTask();
      if (this.#held !== held || live.signal.aborted) return;
      this.#held = undefined;
      this.#replaying = true;
      this.request(event.submitter);
      this.#replaying = false;
    })();
  }
}
