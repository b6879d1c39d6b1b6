// How a locale writes an amount, learnt from what Intl prints.
import type { Separators } from '../../numbers.ts';
import { remember } from '../../remember.ts';
import { evenOut } from '../typed-text.ts';

export interface Notation {
  formatter: Intl.NumberFormat;
  /** The field's own first. Currency may have other separators than plain numbers, and Arabic digits than 0–9. */
  separators: Separators[];
  /** What may stand beside the figures, in lower case, longest first. */
  units: string[];
  /** The locale groups digits in twos all the way. */
  pairs: boolean;
}

const SAMPLE = 1234567.5;

const partOf = (parts: Intl.NumberFormatPart[], type: string): string =>
  parts.find((part) => part.type === type)?.value ?? '';

function unitsOf(locale: string, { style, currency }: Intl.NumberFormatOptions): string[] {
  if (style === 'percent') return ['%', '٪'];
  if (!currency) return [];
  const displays = ['symbol', 'narrowSymbol', 'code', 'name'] as const;
  const units = [locale, 'en'].flatMap((language) =>
    displays.flatMap((currencyDisplay) => {
      const formatter = new Intl.NumberFormat(language, { style, currency, currencyDisplay, minimumFractionDigits: 0 });
      return [1, 2, 5, SAMPLE].map((amount) => partOf(formatter.formatToParts(amount), 'currency'));
    }),
  );
  return [...new Set(units.map((unit) => evenOut(unit).toLowerCase()))]
    .filter(Boolean)
    .sort((a, b) => b.length - a.length);
}

const notationFor = remember((key): Notation => {
  const [locale, options] = JSON.parse(key) as [string, Intl.NumberFormatOptions];
  const { style, currency } = options;
  const samples = [{ style, currency }, {}, { numberingSystem: 'latn' }].map((variant) =>
    new Intl.NumberFormat(locale, { ...variant, minimumFractionDigits: 1 }).formatToParts(SAMPLE),
  );
  const lastGroup = samples[0]!.findLast(({ type }) => type === 'integer')!.value;
  return {
    formatter: new Intl.NumberFormat(locale, options),
    separators: samples.map((parts) => ({
      group: evenOut(partOf(parts, 'group')) || ' ',
      decimal: evenOut(partOf(parts, 'decimal')),
    })),
    units: unitsOf(locale, options),
    pairs: [...lastGroup].length === 2,
  };
});

export const notationOf = (locale: string, options: Intl.NumberFormatOptions): Notation =>
  notationFor(JSON.stringify([locale, options]));
