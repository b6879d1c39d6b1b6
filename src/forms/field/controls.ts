// Reads and writes a field's controls, and notices when a script does.
import { isCheckable } from '../../core/markup/controls.ts';
import type { FieldSpec, Kind } from '../../core/markup/field-spec.ts';
import type { Input } from '../../core/reading.ts';

/** Selects, textareas and custom elements have the members that their kind of field uses. */
export type Control = HTMLInputElement & Pick<HTMLSelectElement, 'options' | 'selectedOptions' | 'selectedIndex'>;

/** Filled in by parts/rare-controls.ts. */
export const rareKinds: Partial<
  Record<Kind, { read?(controls: Control[]): Input; write(controls: Control[], value: unknown, spec: FieldSpec): void }>
> = {};

export function inputOf(controls: Control[], { kind, type }: FieldSpec): Input {
  const held =
    type === 'select'
      ? [...controls[0]!.selectedOptions].filter(({ disabled }) => !disabled)
      : isCheckable(type)
        ? controls.filter(({ checked }) => checked)
        : controls;
  // An email address that the browser cannot turn into punycode is still text that we can judge.
  const odd = controls.find(({ validity }) => validity?.customError || (validity?.badInput && type !== 'email'));
  return {
    entries: held.map(({ value }) => `${value ?? ''}`),
    failure:
      odd &&
      (odd.validity.customError
        ? { rule: 'custom', params: {}, message: odd.validationMessage }
        : { rule: 'badInput', params: {} }),
    ...rareKinds[kind]?.read?.(controls),
  };
}

export const sameEntries = (a: Input, b: Input): boolean =>
  a.entries.length === b.entries.length &&
  a.entries.every((entry, at) => entry === b.entries[at] && a.files?.[at] === b.files?.[at]);

export const sameInput = (a: Input, b: Input): boolean =>
  sameEntries(a, b) && JSON.stringify(a.failure) === JSON.stringify(b.failure);

export const holdsMany = ({ kind }: FieldSpec): boolean => /boxes|multiple|file/.test(kind);

export function writeValue(controls: Control[], spec: FieldSpec, value: unknown, locale: string): void {
  const { kind, type } = spec;
  const first = controls[0]!;
  const chosen = [value ?? []].flat().map(String);
  const text = chosen.join();
  // Several choices may be written as the attribute has them.
  if (value === text && holdsMany(spec)) chosen.push(...text.split(/, */));
  if (rareKinds[kind]) rareKinds[kind].write(controls, value, spec);
  else if (isCheckable(type))
    for (const control of controls)
      control.checked = chosen.includes(control.value) || (kind === 'box' && text === 'true');
  else if (kind === 'multiple') for (const option of first.options) option.selected = chosen.includes(option.value);
  else
    first.value =
      typeof value === 'number' && type === 'text'
        ? text.replace('.', (1.1).toLocaleString(locale).replace(/\p{Nd}/gu, ''))
        : text;
}

/** By the setter that they wrap. Controls that share their accessors stay compact in memory. */
const wrappers = new WeakMap<object, PropertyDescriptor>();

/** No event tells of a script's write, so the setters do. React has put its own on the control, and must still be called. */
export function watchWrites(
  control: Control,
  type: string,
  notice: (control: Control, emptied: unknown) => void,
): void {
  for (const name of isCheckable(type) ? ['checked'] : type === 'select' ? ['value', 'selectedIndex'] : ['value']) {
    let inner: PropertyDescriptor | undefined;
    for (let holder = control; holder && !inner; holder = Object.getPrototypeOf(holder))
      inner = Object.getOwnPropertyDescriptor(holder, name);
    const write = inner?.set;
    if (!write) continue;
    const wrapper = wrappers.get(write) ?? {
      ...inner,
      set(this: Control, value: unknown) {
        const before: unknown = this[name as never];
        write.call(this, value);
        notice(this, before && !value);
      },
    };
    wrappers.set(write, wrapper);
    Object.defineProperty(control, name, wrapper);
  }
}
