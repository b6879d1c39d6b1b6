import { remember } from '../remember.ts';
import { evenOut } from './typed-text.ts';

const numeralsOf = remember((locale) => [...new Intl.NumberFormat(locale, { useGrouping: false }).format(9876543210)]);

/** `evenOut`, for text that may also be in numerals that Unicode does not class as digits, such as 二〇二六. */
export function evenOutIn(text: string, locale: string): string {
  const numerals = numeralsOf(locale);
  if (/\p{Nd}/u.test(numerals[0]!)) return evenOut(text);
  return evenOut(numerals.reduce((sofar, numeral, at) => sofar.replaceAll(numeral, `${9 - at}`), text));
}
