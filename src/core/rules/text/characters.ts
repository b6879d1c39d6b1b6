// Rules that say which characters a text may hold.
import type { Rule } from '../../rule.ts';
import { numbers } from '../parameters.ts';

const refusing = (unwanted: RegExp): Rule => ({ read: numbers([]), validate: (text) => !unwanted.test(text) });

// Persian and the Indic scripts spell words with the two joiners, which like marks cannot start one.
export const alpha = refusing(/^\P{L}|[^\p{L}\p{M}\p{Join_Control}]/u);
export const alphanumeric = refusing(/^[^\p{L}\p{Nd}]|[^\p{L}\p{M}\p{Nd}\p{Join_Control}]/u);
export const plaintext = refusing(/[^A-Za-z\d]/);

/** What makes HTML's tokenizer open a tag or a comment. It needs no `>`, which the rest of a page would supply. */
export const noHtml = refusing(/<[A-Za-z!/?]/);
