import { readHtml } from '../../markup/read.ts';
import {
  collapseSpaces,
  find,
  has,
  inOneDiv,
  isTag,
  pathTo,
  replace,
  set,
  tag,
  tagsIn,
  textOf,
  wordsIn,
} from '../../markup/tree.ts';
import type { Child, Tag } from '../../markup/tree.ts';
import { isBlock } from '../../markup/write.ts';
import {
  controlOf,
  controlsIn,
  fieldsIn,
  isCheckable,
  isHiddenFromVisitors,
  labelFor,
  labelOf,
  nameOf,
  setUnseenLabel,
} from './field.ts';
import { noteLeftOut } from './left-out.ts';

const MAX_CHARACTERS = 200_000;
const MAX_CONTROLS = 300;
/** Tables and lists, in which a `<val-field>` cannot be a direct child. */
const TABLE_OR_LIST = /^(table|thead|tbody|tfoot|tr|[uod]l)$/;

const holdsControl = (child: Child): boolean => isTag(child) && controlsIn(child).length > 0;

/** The controls that no field wraps yet. Radio buttons or tick boxes with one name come together. */
function groupsIn(form: Tag): Tag[][] {
  const groups = new Map<Tag | string, Tag[]>();
  for (const control of controlsIn(form)) {
    if (pathTo(form, control).some((each) => each.name === 'val-field' || isHiddenFromVisitors(each))) continue;
    const key = (isCheckable(control) && control.attributes.name) || control;
    groups.set(key, [...(groups.get(key) ?? []), control]);
  }
  return [...groups.values()];
}

/** The run of siblings that holds all of `members`, as their parent and the places where the run starts and ends. */
function runOf(form: Tag, members: Tag[], controls: Tag[]): [parent: Tag, start: number, end: number] {
  const paths = members.map((member) => pathTo(form, member));
  const isWhole = (each: Tag) =>
    /^(label|fieldset)$/.test(each.name) && controlsIn(each).every((control) => controls.includes(control));
  const parent = paths[0]!.findLast(
    (each) =>
      !members.includes(each) &&
      !TABLE_OR_LIST.test(each.name) &&
      !isWhole(each) &&
      paths.every((path) => path.includes(each)),
  )!;
  const places = paths.map((path) => parent.children.indexOf(path[path.indexOf(parent) + 1]!));
  const end = Math.max(...places) + 1;
  const last = parent.children[end - 1] as Tag;
  // The words after a bare tick box belong to it.
  const hasWords = controls.includes(last) && isCheckable(last) && typeof parent.children[end] === 'string';
  return [parent, Math.min(...places), hasWords ? end + 1 : end];
}

/** Wraps controls with their labels where that leaves the layout as it was, and otherwise alone. */
function wrap(form: Tag, controls: Tag[]): void {
  const labels = controls.flatMap((control) => labelFor(form, control) ?? []);
  for (const members of [[...controls, ...labels], controls]) {
    const [parent, start, end] = runOf(form, members, controls);
    const field = tag('val-field', {}, ...parent.children.slice(start, end));
    if (controlsIn(field).length > controls.length || fieldsIn(field).length > 1) continue;
    if (members !== controls && find(field, 'td')) continue;
    parent.children.splice(start, end - start, field.children.some(isBlock) ? tag('div', {}, field) : field);
    return;
  }
}

/** For a field with no label: the words beside it, its placeholder, or its name. */
function guessLabel(form: Tag, field: Tag): string {
  const { placeholder, title } = controlOf(field).attributes;
  const path = pathTo(form, field);
  const before = (depth: number) => {
    const { children } = path[depth - 1]!;
    const earlier = children.slice(0, children.indexOf(path[depth]!));
    const nearest = earlier.findLast((child) => textOf(child) || holdsControl(child));
    if (!nearest || holdsControl(nearest)) return '';
    return isTag(nearest) && /^h\d$/.test(nearest.name) ? '' : nearest;
  };
  const own = controlsIn(field).length === 1 ? field : '';
  const nearby = [own, before(path.length - 1), path.length > 2 ? before(path.length - 2) : ''].map(wordsIn);
  const guesses = [placeholder, title, ...nearby, nameOf(field)].map((words) =>
    collapseSpaces(words ?? '').replace(/[ :*]+$/, ''),
  );
  return guesses.find((words) => words && words.length <= 80) ?? 'Field';
}

/** Messages and screen readers need labels. They go in `aria-label`, so that the form looks as it did. */
function nameUnlabelled(form: Tag, field: Tag): void {
  const controls = controlsIn(field);
  if (!labelOf(form, field)) {
    if (controls.length > 0) setUnseenLabel(field, guessLabel(form, field));
    else set(field, { label: guessLabel(form, field) });
  }
  if (controls.length < 2) return;
  for (const box of controls.filter((each) => isCheckable(each) && !labelFor(form, each) && !has(each, 'aria-label'))) {
    const { children } = pathTo(field, box).at(-2)!;
    set(box, { 'aria-label': textOf(children[children.indexOf(box) + 1]) || box.attributes.value });
  }
}

/** The largest form in the body. If no form holds a control, a new one is put around the whole body. */
function formIn(body: Tag): Tag {
  const forms = tagsIn(body).filter(({ name }) => name === 'form' || name === 'val-form');
  const sizeOf = (form: Tag) => controlsIn(form).length + fieldsIn(form).length;
  const [largest] = forms.toSorted((a, b) => sizeOf(b) - sizeOf(a));
  if (largest && (sizeOf(largest) > 0 || sizeOf(body) === 0)) return largest;
  // A form that was opened between a table's rows is left empty by the parser.
  for (const form of forms.toReversed()) replace(body, form, ...form.children);
  const form = { name: 'form', attributes: forms[0]?.attributes ?? { method: 'post' }, children: body.children };
  body.children = [form];
  return form;
}

/** Wraps a pasted form in Fieldkeeper's tags, and removes nothing from it. Of a whole page, the largest form is taken. */
export function designFromPaste(text: string): Tag {
  if (text.length > MAX_CHARACTERS) throw new RangeError('A pasted form may have 200,000 characters at most.');
  const body = readHtml(text);
  const count = controlsIn(body).length || fieldsIn(body).length;
  if (count === 0 && !find(body, 'val-form')) {
    throw new TypeError('That has no fields. Paste the form’s HTML, from <form> to </form>.');
  }
  if (count > MAX_CONTROLS) throw new RangeError(`A pasted form may have ${MAX_CONTROLS} controls at most.`);

  const form = formIn(body);
  const page = { ...body };
  const isWholePage = /<(!doctype|html|head|body)[\s>]/i.test(text);
  if (isWholePage) body.children = [form];
  for (const controls of groupsIn(form)) wrap(form, controls);
  for (const field of fieldsIn(form)) nameUnlabelled(form, field);
  if (form.name === 'form') replace(body, form, tag('div', {}, tag('val-form', {}, form)));
  const design = inOneDiv(body.children);
  if (isWholePage) noteLeftOut(design, page, form);
  return design;
}
