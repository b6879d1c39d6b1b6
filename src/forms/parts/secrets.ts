import type { Field } from '../field/field.ts';
import type { LiveForm } from '../form/live-form.ts';

const SECRET_KIND = /^\s*(?:password|strength|card|ssn)\s*$/i;
const SECRET_AUTOCOMPLETE = /password|one-time-code|\bcc-(?:number|csc|exp)/i;

// A "Show password" button turns the type to text, and the value is no less secret for it.
const secrets = new WeakSet<Field>();

const inAnyRow = (name?: string): string | undefined => name?.replace(/\[\d+\]/g, '[]');

/** The name must still be the same, since a framework may use the element again for another question. */
export const isPassword = ({ passwordName, spec }: Field): boolean => inAnyRow(passwordName) === inAnyRow(spec.name);

/** Whether a field holds a password, a card's details or a Social Security number. */
export function isSecret(field: Field): boolean {
  const { type, datatype = '', rules, warnings } = field.spec;
  if (
    isPassword(field) ||
    [type, datatype, ...[...rules, ...warnings].map(({ key }) => key)].some((kind) => SECRET_KIND.test(kind)) ||
    field.controls.some((control) => SECRET_AUTOCOMPLETE.test(control.getAttribute('autocomplete') ?? ''))
  )
    secrets.add(field);
  return secrets.has(field);
}

/** Looks at each field as it comes, so that a password is known for one before anything shows it as text. */
export function noteSecrets(live: LiveForm): void {
  live.hooks.read.add(isSecret);
  live.fields.forEach(isSecret);
}
