// The Receita Federal's numbers for people (CPF) and for companies (CNPJ).
import { codeDatatype } from './code.ts';

/** Modulo 11, with weights that rise from 2 at the right and start again after `topWeight`. A letter counts as its ASCII code less 48. */
function checkDigit(body: string, topWeight: number): number {
  const sum = [...body]
    .reverse()
    .reduce((total, sign, at) => total + (sign.charCodeAt(0) - 48) * (2 + (at % (topWeight - 1))), 0);
  return sum % 11 < 2 ? 0 : 11 - (sum % 11);
}

/** One digit repeated passes the arithmetic, and is never issued. */
const twoCheckDigits = (topWeight: number) => (code: string) =>
  !/^(.)\1*$/.test(code) && [-2, -1].every((at) => checkDigit(code.slice(0, at), topWeight) === Number(code.at(at)));

export const cpf = codeDatatype({
  inputmode: 'numeric',
  example: '12345678909',
  fits: (code) => /^\d{11}$/.test(code),
  holds: twoCheckDigits(11),
  mask: () => '###.###.###-##',
});

export const cnpj = codeDatatype({
  inputmode: 'text',
  example: '12345678000195',
  fits: (code) => /^[A-Z\d]{12}\d\d$/.test(code),
  holds: twoCheckDigits(9),
  mask: () => '##.###.###/####-##',
});
