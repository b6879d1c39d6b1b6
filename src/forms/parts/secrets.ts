import type { Field } from '../field/field.ts';

const SECRET_KIND = /^\s*(?:password|strength|card|ssn)\s*$/i;
const SECRET_AUTOCOMPLETE = /password|one-time-code|\bcc-(?:number|csc|exp)/i;

/** A "Show password" button turns the type to text, and the value is no less secret for it. */
const secrets = new WeakSet<Field>();

/** Whether a field holds a password, a card's details or a Social Security number. */
export function isSecret(field: Field): boolean {
  const { type, datatype = '', rules, warnings } = field.spec;
  if (
    [type, datatype, ...[...rules, ...warnings].map(({ key }) => key)].some((kind) => SECRET_KIND.test(kind)) ||
    field.controls.some((control) => SECRET_AUTOCOMPLETE.test(control.getAttribute('autocomplete') ?? ''))
  )
    secrets.add(field);
  return secrets.has(field);
}
