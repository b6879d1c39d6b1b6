import { MAX_FIELDS } from '../../core/limits.ts';
import { isCheckable, isNativeControl } from '../../core/markup/controls.ts';
import type { Page } from '../../core/markup/markup.ts';
import { memberOf, pageOf } from '../dom.ts';
import type { Control } from '../field/controls.ts';
import { Field, fieldOf } from '../field/field.ts';
import type { LiveForm } from './live-form.ts';

/** While the page is being parsed, the last element so far may still be waiting for its children. */
function isParsed(host: Element): boolean {
  let node: Node | null = host;
  while (node && !node.nextSibling) node = node.parentNode;
  return !!node || document.readyState !== 'loading';
}

/** Finds a form's fields, in document order, and reads those that are new or have changed. */
export class Roster {
  fields: Field[] = [];
  members = new Set<Field>();
  /** Whether the form has any `<val-field>`, even an empty one. */
  hasHosts = false;
  /** Fields whose markup has changed. */
  readonly stale = new Set<Field>();
  readonly #live: LiveForm;

  constructor(live: LiveForm) {
    this.#live = live;
  }

  #elements(): Element[] {
    const { form, root, host, kind } = this.#live;
    const all = form
      ? [...memberOf(form, 'elements')]
      : [...root.querySelectorAll('val-field')].filter((field) => !field.form);
    if (kind === 'page') return all.filter((element) => host!.contains(element));
    return host ? all : all.filter((element) => !form || !element.closest('val-form'));
  }

  /** Goes through the whole form, and gives the fields that it read. */
  scan(page = pageOf(this.#live.root)): Field[] {
    const live = this.#live;
    const found = new Map<Field, Control[]>();
    const groups = new Map<string, Field>();
    const wrapped = new Set<Element>();
    const isStale = (field: Field) => this.stale.has(field) || !this.members.has(field);

    this.hasHosts = false;
    for (const element of this.#elements()) {
      const known = fieldOf.get(element);
      if (known?.host === element) {
        this.hasHosts = true;
        const controls = !isStale(known) ? known.controls : isParsed(element) ? known.findControls(page) : [];
        for (const control of controls) wrapped.add(control);
        if (controls.length) found.set(known, controls);
        if (!controls.length || isStale(known)) this.#explainEmpty(element, !controls.length && isParsed(element));
      } else if (
        !wrapped.has(element) &&
        (isNativeControl(element) || (element.localName.includes('-') && element.localName !== 'val-field'))
      ) {
        const control = element as Control;
        const group = isCheckable(control.type) && control.name && `${control.type} ${control.name}`;
        const field = (group && groups.get(group)) || (known && !known.host && !found.has(known) ? known : new Field());
        if (group) groups.set(group, field);
        if (!found.get(field)?.push(control)) found.set(field, [control]);
      }
    }

    const tooMany = found.size > MAX_FIELDS;
    const fields = [...found.keys()].slice(0, MAX_FIELDS);
    const at = live.host ?? fields[0]?.element;
    if (at)
      live.mistakes.set(
        at,
        'size',
        tooMany
          ? [{ text: `A form may have ${MAX_FIELDS.toLocaleString('en')} fields at most. The rest are not checked.` }]
          : [],
      );
    const read = fields.filter(
      (field) =>
        isStale(field) ||
        found.get(field)!.length !== field.controls.length ||
        found.get(field)![0] !== field.controls[0],
    );
    this.#keepOnly(fields);
    for (const field of read) this.#read(field, found.get(field)!, page);
    this.stale.clear();
    return read;
  }

  /** Reads the stale fields alone, or gives nothing when that would not do. */
  reread(page = pageOf(this.#live.root)): Field[] | undefined {
    const fields = [...this.stale];
    for (const field of fields) {
      if (!field.host || !this.members.has(field)) return;
      const controls = field.findControls(page);
      if (controls.length !== field.controls.length || controls.some((control, at) => control !== field.controls[at]))
        return;
      this.#read(field, controls, page);
    }
    this.stale.clear();
    return fields;
  }

  #explainEmpty(host: Element, empty: boolean): void {
    const text = 'It holds no control. Put an <input> in it, or give it a name and a label (and options, for a group).';
    this.#live.mistakes.set(host, 'empty', empty ? [{ text, early: true }] : []);
  }

  #read(field: Field, controls: Control[], page: Page): void {
    const live = this.#live;
    const name = field.live === live && live.graph.has(field) ? field.spec.name : undefined;
    if (field.live !== live) field.live?.rescan();
    field.live = live;
    field.read(controls, page);
    if (field.spec.name === name) return;
    live.enqueueDependants(field);
    live.graph.add(field, field.spec.name);
    live.enqueueDependants(field);
    field.outdate();
  }

  #keepOnly(fields: Field[]): void {
    const members = new Set(fields);
    const gone = this.fields.filter((field) => !members.has(field));
    this.fields = fields;
    this.members = members;
    for (const field of gone) this.#live.drop(field);
  }
}
