import type { Catalogue } from '../../messages.ts';

export default {
  remote: 'This is not accepted. Enter something else',
  network: 'This could not be checked. Check your connection and try again',
} satisfies Catalogue;
