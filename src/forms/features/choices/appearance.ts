// Finds the parts of a group of choices, however its author has nested them, and marks them for the style sheet.
import { labelElementOf } from '../../../core/definition/labels.ts';
import type { Page } from '../../../core/definition/markup.ts';
import type { FieldController } from '../../controllers/field-controller.ts';
import type { Control } from '../../controls.ts';
import { setAttribute } from '../../dom.ts';

/** On the element that holds all the choices. Its value is the appearance. */
const GROUP = 'data-val-choices';
/** On each child of that element that is, or holds, a choice's label. */
const ITEM = 'data-val-item';
/** On each label. Its value says where the label stands in relation to its control. */
const LABEL = 'data-val-choice';
/** On each control. */
const CONTROL = 'data-val-chooser';
/** On a switch. Its value is `role` if the role is ours. */
const SWITCH = 'data-val-switch';

const MARKS = [GROUP, ITEM, LABEL, CONTROL, SWITCH];
const MARKED = MARKS.map((name) => `[${name}]`).join();

const TYPES_BY_APPEARANCE = new Map([
  ['stars', ['radio']],
  ['scale', ['radio']],
  ['buttons', ['radio', 'checkbox']],
  ['cards', ['radio', 'checkbox']],
  ['switch', ['checkbox']],
]);

interface LabelledChoice {
  control: Control;
  label: Element;
  place: 'around' | 'after' | 'before';
}

export interface Group {
  appearance: string;
  container: Element;
  choices: (LabelledChoice & { item: Element })[];
}

export const isRating = (appearance: string): boolean => appearance === 'stars' || appearance === 'scale';

function appearanceOf({ definition: { attributes, type } }: FieldController): string | undefined {
  const words = attributes.appearance?.toLowerCase().split(/\s+/) ?? [];
  return words.find((word) => TYPES_BY_APPEARANCE.get(word)?.includes(type));
}

/** CSS can show a control's state on its label only if the two touch. */
function withLabel(control: Control, page: Page): LabelledChoice | undefined {
  const label = labelElementOf(control, page);
  if (!(label instanceof Element)) return undefined;
  if (label.contains(control)) return { control, label, place: 'around' };
  if (label === control.nextElementSibling) return { control, label, place: 'after' };
  if (label === control.previousElementSibling) return { control, label, place: 'before' };
  return undefined;
}

function childAround(container: Element, element: Element): Element {
  return element.parentElement === container ? element : childAround(container, element.parentElement!);
}

/** Gives nothing for markup that cannot take the appearance, which then keeps its plain controls. */
function findGroup({ element: host, controls }: FieldController, appearance: string, page: Page): Group | undefined {
  // A radio button with no value, such as "Does not apply", is no step of a rating.
  const drawn = controls.filter(({ value }) => value !== '' || !isRating(appearance));
  const labelled = drawn.flatMap((control) => withLabel(control, page) ?? []);
  if (labelled.length === 0 || labelled.length < drawn.length) return undefined;

  let container = labelled[0]!.label.parentElement;
  const holdsAll = (element: Element): boolean => labelled.every(({ label }) => element.contains(label));
  while (container && !holdsAll(container)) container = container.parentElement;
  if (!container || !host.contains(container)) return undefined;

  const choices = labelled.map((choice) => ({ ...choice, item: childAround(container, choice.label) }));
  const hasOwnItems = new Set(choices.map(({ item }) => item)).size === choices.length;
  return hasOwnItems ? { appearance, container, choices } : undefined;
}

/** Finds the marks by their attributes, because a cloned field has them too. */
function unmark(host: Element): void {
  for (const element of [host, ...host.querySelectorAll(MARKED)]) {
    const hasOurRole = element.getAttribute(SWITCH) === 'role' && element.role === 'switch';
    if (hasOurRole) element.removeAttribute('role');
    for (const name of MARKS) element.removeAttribute(name);
  }
}

function markSwitch(control: Control): void {
  setAttribute(control, SWITCH, control.role ? '' : 'role');
  control.role ||= 'switch';
}

function markGroup({ appearance, container, choices }: Group): void {
  setAttribute(container, GROUP, appearance);
  for (const { control, label, place, item } of choices) {
    setAttribute(item, ITEM, '');
    setAttribute(label, LABEL, place);
    setAttribute(control, CONTROL, '');
  }
}

/** Returns the group that it has marked. There is none for a switch, or for markup that cannot take the appearance. */
export function markAppearance(field: FieldController, page: Page): Group | undefined {
  unmark(field.element);
  const appearance = appearanceOf(field);
  if (!appearance) return undefined;
  if (appearance === 'switch') {
    if (field.controls.length === 1) markSwitch(field.controls[0]!);
    return undefined;
  }
  const group = findGroup(field, appearance, page);
  if (group) markGroup(group);
  return group;
}
