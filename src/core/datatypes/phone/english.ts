import type { Catalogue } from '../../messages.ts';

export default {
  phone: 'Enter a phone number, like {example}',
  'phone.intl': 'Enter a phone number with its country code, like {example}',
} satisfies Catalogue;
