import { codeDatatype } from './code.ts';

export const ssn = codeDatatype({
  inputmode: 'numeric',
  example: '123456789',
  fits: (code) => /^\d{9}$/.test(code),
  // The Social Security Administration never issues these areas, groups or serial numbers.
  holds: (code) => !/^(?:000|666|9|...00)|0000$/.test(code),
  mask: () => '###-##-####',
});
