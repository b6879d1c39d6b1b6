import type { Datatype } from '../../datatype.ts';
import { isEmail } from '../../rules/email.ts';
import { MAX_TYPED_LENGTH } from '../typed-text.ts';

/** A space inside a name is not dropped, and the name keeps its case: either change could make it someone else's. */
export const email: Datatype = {
  inputmode: 'email',
  parse(text) {
    const address = (text.length > MAX_TYPED_LENGTH ? '' : text)
      .replace(/[\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069]/g, '')
      .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
      .trim()
      .replace(/^mailto:|^<(.*)>$/i, '$1')
      .replace(
        /\s*@(.*)/,
        (_, domain: string) =>
          `@${domain
            .trim()
            .replace(/\s*\.\s*/g, '.')
            .toLowerCase()}`,
      );
    return isEmail(address) ? { ok: true, value: address, canonical: address } : { ok: false, error: {} };
  },
  format: (value) => `${value ?? ''}`,
};
