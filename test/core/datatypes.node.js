import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { getCountries, getExampleNumber } from 'libphonenumber-js/min';
import phones from 'libphonenumber-js/mobile/examples';
import { defineDatatype, format, parse } from '../../src/core/index.ts';
import { DATATYPE_EXAMPLES } from './datatypes-examples.js';

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const pairs = LETTERS.flatMap((a) => LETTERS.map((b) => a + b));
const REGIONAL = `en-GB en-IN en-CA en-ZA en-150 de-AT de-CH fr-CA fr-CH es-MX es-CL es-PA pt-PT pt-CV ar-EG ar-SA ar-DZ ar-LB
  zh-TW zh-SG fa-AF uz-AF ur-IN ff-Adlm sr-Latn th-u-nu-thai zh-u-nu-hanidec ar-u-ca-islamic-umalqura hi-u-ca-indian`;
/** Every language that Intl knows, and the regions and extensions that write in a way of their own. */
const LOCALES = [
  ...Intl.NumberFormat.supportedLocalesOf([...pairs, ...pairs.flatMap((ab) => LETTERS.map((c) => ab + c))]),
  ...REGIONAL.split(/\s+/),
];

const sample = (arbitrary, numRuns, seed = 1) => fc.sample(arbitrary, { seed, numRuns });
const canonicalOf = (...given) => parse(...given).canonical;

describe('what people type', () => {
  for (const datatype of new Set(DATATYPE_EXAMPLES.map((example) => example.datatype))) {
    it(`is read as ${datatype}, or refused with a right example`, () => {
      for (const { typed, canonical, shown, options } of DATATYPE_EXAMPLES.filter(
        (each) => each.datatype === datatype,
      )) {
        const parsed = parse(datatype, typed, options);
        assert.equal(parsed.canonical, canonical, typed);
        if (shown) assert.equal(format(datatype, parsed.value, options), shown);
        if (parsed.ok) continue;
        const example = parsed.error.message.split(', like ')[1];
        assert.ok(parse(datatype, example, options).ok, `${typed}: ${parsed.error.message}`);
      }
    });
  }

  it('puts a two-digit year between 70 years back and 30 ahead', (t) => {
    t.mock.method(Date, 'now', () => Date.UTC(2026, 5));
    assert.deepEqual(
      ['1/2/99', '1/2/26', '1/2/56', '1/2/57'].map((text) => canonicalOf('date', text)),
      ['1999-01-02', '2026-01-02', '2056-01-02', '1957-01-02'],
    );
  });

  it('says why a number is refused', () => {
    assert.equal(parse('integer', '-1').error.message, 'Enter zero or more, like 1,234');
    assert.equal(parse('currency', '9'.repeat(20)).error.message, 'Enter fewer digits, like $1,234.50');
  });
});

describe('every locale', () => {
  it('reads back the numbers that Intl and format print', () => {
    const cents = fc.integer({ min: -99_999_999_999, max: 99_999_999_999 });
    const currency = fc.constantFrom('USD', 'EUR', 'CHF', 'INR', 'DKK', 'AED', 'BRL', 'CVE');
    LOCALES.forEach((locale, seed) => {
      const [code] = sample(currency, 1, seed);
      const kinds = [
        ['integer', 1, {}],
        ['decimal', 100, {}],
        ['percent', 100, { style: 'percent', maximumFractionDigits: 2 }],
        ['currency', 100, { style: 'currency', currency: code }],
        ['currency', 100, { style: 'currency', currency: code, currencySign: 'accounting', currencyDisplay: 'code' }],
      ];
      for (const [datatype, divisor, style] of kinds) {
        const options = { locale, signed: true, currency: code };
        const intl = new Intl.NumberFormat(locale, style);
        for (const value of [-123456789, ...sample(cents, 5, seed)].map((count) => count / divisor)) {
          for (const text of [
            intl.format(datatype === 'percent' ? `${value}e-2` : value),
            format(datatype, value, options),
          ])
            assert.equal(parse(datatype, text, options).value, value, `${locale} ${datatype} ${text}`);
        }
      }
    });
  });

  it('reads back the dates that Intl and format print', (t) => {
    t.mock.method(Date, 'now', () => Date.UTC(2026, 5));
    const day = fc.integer({ min: -3000, max: 30_000 }).map((count) => new Date(count * 86_400_000));
    const orderOf = (intl) =>
      intl
        .formatToParts(0)
        .flatMap(({ type }) => (/day|month|year/.test(type) ? type[0] : []))
        .join('');
    LOCALES.forEach((locale, seed) => {
      const [short, numeric] = [{ dateStyle: 'short' }, {}].map(
        (style) => new Intl.DateTimeFormat(locale, { ...style, timeZone: 'UTC' }),
      );
      // A few locales print two orders that no reader could tell apart. The short style, and ISO, win there.
      const clash = orderOf(numeric) === 'ydm' || `${orderOf(short)} ${orderOf(numeric)}` === 'dmy mdy';
      for (const date of sample(day, 5, seed)) {
        const iso = date.toISOString().slice(0, 10);
        for (const text of [
          format('date', iso, { locale }),
          short.format(date),
          ...(clash ? [] : [numeric.format(date)]),
        ])
          assert.equal(canonicalOf('date', text, { locale }), iso, `${locale} ${text}`);
      }
    });
  });

  it('never misreads a date with its month in words', () => {
    const missed = new Set();
    for (const locale of LOCALES) {
      const long = new Intl.DateTimeFormat(locale, { dateStyle: 'long', timeZone: 'UTC' });
      for (const iso of Array.from({ length: 12 }, (_, at) => `2021-${`${at + 1}`.padStart(2, '0')}-07`)) {
        const text = long.format(Date.parse(iso));
        const read = canonicalOf('date', text, { locale });
        if (read) assert.equal(read, iso, `${locale} ${text}`);
        else missed.add(locale);
      }
    }
    assert.deepEqual(
      'en de es fr it nl pt pl ja zh ar ko ru tr hi th fa he vi'.split(' ').filter((each) => missed.has(each)),
      [],
    );
  });

  it('reads back a phone number of any country, at home and abroad', () => {
    for (const country of getCountries()) {
      const { number } = getExampleNumber(country, phones);
      for (const options of [{ country }, { country: 'GB' }]) {
        const { value } = parse('phone', number, options);
        assert.ok(number.endsWith(value), `${country} ${number}`);
        assert.equal(parse('phone', format('phone', value, options), options).value, value);
      }
    }
  });

  it('gives a postal example that reads back, in any country', () => {
    for (const country of getCountries().filter((code) => code !== 'AC' && code !== 'TA')) {
      const { example } = parse('postal', '?', { country }).error.params;
      assert.equal(format('postal', parse('postal', example, { country }).value, { country }), example);
    }
  });
});

describe('codes with check digits', () => {
  const digits = (count) =>
    fc.stringMatching(new RegExp(`^[1-8][1-9]{${count - 1}}$`)).filter((text) => !/^666|^(.)\1*$/.test(text));
  const twoDigits = Array.from({ length: 100 }, (_, at) => `${at}`.padStart(2, '0'));
  const candidates = {
    cpf: digits(9).map((body) => twoDigits.map((check) => body + check)),
    cnpj: fc.stringMatching(/^[A-Z][A-Z0-9]{11}$/).map((body) => twoDigits.map((check) => body + check)),
    iban: digits(18).map((body) => twoDigits.map((check) => `DE${check}${body}`)),
    card: fc
      .integer({ min: 11, max: 18 })
      .chain(digits)
      .map((body) => [...'0123456789'].map((check) => body + check)),
    ssn: digits(9).map((code) => [code]),
  };
  for (const [datatype, arbitrary] of Object.entries(candidates)) {
    it(`accepts one ending for each ${datatype}, and reads back how it is shown`, () => {
      const property = fc.property(arbitrary, (codes) => {
        const valid = codes.filter((code) => parse(datatype, code).ok);
        assert.equal(valid.length, 1);
        assert.equal(parse(datatype, format(datatype, valid[0])).value, valid[0]);
      });
      fc.assert(property, { seed: 3, numRuns: 30 });
    });
  }
});

describe('parse and format', () => {
  it('name a wrong datatype or option', () => {
    assert.throws(() => parse('curency', '1'), /no datatype “curency”. Did you mean “currency”/);
    assert.throws(() => parse('decimal', '1', { scale: -1 }), /scale from 0 to 20/);
    assert.throws(() => format('currency', 1, { currency: 'dollars' }), /currency code like EUR/);
    assert.throws(() => parse('phone', '1', { country: 'Britain' }), /country code like GB/);
  });

  it('show nothing for no value', () => assert.equal(format('currency', null), ''));

  it('take a datatype that a site defines', () => {
    defineDatatype('shout', {
      parse: (text) =>
        /\d/.test(text) ? { ok: false, error: 'No digits' } : { ok: true, value: text, canonical: text },
      format: (value) => value.toUpperCase(),
    });
    assert.equal(format('shout', parse('shout', ' hey ').value), 'HEY');
    assert.equal(parse('shout', '4').error.message, 'No digits');
  });
});
