import { codeDatatype } from './code.ts';

/** The countries that issue IBANs, by the length of theirs. */
const COUNTRIES: Partial<Record<number, string>> = {
  15: 'NO',
  16: 'BE',
  18: 'DK FI FK FO GL NL SD',
  19: 'MK SI',
  20: 'AT BA EE KZ LT LU MN XK',
  21: 'CH HR LI LV',
  22: 'BG BH CR DE GB GE IE ME RS VA',
  23: 'AE GI IL IQ OM SO TL',
  24: 'AD CZ ES MD PK RO SA SE SK TN VG',
  25: 'AO CV GW LY MZ PT ST',
  26: 'DZ IR IS TR',
  27: 'BI CF CG CM DJ FR GA GQ GR IT KM MC MG MR SM TD',
  28: 'AL AZ BF BJ BY CI CY DO GT HN HU LB MA ML NE NI PL SN SV TG',
  29: 'BR EG PS QA UA',
  30: 'JO KW MU YE',
  31: 'MT SC',
  32: 'LC',
  33: 'RU',
};

/** ISO 7064's MOD 97-10, in which A is 10 and Z is 35. */
const remainderOf = (code: string): number =>
  [...(code.slice(4) + code.slice(0, 4))].reduce((rest, sign) => Number(`${rest}${parseInt(sign, 36)}`) % 97, 0);

export const iban = codeDatatype({
  inputmode: 'text',
  example: 'DE89370400440532013000',
  label: /^IBAN:?/,
  fits: (code) => /^[A-Z]{2}\d\d[A-Z\d]+$/.test(code) && !!COUNTRIES[code.length]?.includes(code.slice(0, 2)),
  // Check digits run from 02 to 98. The other three leave the same remainders.
  holds: (code) => remainderOf(code) === 1 && !/^..(?:00|01|99)/.test(code),
  mask: () => '#### '.repeat(9),
});
