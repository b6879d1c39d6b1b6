import type { FieldSpec } from './markup/field-spec.ts';
import { registry } from './registry.ts';
import { remember } from './remember.ts';

const isDigit = (codePoint: number): boolean => /\p{Nd}/u.test(String.fromCodePoint(codePoint));

/** Writes digits of any script as 0–9, and drops the invisible marks that copying brings along. */
export const plainDigits = (text: string): string =>
  text.replace(/\p{Cf}/gu, '').replace(/(?!\d)\p{Nd}/gu, (digit) => {
    // Unicode keeps each script's digits in a run of ten that starts at zero.
    let before = 0;
    while (isDigit(digit.codePointAt(0)! - before - 1)) before++;
    return `${before % 10}`;
  });

export interface Separators {
  group: string;
  decimal: string;
}

export const separatorsOf = remember((locale): Separators => {
  const parts = new Intl.NumberFormat(locale).formatToParts(1234567.8);
  const part = (type: string) => parts.find((each) => each.type === type)?.value;
  return { group: part('group') ?? ' ', decimal: part('decimal') ?? '.' };
});

/** The decimal mark that a field's text is read with: its language's, unless the rule `numeric` names one. */
export function decimalMarkOf({ rules }: FieldSpec, locale: string): string {
  const numeric = rules.find(({ key }) => key === 'numeric');
  if (!numeric) return separatorsOf(locale).decimal;
  return numeric.written[0]?.toLowerCase() === 'c' ? ',' : '.';
}

let plainFormat: Intl.NumberFormat | undefined;

/** Writes a number without an exponent: `1e-7` as `0.0000001`. */
export function inFigures(number: number | string): string {
  plainFormat ??= new Intl.NumberFormat('en', { maximumSignificantDigits: 21, useGrouping: false });
  return plainFormat.format(number as `${number}`);
}

/** Threes, or the twos and a three of India. */
const GROUPED = /^(?:\d*|[1-9]\d{0,2}(?: \d{3})+|[1-9]\d?(?: \d\d)+ \d{3})$/;

/** Reads a number as people write it, and gives it as `-1234.5`. A separator that cannot be grouping is never dropped. */
export function readFigures(text: string, { group, decimal }: Separators): string | undefined {
  const [, sign, figures] = /^([-+\u2212]?)\s*([^]*)/.exec(plainDigits(text).trim())!;
  const [grouped, fraction = '', surplus] = figures!.split(decimal);
  const whole = grouped!.replaceAll(group, ' ').replace(/['’]/.test(group) ? /['’\s]/g : /\s/g, ' ');
  if (surplus !== undefined || !GROUPED.test(whole) || /\D/.test(fraction) || !(whole + fraction)) return;

  const digits = whole.replaceAll(' ', '').replace(/^0+/, '') || '0';
  const plain = fraction ? `${digits}.${fraction}` : digits;
  return sign && sign !== '+' && +plain ? `-${plain}` : plain;
}

/** Whether a double holds every digit. */
export function isExact(plain: string): boolean {
  const significant = (figures: string) => /[1-9](?:\d*[1-9])?/.exec(figures.replace('.', ''))?.[0];
  return Math.abs(+plain) <= Number.MAX_SAFE_INTEGER && significant(plain) === significant(`${+plain}`.split('e')[0]!);
}

/** `readFigures`, refusing a number that a double cannot hold exactly. */
export function readNumber(text: string, locale: string, separators?: Separators): string | undefined {
  separators ??= separatorsOf(locale);
  if (/^(?:0|[1-9]\d{0,8})(?:\.\d{1,6})?$/.test(text) && (separators.decimal === '.' || !text.includes('.')))
    return text;
  const plain = readFigures(text, separators);
  return plain && isExact(plain) ? plain : undefined;
}

registry.readNumber ??= readNumber;
