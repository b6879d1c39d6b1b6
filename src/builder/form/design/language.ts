import { LISTED } from '../../../core/definition/options.ts';
import { has, pathTo, set, tagsIn, type Tag } from '../../markup/tree.ts';
import { fieldsIn } from './field.ts';
import { setOptionList } from './option-list.ts';
import { formOf, hostOf } from './sending.ts';

/** A pasted `<form>` may name a language of its own, which wins over its host's. */
const holderOf = (design: Tag): Tag => (has(formOf(design), 'lang') ? formOf(design) : hostOf(design));

/** The `lang` that applies to a tag, or empty if the markup sets none. */
export const languageAt = (design: Tag, target: Tag): string =>
  pathTo(design, target).findLast((each) => has(each, 'lang'))?.attributes.lang ?? '';

export const languageOf = (design: Tag): string => holderOf(design).attributes.lang ?? '';

/** Rewrites a field's options for countries, currencies or languages in the field's language. */
export function translateList(design: Tag, field: Tag): void {
  const list = field.attributes['options-from'];
  if (list && tagsIn(field).some((each) => has(each, LISTED))) setOptionList(field, list, languageAt(design, field));
}

const isRightToLeft = (language: string): boolean => /^(ar|fa|he|ur)\b/i.test(language);

export function setLanguage(design: Tag, language: string): void {
  const holder = holderOf(design);
  const before = new Map(fieldsIn(design).map((field) => [field, languageAt(design, field)]));
  if (isRightToLeft(language) !== isRightToLeft(languageOf(design)))
    set(holder, { dir: isRightToLeft(language) && 'rtl' });
  set(holder, { lang: language });
  for (const [field, old] of before) if (languageAt(design, field) !== old) translateList(design, field);
}
