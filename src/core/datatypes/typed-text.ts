import { plainDigits } from '../numbers.ts';

/** No number, date or code is longer, so longer text is refused before any work is done on it. */
export const MAX_TYPED_LENGTH = 400;

/**
 * Evens out what keyboards and copying vary: digits, full-width forms, dashes, spaces and invisible marks.
 * NFKC over the whole text would also read `10²` as 102.
 */
export const evenOut = (text: string): string =>
  plainDigits(text)
    .replace(/[\uff01-\uff5e\uffe0-\uffe6]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[\u2010-\u2015\u2212]|(?<!\p{L})\u30fc/gu, '-')
    .replace(/\s+/g, ' ')
    .trim();
