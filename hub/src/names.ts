// The names of forms and keepers, which are part of their addresses.
const NAME = /^[a-z\d][a-z\d_-]{0,63}$/;

export const NAME_RULE = 'A name has up to 64 of the letters a to z, digits, dashes and underscores.';

export const isName = (name: string): boolean => NAME.test(name);

/** `Café order` becomes `cafe-order`. */
export const nameFor = (title: string): string =>
  title.normalize('NFD').replace(/\p{M}/gu, '').trim().toLowerCase().replace(/\s+/g, '-');
