// Chromium and the server must read the same value in every language: where their `Intl` data differ, and after `lang` changes.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { format } from '../../../src/core/index.ts';
import { formFromHtml } from '../../../src/server/index.ts';
import { pageRoute, settle, useSite } from '../../support/site.js';
import { formOf, post, rulesOf } from '../../server/support.js';

const formWith = (fields, attributes = '') =>
  `<val-form ${attributes}><form method="post" action="/answers">${fields}<button>Send</button></form></val-form>`;

const BOOKING = `
<val-field name="day" label="Day" datatype="date"></val-field>
<val-field name="count" label="Count" datatype="decimal"></val-field>
<val-field name="phone" label="Phone" datatype="phone"></val-field>
<val-field name="weight" label="Weight" rules="number"></val-field>
<val-field name="until" label="Until" rules="date"></val-field>
<val-field name="mobile" label="Mobile" datatype="phone">
<input name="area" maxlength="3"><input name="prefix" maxlength="3"><input name="line" maxlength="4">
</val-field>
<div lang="en"><val-field name="le prix" label="Price" datatype="decimal"></val-field></div>`;

const TYPED = {
  day: 'March 4, 2026',
  count: '1250',
  phone: '2125550142',
  weight: '1,250',
  until: '3/4/2026',
  area: '212',
  prefix: '555',
  line: '0142',
  'le prix': '1250',
};

const MEANT = {
  day: '2026-03-04',
  count: 1250,
  phone: '2125550142',
  weight: 1250,
  until: '2026-03-04',
  mobile: '2125550142',
  'le prix': 1250,
};

const WITH_COUNTRY_CODE = { ...MEANT, phone: '+12125550142' };

const sentAsJson = [];

const site = useSite([
  pageRoute('/empty', ''),
  pageRoute('/booking', formWith(BOOKING)),
  pageRoute('/canonical', formWith(BOOKING, 'submit-as="canonical"')),
  pageRoute('/json', formWith(BOOKING, 'send="json"')),
  pageRoute('/rules', formWith('<val-field name="weight" label="Weight" rules="min:1000"></val-field>')),
  {
    path: '/answers',
    methods: ['POST'],
    async answer(request) {
      sentAsJson.push(await request.json());
      return Response.json({ ok: true });
    },
  },
]);

/** An empty page that takes markup from a script, in a browser that is set to `visitorsLocale`. */
async function pageFor(visitorsLocale) {
  const page = await site.newPage();
  await page.setBypassCSP(true);
  const session = await page.createCDPSession();
  await session.send('Emulation.setLocaleOverride', { locale: visitorsLocale });
  await page.goto(`${site.origin}/empty`);
  return page;
}

/** Runs in the page. */
async function readForm() {
  const valForm = document.querySelector('val-form');
  await valForm.validate();
  const { values, errors } = valForm;
  return { values, errors, posted: Object.fromEntries(new FormData(valForm.form)) };
}

describe('when lang changes', () => {
  async function fillIn(path, typed = TYPED) {
    const page = await site.open(path);
    for (const [name, text] of Object.entries(typed)) await page.type(`input[name="${name}"]`, text);
    await page.keyboard.press('Tab');
    return page;
  }

  async function setLang(page, lang, className = '') {
    await page.$eval('html', (html, given) => void Object.assign(html, given), { lang, className });
    await settle(page);
  }

  async function postOf(page, meant) {
    const { values, errors, posted } = await page.evaluate(readForm);
    assert.deepEqual({ values, errors }, { values: meant, errors: [] });
    assert.deepEqual(await post(BOOKING, posted), { valid: true, values: meant, errors: [], warnings: [], extra: {} });
    return posted;
  }

  it('a translator changes nothing, in the fields or in the post', async () => {
    const page = await fillIn('/booking');
    const before = await postOf(page, MEANT);
    assert.equal(before._val, undefined);
    for (const change of [['de', 'translated-ltr'], ['ar', 'translated-rtl'], ['en']]) {
      await setLang(page, ...change);
      assert.deepEqual(await postOf(page, MEANT), before);
    }
  });

  it('a form that comes to a translated page is in the page’s own language', async () => {
    const page = await pageFor('en-US');
    await setLang(page, 'de', 'translated-ltr');
    await page.$eval('body', (body, html) => (body.innerHTML = html), formWith(BOOKING));
    await settle(page);
    await page.type('input[name=count]', '1,250');
    const { values, posted } = await page.evaluate(readForm);
    assert.deepEqual([values.count, posted._val], [1250, undefined]);
  });

  it('the page’s own change rewrites the answers, and the post names the language until it is undone', async () => {
    const page = await fillIn('/booking');
    await setLang(page, 'de');
    const { day, count, _val } = await postOf(page, WITH_COUNTRY_CODE);
    assert.deepEqual([day, count, _val], ['04.03.2026', '1.250', 'lang:de lang:de-US:mobile lang:en:le%20prix']);
    await setLang(page, 'en');
    assert.equal((await postOf(page, MEANT))._val, undefined);
  });

  it('a canonical post names it too', async () => {
    const page = await fillIn('/canonical');
    assert.equal((await postOf(page, MEANT))._val, 'canonical');
    await setLang(page, 'de');
    assert.equal((await postOf(page, WITH_COUNTRY_CODE)).count, '1250');
  });

  it('JSON names it too', async () => {
    const page = await fillIn('/json');
    await setLang(page, 'de');
    await Promise.all([page.waitForResponse(`${site.origin}/answers`), page.click('button')]);
    assert.match(sentAsJson[0]._val, /^lang:de /);
    assert.deepEqual((await post(BOOKING, sentAsJson[0])).values, WITH_COUNTRY_CODE);
  });

  it('a form with only rules keeps its meaning', async () => {
    const page = await fillIn('/rules', { weight: '1,250' });
    await setLang(page, 'de');
    const { errors, posted } = await page.evaluate(readForm);
    assert.deepEqual({ errors, posted }, { errors: [], posted: { weight: '1250', _val: 'lang:de' } });
  });

  it('the server redraws the answers in the language of its markup', () => {
    const data = { _val: 'lang:de', day: '04.03.2026', count: '1.250', phone: '030 123456', weight: '1,5' };
    const html = formOf(BOOKING).render({ data });
    for (const text of ['03/04/2026', '1,250', '+49 30 123456', '1.5']) assert.ok(html.includes(`"${text}"`), text);
  });

  it('a post cannot change what the markup’s own text means', async () => {
    const fields = `
      <val-field name="price" label="Price" datatype="decimal" value="1,250" disabled></val-field>
      <val-field name="total" label="Total" datatype="decimal" compute="price * 2"></val-field>`;
    assert.deepEqual((await post(fields, { _val: 'lang:de' })).values, { total: 2500 });
  });

  it('a note that makes no sense does no harm', async () => {
    const tags = ['', '-', 'x', 'xx', 'und', '__proto__', 'a'.repeat(1e5), 'en-u-ca-islamicx', 'en-u-ca-a1b-u', 'en:%'];
    const many = Array.from({ length: 5000 }, (_, index) => `lang:en-x-${index}:f${index}`).join(' ');
    for (const _val of [...tags.map((tag) => `lang:${tag}`), many, 7, null, { lang: 'de' }, [new Blob([])]]) {
      const data = { ...TYPED, _val };
      const result = await post(BOOKING, data);
      assert.deepEqual([rulesOf(result), result.values], [[], MEANT]);
      formOf(BOOKING).render({ data });
    }
  });
});

describe('the same value on the page and on the server', () => {
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  const pairs = letters.flatMap((first) => letters.map((second) => first + second));
  // prettier-ignore
  const LOCALES = [
    ...new Set(Intl.NumberFormat.supportedLocalesOf(pairs)),
    'ast', 'ceb', 'chr', 'ckb', 'fil', 'gsw', 'haw', 'kea', 'kok', 'mzn', 'yue', 'ar-EG', 'ar-MA', 'ar-SA', 'az-Cyrl', 'de-AT',
    'de-CH', 'en-CA', 'en-IN', 'en-ZA', 'es-MX', 'fr-CA', 'fr-CH', 'pt-PT', 'sr-Latn', 'uz-Arab', 'zh-HK', 'zh-TW',
  ];
  const CURRENCIES = ['USD', 'EUR', 'ISK', 'AMD', 'MKD', 'NPR', 'CHF'];

  const fieldsIn = (currency) => `
    <val-field name="day" label="Day" datatype="date"></val-field>
    <val-field name="count" label="Count" datatype="integer"></val-field>
    <val-field name="size" label="Size" datatype="decimal" signed></val-field>
    <val-field name="share" label="Share" datatype="percent"></val-field>
    <val-field name="price" label="Price" datatype="currency" currency="${currency}" scale="2" signed></val-field>
    <val-field name="weight" label="Weight" rules="number"></val-field>`;

  const upTo = (max, min = 1) => fc.noBias(fc.integer({ min, max }));
  const answers = fc.record({
    day: fc.tuple(upTo(2040, 1990), upTo(11, 0), upTo(12)).map((parts) => new Date(Date.UTC(...parts))),
    count: upTo(999_999, 1000),
    size: upTo(9_999_999, -9_999_999).map((number) => number / 1000),
    share: upTo(999).map((number) => number / 10),
    price: upTo(9_999_999, -9_999_999).map((number) => number / 100),
    weight: upTo(99_999).map((number) => number / 1000),
  });
  const texts = fc.record({
    day: fc.constantFrom('4/3/2026', '04.03.26', '2026/3/4', '04032026', '4 Mar 2026', 'June 5, 2026', '2026-03-04'),
    ...Object.fromEntries(
      ['count', 'size', 'share', 'price', 'weight'].map((name) => [
        name,
        fc.constantFrom('12345', '12.345', '12,345', '12 345', '1.5', '1,5', '1.234,5', '1,234.5', '1’234.5', '١٢٫٥'),
      ]),
    ),
  });

  /** What the server shows for the values, and so what a browser with all of Node's languages would. */
  function shownByNode({ day, count, size, share, price, weight }, locale, currency) {
    return {
      day: format('date', day, { locale }),
      count: format('integer', count, { locale }),
      size: format('decimal', size, { locale }),
      share: format('percent', share, { locale }),
      price: format('currency', price, { locale, currency, scale: 2 }),
      weight: format('decimal', weight, { locale }),
    };
  }

  /** Runs in the page, which tidies what it is given. */
  async function enter(entries) {
    const valForm = document.querySelector('val-form');
    for (const field of valForm.querySelectorAll('val-field')) field.value = entries[field.querySelector('input').name];
    await valForm.validate();
    return {
      values: valForm.values,
      wrong: valForm.errors.map(({ field }) => field),
      posted: Object.fromEntries(new FormData(valForm.form)),
    };
  }

  async function disagreementsIn(page, locale, seed) {
    const currency = CURRENCIES[seed % CURRENCIES.length];
    const html = `<div lang="${locale}">${formWith(fieldsIn(currency))}</div>`;
    const form = formFromHtml(html);
    await page.$eval('body', (body, markup) => (body.innerHTML = markup), html);
    await settle(page);

    const found = [];
    const compare = (what, actual, expected) => {
      if (!isDeepStrictEqual(actual, expected)) found.push(JSON.stringify({ locale, what, actual, expected }));
    };
    async function onServer(data) {
      const { values, errors } = await form.validate(data);
      return { values, wrong: errors.map(({ field }) => field) };
    }
    async function inBrowser(entries) {
      const { posted, ...verdict } = await page.evaluate(enter, entries);
      compare(posted, await onServer(posted), verdict);
      compare('names', Object.keys(posted), Object.keys(entries));
      return verdict;
    }

    for (const drawn of fc.sample(answers, { seed, numRuns: 2 })) {
      const values = { ...drawn, day: drawn.day.toISOString().slice(0, 10) };
      const shown = shownByNode(values, locale, currency);
      compare('set by a script', await inBrowser(values), { values, wrong: [] });
      compare(shown, await inBrowser(shown), { values, wrong: [] });
    }
    // Enter posts a text before it is tidied.
    for (const typed of fc.sample(texts, { seed, numRuns: 3 })) {
      compare(typed, await inBrowser(typed), await onServer(typed));
    }
    return found;
  }

  it(`in ${LOCALES.length} languages`, async () => {
    const page = await pageFor('en-US');
    const found = [];
    for (const [seed, locale] of LOCALES.entries()) found.push(...(await disagreementsIn(page, locale, seed)));
    assert.equal(found.length, 0, found.join('\n'));
  });

  for (const visitorsLocale of ['de-DE', 'fa-IR']) {
    it(`for a visitor whose browser is in ${visitorsLocale}, also in a language that neither side has`, async () => {
      const page = await pageFor(visitorsLocale);
      for (const [seed, locale] of ['cy', 'is', 'eu', 'hy', 'ne', 'ps', 'tlh', 'und'].entries()) {
        assert.deepEqual(await disagreementsIn(page, locale, seed), []);
      }
    });
  }

  it('reads what a visitor types as the language means it', async () => {
    const page = await pageFor('en-US');
    for (const [lang, count] of Object.entries({ cy: '12,345', is: '12.345' })) {
      await page.$eval('body', (body, html) => (body.innerHTML = html), formWith(fieldsIn('EUR'), `lang="${lang}"`));
      await settle(page);
      await page.type('input[name=day]', '4/3/2026');
      await page.type('input[name=count]', count);
      const { values } = await page.evaluate(readForm);
      assert.deepEqual([values.day, values.count], ['2026-03-04', 12345]);
    }
  });
});
