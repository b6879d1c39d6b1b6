import type { Datatype, DatatypeOptions } from '../../datatype.ts';
import { countryMistake, countryOf } from '../country.ts';
import { evenOut, MAX_TYPED_LENGTH } from '../typed-text.ts';
import { loaded } from './loaded.ts';

const NORTH_AMERICAN_EXAMPLE = '212-555-0142';

const isNorthAmerican = (country: string): boolean => country === 'US' || country === 'CA';

/** The text, if it is made of what phone numbers are made of. Letters, as in an extension, would otherwise be lost. */
function figuresOf(text: string): string {
  const figures = text.length > MAX_TYPED_LENGTH ? '' : evenOut(text).replace(/^tel:/i, '');
  return /^\(?\+?[\d ()./-]+$/.test(figures) ? figures : '';
}

function needsWorld(text: string, options: DatatypeOptions): boolean {
  return !isNorthAmerican(countryOf(options)) || /^\(?\+ ?[02-9]/.test(figuresOf(text));
}

/** Numbers in the US and Canada are read here. All others need libphonenumber, which `prepare` fetches. */
export const phone: Datatype = {
  inputmode: 'tel',
  mistake: (options) => (options.country?.toLowerCase() === 'intl' ? undefined : countryMistake(options)),
  prepare: (text, options) => (!loaded.world && needsWorld(text, options) ? import('./world.ts') : undefined),
  parse(text, options) {
    const figures = figuresOf(text);
    if (needsWorld(text, options)) return loaded.world!.parse(figures, countryOf(options));
    const digits = /^(?:\+?1)?(\d{10})$/.exec(figures.replace(/[ ().-]/g, ''))?.[1];
    return digits
      ? { ok: true, value: digits, canonical: digits }
      : { ok: false, error: { params: { example: NORTH_AMERICAN_EXAMPLE } } };
  },
  format(value, options) {
    const text = `${value ?? ''}`;
    if (needsWorld(text, options)) return loaded.world?.format(text, countryOf(options)) ?? text;
    return text.replace(/^(?:\+?1)?(\d{3})(\d{3})(\d{4})$/, '$1-$2-$3');
  },
};
