import type { Config } from './config.ts';

export type Say<Key extends string> = (key: Key, values?: Record<string, string | number>) => string;

/** Looks a label up in the site's config, then in `english`, and fills in its `{tokens}` once, as text. */
export const wording =
  <Key extends string>(english: Record<Key, string>, { labels }: Pick<Config, 'labels'>): Say<Key> =>
  (key, values = {}) =>
    (labels.get(key) ?? english[key]).replace(/\{(\w+)\}/g, (token, name: string) =>
      Object.hasOwn(values, name) ? String(values[name]) : token,
    );

/** What visitors call a species, an item, a motion or a background. */
export const titleOf = ({ labels }: Pick<Config, 'labels'>, kind: string, name: string): string =>
  labels.get(`${kind}.${name}`) ?? name;

export const capitalised = (text: string): string => text.replace(/^./u, (first) => first.toUpperCase());
