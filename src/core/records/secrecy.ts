// Works out which answers are secrets, which a draft or a record must not keep.
import type { FieldDefinition } from '../definition/definition.ts';
import type { Markup } from '../definition/markup.ts';

/** Types, datatypes and rules alike. */
const SECRET_KINDS = new Set(['password', 'strength', 'card', 'ssn']);
const SECRET_AUTOCOMPLETE = /password|one-time-code|\bcc-(?:number|csc|exp)/i;
const NUMBER_KINDS = new Set(['card', 'ssn']);

export const CAPTCHA_NAME = /captcha|turnstile|^altcha$/i;

const inAnyRow = (name: string): string => name.replace(/\[\d+\]/g, '[]');

/** Remembers that a field holds a secret. A "Show password" button turns its type to text, and it is no less secret for that. */
export class Secrecy {
  /** It holds a password, a card's details or a Social Security number. */
  isSecret = false;
  isPassword = false;
  /** It holds a card number or a Social Security number, which is known by its last four digits. */
  isSecretNumber = false;
  /** It holds a password, a card's security code or a one-time code, of which a record keeps nothing. */
  isNeverKept = false;
  /** Its name when it was last a password. A framework may use the element again for another question. */
  #passwordName: string | undefined;

  note({ name, type, datatype = '', rules, warnings }: FieldDefinition, controls: readonly Markup[]): void {
    if (type === 'password') this.#passwordName = inAnyRow(name);
    this.isPassword = this.#passwordName !== undefined && this.#passwordName === inAnyRow(name);
    const kinds = [datatype.toLowerCase(), ...[...rules, ...warnings].map(({ key }) => key)];
    const autocomplete = controls.map((control) => control.getAttribute('autocomplete')).join(' ');
    this.isSecretNumber = kinds.some((kind) => NUMBER_KINDS.has(kind)) || /\bcc-number/i.test(autocomplete);
    this.isNeverKept = this.isPassword || /password|one-time-code|\bcc-csc/i.test(autocomplete);
    this.isSecret ||=
      this.isPassword || kinds.some((kind) => SECRET_KINDS.has(kind)) || SECRET_AUTOCOMPLETE.test(autocomplete);
  }
}
