// Finds a form's fields, in document order.
import { isCheckable, isNativeControl } from '../../core/markup/controls.ts';
import type { Page } from '../../core/markup/markup.ts';
import { memberOf } from '../dom.ts';
import type { Control } from '../field/controls.ts';
import { Field, fieldOf } from '../field/field.ts';
import type { LiveForm } from './live-form.ts';

/** While the page is being parsed, the last element so far may still be waiting for its children. */
const isParsed = (node: Node | null): boolean =>
  document.readyState !== 'loading' || (!!node && (!!node.nextSibling || isParsed(node.parentNode)));

/** The controls of each field. A `<val-field>` that `isStale` is looked into anew, and may have none. */
export function findFields(live: LiveForm, page: Page, isStale: (field: Field) => boolean): Map<Field, Control[]> {
  const { form, host } = live;
  const found = new Map<Field, Control[]>();
  const groups = new Map<string, Field>();
  const wrapped = new Set<Element>();
  const elements =
    form && !live.pageWide
      ? memberOf(form, 'elements')
      : live.region.querySelectorAll('val-field,input,select,textarea');

  for (const control of [...elements] as Control[]) {
    const known = fieldOf.get(control);
    // A repeat's children are left as written until its part has copied them. A help popup's controls are its own.
    if (
      host
        ? control.closest('val-help,val-repeat:not([data-val-rows])')
        : control.form !== form || control.closest('val-form')
    )
      continue;
    if (known?.host === (control as Element)) {
      const controls = !isStale(known) ? known.controls : isParsed(control) ? known.findControls(live, page) : [];
      for (const each of controls) wrapped.add(each);
      found.set(known, controls);
    } else if (!wrapped.has(control) && (isNativeControl(control) || /(?<!^val)-/.test(control.localName))) {
      const group = isCheckable(control.type) && control.name && control.type + control.name;
      const field = (group && groups.get(group)) || (known && !known.host && !found.has(known) ? known : new Field());
      if (group) groups.set(group, field);
      if (!found.get(field)?.push(control)) found.set(field, [control]);
    }
  }
  return found;
}
