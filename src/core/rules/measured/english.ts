import type { Catalogue } from '../../messages.ts';

export default {
  'min.length': { one: 'Enter at least {min} character', other: 'Enter at least {min} characters' },
  'max.length': { one: 'Enter at most {max} character', other: 'Enter at most {max} characters' },
  'range.length': 'Enter {min} to {max} characters',
} satisfies Catalogue;
