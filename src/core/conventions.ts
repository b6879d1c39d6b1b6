// What decides the meaning of a typed number or date. It comes from our own table, because a page and its server must
// agree on it, and `Intl` differs between engines: Chromium has no data for Welsh, and claims data for Basque that it lacks.
import { TAGS_BY_DATES, TAGS_BY_SEPARATORS } from './convention-table.ts';
import { remember } from './remember.ts';

export interface Separators {
  group: string;
  decimal: string;
}

export type DateSegment = 'year' | 'month' | 'day';

interface DateConvention {
  /** The order of year, month and day in the short style, and then in the plain numeric one if that differs. */
  orders: DateSegment[][];
  calendar: string;
}

export type NumberWriter = Pick<Intl.NumberFormat, 'resolvedOptions'> & {
  format(number: number | `${number}`): string;
  formatToParts(number: number | `${number}`): Intl.NumberFormatPart[];
};

const SEGMENTS: Record<string, DateSegment> = { y: 'year', m: 'month', d: 'day' };

// prettier-ignore
const LANGUAGES_OF_EVERY_ENGINE = new Set([
  'am', 'ar', 'bg', 'bn', 'ca', 'cs', 'da', 'de', 'el', 'en', 'es', 'et', 'fa', 'fi', 'fil', 'fr', 'gu', 'he', 'hi', 'hr',
  'hu', 'id', 'it', 'ja', 'kn', 'ko', 'lt', 'lv', 'ml', 'mr', 'ms', 'nb', 'nl', 'no', 'pl', 'pt', 'ro', 'ru', 'sk', 'sl',
  'sr', 'sv', 'sw', 'ta', 'te', 'th', 'tr', 'uk', 'vi', 'zh',
]);

/**
 * Whether every engine has `Intl` data for the language. If not, a server may be unable to read the words and symbols
 * that a browser wrote.
 */
export const isKnownEverywhere = (locale: string): boolean => LANGUAGES_OF_EVERY_ENGINE.has(locale.split('-')[0]!);

/** What to ask `Intl` for. Given only a locale that it lacks, it would use the visitor's or the machine's. */
export const orEnglish = (locale: string): string[] => [locale, 'en'];

/** `pt-BR` gives `pt-BR`, `pt`, `en`. */
export const fallbacksOf = remember((locale) => {
  const subtags = locale.split('-');
  return [...subtags.map((_, dropped) => subtags.slice(0, subtags.length - dropped).join('-')), 'en'];
});

function conventionIn(table: Record<string, string[]>, locale: string): string {
  const conventions = Object.keys(table);
  return fallbacksOf(locale).flatMap((tag) => conventions.filter((each) => table[each]!.includes(tag)))[0]!;
}

/** Those that a language uses with the digits 0–9. Any space is given as a plain one. */
export const latinSeparatorsOf = remember((locale): Separators => {
  const [group = '', decimal = ''] = conventionIn(TAGS_BY_SEPARATORS, locale);
  return { group, decimal };
});

export const dateConventionOf = remember((locale): DateConvention => {
  const [orders = '', calendar = 'gregory'] = conventionIn(TAGS_BY_DATES, locale).split(' ');
  return { orders: orders.split(',').map((order) => [...order].map((letter) => SEGMENTS[letter]!)), calendar };
});

export function separatorsIn(writer: NumberWriter): Separators {
  const parts = writer.formatToParts(1234567.8);
  const textOf = (type: string) => parts.find((part) => part.type === type)?.value;
  return { group: textOf('group') ?? ' ', decimal: textOf('decimal') ?? '.' };
}

const hasRightSeparators = remember((locale) => {
  const own = separatorsIn(new Intl.NumberFormat(orEnglish(locale), { numberingSystem: 'latn' }));
  const { group, decimal } = latinSeparatorsOf(locale);
  return own.decimal === decimal && own.group.replace(/\s/, ' ').replace("'", '’') === group;
});

/** The engine's own way to write a locale's numbers, or else the English way with that locale's separators. */
export function numberWriterOf(locale: string, options: Intl.NumberFormatOptions = {}): NumberWriter {
  if (hasRightSeparators(locale)) return new Intl.NumberFormat(orEnglish(locale), options);

  const english = new Intl.NumberFormat('en', options);
  const { group, decimal } = latinSeparatorsOf(locale);
  const marks: Record<string, string> = { group: group.replace(' ', '\u00a0'), decimal };
  const formatToParts: NumberWriter['formatToParts'] = (number) =>
    english.formatToParts(number).map(({ type, value }) => ({ type, value: marks[type] ?? value }));
  return {
    formatToParts,
    format: (number) => formatToParts(number).reduce((text, { value }) => text + value, ''),
    resolvedOptions: () => english.resolvedOptions(),
  };
}
