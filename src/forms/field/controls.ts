// Reads and writes a field's controls, and notices when a script does.
import type { FieldSpec } from '../../core/markup/field-spec.ts';
import { separatorsOf } from '../../core/numbers.ts';
import type { Input } from '../../core/reading.ts';
import type { Failure } from '../../core/rule.ts';

/** Selects, textareas and custom elements have the members that their kind of field uses. */
export type Control = HTMLInputElement & Pick<HTMLSelectElement, 'options' | 'selectedOptions' | 'selectedIndex'>;

const textOf = (value: unknown): string => `${value ?? ''}`;

function failureOf(control: Control, { kind }: FieldSpec): Failure | undefined {
  const { validity } = control;
  if (kind === 'element' ? validity?.valid === false : validity.customError) {
    return { rule: validity.valueMissing ? 'required' : 'custom', params: {}, message: control.validationMessage };
  }
  // An email address that the browser cannot turn into punycode is still text that we can judge.
  if (validity?.badInput && control.type !== 'email') return { rule: 'badInput', params: {} };
}

export function inputOf(controls: Control[], spec: FieldSpec): Input {
  const first = controls[0]!;
  const input: Input = { entries: [] };
  for (const control of controls) input.failure ??= failureOf(control, spec);
  if (spec.kind === 'file') {
    input.files = controls.flatMap((control) => [...control.files!]);
    input.entries = input.files.map((file) => file.name);
  } else if (spec.type === 'select' && spec.kind !== 'parts' && spec.kind !== 'date') {
    input.entries = [...first.selectedOptions].filter((option) => !option.disabled).map((option) => option.value);
  } else if (spec.type === 'radio' || spec.type === 'checkbox') {
    // A disabled choice is not posted, unless that is so for all: then the field keeps its value while it is off.
    const off = controls.every((control) => control.disabled);
    input.entries = controls
      .filter((control) => control.checked && (off || !control.disabled))
      .map((control) => control.value);
  } else {
    input.entries = controls.map((control) =>
      spec.kind === 'element' && control.checked === false ? '' : textOf(control.value),
    );
  }
  return input;
}

export const sameInput = (a: Input, b: Input): boolean =>
  a.entries.length === b.entries.length &&
  a.entries.every((entry, at) => entry === b.entries[at] && a.files?.[at] === b.files?.[at]) &&
  a.failure?.rule === b.failure?.rule &&
  a.failure?.message === b.failure?.message;

/** What the visitor sees: for a select, the labels of the chosen options. */
export function shownText(controls: Control[], { kind }: FieldSpec, { entries }: Input): string {
  if (kind === 'select' || kind === 'multiple')
    return [...controls[0]!.selectedOptions].map((option) => option.label).join(', ');
  return entries.filter(Boolean).join(kind === 'parts' ? '' : kind === 'date' ? ' ' : ', ');
}

export function writeValue(controls: Control[], spec: FieldSpec, value: unknown, locale: string): void {
  const first = controls[0]!;
  const chosen = [value ?? []].flat().map(textOf);
  let text = textOf(value);
  switch (spec.kind) {
    case 'box':
      first.checked = value === true || text === 'true' || text === first.value;
      break;
    case 'boxes':
    case 'radio':
      for (const control of controls) control.checked = chosen.includes(control.value);
      break;
    case 'multiple':
      for (const option of first.options) option.selected = chosen.includes(option.value);
      break;
    case 'file': {
      const list = new DataTransfer();
      for (const file of [value].flat()) if (file instanceof File) list.items.add(file);
      first.files = list.files;
      break;
    }
    case 'date':
      controls.forEach((control, at) => {
        const part = text.split('-')[['year', 'month', 'day'].indexOf(spec.parts![at]!)] ?? '';
        control.value = part;
        if (control.value !== part) control.value = `${+part}`;
      });
      break;
    case 'parts':
      for (const control of controls) {
        const size = control.maxLength > 0 && control !== controls.at(-1) ? control.maxLength : text.length;
        control.value = text.slice(0, size);
        text = text.slice(size);
      }
      break;
    default:
      if (typeof value === 'number' && spec.kind === 'text' && !/^(?:number|range|hidden)$/.test(spec.type)) {
        text = text.replace('.', separatorsOf(locale).decimal);
      }
      first.value = spec.kind === 'element' ? (value as string) : text;
  }
}

type Notice = (control: Control) => void;
const shared = new WeakMap<object, PropertyDescriptor>();

function chain(inner: PropertyDescriptor, notice: Notice): PropertyDescriptor {
  return {
    ...inner,
    set(this: Control, value: unknown) {
      inner.set!.call(this, value);
      notice(this);
    },
  };
}

/** No event tells of a script's write, so the setters do. React has put its own on the control, and must still be called. */
export function watchWrites(control: Control, type: string, notice: Notice): void {
  const property = { checkbox: 'checked', radio: 'checked', file: 'files', select: 'selectedIndex' }[type];
  for (const name of property ? ['value', property] : ['value']) {
    let inner: PropertyDescriptor | undefined;
    for (let holder = control; holder && !inner; holder = Object.getPrototypeOf(holder))
      inner = Object.getOwnPropertyDescriptor(holder, name);
    if (!inner?.set) continue;
    if (!shared.has(inner.set)) shared.set(inner.set, { ...chain(inner, notice), enumerable: false });
    Object.defineProperty(control, name, shared.get(inner.set)!);
  }
}
