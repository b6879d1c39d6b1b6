import type { Rule } from '../rule.ts';
import { numbers, within, type Bounds } from './parameters.ts';

let segmenter: Intl.Segmenter | undefined;

/** Engines take time for each segment in step with the whole text, so it is fed to them in pieces. */
const PIECE = 256;

/** Counts what people see as characters. */
export function graphemeCount(text: string): number {
  if (!/[\u0300-\uffff]/.test(text)) return text.length;
  segmenter ??= new Intl.Segmenter();
  let count = 1;
  for (let from = 0, size = PIECE; ;) {
    let last = 0;
    for (const { index } of segmenter.segment(text.slice(from, from + size))) {
      // The cut may have split a surrogate pair. A piece that grew to hold one long grapheme is not walked to its end.
      if (index > size - 2 || last > PIECE) break;
      if (index) count++;
      last = index;
    }
    if (from + size > text.length && (!last || size === PIECE)) return count;
    from += last;
    size = last ? PIECE : size * 2;
  }
}

const lengthRule = (...shapes: ('min' | 'max' | 'length')[][]): Rule<Bounds & { length?: number }> => ({
  read: numbers(...shapes),
  validate(text, { params, native }) {
    // HTML counts UTF-16 units, and the control stops the typing by that count.
    const count = native ? text.length : graphemeCount(text);
    if (params.length !== undefined) return count === params.length;
    return within(count, params) || { valid: false, key: shapes[1] && 'range' };
  },
});

export const length = lengthRule(['length'], ['min', 'max']);
export const minLength = lengthRule(['min']);
export const maxLength = lengthRule(['max']);
