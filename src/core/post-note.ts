// The `_val` entry of a post, which says how its values are written when the markup cannot. It holds words with spaces
// between them: `canonical`, `lang:de` for the form, and `lang:fr:price` for a field that is in another language.
import { validLocaleOf } from './locale.ts';

export const NOTE_NAME = '_val';

/** Setting up a language's formats takes time, so a forged post must not name many. */
const MAX_LOCALES = 8;
const MAX_TAG_LENGTH = 64;

export interface PostNote {
  isCanonical: boolean;
  /** By a field's name as `escapeName` writes it. The form's is under the empty name. */
  locales: ReadonlyMap<string, string>;
}

const NO_NOTE: PostNote = { isCanonical: false, locales: new Map() };

const escapeName = (name: string): string => name.replaceAll('%', '%25').replaceAll(' ', '%20');

/** The word for the language of the field called `name`, or else of the form. */
export const languageWord = (locale: string, name = ''): string => `lang:${locale}${name && ':'}${escapeName(name)}`;

export function addToNote(data: FormData, words: string[]): void {
  const before = data.get(NOTE_NAME);
  data.set(NOTE_NAME, [...new Set(before ? [...String(before).split(' '), ...words] : words)].join(' '));
}

/** Whatever cannot be understood is ignored. */
export function readNote(values: readonly unknown[]): PostNote {
  if (values.length === 0) return NO_NOTE;
  const words = values.flatMap((value) => (typeof value === 'string' ? value.split(' ') : []));
  const locales = new Map<string, string>();
  const tags = new Set<string>();
  for (const word of words) {
    const [, tag, name = ''] = /^lang:([\w-]+)(?::(.+))?$/s.exec(word) ?? [];
    if (!tag || tag.length > MAX_TAG_LENGTH) continue;
    if (tags.add(tag).size > MAX_LOCALES) break;
    const locale = validLocaleOf(tag);
    if (locale) locales.set(name, locale);
  }
  return { isCanonical: words.includes('canonical'), locales };
}

export const notedLocaleOf = ({ locales }: PostNote, name: string): string | undefined =>
  locales.get(escapeName(name)) ?? locales.get('');
