// The browser and the server, given the same input in the demo's forms, must agree.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { remote } from '../../../demo/server/forms.ts';
import { formFromHtml } from '../../../src/server/index.ts';
import { useSite } from '../../support/site.js';

const RUNS = 24;
const PAGES = ['sign-up', 'order', 'application', 'sheet', 'settings', 'index'];
const LOCALES = ['en', 'de'];

/** Right answers, by the last word of a control's name. */
const RIGHT = {
  name: ['Jo Okafor', ' 王芳 '],
  email: ['jo@example.com', 'JÖRG@example.de'],
  age: ['34', ' 18', '١٢٠'],
  password: ['correct horse'],
  again: ['correct horse'],
  qty: ['1', '3', '99'],
  tickets: ['1', '8'],
  code: ['', 'SPRING10', 'friend15'],
  zip: ['02134'],
  day: ['7', '28'],
  month: ['2', '11'],
  year: ['1985'],
  area: ['212'],
  prefix: ['555'],
  line: ['0142'],
  phone: ['+1 (212) 555 0142'],
  days: ['1', '30'],
  member: ['', '007'],
};

const PIECES = [...'0129.,-+ $@%/éx<&"\\\n\t\u00a0\u200b😀', '12', '2024', '1,234', 'a@b.co', '{field}', '__proto__'];

const answer = fc.record({
  pick: fc.noBias(fc.nat(999)),
  noise: fc.oneof(
    fc.constant(''),
    fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 6 }),
    fc.string({ unit: 'grapheme' }),
  ),
});

/** `sloppiness` is how many answers in a thousand are noise. */
const visit = fc.record({
  rows: fc.nat(3),
  sloppiness: fc.constantFrom(0, 100, 300, 900),
  answers: fc.array(answer, { minLength: 40, maxLength: 40 }),
});

/** Runs in the page: fills the form, has the browser judge it, and posts it. */
async function fillAndPost({ rows, sloppiness, answers }, right, address) {
  const valForm = document.querySelector('val-form');
  valForm.reset();
  await valForm.updateComplete;
  for (let added = 0; added < rows; added++) valForm.querySelector('[data-val-add]')?.click();
  await valForm.updateComplete;

  [...valForm.querySelectorAll('input,select,textarea')].forEach((control, at) => {
    const { pick, noise } = answers[at % answers.length];
    const sloppy = pick < sloppiness;
    const among = (list) => list[pick % list.length];
    if (control.readOnly || control.type === 'hidden') return;
    if (control.type === 'checkbox') control.checked = control.required ? !sloppy : pick % 2 === 0;
    else if (control.type === 'radio') control.checked ||= control.required ? !sloppy : pick % 2 === 0;
    else if (control.options) control.value = sloppy ? '' : among([...control.options].slice(1)).value;
    else if (control.type === 'file') {
      const files = new DataTransfer();
      const [size, name] = sloppy ? among([[], [1, 'a.exe'], [2_000_001, 'a.pdf']]) : [3, 'bill é.pdf'];
      if (name) files.items.add(new File([new Uint8Array(size)], name));
      control.files = files.files;
    } else control.value = sloppy ? noise : among(right[control.name.match(/[a-z]+/g).at(-1)] ?? ['Beans,\nand peas']);
    control.dispatchEvent(new Event('input', { bubbles: true }));
    control.dispatchEvent(new Event('change', { bubbles: true }));
  });

  const valid = await valForm.validate();
  const plain = (_, value) => (value instanceof File ? [value.name, value.size] : value);
  const browser = JSON.parse(
    JSON.stringify({ valid, values: valForm.values, errors: valForm.errors, extra: {} }, plain),
  );
  const response = await fetch(address, { method: 'POST', body: new FormData(valForm.form) });
  return { browser, server: await response.json() };
}

const htmlOf = (page, locale) =>
  readFileSync(new URL(`../../../demo/pages/${page}.html`, import.meta.url), 'utf8').replace(
    'lang="en"',
    `lang="${locale}"`,
  );

const site = useSite(
  PAGES.flatMap((page) =>
    LOCALES.map((locale) => {
      const form = formFromHtml(htmlOf(page, 'en'), { locale, remote });
      async function answer(request) {
        if (request.method === 'GET')
          return new Response(htmlOf(page, locale), { headers: { 'Content-Type': 'text/html' } });
        const { valid, values, errors, extra } = await form.validate(await request.formData());
        const plain = (_, value) => (value instanceof File ? [value.name, value.size] : value);
        return new Response(JSON.stringify({ valid, values, errors, extra }, plain));
      }
      return { path: `/${page}-${locale}`, methods: ['GET', 'POST'], answer };
    }),
  ),
);

describe('the same verdict, values and messages on the server', () => {
  for (const name of PAGES) {
    for (const locale of LOCALES) {
      it(`${name}.html in ${locale}`, async () => {
        const address = `/${name}-${locale}`;
        const page = await site.open(address);
        // Catalogues hold nothing up, so they are waited for here.
        await page.waitForFunction((tag) => window[Symbol.for('fieldkeeper.registry')].catalogues.has(tag), {}, locale);
        const verdicts = new Set();
        const property = fc.asyncProperty(visit, async (given) => {
          const { browser, server } = await page.evaluate(fillAndPost, given, RIGHT, address);
          assert.deepEqual(server, browser);
          verdicts.add(server.valid);
        });
        await fc.assert(property, { seed: 5, numRuns: RUNS, endOnFailure: true });
        assert.equal(verdicts.size, 2, 'both right and wrong posts were tried');
      });
    }
  }
});
