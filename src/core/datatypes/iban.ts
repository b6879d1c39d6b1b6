import type { BuiltInDatatype } from '../datatype.ts';
import { codeDatatype } from './shared/code.ts';

/** The countries that issue IBANs, by the length of theirs. */
// prettier-ignore
const COUNTRIES_BY_LENGTH: Partial<Record<number, string[]>> = {
  15: ['NO'],
  16: ['BE'],
  18: ['DK', 'FI', 'FK', 'FO', 'GL', 'NL', 'SD'],
  19: ['MK', 'SI'],
  20: ['AT', 'BA', 'EE', 'KZ', 'LT', 'LU', 'MN', 'XK'],
  21: ['CH', 'HR', 'LI', 'LV'],
  22: ['BG', 'BH', 'CR', 'DE', 'GB', 'GE', 'IE', 'ME', 'RS', 'VA'],
  23: ['AE', 'GI', 'IL', 'IQ', 'OM', 'SO', 'TL'],
  24: ['AD', 'CZ', 'ES', 'MD', 'PK', 'RO', 'SA', 'SE', 'SK', 'TN', 'VG'],
  25: ['AO', 'CV', 'GW', 'LY', 'MZ', 'PT', 'ST'],
  26: ['DZ', 'IR', 'IS', 'TR'],
  27: ['BI', 'CF', 'CG', 'CM', 'DJ', 'FR', 'GA', 'GQ', 'GR', 'IT', 'KM', 'MC', 'MG', 'MR', 'SM', 'TD'],
  28: [
    'AL', 'AZ', 'BF', 'BJ', 'BY', 'CI', 'CY', 'DO', 'GT', 'HN',
    'HU', 'LB', 'MA', 'ML', 'NE', 'NI', 'PL', 'SN', 'SV', 'TG',
  ],
  29: ['BR', 'EG', 'PS', 'QA', 'UA'],
  30: ['JO', 'KW', 'MU', 'YE'],
  31: ['MT', 'SC'],
  32: ['LC'],
  33: ['RU'],
};

/** Check digits run from 02 to 98. These leave the same remainders as 97, 98 and 02. */
const UNUSED_CHECK_DIGITS = ['00', '01', '99'];

function hasShape(code: string): boolean {
  const countries = COUNTRIES_BY_LENGTH[code.length] ?? [];
  return /^[A-Z]{2}\d\d[A-Z\d]+$/.test(code) && countries.includes(code.slice(0, 2));
}

/** ISO 7064's MOD 97-10. The first four characters move to the end, and A to Z stand for 10 to 35. */
function remainderOf(code: string): number {
  let remainder = 0;
  for (const character of code.slice(4) + code.slice(0, 4)) {
    remainder = Number(`${remainder}${parseInt(character, 36)}`) % 97;
  }
  return remainder;
}

export const iban: BuiltInDatatype = {
  ...codeDatatype({
    inputmode: 'text',
    example: 'DE89370400440532013000',
    label: /^IBAN:?/,
    hasShape,
    passesCheck: (code) => remainderOf(code) === 1 && !UNUSED_CHECK_DIGITS.includes(code.slice(2, 4)),
    mask: () => '#### '.repeat(9),
  }),
  messages: {
    iban: 'Enter an IBAN, like {example}',
    'iban.check': 'Check each character, and enter a real IBAN, like {example}',
  },
};
