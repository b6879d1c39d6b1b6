import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { htmlResponse } from '../../demo/server/route.ts';
import { formFromHtml } from '../../src/server/index.ts';
import { settle, useSite, violationsOn } from '../support/site.js';
import { retype } from '../support/visitor.js';
import { ORDER } from './support.js';

const PAGES = new URL('../../demo/pages/', import.meta.url);

const own = formFromHtml(`<!doctype html><html lang="en"><title>Test</title><link rel="icon" href="/icon.svg">
<script type="module" src="/dist/fieldkeeper.js"></script>
<main><h1>Test</h1><val-form><form>${ORDER}
<val-field name="pin" label="PIN" hint="Four digits"></val-field><val-field name="again" label="Again" rules="equal:pin"></val-field>
<label>Nickname <input name="nick"></label><button>Send</button></form></val-form></main>`);

const site = useSite([
  {
    path: '/refused',
    methods: ['GET'],
    async answer() {
      const data = {
        customer: 'Jo',
        size: 'M',
        rows: [{ qty: 2, price: 3 }, { qty: 'x' }],
        pin: '1',
        again: '12',
        nick: 'jo',
      };
      const { errors } = await own.validate(data);
      errors.push(
        { field: 'customer', message: 'Unknown' },
        { field: 'nick', message: 'Taken' },
        { message: 'Closed' },
      );
      return htmlResponse(own.render({ data, errors }));
    },
  },
]);

const textsOf = (page, selector) => page.$$eval(selector, (all) => all.map(({ textContent }) => textContent.trim()));
const shownOn = async (page) => [await textsOf(page, '.val-message'), await textsOf(page, '.val-summary li')];
const submit = (page) => Promise.all([page.waitForNavigation(), page.keyboard.press('Enter')]);

async function withoutScript(path) {
  const page = await site.newPage();
  await page.setJavaScriptEnabled(false);
  await page.goto(site.origin + path);
  return page;
}

describe('the demo server', () => {
  it('gives a wrong post back without script, with the messages that script shows', async () => {
    const typed = { name: 'Jo <b>', email: 'jo@example', password: 'short', 'password-again': 'other', age: '17' };
    const [plain, scripted] = [await withoutScript('/sign-up.html'), await site.open('/sign-up.html')];
    for (const page of [scripted, plain]) {
      await page.bringToFront();
      await page.click('[name=terms]');
      for (const [name, text] of Object.entries(typed)) await page.type(`[name=${name}]`, text);
      if (page === scripted) await page.keyboard.press('Enter');
    }
    const [response] = await submit(plain);
    assert.equal(response.status(), 422);
    assert.equal((await shownOn(plain))[1].length, 5);
    assert.deepEqual(await shownOn(plain), await shownOn(scripted));
    assert.deepEqual(
      await plain.$$eval('[name=name],[name=password],:checked', (all) => all.map(({ value }) => value)),
      ['Jo <b>', '', 'on'],
    );

    await plain.click('[value=fruit]');
    const mended = { email: 'jo@example.com', age: '18', password: 'long enough', 'password-again': 'long enough' };
    for (const [name, text] of Object.entries(mended)) await retype(plain, name, text);
    await submit(plain);
    assert.deepEqual(await textsOf(plain, 'h1'), ['The server received this']);
  });

  it('takes an order without script, and works out its total', async () => {
    const page = await withoutScript('/order.html');
    await page.select('[name=ticket]', 'day');
    await retype(page, 'qty', '300');
    await page.type('[name=code]', 'SPRING10');
    await page.type('[name=email]', 'jo@example.com');
    await submit(page);
    assert.deepEqual(await textsOf(page, '.val-summary li'), ['Ticket 1, Quantity: Enter a whole number from 1 to 99']);
    await retype(page, 'rows[0][qty]', '2');
    await submit(page);
    assert.equal((await textsOf(page, 'tr')).at(-1), 'total35.98');
  });

  it('refuses an empty post from every page that posts to its own routes', async () => {
    const posting = readdirSync(PAGES).flatMap((file) => {
      const html = file.endsWith('.html') ? readFileSync(new URL(file, PAGES), 'utf8') : '';
      return [...html.matchAll(/<form[^>]* action="(\/(?!forms\/)[^"]*)"/g)].map(([, action]) => [file, action]);
    });
    assert.ok(posting.length >= 4);
    for (const [file, action] of posting) {
      const send = (accept) =>
        fetch(site.origin + action, {
          method: 'POST',
          body: new URLSearchParams('a=1'),
          headers: { accept, referer: `${site.origin}/${file}` },
        });
      const [json, html] = [await send('application/json'), await send('text/html')];
      assert.deepEqual([json.status, html.status], [422, 422], file);
      const [{ errors }, page] = [await json.json(), await html.text()];
      assert.ok(errors.length && errors.every(({ message }) => page.includes(message)), file);
    }
  });

  it('checks a post that names no page, and refuses one that it cannot read', async () => {
    const send = (body) =>
      fetch(`${site.origin}/received`, {
        method: 'POST',
        body,
        headers: { accept: 'application/json', 'content-type': 'application/json' },
      });
    const order = await send(
      JSON.stringify({ rows: [{ ticket: 'child', qty: 2 }], email: 'jo@example.com', total: 0.01 }),
    );
    assert.equal((await order.json()).values.total, 14.7);
    assert.equal((await send('{')).status, 400);
  });
});

describe('script on a page that came back', () => {
  const MESSAGES = ['Unknown', 'Enter a whole number', 'Enter the same as in PIN', 'Taken'];
  const LINES = [
    'Closed',
    'Customer: Unknown',
    'Line 2, Quantity: Enter a whole number',
    'Again: Enter the same as in PIN',
    'Nickname: Taken',
  ];

  it('takes the messages over, and clears each when it is put right', async () => {
    assert.deepEqual(await shownOn(await withoutScript('/refused')), [MESSAGES, LINES]);
    const page = await site.open('/refused');
    assert.deepEqual(await shownOn(page), [MESSAGES, LINES]);
    assert.deepEqual(await page.$$eval('[data-val-rendered],.val-summary,.val-hint', (all) => all.length), 2);
    assert.equal(await page.evaluate(() => document.activeElement.className), 'val-summary');
    assert.deepEqual(await violationsOn(page), []);

    await page.type('[name=nick]', 'x');
    await retype(page, 'pin', '12');
    await retype(page, 'rows[1][qty]', '1');
    await page.type('[name=customer]', 'x');
    assert.deepEqual(await shownOn(page), [[], ['Closed']]);
    assert.deepEqual([await page.$$eval('[aria-invalid]', (all) => all.length), page.problems], [0, []]);

    await page.click('[data-val-add]');
    await page.keyboard.type('4');
    await page.type('[name="rows[2][price]"]', '1');
    const { rows, total } = await page.$eval('val-form', (form) => form.values);
    assert.deepEqual([rows.length, total], [3, 10]);
  });

  it('leaves alone a visitor who had started before it arrived', async () => {
    const page = await site.newPage();
    const held = [];
    await page.setRequestInterception(true);
    page.on('request', (request) =>
      request.url().endsWith('/fieldkeeper.js') ? held.push(request) : request.continue(),
    );
    const loaded = page.goto(`${site.origin}/refused`);
    await page.waitForSelector('button');
    await page.type('[name=nick]', 'x');
    await held[0].continue();
    await loaded;
    await settle(page);
    assert.deepEqual(await shownOn(page), [MESSAGES.slice(0, -1), LINES.slice(0, -1)]);
    assert.equal(await page.evaluate(() => document.activeElement.name), 'nick');
  });
});
