import type { Catalogue } from '../../messages.ts';

export default {
  step: 'Enter a value in steps of {step}, like {below} or {above}',
  'step.moment': 'Choose one of the dates or times offered',
  url: 'Enter a web address, like https://example.com',
} satisfies Catalogue;
