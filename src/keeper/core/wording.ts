import type { Config } from './config.ts';

export type Say<Key extends string> = (key: Key, values?: Record<string, string | number>) => string;

type Words = Pick<Config, 'labels' | 'language'>;

const lookUp = ({ labels, language }: Words, key: string): string | undefined => labels.get(key) ?? language?.get(key);

/**
 * Makes a function that looks a label up in the site's config, then in the page's language, then in `english`.
 * It fills in the label's `{tokens}` in one pass, so a value is never read as a token.
 */
export const wording =
  <Key extends string>(english: Record<Key, string>, words: Words): Say<Key> =>
  (key, values = {}) =>
    (lookUp(words, key) ?? english[key]).replace(/\{(\w+)\}/g, (token, name: string) =>
      Object.hasOwn(values, name) ? String(values[name]) : token,
    );

/** What visitors call a species, an item, a motion or a background. */
export const titleOf = (words: Words, kind: string, name: string): string => lookUp(words, `${kind}.${name}`) ?? name;

export const capitalised = (text: string): string => text.replace(/^./u, (first) => first.toUpperCase());
