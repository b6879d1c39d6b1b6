import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { describe, it } from 'node:test';
import { dataFromValues, htmlFromSchema } from '../../../src/schema/index.ts';
import { formFromHtml } from '../../../src/server/index.ts';
import { pageRoute, settle, useSite, violationsOn } from '../../support/site.js';
import { assertGivesBack, object, SEVERAL, SHAPES } from '../../schema/support.js';

const examples = createRequire(import.meta.url)('@jsonforms/examples')
  .getExamples()
  .filter(({ schema }) => schema)
  // Some give their data as objects that JSON has no word for.
  .map(({ name, schema, data }) => JSON.parse(JSON.stringify({ name, schema, data })));

const site = useSite([
  pageRoute(
    '/blank',
    '<header><h1>Test</h1></header><main><val-form><form><button>Send</button></form></val-form></main>',
  ),
]);

const textsOf = (page, selector) => page.$$eval(selector, (all) => all.map(({ textContent }) => textContent));

/** Runs in the page. */
async function showMarkup(html) {
  window.policy ??= window.trustedTypes?.createPolicy('test', { createHTML: (text) => text });
  const whole = `<val-form><form>${html}</form></val-form>`;
  document.querySelector('main').innerHTML = window.policy?.createHTML(whole) ?? whole;
  const form = document.querySelector('val-form');
  await form.validate();
  const { values, errors } = form;
  return {
    values,
    errors,
    posted: [...new FormData(form.form)],
    notes: form.querySelectorAll('.val-diagnostic').length,
  };
}

describe('the JSON Forms examples', () => {
  it('each give back their data, in the browser and on the server, or name what cannot be drawn', async (t) => {
    const page = await site.open('/blank');
    let drawn = 0;
    for (const { name, schema, data } of examples) {
      let html;
      try {
        html = htmlFromSchema(schema, { data, undescribed: true });
      } catch (error) {
        assert.match(error.message, /^(?:“.+”|The schema) \w+|which is the limit/, name);
        assert.match(error.name, /SchemaError|RangeError/, name);
        t.diagnostic(`${name}: ${error.message.split('\n')[0]}`);
        continue;
      }
      const { values, errors, posted, notes } = await page.evaluate(showMarkup, html);
      assertGivesBack(values, data ?? {}, name);
      assert.equal(notes, 0, name);
      const server = await formFromHtml(html).validate(new URLSearchParams(posted));
      assert.deepEqual(
        JSON.parse(JSON.stringify([server.values, server.errors, server.extra])),
        [values, errors, {}],
        name,
      );
      drawn++;
    }
    t.diagnostic(`${drawn} of ${examples.length} are drawn whole`);
    assert.ok(drawn >= 59, `${drawn}`);
    assert.deepEqual(page.problems, []);
  });
});

describe('form.jsonSchema', () => {
  const draw = (page, schema, values) =>
    page.$eval(
      'val-form',
      async (form, jsonSchema, values) => {
        Object.assign(form, { jsonSchema }, values && { values });
        await form.updateComplete;
        return form.values;
      },
      schema,
      values,
    );

  it('draws before the button, takes values, and keeps the typing when an equal schema is set', async () => {
    const page = await site.open('/blank');
    const data = {
      shapes: [
        { type: 'caption', size: 'L', text: 'Hi' },
        { type: 'circle', size: 2 },
      ],
    };
    assert.deepEqual(await draw(page, SHAPES, data), data);
    assert.equal(await page.$eval('form', (form) => form.lastElementChild.textContent), 'Send');
    await page.type('[name="shapes[0][text]"]', '!');
    assert.match((await draw(page, SHAPES)).shapes[0].text, /!/);
    assert.deepEqual(await draw(page, null), {});
  });

  it('takes times that have an offset, in new rows too, and checks what is typed over them', async () => {
    const page = await site.open('/blank');
    const schema = object({ at: { format: 'date-time' }, calls: { type: 'array', items: { format: 'time' } } });
    const data = { at: '2030-01-01T10:00:00Z', calls: ['09:00:00+01:00', '10:30'] };
    assert.deepEqual(await draw(page, schema, data), data);
    for (const name of ['at', 'calls[0]']) await page.type(`[name="${name}"]`, 'x');
    await page.click('form > button');
    await page.waitForSelector('.val-summary li');
    assert.equal((await textsOf(page, '.val-summary li')).length, 2);
    assert.deepEqual([await textsOf(page, '.val-diagnostic'), page.problems], [[], []]);
  });

  it('asks for an optional object only once it is begun, and for one of two answers', async () => {
    const page = await site.open('/blank');
    const address = object({ country: { default: 'US' }, city: {}, notes: { type: 'array' } }, { required: ['city'] });
    await draw(
      page,
      object({ email: {}, phone: {}, address }, { anyOf: [{ required: ['email'] }, { required: ['phone'] }] }),
    );
    const wrong = () =>
      page.$eval('val-form', async (form) => {
        await form.validate();
        return form.errors.map(({ field }) => field);
      });
    assert.deepEqual(await wrong(), ['email', 'phone']);
    await page.type('[name=phone]', '1');
    assert.deepEqual(await wrong(), []);
    await page.click('[data-val-add]');
    await page.type('[name="address[notes][0]"]', 'x');
    assert.deepEqual(await wrong(), ['address[city]']);
    assert.deepEqual([await textsOf(page, '.val-diagnostic'), page.problems], [[], []]);
  });

  it('asks for more rows of an optional list until it has enough', async () => {
    const page = await site.open('/blank');
    await draw(page, object({ tags: { type: 'array', minItems: 2 } }));
    await page.click('[data-val-add]');
    await page.type('[name="tags[0]"]', 'a');
    await page.keyboard.press('Enter');
    await page.waitForSelector('.val-message::-p-text(at least 2)');
    await page.click('[data-val-add]');
    await page.type('[name="tags[1]"]', 'b');
    await page.waitForFunction(() => document.querySelector('val-form').errors.length === 0);
  });

  it('explains what it cannot draw, as text, and draws the rest', async () => {
    const page = await site.open('/blank');
    assert.deepEqual(await draw(page, object({ a: {}, '<b>': { type: 'array', items: [{}] } })), { a: '' });
    assert.match(`${await textsOf(page, '.val-diagnostic')}`, /“<b>” is a tuple/);
    await draw(page, '{');
    assert.match(`${await textsOf(page, '.val-diagnostic')}`, /The schema is not JSON/);
    await draw(page, object({ a: {} }));
    assert.deepEqual([await textsOf(page, '.val-diagnostic'), page.problems], [[], []]);
  });
});

/** Shows the schema's markup, and checks that the browser and the server both give `data` back. */
async function assertRoundTrip(page, schema, data) {
  const html = htmlFromSchema(schema, { data, undescribed: true });
  const { values, errors, posted, notes } = await page.evaluate(showMarkup, html);
  assert.deepEqual([dataFromValues(schema, values), errors, notes], [data, [], 0]);
  const server = await formFromHtml(html).validate(new URLSearchParams(posted));
  assert.deepEqual(JSON.parse(JSON.stringify([server.values, server.errors, server.extra])), [values, [], {}]);
}

describe('a value of several types', () => {
  const DATA = [
    { size: 5, contacts: [{ phone: '1' }, { phone: '2' }], cells: [1, '1', false] },
    { size: '5', contacts: [{ email: 'a@example.com' }], owner: { name: 'Jo' } },
    { size: false, owner: 'Jo' },
    { size: true, owner: ['Jo', 'Al'] },
  ];
  const dataOn = async (page) => dataFromValues(SEVERAL, await page.$eval('val-form', (form) => form.values));

  it('comes back as the type that it had, in the browser and on the server', async () => {
    const page = await site.open('/blank');
    for (const data of DATA) await assertRoundTrip(page, SEVERAL, data);
    assert.deepEqual(page.problems, []);
  });

  it('gets its type from the values that a script sets', async () => {
    const page = await site.open('/blank');
    await page.$eval('val-form', (form, schema) => void (form.jsonSchema = schema), SEVERAL);
    for (const data of DATA) {
      const values = { contacts: null, cells: [], owner: null, ...data };
      await page.$eval('val-form', (form, values) => Object.assign(form, { values }).updateComplete, values);
      assert.deepEqual(await dataOn(page), data);
      const texts = await page.$$eval('input', (inputs) => inputs.map(({ value }) => value));
      assert.doesNotMatch(texts.join(), /\[object/);
    }
    assert.deepEqual([await textsOf(page, '.val-diagnostic'), page.problems], [[], []]);
  });

  it('is asked for once the visitor has picked its type, and is accessible', async () => {
    const page = await site.open('/blank');
    await page.$eval('val-form', (form, jsonSchema) => Object.assign(form, { jsonSchema }).updateComplete, SEVERAL);
    await page.click('form > button');
    assert.deepEqual(await textsOf(page, '.val-summary li'), ['Size (type): Choose an option']);
    await page.select('[name=_type_size]', 'integer');
    await page.click('form > button');
    await page.waitForSelector('.val-summary li::-p-text(Size:)');
    await page.type('[name=size][type=number]', '7');
    await page.select('[name=_type_contacts]', 'Phones');
    await page.locator('[name="contacts[0][phone]"]').fill('12');
    await page.click('[name=cells] [data-val-add]');
    await page.select('[name="cells[0][_type_value]"]', 'boolean');
    await page.locator('[name="cells[0][value]"][type=checkbox]').click();
    assert.deepEqual(await dataOn(page), { size: 7, contacts: [{ phone: '12' }], cells: [true] });
    assert.deepEqual([await violationsOn(page), page.problems], [[], []]);
  });
});

describe('properties that only the data has', () => {
  it('come back, in the browser and on the server, though only some rows have them', async () => {
    const page = await site.open('/blank');
    const schema = object({
      pets: { type: 'array', items: object({ name: {} }, { patternProperties: { '^x-': { type: 'integer' } } }) },
    });
    await assertRoundTrip(page, schema, {
      pets: [{ name: 'Rex' }, { name: 'Tib', age: 3, 'x-legs': 4 }],
      member: false,
      home: { town: 'Hull', floors: [1, 2] },
    });
    await page.$eval('form', (form) => form.append(document.createElement('val-review')));
    await page.waitForSelector('val-review::-p-text(Hull)');
    assert.doesNotMatch(await page.$eval('main', (main) => main.innerText), /undescribed|pets\[/i);
    assert.deepEqual([await violationsOn(page), page.problems], [[], []]);
  });
});

describe('fixed text', () => {
  it('follows the values that a script sets', async () => {
    const page = await site.open('/blank');
    const plan = {
      readOnly: true,
      oneOf: [
        { const: 'a', title: 'Basic' },
        { const: 'b', title: 'Full' },
      ],
    };
    const fields = htmlFromSchema(object({ id: { readOnly: true }, plan }), { data: { id: '1', plan: 'a' } });
    await page.evaluate(showMarkup, `${fields}<val-field type="fixed" name="by" label="By" value="Al"></val-field>`);
    for (const [values, texts] of [
      [{ id: '2', plan: 'b', by: 'Jo' }, ['2', 'Full', 'Jo']],
      [{ id: '1', plan: 'a', by: '' }, ['1', 'Basic', '']],
    ]) {
      await page.$eval('val-form', (form, values) => void (form.values = values), values);
      await settle(page);
      assert.deepEqual(await textsOf(page, '.val-fixed'), texts);
      // This has the field drawn again.
      await page.$eval('[label=By]', (field, hint) => field.setAttribute('hint', hint), values.id);
      await settle(page);
      assert.deepEqual(await textsOf(page, '.val-fixed'), texts);
    }
  });

  it('shows a value that is set together with the schema', async () => {
    const page = await site.open('/blank');
    const properties = { jsonSchema: object({ id: { readOnly: true } }), values: { id: '7' } };
    await page.$eval('val-form', (form, properties) => Object.assign(form, properties).updateComplete, properties);
    await settle(page);
    assert.deepEqual(await textsOf(page, '.val-fixed'), ['7']);
  });
});

describe('the schema page', () => {
  it('starts afresh with another schema', async () => {
    const page = await site.open('/schema.html');
    await page.type('[name=email]', 'jo@example.com');
    await page.$eval('#source', (source) => source.select());
    await page.type('#source', JSON.stringify({ properties: { gardener: { default: 'Al' }, email: {} } }));
    await settle(page);
    assert.deepEqual(await page.$eval('val-form', (form) => form.values), { gardener: 'Al', email: '' });
  });

  it('follows the conditions and types that the visitor picks, and is accessible', async () => {
    const page = await site.open('/schema.html');
    await page.click('form > button');
    assert.deepEqual(await textsOf(page, '.val-summary li'), ['Plot: Choose an option']);
    assert.deepEqual(await violationsOn(page), []);
    await page.select('[name=plot]', 'Full plot');
    await page.click('[name=shed]');
    await page.click('[data-val-add]');
    await page.select('[name="features[1][type]"]', 'tree');
    await page.select('[name="features[1][fruit]"]', 'Pear');
    await page.type('#source', 'x');
    await page.keyboard.press('Backspace');
    await settle(page);
    await page.click('form > button');
    await page.waitForSelector('#data:not(:empty)');
    const features = [
      { type: 'pond', depth: 0.6 },
      { type: 'tree', fruit: 'Pear' },
    ];
    assert.deepEqual(JSON.parse(await textsOf(page, '#data')), {
      gardener: 'Jo',
      plot: 'Full plot',
      features,
      shed: true,
    });
    assert.deepEqual(page.problems, []);
  });
});
