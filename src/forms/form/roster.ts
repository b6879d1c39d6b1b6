// Which fields a form has: finds them, lists them, reads their markup, and drops those that have gone.
import { MAX_FIELDS } from '../../core/limits.ts';
import { isCheckable, isNativeControl } from '../../core/markup/controls.ts';
import type { Page } from '../../core/markup/markup.ts';
import { memberOf } from '../dom.ts';
import type { Control } from '../field/controls.ts';
import { Field, fieldOf } from '../field/field.ts';
import type { LiveForm } from './live-form.ts';
import { isUncommonField } from './uncommon.ts';

/** The controls of each field, in document order. */
export type Roster = Map<Field, Control[]>;

/** While the page is being parsed, the last element so far may still be waiting for its children. */
const isParsed = (node: Node | null): boolean =>
  document.readyState !== 'loading' || (!!node && (!!node.nextSibling || isParsed(node.parentNode)));

/** A `<val-field>` that `isStale` is looked into anew, and may have none. */
export function findFields(live: LiveForm, page: Page, isStale: (field: Field) => boolean): Roster {
  const { form, host } = live;
  const found: Roster = new Map();
  const groups = new Map<string, Field>();
  const wrapped = new Set<Element>();
  const elements =
    form && !live.pageWide
      ? memberOf(form, 'elements')
      : live.region.querySelectorAll('val-field,input,select,textarea');

  for (const control of [...elements] as Control[]) {
    if (wrapped.has(control)) continue;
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
    } else if (isNativeControl(control) || /(?<!^val)-/.test(control.localName)) {
      const group = isCheckable(control.type) && control.name && control.type + control.name;
      const field = (group && groups.get(group)) || (known && !known.host && !found.has(known) ? known : new Field());
      if (group) groups.set(group, field);
      if (!found.get(field)?.push(control)) found.set(field, [control]);
    }
  }
  return found;
}

export function dropField(live: LiveForm, field: Field): void {
  live.enqueueDependants(field);
  live.graph.remove(field);
  live.graph.forget(field);
  live.summary.update(field);
  live.hooks.drop.run(field);
  if (!field.host) field.feedback.own?.remove();
  if (field.live === live) field.verdict.stopper?.abort();
}

export function listFields(live: LiveForm, found: Roster): void {
  const all = [...found.keys()];
  const before = live.fields;
  live.empty = all.filter((field) => !found.get(field)![0]);
  live.overfull = all.length > MAX_FIELDS;
  live.fields = all.filter((field, at) => found.get(field)![0] && at < MAX_FIELDS);
  for (const field of before) if (!found.get(field)?.[0]) dropField(live, field);
}

/** Reads the markup of the listed fields that are new or have changed, and has them checked. */
export function readFields(live: LiveForm, found: Roster, page: Page, isStale: (field: Field) => boolean): void {
  const read = live.fields.filter((field) => isStale(field) || found.get(field)!.length !== field.controls.length);
  for (const field of read) {
    const name = live.has(field) && field.spec.name;
    if (field.live !== live) field.live?.rescan();
    field.live = live;
    field.read(found.get(field)!, page);
    if (field.spec.name !== name) {
      live.enqueueDependants(field);
      live.graph.add(field, field.spec.name);
      live.enqueueDependants(field);
      field.outdated = true;
    }
    if (isUncommonField(field)) live.useParts();
    live.enqueue(field);
  }
  for (const field of read) {
    live.hooks.read.run(field);
    if (field.feedback.shown[0]) field.report(true);
  }
}
