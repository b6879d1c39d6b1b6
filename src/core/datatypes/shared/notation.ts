// How a locale writes an amount, learnt from what `Intl` prints.
import { isKnownEverywhere, numberWriterOf, orEnglish, type NumberWriter, type Separators } from '../../conventions.ts';
import { remember } from '../../remember.ts';
import { normalizeTyped } from './typed-text.ts';

export interface Notation {
  formatter: NumberWriter;
  /**
   * The separators to try, in order: of this style, of plain numbers, and of the digits 0–9. In some locales these
   * differ.
   */
  separators: Separators[];
  /** What may stand beside the figures, in lower case, longest first. */
  units: string[];
  /** Every group of digits has two, even the last. */
  groupsInPairs: boolean;
}

const SAMPLE = 1234567.5;
const CURRENCY_DISPLAYS = ['symbol', 'narrowSymbol', 'code', 'name'] as const;

/** Amounts that bring out the plural forms of a currency's name. */
const PLURAL_SAMPLES = [1, 2, 5, SAMPLE];

const textOf = (parts: Intl.NumberFormatPart[], type: string): string =>
  normalizeTyped(parts.find((part) => part.type === type)?.value ?? '');

/** A currency's symbols, code and names. */
function currencyUnitsIn(locale: string, { style, currency }: Intl.NumberFormatOptions): string[] {
  return CURRENCY_DISPLAYS.flatMap((currencyDisplay) => {
    const formatter = new Intl.NumberFormat(orEnglish(locale), {
      style,
      currency,
      currencyDisplay,
      minimumFractionDigits: 0,
    });
    return PLURAL_SAMPLES.map((amount) => textOf(formatter.formatToParts(amount), 'currency').toLowerCase());
  });
}

/** A shared symbol with its country, as in `US$` and `$CA`. A currency's code starts with that country's. */
function symbolsWithCountry(currency: string): string[] {
  const formatter = new Intl.NumberFormat('en', { style: 'currency', currency, currencyDisplay: 'narrowSymbol' });
  const symbol = textOf(formatter.formatToParts(1), 'currency');
  if (!/^\p{Sc}$/u.test(symbol)) return [];
  const country = currency.slice(0, 2).toLowerCase();
  return [country + symbol, `${country} ${symbol}`, symbol + country, `${symbol} ${country}`];
}

function unitsOf(locale: string, options: Intl.NumberFormatOptions): string[] {
  if (options.style === 'percent') return ['%', '٪'];
  if (!options.currency) return [];
  const units = new Set([
    ...currencyUnitsIn(locale, options),
    ...currencyUnitsIn('en', options),
    ...symbolsWithCountry(options.currency),
  ]);
  return [...units].filter((unit) => unit !== '').sort((a, b) => b.length - a.length);
}

/**
 * Writes the currency's code in place of its symbol if an engine that lacks the language could not read that symbol.
 */
function formatterOf(locale: string, options: Intl.NumberFormatOptions): NumberWriter {
  const own = numberWriterOf(locale, options);
  if (!options.currency || isKnownEverywhere(locale)) return own;
  const symbol = textOf(own.formatToParts(1), 'currency').toLowerCase();
  return unitsOf('en', options).includes(symbol)
    ? own
    : numberWriterOf(locale, { ...options, currencyDisplay: 'code' });
}

function learnNotation(locale: string, options: Intl.NumberFormatOptions): Notation {
  const { style, currency } = options;
  const samples = [{ style, currency }, {}, { numberingSystem: 'latn' }].map((variant) =>
    numberWriterOf(locale, { ...variant, minimumFractionDigits: 1 }).formatToParts(SAMPLE),
  );
  const lastGroup = samples[0]!.findLast(({ type }) => type === 'integer')!.value;
  return {
    formatter: formatterOf(locale, options),
    separators: samples.map((parts) => ({ group: textOf(parts, 'group') || ' ', decimal: textOf(parts, 'decimal') })),
    units: unitsOf(locale, options),
    groupsInPairs: [...lastGroup].length === 2,
  };
}

const notationOfJson = remember((json) => {
  const [locale, options] = JSON.parse(json) as [string, Intl.NumberFormatOptions];
  return learnNotation(locale, options);
});

export const notationOf = (locale: string, options: Intl.NumberFormatOptions): Notation =>
  notationOfJson(JSON.stringify([locale, options]));
