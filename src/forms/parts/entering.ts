// Puts a value into a field on the visitor's behalf, so that frameworks and the form take it as typed.
import type { Control } from '../field/controls.ts';

/** React ignores an input event that follows a write through its own setter, so this goes around it. */
export const setNativeValue = (control: Control, text: string): void =>
  void Reflect.set(Object.getPrototypeOf(control), 'value', text, control);

export function tellOfEdit(controls: readonly Control[]): void {
  for (const control of controls)
    for (const type of ['input', 'change']) control.dispatchEvent(new Event(type, { bubbles: true, composed: true }));
}
