import type { FieldDefinition } from '../../core/definition/definition.ts';
import { CAPTCHA_NAME } from '../../core/records/secrecy.ts';
import type { Control } from '../controls.ts';

/** Marks a password input while its Show button has made it a text input. */
export const REVEALED = 'data-val-revealed';

/** A password that is showing is validated as before. As text, it would lose the spaces at its ends. */
export const withPasswordKept = (definition: FieldDefinition, control: Control): FieldDefinition =>
  control.hasAttribute(REVEALED) ? { ...definition, type: 'password' } : definition;

const TOKEN_NAME = /(?:token|response|solution)(?:-\d+)?$/i;

/** Whether a captcha or a like widget has put the field there, to post its proof. It is no answer of the visitor's. */
export function isWidgetToken({ name, type, label }: FieldDefinition, controls: readonly Control[]): boolean {
  if (type === 'hidden') return CAPTCHA_NAME.test(name);
  if (type !== 'textarea' || !(CAPTCHA_NAME.test(name) || (!label && TOKEN_NAME.test(name)))) return false;
  // An editor hides its textarea too, so being hidden is not enough. In a closed step, its own `display` is unchanged.
  return getComputedStyle(controls[0]!).display === 'none';
}
