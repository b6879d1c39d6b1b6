import { codeDatatype } from './code.ts';

const luhnSum = (code: string): number =>
  [...code].reverse().reduce((sum, digit, at) => sum + (at % 2 ? ((+digit * 2) % 10) + +(+digit > 4) : +digit), 0);

export const card = codeDatatype({
  inputmode: 'numeric',
  example: '4111111111111111',
  fits: (code) => /^[1-9]\d{11,18}$/.test(code),
  holds: (code) => luhnSum(code) % 10 === 0,
  // American Express and Diners Club print their own groups.
  mask: (code) => (/^3\d{13,14}$/.test(code) ? '#### ###### #####' : '#### '.repeat(5)),
});
