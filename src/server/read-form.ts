// Reads a form's fields and repeats out of a page, once.
import { postedBy } from '../core/expressions/member.ts';
import { checkFieldCount } from '../core/limit-errors.ts';
import { controlsIn, isCheckable, isNativeControl } from '../core/markup/controls.ts';
import { readField, type FieldSpec } from '../core/markup/field-spec.ts';
import { wordsOf } from '../core/markup/labels.ts';
import { attributesOf, has, typeOf, walk, type Page } from '../core/markup/markup.ts';
import '../core/markup/rare-controls.ts';
import { placeRow, ROW } from '../core/rows.ts';
import { textOfSource } from '../core/source.ts';
import { findForm, type Found } from './find-form.ts';
import { withGeneratedControls } from './generate.ts';
import { localeAt } from './locale-at.ts';
import { withPlainLineBreaks } from './sanitize.ts';
import { Shortcut } from './shortcut.ts';
import { named, pageOf, parseTree, type Tag } from './tree.ts';

/** All that the page says of a field. The rows of a repeat share it. */
export interface WrittenField {
  spec: FieldSpec;
  /** The `<val-field>`, or the first bare control. */
  element: Tag;
  controls: Tag[];
  locale: string;
  /** It posts nothing. */
  disabled: boolean;
  /** Its rules do not run. */
  skipped: boolean;
  trap: boolean;
  fixed: boolean;
  /** It is the hidden input that gives a checkbox of the same name an "off" value. */
  twin?: boolean;
  /** A condition may hide it. */
  conditional: boolean;
  /** What its boxes or buttons may post, or for each control in turn, what its options may. */
  offered: (Set<string> | undefined)[];
  shortcut: Shortcut;
}

export interface WrittenRepeat {
  repeat: Tag;
  /** What holds the markup of a row. */
  pattern: Tag;
  /** The elements in it that are named after their row. */
  namesakes: Set<unknown>;
  items: Item[];
}

export type Item = WrittenField | WrittenRepeat;

export interface WrittenForm extends Found {
  source: string;
  /** The `<val-form>`'s. */
  attributes: Map<string, string>;
  locale: string;
  items: Item[];
  /** `<val-field>`s that hold no control. */
  empty: Tag[];
  /** Those with `validates` or `formnovalidate`. */
  buttons: Tag[];
  hasFormulas: boolean;
}

const isCondition = ({ attributes }: Tag): boolean => attributes.has('show-if') || attributes.has('data-show-if');

/** A disabled fieldset leaves its first legend alone. */
const isDisabled = (control: Tag): boolean =>
  control.attributes.has('disabled') ||
  !!control.nearest((tag) => {
    const around = tag.parentElement;
    if (!around?.attributes.has('disabled') || !/^(?:fieldset|optgroup|val-field)$/.test(around.localName))
      return false;
    return tag.localName !== 'legend' || around.child(named('legend')) !== tag;
  });

const valuesOf = (choices: readonly Tag[]): Set<string> =>
  new Set(choices.filter((choice) => !isDisabled(choice)).map((choice) => withPlainLineBreaks(postedBy(choice))));

function offeredBy(controls: Tag[]): WrittenField['offered'] {
  if (isCheckable(typeOf(controls[0]!))) return [valuesOf(controls)];
  return controls.map((control) =>
    control.localName === 'select' ? valuesOf(control.all(named('option'))) : undefined,
  );
}

const patternOf = (repeat: Tag): Tag =>
  repeat.child((tag) => tag.content && !has(tag, 'id'))?.content ?? repeat.child((tag) => has(tag, ROW)) ?? repeat;

/** Engines compare property keys by address, and other strings letter by letter. Every post compares these. */
const interned = (text: string): string => Object.keys({ [text]: true })[0]!;

class Reader {
  readonly #form: WrittenForm;
  readonly #locale?: string;

  constructor(form: WrittenForm, locale?: string) {
    this.#form = form;
    this.#locale = locale;
  }

  items(holder: Tag, page: Page): Item[] {
    const found: (WrittenRepeat | { host?: Tag; controls: Tag[] })[] = [];
    const groups = new Map<string, Tag[]>();
    const wrapped = new Set<Tag>();
    walk(holder, (element) => {
      const tag = element as Tag;
      const { localName } = tag;
      const isControl = isNativeControl(tag) || (/^(?!val-).*-/.test(localName) && tag.attributes.has('name'));
      if (!(isControl || /^val-(?:field|repeat)$/.test(localName)) || wrapped.has(tag) || !this.#form.owns(tag))
        return true;
      if (localName === 'val-repeat') {
        found.push(this.#repeat(tag, page));
        return false;
      }
      if (localName === 'val-field') {
        const controls = controlsIn(tag) as Tag[];
        for (const control of controls) wrapped.add(control);
        if (controls.length) found.push({ host: tag, controls });
        else this.#form.empty.push(tag);
        return true;
      }
      const group =
        isCheckable(typeOf(tag)) && tag.getAttribute('name') && `${typeOf(tag)} ${tag.getAttribute('name')}`;
      if (group && groups.get(group)?.push(tag)) return true;
      const controls = [tag];
      if (group) groups.set(group, controls);
      found.push({ controls });
      return true;
    });

    checkFieldCount(found.length);
    const items = found.map((each) => ('repeat' in each ? each : this.#field(each.host, each.controls, page)));
    const fields = items.filter((item) => 'spec' in item);
    const boxes = new Set(fields.filter(({ spec }) => spec.type === 'checkbox').map(({ spec }) => spec.name));
    for (const field of fields) field.twin = field.spec.type === 'hidden' && boxes.has(field.spec.name);
    return items;
  }

  #repeat(repeat: Tag, page: Page): WrittenRepeat {
    const pattern = patternOf(repeat);
    const namesakes = new Set();
    placeRow(pattern, 'row[0]', (element, attribute) => attribute !== ROW && namesakes.add(element), '');
    const own = pageOf(pattern);
    const items = this.items(pattern, {
      byId: (id) => own.byId(id) ?? page.byId(id),
      labelFor: (id) => own.labelFor(id) ?? page.labelFor(id),
    });
    return { repeat, pattern, namesakes, items };
  }

  #field(host: Tag | undefined, controls: Tag[], page: Page): WrittenField {
    const form = this.#form;
    const first = controls[0]!;
    const spec = readField(host, controls, page);
    const { attributes } = spec;
    if (controls.length === 1) spec.name ||= attributes.get('name') ?? attributes.get('data-name') ?? '';
    spec.name = interned(spec.name);
    spec.type = interned(spec.type);
    // The browser ties a label for the host to the control.
    if (host) spec.label ||= wordsOf(has(host, 'id') ? page.labelFor(host.getAttribute('id')!) : null);
    const type = attributes.get('type')?.trim().toLowerCase();
    const computed = attributes.has('compute');
    const isOff = (control: Tag) =>
      isDisabled(control) || (!computed && control.localName !== 'select' && control.attributes.has('readonly'));
    const element = host ?? first;
    const conditional = !!first.nearest(isCondition);
    form.hasFormulas ||=
      computed || conditional || attributes.has('required-if') || element.all(isCondition).length > 0;
    return {
      spec,
      element,
      controls,
      locale: localeAt(first, form.region, this.#locale),
      disabled: controls.every(isDisabled),
      skipped:
        attributes.has('novalidate') ||
        form.attributes.has('novalidate') ||
        (!host && spec.type === 'hidden') ||
        controls.every(isOff),
      trap: type === 'trap',
      fixed: type === 'fixed',
      conditional,
      offered: offeredBy(controls),
      shortcut: new Shortcut(spec),
    };
  }
}

export function readForm(
  html: string | Uint8Array,
  { selector, locale }: { selector?: string; locale?: string },
): WrittenForm {
  let source = textOfSource(html, 'The HTML');
  let root = parseTree(source);
  const generated = withGeneratedControls(source, root, findForm(root, selector), locale);
  if (generated) root = parseTree((source = generated));

  const found = findForm(root, selector);
  const attributes = found.host ? attributesOf(found.host) : new Map<string, string>();
  const hasFormulas = found.region.all(isCondition).length > 0;
  const buttons = root.all((tag) => (has(tag, 'validates') || has(tag, 'formnovalidate')) && found.owns(tag));
  const form: WrittenForm = { ...found, source, buttons, attributes, locale: '', items: [], empty: [], hasFormulas };
  form.locale = localeAt(found.host ?? found.region, found.region, locale);
  form.items = new Reader(form, locale).items(root, pageOf(root));
  return form;
}
