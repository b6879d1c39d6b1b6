import type { Datatype } from '../../datatype.ts';
import { countryMistake, countryOf } from '../country.ts';
import { evenOut } from '../typed-text.ts';
import { compact, masked } from './code.ts';

/** `shape` is of the compact code, and `prefix` is the old vehicle code that may stand before it, as in D-10115. */
type Format = [example: string, shape: RegExp, prefix?: string];

const FOUR = /^\d{4}$/;
const FOUR_FROM_1000 = /^[1-9]\d{3}$/;
const FIVE = /^\d{5}$/;

/** Each example is laid out as the country's post writes its codes. */
const FORMATS: Partial<Record<string, Format>> = {
  AT: ['1010', FOUR_FROM_1000, 'A'],
  BE: ['1000', FOUR_FROM_1000, 'B'],
  BG: ['1000', FOUR_FROM_1000],
  BR: ['01310-100', /^\d{8}$/],
  CA: ['K1A 0B1', /^(?!.*[DFIOQU])[A-VXY]\d[A-Z]\d[A-Z]\d$/],
  CY: ['1010', FOUR_FROM_1000],
  CZ: ['110 00', /^[1-7]\d{4}$/],
  DE: ['10115', FIVE, 'D'],
  DK: ['1050', FOUR],
  EE: ['10111', FIVE],
  ES: ['28001', /^(?:0[1-9]|[1-4]\d|5[0-2])\d{3}$/, 'E'],
  FI: ['00100', FIVE, 'FIN'],
  FR: ['75001', FIVE, 'F'],
  GB: ['SW1A 1AA', /^(?:[A-PR-UWYZ][A-HK-Y]?\d[A-Z\d]?\d[ABD-HJLNP-UW-Z]{2}|GIR0AA)$/],
  GR: ['105 57', /^[1-8]\d{4}$/],
  HR: ['10000', /^[1-5]\d{4}$/],
  HU: ['1011', FOUR_FROM_1000, 'H'],
  IE: ['D02 X285', /^(?:[AC-FHKNPRTV-Y]\d\d|D6W)[\dAC-FHKNPRTV-Y]{4}$/],
  IT: ['00118', FIVE, 'I'],
  JP: ['100-0001', /^\d{7}$/, '〒'],
  LT: ['01100', FIVE],
  LU: ['1009', FOUR, 'L'],
  LV: ['1050', FOUR],
  MT: ['VLT 1117', /^[A-Z]{3}\d{4}$/],
  NL: ['1012 AB', /^[1-9]\d{3}(?!S[ADS])[A-Z]{2}$/],
  PL: ['00-950', FIVE],
  PT: ['1000-001', /^[1-9]\d{6}$/, 'P'],
  RO: ['010011', /^\d{6}$/],
  SE: ['111 22', /^[1-9]\d{4}$/, 'S'],
  SI: ['1000', FOUR_FROM_1000],
  SK: ['811 01', /^[089]\d{4}$/],
  US: ['12345', /^\d{5}(?:\d{4})?$/],
};

function maskOf(code: string, country: string, [example]: Format): string {
  if (country === 'GB') return `${'#'.repeat(Math.max(code.length - 3, 0))} ###`;
  return country === 'US' ? '#####-####' : example.replace(/\w/g, '#');
}

function readIn(text: string, country: string, [, shape, prefix = country]: Format): string | undefined {
  const code = compact(text);
  return [code, code.replace(new RegExp(`^(?:${prefix}|${country})(?=\\d)`), '')].find((each) => shape.test(each));
}

/** Where we do not know the format, the visitor's own separators are kept. */
function readAnywhere(text: string): string | undefined {
  if (!/^[A-Z\d]{2,10}$/.test(compact(text))) return;
  const code = evenOut(text).toUpperCase();
  return /^[A-Z\d]+(?:[ -][A-Z\d]+)*$/.test(code) ? code : undefined;
}

export const postal: Datatype = {
  inputmode: (options) => (/^[\d -]+$/.test(FORMATS[countryOf(options)]?.[0] ?? '') ? 'numeric' : 'text'),
  mistake: countryMistake,
  parse(text, options) {
    const country = countryOf(options);
    const format = FORMATS[country];
    const code = format ? readIn(text, country, format) : readAnywhere(text);
    if (code) return { ok: true, value: code, canonical: code };
    return {
      ok: false,
      error: { key: country === 'US' ? 'zip' : undefined, params: { example: format?.[0] ?? '1234' } },
    };
  },
  format(value, options) {
    const country = countryOf(options);
    const format = FORMATS[country];
    const text = `${value ?? ''}`;
    return format ? masked(compact(text), maskOf(compact(text), country, format)) : text;
  },
};
