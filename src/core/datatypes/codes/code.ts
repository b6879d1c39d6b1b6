import type { Datatype } from '../../datatype.ts';
import { evenOut, MAX_TYPED_LENGTH } from '../typed-text.ts';

/** The letters and digits of a code, in upper case, without the separators that people put between them. */
export const compact = (text: string): string =>
  text.length > MAX_TYPED_LENGTH
    ? ''
    : evenOut(text)
        .replace(/[ ./-]/g, '')
        .replace(/[a-z]/g, (letter) => letter.toUpperCase());

/** Lays `code` into the `#`s of `mask`, as far as it goes. */
export function masked(code: string, mask: string): string {
  let text = '';
  let at = 0;
  for (const sign of mask) if (at < code.length) text += sign === '#' ? code[at++] : sign;
  return text + code.slice(at);
}

interface Code {
  inputmode: string;
  /** A valid code, in compact form. */
  example: string;
  /** A label that is often copied along with the code. */
  label?: RegExp;
  /** Whether a compact code has the right shape. */
  fits(code: string): boolean;
  /** Whether a code of that shape can exist. */
  holds(code: string): boolean;
  mask(code: string): string;
}

/** A datatype for an identifier whose separators are only for the eye. */
export function codeDatatype({ inputmode, example, label, fits, holds, mask }: Code): Datatype {
  const show = (code: string) => masked(code, mask(code));
  return {
    inputmode,
    parse(text) {
      const code = compact(text).replace(label ?? '', '');
      if (fits(code) && holds(code)) return { ok: true, value: code, canonical: code };
      return { ok: false, error: { key: fits(code) ? 'check' : undefined, params: { example: show(example) } } };
    },
    format: (value) => show(compact(`${value ?? ''}`)),
  };
}
