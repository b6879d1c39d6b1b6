import { localeOf } from '../core/locale.ts';
import type { Tag } from './tree.ts';

/** The caller's locale, if `given`, stands in for the `lang` of the form's `region` and of all around it. */
export function localeAt(tag: Tag, region: Tag, given?: string): string {
  const marked = tag.nearest((each) => each.attributes.has('lang'));
  const isInside = marked?.parentElement?.nearest((each) => each === region);
  return localeOf((isInside ? undefined : given) ?? marked?.getAttribute('lang') ?? '');
}
