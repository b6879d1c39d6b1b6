import type { Datatype, DatatypeOptions } from '../../datatype.ts';
import { inFigures, isExact } from '../../numbers.ts';
import { evenOutIn } from '../numerals.ts';
import { MAX_TYPED_LENGTH } from '../typed-text.ts';
import { notationOf } from './notation.ts';
import { readAmount } from './read-amount.ts';

type Kind = 'integer' | 'decimal' | 'currency' | 'percent';
type Style = Intl.NumberFormatOptions;

const MAX_SCALE = 20;
const EXAMPLES = { integer: 1234, decimal: 1234.5, currency: 1234.5, percent: 12.5 };

function styleOf(kind: Kind, { currency, scale, locale }: DatatypeOptions): [style: Style, digits: Style] {
  const style: Style = kind === 'integer' ? {} : { style: kind };
  if (kind === 'integer') scale = 0;
  if (kind === 'currency') {
    style.currency = currency?.trim() || 'USD';
    scale ??= notationOf(locale, style).formatter.resolvedOptions().maximumFractionDigits;
  }
  const digits: Style =
    scale === undefined
      ? { maximumSignificantDigits: 21 }
      : { minimumFractionDigits: scale, maximumFractionDigits: scale };
  return [style, { ...digits, signDisplay: 'negative' }];
}

/** Intl reads a string as an exact decimal and rounds it half away from zero, where a double would make 1.005 round down. */
const print = (decimal: string, locale: string, style: Style): string =>
  notationOf(locale, style).formatter.format(decimal as `${number}`);

function amount(kind: Kind): Datatype {
  function format(value: unknown, options: DatatypeOptions): string {
    const text = `${value ?? ''}`.trim();
    if (!text || !Number.isFinite(+text)) return text;
    const [style, digits] = styleOf(kind, options);
    const [figures, exponent = 0] = text.toLowerCase().split('e');
    return print(kind === 'percent' ? `${figures}e${+exponent - 2}` : text, options.locale, { ...style, ...digits });
  }

  return {
    numeric: true,
    // A phone's number pads have no minus key.
    inputmode: ({ signed }) => (signed ? 'text' : kind === 'integer' ? 'numeric' : 'decimal'),
    format,
    mistake({ scale = 0, currency }) {
      if (!Number.isInteger(scale) || scale < 0 || scale > MAX_SCALE) return `takes a scale from 0 to ${MAX_SCALE}`;
      if (kind === 'currency' && currency && !/^[a-z]{3}$/i.test(currency.trim()))
        return `takes a currency code like EUR, but was given “${currency}”`;
    },
    parse(text, options) {
      const refuse = (key?: string) =>
        ({ ok: false, error: { key, params: { example: format(EXAMPLES[kind], options) } } }) as const;
      if (text.length > MAX_TYPED_LENGTH) return refuse('long');

      const [style, digits] = styleOf(kind, options);
      const locale = options.canonical ? 'en' : options.locale;
      const plain =
        options.canonical && /^-?[\d.]+e[-+]?\d{1,2}$/i.test(text) && Number.isFinite(+text)
          ? inFigures(text)
          : readAmount(evenOutIn(text, locale), notationOf(locale, style));
      // `5.00` is whole, but `5.000` may be five thousand in the habit of another language.
      if (kind === 'integer' && (!plain || /\.(?:0*[1-9]|000$)/.test(plain))) return refuse('example');
      if (!plain) return refuse();
      if (plain.startsWith('-') && !options.signed) return refuse('negative');

      // Intl would round away the digits past its own limit.
      if (digits.maximumSignificantDigits && !isExact(plain)) return refuse('long');
      const canonical = print(plain, 'en', { ...digits, useGrouping: false });
      return isExact(canonical) ? { ok: true, value: +canonical, canonical } : refuse('long');
    },
  };
}

export const integer = amount('integer');
export const decimal = amount('decimal');
export const currency = amount('currency');
export const percent = amount('percent');
