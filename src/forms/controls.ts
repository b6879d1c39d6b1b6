// Reads and writes a field's controls, and notices when a script does.
import { isCheckable } from '../core/definition/controls.ts';
import { holdsMany, type FieldDefinition } from '../core/definition/definition.ts';
import { isDisabled, isDisabledOption, LOCKED } from '../core/definition/disabled.ts';
import { splitOver } from '../core/definition/segments.ts';
import { getOrCreate } from '../core/maps.ts';
import { choicesWithValues } from '../core/model/chosen.ts';
import { separatorsOf } from '../core/numbers.ts';
import type { Input } from '../core/reading.ts';
import type { Failure } from '../core/rule.ts';

/** Selects, textareas and custom elements have the members that their kind of field uses. */
export type Control = HTMLInputElement & Pick<HTMLSelectElement, 'options' | 'selectedOptions' | 'selectedIndex'>;

/** Holds an option's own `label` attribute, or nothing, while that attribute shows a price too. */
export const OWN_LABEL = 'data-val-label';

/** An option's label as its author wrote it. */
export const labelOfOption = (option: HTMLOptionElement): string =>
  (option.getAttribute(OWN_LABEL) ?? option.label) || option.text;

/** What only the browser knows: a script's `setCustomValidity`, or typing that it cannot read. */
function failureIn(controls: readonly Control[], type: string): Failure | undefined {
  for (const control of controls) {
    const { validity } = control;
    if (validity.customError) return { rule: 'custom', params: {}, message: control.validationMessage };
    // An email address that the browser cannot turn into punycode is still text that we can validate.
    if (validity.badInput && type !== 'email') return { rule: 'badInput', params: {} };
  }
}

function inputOfCustomElement({ validity, validationMessage, checked, value }: Control): Input {
  const rule = validity?.valueMissing ? 'required' : 'custom';
  return {
    entries: [checked === false ? '' : String(value ?? '')],
    failure: validity?.valid === false ? { rule, params: {}, message: validationMessage } : undefined,
  };
}

const answersIn = (select: Control): HTMLOptionElement[] =>
  [...select.selectedOptions].filter((option) => !isDisabledOption(option));

/** A segment of a split field may be a select. */
const textIn = (control: Control): string =>
  control.localName === 'select' ? (answersIn(control)[0]?.value ?? '') : control.value;

type Shape = Pick<FieldDefinition, 'kind' | 'type'> & Partial<Pick<FieldDefinition, 'choices' | 'disabled'>>;

export function inputOf(controls: readonly Control[], { kind, type, choices, disabled }: Shape): Input {
  if (kind === 'element') return inputOfCustomElement(controls[0]!);
  const failure = failureIn(controls, type);
  if (type === 'file') {
    const files = controls.flatMap((control) => [...control.files!]);
    return { entries: files.map(({ name }) => name), files, failure };
  }
  if (type !== 'select' && !isCheckable(type)) return { entries: controls.map(textIn), failure };

  const elements = type === 'select' ? controls[0]!.options : controls;
  const positions =
    type === 'select'
      ? answersIn(controls[0]!).map(({ index }) => index)
      : [...controls.keys()].filter((position) => controls[position]!.checked);
  const disabledChoices = positions.filter((position) => disabled || choices?.[position]?.disabled);
  return {
    entries: positions.map((position) => elements[position]!.value),
    disabledChoices: disabledChoices.length > 0 ? disabledChoices : undefined,
    failure,
  };
}

/** The values that a script last gave each select. `options-from` chooses them when it adds their options. */
export const chosenByScript = new WeakMap<Element, string[]>();

function writeFiles(control: Control, value: unknown): void {
  const list = new DataTransfer();
  for (const file of [value].flat()) if (file instanceof File) list.items.add(file);
  control.files = list.files;
}

function writeSegments(controls: readonly Control[], texts: string[]): void {
  controls.forEach((control, index) => {
    const text = texts[index] ?? '';
    control.value = text;
    // A select may offer `3` for `03`.
    if (control.value !== text) control.value = String(Number(text));
  });
}

const enabledFirst = <Choice extends Element>(choices: readonly Choice[]): Choice[] =>
  choices.toSorted((a, b) => Number(isDisabled(a)) - Number(isDisabled(b)));

function writeChoices(controls: readonly Control[], definition: FieldDefinition, value: unknown): void {
  const chosen = [value ?? []].flat().map(String);
  const ticksBox = definition.kind === 'box' && chosen.join() === 'true';
  // Several choices may be written as the attribute has them.
  if (typeof value === 'string' && value.includes(',') && holdsMany(definition)) chosen.push(...value.split(/, */));
  if (definition.kind === 'multiple') {
    chosenByScript.set(controls[0]!, chosen);
    const options = [...controls[0]!.options];
    const selected = choicesWithValues(enabledFirst(options), chosen);
    for (const option of options) option.selected = selected.has(option);
  } else {
    // A box that the visitor cannot untick accounts for its value before another box does.
    const stuck = controls.filter((control) => control.checked && isDisabled(control));
    const ticked = choicesWithValues([...new Set([...stuck, ...enabledFirst(controls)])], chosen);
    for (const control of controls) control.checked = ticksBox || ticked.has(control);
  }
}

/** Setting `value` selects the first option that has it, even a disabled one. */
function preferEnabledOption(select: Control): void {
  const [selected] = select.selectedOptions;
  if (!selected || !isDisabled(selected)) return;
  const other = [...select.options].find((option) => option.value === selected.value && !isDisabled(option));
  if (other) other.selected = true;
}

export function writeValue(controls: readonly Control[], definition: FieldDefinition, value: unknown): void {
  const { kind, type, locale } = definition;
  const first = controls[0]!;
  if (kind === 'file') {
    writeFiles(first, value);
  } else if (kind === 'element') {
    Reflect.set(first, typeof value === 'boolean' ? 'checked' : 'value', value);
  } else if (definition.segments) {
    writeSegments(controls, splitOver(definition, String(value ?? '')));
  } else if (isCheckable(type) || kind === 'multiple') {
    writeChoices(controls, definition, value);
  } else if (typeof value === 'number' && type === 'text') {
    first.value = String(value).replace('.', separatorsOf(locale).decimal);
  } else {
    first.value = [value ?? []].flat().map(String).join();
    if (kind === 'select') preferEnabledOption(first);
  }
}

/** Disables a control or an option, or undoes that. One that its author has disabled stays so. */
export function setLocked(element: Element, isLocked: boolean): void {
  const hasNothingToDo = isLocked ? element.hasAttribute('disabled') : !element.hasAttribute(LOCKED);
  if (hasNothingToDo) return;
  element.toggleAttribute('disabled', isLocked);
  element.toggleAttribute(LOCKED, isLocked);
}

/** React ignores an input event that follows a write through its own setter, so this goes around it. */
export function setNativeValue(control: Control, text: string): void {
  Reflect.set(Object.getPrototypeOf(control), 'value', text, control);
}

/** Tells frameworks and the form of a value that was put in on the visitor's behalf. */
export function dispatchEditEvents(controls: readonly Control[]): void {
  for (const control of controls) {
    for (const type of ['input', 'change']) control.dispatchEvent(new Event(type, { bubbles: true, composed: true }));
  }
}

function accessorOf(object: object | null, name: string): PropertyDescriptor | undefined {
  if (!object) return undefined;
  return Object.getOwnPropertyDescriptor(object, name) ?? accessorOf(Object.getPrototypeOf(object), name);
}

function writablePropertiesOf(type: string): (keyof Control)[] {
  if (isCheckable(type)) return ['checked'];
  if (type === 'file') return ['value', 'files'];
  return type === 'select' ? ['value', 'selectedIndex'] : ['value'];
}

/** By the setter that they wrap. Controls that share their accessors stay compact in memory. */
const wrappers = new WeakMap<object, PropertyDescriptor>();

/** No event tells of a script's write, so the setters do. React has put its own on the control, and must still be called. */
export function watchWrites(
  control: Control,
  type: string,
  notice: (control: Control, isEmptied: boolean) => void,
): void {
  for (const name of writablePropertiesOf(type)) {
    const inner = accessorOf(control, name);
    const write = inner?.set;
    if (!write) continue;
    const wrapper = getOrCreate(wrappers, write, () => ({
      ...inner,
      set(this: Control, value: unknown) {
        const before: unknown = this[name];
        write.call(this, value);
        if (this.options) chosenByScript.set(this, [String(value)]);
        notice(this, Boolean(before) && !value);
      },
    }));
    Object.defineProperty(control, name, wrapper);
  }
}
