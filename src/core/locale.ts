import { remember } from './remember.ts';

/** A tag that `Intl` accepts, from a `lang` as authors write it (`de_AT`, `EN`). Anything else means en-US. */
export const localeOf = remember((lang): string => {
  try {
    return Intl.getCanonicalLocales(lang.trim().replaceAll('_', '-'))[0]!;
  } catch {
    return 'en-US';
  }
});
