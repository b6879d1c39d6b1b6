import type { Tag } from '../core/definition/parsed-tree.ts';
import { localeOf } from '../core/locale.ts';

/** The locale of an element. A `lang` inside the form's `region` wins, then the caller's locale, then any other `lang`. */
export function localeAt(tag: Tag, region: Tag, callerLocale?: string): string {
  const tagWithLang = tag.nearest((around) => around.attributes.has('lang'));
  const lang = tagWithLang?.getAttribute('lang') ?? '';
  const isInsideRegion = tagWithLang?.parentElement?.nearest((around) => around === region) !== undefined;
  return localeOf(isInsideRegion ? lang : (callerLocale ?? lang));
}
