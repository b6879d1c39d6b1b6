import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { formFromHtml } from '../../src/server/index.ts';
import { pageRoute, useSite } from '../support/site.js';

const field = (name, attributes = '') => `<val-field name="${name}" label="${name}" ${attributes}></val-field>`;

const formIn = (lang) => `<val-form lang="${lang}"><form>
${field('total', 'compute="sum(rows.line) + fee - rebate" datatype="currency" currency="EUR" rules="max:500" readonly')}
${field('third', 'compute="total / parts" type="hidden"')}
${field('summary', `compute="count(rows.line) + ' of ' + count(rows) + ' for ' + who"`)}
<val-repeat name="rows" min="2" max="2">
${field('qty', 'rules="number"')}
<select name="kind"><option value=""></option><option data-price="19.99">a</option><option data-price="0.07" data-show-if="member">b</option></select>
<div data-show-if="qty gt 2">${field('why', 'required-if="not member"')}</div>
${field('line', 'compute="qty * kind.price" scale="2"')}
</val-repeat>
${field('member', 'type="checkbox"')}
${field('who')}
<input name="parts" value="3" disabled>
<div data-show-if="not member">${field('fee', 'datatype="decimal" scale="1"')}</div>
${field('rebate', 'show-if="fee gt 1 or who has \'x\'" compute="round(fee / 7, 3)"')}
</form></val-form>`;

const LANGUAGES = ['en', 'de'];
const site = useSite(LANGUAGES.map((lang) => pageRoute(`/${lang}`, formIn(lang))));

const number = fc.constantFrom('', '0', '2', '3', '40', '1.25', '1,25', '-4', 'abc');
const row = fc.record({ qty: number, kind: fc.constantFrom('', 'a', 'b'), why: fc.constantFrom('', 'so') });
const answers = fc.record({
  rows: fc.tuple(row, row),
  member: fc.boolean(),
  who: fc.constantFrom('', 'Max', 'Jo'),
  fee: number,
});

for (const lang of LANGUAGES) {
  it(`the server computes, hides and requires what the browser does, in ${lang}`, async () => {
    const page = await site.open(`/${lang}`);
    // Nothing on the page waits for its catalogue.
    await page.waitForNetworkIdle();
    const server = formFromHtml(formIn(lang));
    for (const values of fc.sample(answers, { seed: 20260304, numRuns: 30 })) {
      const browser = await page.$eval(
        'val-form',
        (form, json) => {
          form.values = JSON.parse(json);
          return { values: form.values, errors: form.errors, post: [...new FormData(form.form)] };
        },
        JSON.stringify(values),
      );
      const forged = browser.post.map(([name, text]) => [
        name,
        /total|third|line|rebate|summary/.test(name) ? '1' : text,
      ]);
      const result = await server.validate(new URLSearchParams(forged));
      const messages = ({ errors }) => errors.map(({ field, message }) => `${field}: ${message}`);
      assert.deepEqual([result.values, messages(result)], [browser.values, messages(browser)]);
    }
    assert.deepEqual(page.problems, []);
  });
}
