// Runs the snippets of Richer fields, and the introductory ones for warnings and for a rule of one's own.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { formFromHtml } from '../../src/server/index.ts';
import { blocksOf, recipe } from '../support/manual.js';
import { pageRoute, useSite } from '../support/site.js';
import { fill, holds, press, shows, visible } from '../support/visitor.js';

const FIELDS = blocksOf('docs/fields.md').filter(({ language }) => language === 'html');
const pathOf = (heading) => `/fields/${heading.replace(/\W+/g, '-')}`;

const EVEN_RULE = recipe('docs/custom-rules.md', 'Defining a rule', 'js').replace('/fieldkeeper/', '/dist/');
const EVEN_FORM = `<val-form><form><val-field name="dancers" label="Dancers" rules="integer|even"></val-field>
  <button>Enter</button></form></val-form>`;

const site = useSite([
  ...FIELDS.map(({ heading, code }) => pageRoute(pathOf(heading), code)),
  pageRoute('/warnings', recipe('docs/rules.md', 'Warnings and filters', 'html')),
  pageRoute('/even', EVEN_FORM, '<script type="module" src="/even.js"></script>'),
  {
    path: '/even.js',
    methods: ['GET'],
    answer: () => new Response(EVEN_RULE, { headers: { 'Content-Type': 'text/javascript' } }),
  },
]);

const failedRulesOn = (page) =>
  page.$eval('val-form', async (form) => {
    await form.validate();
    return form.errors.map(({ rule }) => rule);
  });

describe('the page on richer fields', () => {
  for (const { heading, code } of FIELDS) {
    it(`has no mistake under “${heading}”`, async () => {
      const page = await site.open(pathOf(heading));
      await page.$$eval('val-field', (fields) => Promise.all(fields.map((field) => field.updateComplete)));
      assert.deepEqual([await page.$('.val-diagnostic'), page.problems], [null, []]);
      assert.doesNotThrow(() => formFromHtml(code));
    });
  }

  it('lists a file in the drop zone', async () => {
    const page = await site.open(pathOf('Drop zone'));
    await (await page.$('[name=photos]')).uploadFile('docs/picture.png');
    await shows(page, '.val-drop >>> [part~=file]', 'picture.png');
    assert.deepEqual(await failedRulesOn(page), []);
  });

  it('asks for a signature, and takes a typed name', async () => {
    const page = await site.open(pathOf('Signature'));
    assert.deepEqual(await failedRulesOn(page), ['required']);
    await (await visible(page, '.val-signature >>> input')).type('Ann');
    await page.waitForFunction(() => document.forms[0].signature.files[0]?.name === 'signature.png');
    assert.deepEqual(await failedRulesOn(page), []);
  });

  it('refuses a closed day in the calendar', async () => {
    const page = await site.open(pathOf('Calendar'));
    await visible(page, '.val-calendar >>> [part~=button]');
    // A Tuesday, and the Friday after it.
    await page.$eval('val-form', (form) => (form.values = { arrival: '2097-01-01', departure: '2097-01-04' }));
    assert.deepEqual(await failedRulesOn(page), ['weekdays']);
  });
});

it('a filter keeps letters out, and a warning leaves the form valid', async () => {
  const page = await site.open('/warnings');
  await page.type('[name=quantity]', '2x5');
  await page.keyboard.press('Tab');
  await holds(page, 'quantity', '25');
  await shows(page, '.val-message', 'Orders over 20 take a week longer');
  assert.deepEqual(await failedRulesOn(page), []);
});

it('a rule that is one function refuses an odd number', async () => {
  const page = await site.open('/even');
  await fill(page, 'Dancers', '3');
  await press(page, 'Enter');
  await shows(page, '.val-message', 'Enter an even number');
  await fill(page, 'Dancers', '4');
  assert.deepEqual([await failedRulesOn(page), await page.$('.val-diagnostic')], [[], null]);
});
