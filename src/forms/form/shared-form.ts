// Lives in a form that is not ours to change: a page-wide one, or a plain one with a few <val-field>s in it.
import { memberOf, nextTask } from '../dom.ts';
import { fieldOf } from '../field/field.ts';

/** Forms whose native validation is off for the submit under way. */
const suspended = new WeakSet<HTMLFormElement>();

/** An invalid control stops `submit` from firing at all, and we must see it to show messages or to hold it. */
export function suspendNativeChecks(form: HTMLFormElement): void {
  if (form.hasAttribute('novalidate')) return;
  form.toggleAttribute('novalidate', true);
  suspended.add(form);
  void nextTask().then(() => {
    form.removeAttribute('novalidate');
    suspended.delete(form);
  });
}

/** Does what the browser would have done for the controls that are not ours. */
export function othersPass(form: HTMLFormElement): boolean {
  const isOurs = (element: Element) => {
    const field = fieldOf.get(element);
    return field?.host ?? field?.live.host;
  };
  return (
    !suspended.has(form) ||
    ([...memberOf(form, 'elements')] as HTMLInputElement[]).every(
      (element) => isOurs(element) || element.reportValidity?.() !== false,
    )
  );
}
