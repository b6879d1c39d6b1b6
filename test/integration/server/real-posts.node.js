// A visitor fills in a form and presses Send. The server must find in that post what the page showed.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { formFromHtml } from '../../../src/server/index.ts';
import { pageRoute, settle, useSite } from '../../support/site.js';
import { computed, formRoute, load, stateOf } from '../../server/both-sides.js';

let received;

const site = useSite([
  formRoute,
  {
    path: '/answers',
    methods: ['POST'],
    async answer(request) {
      const isJson = request.headers.get('content-type').includes('json');
      received = await (isJson ? request.json() : request.formData());
      return isJson ? Response.json({ ok: true }) : pageRoute('/answers', 'Thank you').answer();
    },
  },
]);

async function visit(fields, attributes = '') {
  const html = `<val-form ${attributes}><form method="post" action="/answers">${fields}<button id="send">Send</button></form></val-form>`;
  const page = await site.newPage();
  const [form] = await load(page, site, [html]);
  return {
    page,
    shown: (name) => page.$eval(`input[name="${name}"]`, ({ value }) => value),

    /** Presses Send, and asserts that both sides have the values `meant`. Gives what was posted. */
    async send(meant) {
      assert.deepEqual((await stateOf(form)).values, meant, 'on the page');
      await Promise.all([page.waitForResponse(`${site.origin}/answers`), page.click('#send')]);
      const { values, errors, extra } = await formFromHtml(html).validate(received);
      assert.deepEqual({ values, errors, extra }, { values: meant, errors: [], extra: {} });
      assert.deepEqual(page.problems, []);
      return received instanceof FormData ? Object.fromEntries(received) : received;
    },
  };
}

const DAY_AND_COUNT = `
<val-field name="day" label="Day" datatype="date"></val-field>
<val-field name="count" label="Count" datatype="decimal"></val-field>`;

describe('a date, a number and a phone that were typed in English', () => {
  async function typeThenChange(root) {
    const visitor = await visit(`${DAY_AND_COUNT}<val-field name="phone" label="Phone" datatype="phone"></val-field>`);
    const { page } = visitor;
    await page.type('input[name=day]', 'March 4, 2026');
    await page.type('input[name=count]', '1250');
    await page.type('input[name=phone]', '2125550142');
    await page.keyboard.press('Tab');
    await page.$eval('html', (html, given) => void Object.assign(html, given), root);
    await settle(page);
    return visitor;
  }

  it('stay as they are under a translator, and the post gains nothing', async () => {
    const { send } = await typeThenChange({ lang: 'de', className: 'translated-ltr' });
    const posted = await send({ day: '2026-03-04', count: 1250, phone: '2125550142' });
    assert.deepEqual(posted, { day: '03/04/2026', count: '1,250', phone: '212-555-0142' });
  });

  it('are rewritten when the page itself turns German, and the post says so', async () => {
    const { send } = await typeThenChange({ lang: 'de' });
    const { day, count, _val } = await send({ day: '2026-03-04', count: 1250, phone: '+12125550142' });
    assert.deepEqual([day, count, _val], ['04.03.2026', '1.250', 'lang:de']);
  });
});

describe('a language that Chromium has no data for', () => {
  for (const [lang, shownCount] of Object.entries({ cy: '12,345', is: '12.345' })) {
    it(`keeps 4 March and 12345 in ${lang}`, async () => {
      const { page, send } = await visit(DAY_AND_COUNT, `lang="${lang}"`);
      await page.type('input[name=day]', '4/3/2026');
      await page.type('input[name=count]', '12345');
      await page.keyboard.press('Tab');
      const { count, _val } = await send({ day: '2026-03-04', count: 12345 });
      assert.deepEqual([count, _val], [shownCount, undefined]);
    });
  }
});

for (const [how, attributes] of Object.entries({ 'as a form': '', 'as JSON': 'send="json"' })) {
  describe(`sums that are posted ${how}`, () => {
    const SIZES = `
      <input type="checkbox" name="coat">
      <select name="size">
        <option value="">Choose</option>
        <option value="M" data-price="10" data-show-if="not coat">M</option>
        <option value="M" data-price="40" data-show-if="coat">M</option>
      </select>
      ${computed('total', 'size.price')}`;

    for (const [coat, total] of [
      [false, '10'],
      [true, '40'],
    ]) {
      it(`take ${total} from the chosen one of two options with the same value`, async () => {
        const { page, shown, send } = await visit(SIZES, attributes);
        if (coat) await page.click('[name=coat]');
        await page.focus('select');
        await page.keyboard.press('ArrowDown');
        assert.equal(await shown('total'), total);
        await send({ coat, size: 'M', total });
      });
    }

    it('count a box that is ticked and disabled', async () => {
      const { page, shown, send } = await visit(
        `<input type="checkbox" name="extras" value="base" data-price="10" checked disabled>
        <input type="checkbox" name="extras" value="wrap" data-price="5">
        ${computed('total', 'sum(extras.price)')}`,
        attributes,
      );
      await page.click('[value=wrap]');
      assert.equal(await shown('total'), '15');
      const posted = await send({ extras: ['base', 'wrap'], total: '15' });
      assert.deepEqual(Object.keys(posted), ['extras', 'total']);
    });

    async function addTwoRows() {
      const row = '<label><input type="checkbox" name="vegan"> Vegan</label>';
      const fields = `<val-repeat name="rows">${row}</val-repeat>${computed('guests', 'count(rows)')}`;
      const visitor = await visit(fields, attributes);
      await visitor.page.click('[data-val-add]');
      await visitor.page.click('[data-val-add]');
      assert.equal(await visitor.shown('guests'), '3');
      return visitor;
    }

    it('count three rows of unticked boxes', async () => {
      const { send } = await addTwoRows();
      const { _rows } = await send({ rows: [{ vegan: false }, { vegan: false }, { vegan: false }], guests: '3' });
      // JSON has `false` for an unticked box, which shows the row.
      assert.equal(_rows, attributes ? undefined : '{"rows":3}');
    });

    it('need no count of the rows when the last one posts something', async () => {
      const { page, send } = await addTwoRows();
      await page.click('[name="rows[2][vegan]"]');
      const { _rows } = await send({ rows: [{ vegan: false }, { vegan: false }, { vegan: true }], guests: '3' });
      assert.equal(_rows, undefined);
    });
  });
}
