import type { Catalogue } from '../../messages.ts';

const negative = 'Enter zero or more, like {example}';
const long = 'Enter fewer digits, like {example}';

export default {
  'integer.example': 'Enter a whole number, like {example}',
  'integer.negative': negative,
  'integer.long': long,
  decimal: 'Enter a number, like {example}',
  'decimal.negative': negative,
  'decimal.long': long,
  currency: 'Enter an amount, like {example}',
  'currency.negative': negative,
  'currency.long': long,
  percent: 'Enter a percentage, like {example}',
  'percent.negative': negative,
  'percent.long': long,
} satisfies Catalogue;
