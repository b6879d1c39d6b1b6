import type { Catalogue } from '../../messages.ts';

export default {
  postal: 'Enter a postal code, like {example}',
  'postal.zip': 'Enter a ZIP code, like {example}',
  ssn: 'Enter a Social Security number, like {example}',
  'ssn.check': 'Check each digit, and enter a real Social Security number, like {example}',
  cpf: 'Enter a CPF, like {example}',
  'cpf.check': 'Check each digit, and enter a real CPF, like {example}',
  cnpj: 'Enter a CNPJ, like {example}',
  'cnpj.check': 'Check each character, and enter a real CNPJ, like {example}',
  iban: 'Enter an IBAN, like {example}',
  'iban.check': 'Check each character, and enter a real IBAN, like {example}',
  card: 'Enter a card number, like {example}',
  'card.check': 'Check each digit, and enter a real card number, like {example}',
} satisfies Catalogue;
