// Lives in a form that is not ours to change: a page-wide one, or a plain one with a few <val-field>s in it.
import { memberOf, nextTask } from '../dom.ts';
import { fieldOf } from '../field/field.ts';
import type { LiveForm } from '../form/live-form.ts';
import { stop } from '../form/submit-guard.ts';
import { submitsForm } from './enter-key.ts';

/** Forms whose native validation is off for the submit under way. */
const suspended = new WeakSet<HTMLFormElement>();

/** An invalid control stops `submit` from firing at all, and we must see it to show messages or to hold it. */
function suspendNativeChecks(form: HTMLFormElement): void {
  if (form.hasAttribute('novalidate')) return;
  form.toggleAttribute('novalidate', true);
  suspended.add(form);
  void nextTask().then(() => {
    form.removeAttribute('novalidate');
    suspended.delete(form);
  });
}

/** How many of our forms live in each of the page's. */
const tenants = new WeakMap<HTMLFormElement, number>();

/** A script's submit must reach us too, and no event comes before the browser's own checks. */
function catchScriptedSubmits(form: HTMLFormElement, signal: AbortSignal): void {
  tenants.set(form, (tenants.get(form) ?? 0) + 1);
  Reflect.set(form, 'requestSubmit', (submitter?: HTMLElement | null) => {
    suspendNativeChecks(form);
    memberOf(form, 'requestSubmit').call(form, submitter);
  });
  signal.addEventListener('abort', () => {
    tenants.set(form, tenants.get(form)! - 1);
    if (!tenants.get(form)) Reflect.deleteProperty(form, 'requestSubmit');
  });
}

/** Does what the browser would have done for the controls that are not ours. */
function othersPass(form: HTMLFormElement, submitter: HTMLElement | null): boolean {
  if (!suspended.has(form) || submitter?.hasAttribute('formnovalidate')) return true;
  const isOurs = (element: Element) => fieldOf.get(element)?.host ?? fieldOf.get(element)?.live.host;
  return ([...memberOf(form, 'elements')] as HTMLInputElement[]).every(
    (element) => isOurs(element) || element.reportValidity?.() !== false,
  );
}

export function attach(live: LiveForm): void {
  const { host, hooks } = live;
  /** A submit without a button is ours only if we asked for it. */
  let asked = false;

  live.listen('click', (event) => {
    const button = (event.target as Element).closest?.<HTMLButtonElement>('button,input');
    if (button?.form === live.form && /^(?:submit|image)$/.test(button.type)) suspendNativeChecks(live.form!);
  });
  live.listen('keydown', (event) => {
    const control = event.target as HTMLInputElement;
    if (control.form !== live.form || !submitsForm(event)) return;
    suspendNativeChecks(live.form!);
    if (!host?.contains(control)) return;
    // The browser would press the page's first button, which may be its search.
    event.preventDefault();
    const button =
      host.querySelector<HTMLElement>('[data-val-next]') ??
      [...host.querySelectorAll<HTMLButtonElement>('button,input')].find(
        ({ type, form }) => type === 'submit' && form === live.form,
      );
    if (button) button.click();
    else live.guard.request(null);
  });

  catchScriptedSubmits(live.form!, live.signal);
  hooks.request.add(() => {
    suspendNativeChecks(live.form!);
    asked = true;
    void nextTask().then(() => (asked = false));
  });
  hooks.disown.add((event) => {
    if (!host || (event.submitter ? host.contains(event.submitter) : asked)) return false;
    if (!othersPass(live.form!, event.submitter)) stop(event);
    return true;
  });
  hooks.veto.add((submitter) => !othersPass(live.form!, submitter));
}
