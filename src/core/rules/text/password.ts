import type { Rule } from '../../rule.ts';
import { graphemeCount } from '../length.ts';
import { numbers } from '../parameters.ts';

const MIN_LENGTH = 8;

export const password: Rule = {
  read: numbers([]),
  validate: (text) =>
    [/\p{Lu}/u, /\p{Ll}/u, /\p{Nd}/u].every((kind) => kind.test(text)) && graphemeCount(text) >= MIN_LENGTH,
};
