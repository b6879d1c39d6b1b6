import type { Catalogue } from '../../messages.ts';

export default {
  digits: 'Enter digits only',
  'digits.exact': { one: 'Enter {count} digit', other: 'Enter {count} digits' },
  digitsBetween: 'Enter {min} to {max} digits',
  alpha: 'Enter letters only',
  alphanumeric: 'Enter letters and digits only',
  plaintext: 'Enter only the letters A to Z and digits',
  noHtml: 'Remove the HTML tags, or put a space after each <',
  numeric: 'Enter a number with a decimal dot, like 12.5',
  'numeric.comma': 'Enter a number with a decimal comma, like 12,5',
  oneOf: 'Enter one of these: {choices}',
  different: 'Enter something different from {other}',
  password: 'Enter at least 8 characters, with a capital letter, a small letter and a digit',
} satisfies Catalogue;
