import examples from 'libphonenumber-js/mobile/examples';
import { getExampleNumber, isSupportedCountry, parsePhoneNumberFromString } from 'libphonenumber-js/min';
import { loaded } from './loaded.ts';

const INTERNATIONAL_EXAMPLE = '+44 20 7946 0018';

function read(text: string, country: string) {
  const defaultCountry = isSupportedCountry(country) ? country : undefined;
  const number = parsePhoneNumberFromString(text.replace(/^\(\+/, '+('), { defaultCountry, extract: false });
  return number?.isValid() ? number : undefined;
}

/** A number at home is written the national way, if it reads back from that. */
function format(text: string, country: string): string {
  const number = read(text, country);
  if (!number) return text;
  const national = number.formatNational();
  const atHome = number.country === country && read(national, country)?.number === number.number;
  return atHome ? national : number.formatInternational();
}

loaded.world ??= {
  format,
  parse(text, country) {
    const number = read(text, country)?.number;
    if (number) return { ok: true, value: number, canonical: number };
    const local = !text.includes('+') && isSupportedCountry(country) && getExampleNumber(country, examples);
    const error = local
      ? { params: { example: format(local.number, country) } }
      : { key: 'intl', params: { example: INTERNATIONAL_EXAMPLE } };
    return { ok: false, error };
  },
};
