import type { Catalogue } from '../../messages.ts';

export default {
  exclusiveMinimum: 'Enter more than {min}',
  exclusiveMaximum: 'Enter less than {max}',
  uniqueItems: 'This is in the list more than once',
} satisfies Catalogue;
