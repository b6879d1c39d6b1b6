import type { DatatypeOptions } from '../datatype.ts';
import { remember } from '../remember.ts';

// In quotes, because the browser build shortens every member that is written as `.region`.
const regionOf = remember((locale) => new Intl.Locale(locale).maximize()['region'] ?? 'US');

/** The ISO 3166 code that the options name or imply: `de` means Germany. */
export function countryOf({ country, locale }: DatatypeOptions): string {
  const code = country?.trim().toUpperCase() || regionOf(locale);
  return code === 'UK' ? 'GB' : code;
}

const regionNames = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });

const isCountry = (code: string): boolean => /^[a-z]{2}$/i.test(code) && !!regionNames.of(code.toUpperCase());

export const countryMistake = ({ country }: DatatypeOptions): string | undefined =>
  !country?.trim() || isCountry(country.trim())
    ? undefined
    : `takes a country code like GB, but was given “${country}”`;
