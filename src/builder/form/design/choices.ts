import { LISTED } from '../../../core/definition/options.ts';
import {
  collapseSpaces,
  contains,
  find,
  has,
  isTag,
  parentOf,
  replace,
  set,
  setNote,
  tag,
  tagsIn,
  textOf,
} from '../../markup/tree.ts';
import type { Tag } from '../../markup/tree.ts';
import { reword } from '../../markup/wording.ts';
import { CONDITION_ATTRIBUTES, conditionOf, setCondition, type Term } from './conditions.ts';
import { controlsIn, isCheckable, isGroup, labelFor } from './field.ts';
import { mentions } from './references.ts';

export interface Choice {
  /** The option, radio button or tick box. */
  control: Tag;
  /** The tag that holds its words, if one does. */
  label: Tag | undefined;
  words: string;
  value: string;
}

export const SAMPLE_CHOICES = ['First choice', 'Second choice'];

export const makePrompt = (): Tag => tag('option', { value: true }, 'Choose one');

export function choicesOf(field: Tag): Choice[] {
  const select = find(field, 'select');
  const options = select
    ? tagsIn(select).filter(({ name, attributes }) => name === 'option' && attributes.value !== '')
    : [];
  const controls = isGroup(field) ? controlsIn(field).filter(isCheckable) : options;
  return controls.map((control) => {
    const label = control.name === 'option' ? control : labelFor(field, control);
    const words = label
      ? textOf(label)
      : collapseSpaces(control.attributes['aria-label'] ?? control.attributes.value ?? '');
    return { control, label, words, value: control.attributes.value ?? words };
  });
}

/** The choices, except those that `options-from` supplies. */
export const ownChoicesOf = (field: Tag): Choice[] => choicesOf(field).filter(({ control }) => !has(control, LISTED));

function followInConditions(design: Tag, field: Tag, old: string, value: string): void {
  for (const referrer of tagsIn(design)) {
    for (const attribute of CONDITION_ATTRIBUTES.filter((key) => has(referrer, key))) {
      const condition = conditionOf(referrer, attribute);
      const isAffected = (term: Term) => term.value === old && mentions(term.name, design, field, referrer);
      if (!condition?.terms.some(isAffected)) continue;
      const terms = condition.terms.map((term) => (isAffected(term) ? { ...term, value } : term));
      setCondition(referrer, { ...condition, terms }, attribute);
    }
  }
}

/** Changes a choice's label. If its value was the same as the label, the value and any conditions on it change too. */
export function rewordChoice(
  design: Tag,
  field: Tag,
  { control, label, words: old, value }: Choice,
  words: string,
): void {
  // Remember that the value is a code, in case the label matches it for a moment while the user types.
  if (value !== old) setNote(control, 'hasCode', '');
  if (label) reword(label, words);
  else set(control, { 'aria-label': words });
  if (control.notes?.hasCode !== undefined) return;
  if (has(control, 'value')) set(control, { value: words });
  if (!choicesOf(field).some((choice) => choice.value === value)) followInConditions(design, field, value, words);
}

/** The tags that make up a choice: its own row, or else its control and its label. */
function tagsOf(field: Tag, { control, label = control }: Choice): Tag[] {
  const parts = contains(label, control) ? [label] : tagsIn(field).filter((each) => each === control || each === label);
  const parent = parentOf(field, parts[0]!);
  const isOwnRow =
    ['div', 'li', 'p', 'span'].includes(parent.name) &&
    parts.every((part) => parent.children.includes(part)) &&
    parent.children.every((child) => (isTag(child) ? parts.includes(child) || child.name === 'br' : !child.trim()));
  return isOwnRow ? [parent] : parts;
}

/** Whether each choice has a label, so that it can be copied or taken out whole. */
export const hasLabelledChoices = (field: Tag): boolean => choicesOf(field).every(({ label }) => label !== undefined);

/** The next number of a scale, or else words that no choice has. */
function nextChoice(choices: Choice[]): { words: string; value: string } {
  const last = choices.at(-1);
  const isScale =
    choices.length > 2 && choices.every(({ value, words }) => /^\d+$/.test(value) && words.startsWith(value));
  if (last && isScale) {
    const value = String(Math.max(...choices.map((choice) => Number(choice.value))) + 1);
    return { words: last.words.replace(last.value, value), value };
  }
  let count = choices.length + 1;
  while (choices.some(({ value, words }) => [value, words].includes(`Choice ${count}`))) count++;
  return { words: `Choice ${count}`, value: `Choice ${count}` };
}

/** A new choice has the tags and classes of the last one, and none of its content or state. */
function emptyCopyOf(original: Tag): Tag {
  const copy = tag(original.name);
  copy.attributes = { ...original.attributes };
  set(copy, {
    id: false,
    checked: false,
    selected: false,
    disabled: false,
    hidden: false,
    label: false,
    'data-show-if': false,
  });
  if (has(copy, 'data-price')) set(copy, { 'data-price': 0 });
  const isStructure = (child: Tag) => controlsIn(child).length > 0 || child.name === 'label';
  copy.children = original.children.filter(isTag).filter(isStructure).map(emptyCopyOf);
  return copy;
}

function unusedId(design: Tag, stem: string): string {
  const taken = new Set(tagsIn(design).map(({ attributes }) => attributes.id));
  let count = 2;
  while (taken.has(`${stem}-${count}`)) count++;
  return `${stem}-${count}`;
}

export function addChoice(design: Tag, field: Tag): void {
  const choices = ownChoicesOf(field);
  const { words, value } = nextChoice(choices);
  const last = choices.at(-1);
  if (!last) {
    const { children } = find(field, 'select')!;
    const firstListed = children.findIndex((child) => isTag(child) && has(child, LISTED));
    children.splice(firstListed < 0 ? children.length : firstListed, 0, tag('option', { value }, words));
    return;
  }
  const originals = tagsOf(field, last);
  const copies = originals.map(emptyCopyOf);
  replace(field, originals.at(-1)!, originals.at(-1)!, ...copies);
  const made = copies.flatMap(tagsIn);
  const control = made.find(({ name }) => name === last.control.name)!;
  const label = made.find(({ name }) => name === 'label') ?? control;
  if (has(label, 'for')) {
    set(control, { id: unusedId(design, label.attributes.for!) });
    set(label, { for: control.attributes.id });
  }
  reword(label, words);
  set(control, { value });
}

export function removeChoice(field: Tag, choice: Choice): void {
  const wasRequired = has(choice.control, 'required');
  for (const each of tagsOf(field, choice)) replace(field, each);
  // One radio button may carry `required` for its whole group.
  const others = controlsIn(field);
  if (wasRequired && others[0] && !others.some((each) => has(each, 'required'))) set(others[0], { required: true });
}

export const pictureOf = ({ label }: Choice): string => (label && find(label, 'img')?.attributes.src) ?? '';

export function setPicture({ label, control }: Choice, src: string): void {
  const picture = find(label!, 'img');
  if (picture && src) set(picture, { src });
  else if (picture) replace(label!, picture);
  else if (src) label!.children.splice(label!.children.indexOf(control) + 1, 0, tag('img', { src, alt: true }));
}
