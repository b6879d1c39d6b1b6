import type { Rule } from '../rule.ts';

const MAX_LENGTH = 254;
const MAILBOX = /^[\p{L}\p{M}\p{N}.!#$%&'*+/=?^_`{|}~-]+$/u;
const DOMAIN_LABEL = /^(?!-)[\p{L}\p{M}\p{N}-]{1,63}(?<!-)$/u;

/** HTML's grammar, with a dotted domain, and letters of any script as in RFC 6531. */
export function isEmail(text: string): boolean {
  const [mailbox, domain, surplus] = text.split('@', 3);
  if (text.length > MAX_LENGTH || !domain?.includes('.') || surplus !== undefined) return false;
  return MAILBOX.test(mailbox!) && domain.split('.').every((label) => DOMAIN_LABEL.test(label));
}

export const email: Rule = {
  validate: (text, { spec }) =>
    spec.multiple ? text.split(',').every((address) => isEmail(address.trim())) : isEmail(text),
};
