import { memberOf } from '../dom.ts';
import { fieldOf } from '../field/field.ts';

/** A field takes in a script's write a microtask later, which is too late for a script that asks the form at once. */
export function keepValidityCurrent(form: HTMLFormElement): void {
  for (const name of ['checkValidity', 'reportValidity'] as const) {
    Reflect.set(form, name, () => {
      for (const element of memberOf(form, 'elements')) void fieldOf.get(element)?.host?.validity;
      return memberOf(form, name).call(form);
    });
  }
}
