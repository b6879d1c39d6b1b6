// The forms that PHP shows and refills, in a browser, with real posts to PHP's own server.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { after, before, it } from 'node:test';
import { eventually } from '../../../hub/support/hub.js';
import { ROOT } from '../../../support/manual.js';
import { launchChromium, settle, violationsOn } from '../../../support/site.js';
import { freePort } from '../../support/postgres.js';
import { oldestPhpPath } from '../../support/programs.js';
import { unpackPlugin } from '../support/plugin.js';
import { designOf, PLUGIN } from './support/php.js';
import { ORDER, TEMPLATE_FORMS, WITH_FILES } from './support/written-forms.js';

let server, browser, origin;

function write(name, content) {
  writeFileSync(path.join(PLUGIN, name), content);
  return path.join(PLUGIN, name);
}

const lastVerdict = () => JSON.parse(readFileSync(path.join(PLUGIN, 'verdict.json'), 'utf8'));
const lastValues = () => Object.fromEntries(lastVerdict().answers.map(({ name, value }) => [name, value]));

before(async () => {
  write('order.json', JSON.stringify(await designOf(ORDER)));
  write('files.json', JSON.stringify(await designOf(WITH_FILES)));
  const address = `127.0.0.1:${await freePort()}`;
  const options = ['-S', address, '-t', path.join(ROOT, 'dist'), path.join(import.meta.dirname, 'support/site.php')];
  server = spawn(oldestPhpPath(), options, { env: { ...process.env, PLUGIN }, stdio: 'ignore' });
  origin = `http://${address}`;
  browser = await launchChromium();
  await eventually(() =>
    fetch(`${origin}/order`).then(
      ({ ok }) => ok,
      () => false,
    ),
  );
});

after(async () => {
  server.kill();
  await browser.close();
});

/** Scripts stay on without the library, since axe is one. The browser's own checks would stop a wrong post. */
async function open(address, { hasScript }) {
  const page = await browser.newPage();
  page.hasScript = hasScript;
  await page.setRequestInterception(true);
  page.on('request', (request) =>
    request.url().endsWith('.js') && !page.hasScript ? request.abort() : request.continue(),
  );
  await page.goto(origin + address);
  if (hasScript) await settle(page);
  return page;
}

async function sendWithoutScript(page) {
  await page.$eval('form', (form) => form.setAttribute('novalidate', ''));
  await Promise.all([page.waitForNavigation(), page.click('form > button')]);
}

const textsOf = (page, selector) => page.$$eval(selector, (all) => all.map((each) => each.textContent.trim()));
const postedBy = (page) => page.$eval('form', (form) => Object.fromEntries(new FormData(form)));
const waitForText = (page, text) =>
  page.waitForFunction((wanted) => document.body.innerText.includes(wanted), {}, text);

async function fillOrderWrongly(page) {
  await page.type('input[name=name]', '<b>"Zoë"</b>');
  await page.type('textarea[name=note]', '\n</textarea> & more');
  await page.type('input[name=secret]', 'hunter2');
  await page.select('[name=item]', 'Baker\'s "dozen"');
  await page.type('input[name=qty]', '0');
  await page.click('summary');
  await page.type('input[name=voucher]', 'abc');
}

it('a visitor without script gets the form back with their answers and its messages, and can correct it', async () => {
  const page = await open('/order', { hasScript: false });
  assert.equal(await page.$eval('[slot=success]', (thanks) => thanks.checkVisibility()), false);
  await fillOrderWrongly(page);
  await sendWithoutScript(page);

  assert.deepEqual(await textsOf(page, '.val-summary :is([role=heading], li)'), [
    'There are 3 things to correct',
    'Size: Choose an option',
    'Line 1, Quantity: Enter 1 or more',
    'Voucher: Enter this in the format asked for',
  ]);
  const targets = await page.$$eval('.val-summary a', (links) =>
    links.map(({ hash }) => {
      const control = document.querySelector(hash);
      const message = document.getElementById(control.getAttribute('aria-describedby'));
      return [control.name, control.ariaInvalid, message.checkVisibility() && message.textContent];
    }),
  );
  assert.deepEqual(targets, [
    ['size', 'true', 'Choose an option'],
    ['lines[0][qty]', 'true', 'Enter 1 or more'],
    ['voucher', 'true', 'Enter this in the format asked for'],
  ]);
  assert.deepEqual(await postedBy(page), {
    name: '<b>"Zoë"</b>',
    note: '\n</textarea> & more',
    secret: '',
    'lines[0][item]': 'Baker\'s "dozen"',
    'lines[0][qty]': '0',
    'lines[0][line]': '$0.00',
    voucher: 'abc',
    total: '$0.00',
    homepage: '',
  });
  assert.deepEqual(await violationsOn(page), []);

  await page.click('[value=L]');
  await page.locator('input[name="lines[0][qty]"]').fill('3');
  await page.locator('input[name=voucher]').fill('ABCD');
  await sendWithoutScript(page);
  assert.deepEqual([lastVerdict().errors, lastValues().total, lastValues().secret], [[], 0.3, undefined]);
});

it('the script takes a refilled form over, with its rows and messages', async () => {
  const page = await open('/order', { hasScript: false });
  await fillOrderWrongly(page);
  page.hasScript = true;
  await sendWithoutScript(page);
  await settle(page);
  await page.waitForSelector('[data-val-add]');
  const messages = ['Choose an option', 'Enter 1 or more', 'Enter this in the format asked for'];
  assert.deepEqual((await textsOf(page, '.val-message')).filter(Boolean), messages);
  assert.deepEqual(await violationsOn(page), []);

  await page.click('[value=L]');
  await page.locator('input[name="lines[0][qty]"]').fill('3');
  await page.locator('input[name=voucher]').fill('ABCD');
  await page.locator('[data-val-add]').click();
  await page.waitForSelector('[name="lines[1][item]"]');
  await page.select('[name="lines[1][item]"]', 'Tea');
  await page.type('input[name="lines[1][qty]"]', '1,000');
  await page.keyboard.press('Enter');
  await waitForText(page, 'Thank you.');
  assert.deepEqual(lastVerdict().answers.at(-1), { name: 'total', label: 'Total', text: '$19,990.30', value: 19990.3 });
});

it('a form that is on a page twice has its own labels and hints each time', async () => {
  const page = await open('/order?twice', { hasScript: false });
  const ids = await page.$$eval('[id]', (all) => all.map(({ id }) => id));
  assert.deepEqual(ids, [...new Set(ids)]);
  const areOwn = await page.$$eval('label[for], [aria-describedby]', (all) =>
    all.map((each) =>
      each.closest('form').contains(document.getElementById(each.htmlFor ?? each.getAttribute('aria-describedby'))),
    ),
  );
  assert.deepEqual([...new Set(areOwn)], [true]);
});

async function fillFilesForm(page) {
  await page.type('input[name="your.name"]', 'Ada');
  await page.click('[value=a]');
  await page.click('[value=b]');
  await page.locator('[label="Why books?"] input').fill('To read');
  await page.click('[value=yes]');
  await page.type('input[name="seat[1]"]', 'B2');
  await (await page.$('input[name^=photos]')).uploadFile(write('one.png', 'first'), write('Zoë.png', 'second'));
}

for (const hasScript of [true, false]) {
  it(`a post with files keeps every name and value, ${hasScript ? 'with' : 'without'} script`, async () => {
    const page = await open('/files', { hasScript });
    await fillFilesForm(page);
    if (hasScript) {
      await page.waitForFunction(() => document.querySelector('input[name=total]').value === '23');
      await Promise.all([
        page.waitForResponse((response) => response.request().method() === 'POST'),
        page.click('form > button'),
      ]);
    } else {
      await sendWithoutScript(page);
    }
    const { errors, ignored, uploads, contents } = lastVerdict();
    assert.deepEqual([errors, ignored, contents], [[], [], ['first', 'second']]);
    assert.deepEqual(
      uploads.map(({ field, type, size }) => [field, type, size]),
      [
        ['photos', 'image/png', 5],
        ['photos', 'image/png', 6],
      ],
    );
    assert.deepEqual(lastValues(), {
      'your.name': 'Ada',
      topics: ['a', 'b'],
      why: 'To read',
      news: true,
      'seat[0]': '',
      'seat[1]': 'B2',
      photos: ['one.png', 'Zoë.png'],
      cv: null,
      total: '23',
    });
  });
}

it('the server’s error finds a field whose name was changed for PHP', async () => {
  const page = await open('/files', { hasScript: true });
  await page.type('input[name="your.name"]', 'Ada');
  await page.click('[name="topics[]"][value=c]');
  await page.click('form > button');
  await waitForText(page, 'That group is full');
  assert.deepEqual(await textsOf(page, '[label=Topics] .val-message'), ['That group is full']);
});

it('the plugin’s own script compiles a form as Node does, and fetches nothing', async () => {
  unpackPlugin(PLUGIN);
  const page = await browser.newPage();
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.addScriptTag({ path: path.join(PLUGIN, 'fieldkeeper/scripts/client/compiler.js') });
  const compile = (markup, lang) =>
    page.evaluate((...given) => window.fieldkeeperCompileForm(...given), markup, { lang });
  assert.deepEqual(await compile(TEMPLATE_FORMS.order, 'de_DE'), {
    design: await designOf(TEMPLATE_FORMS.order, 'de-DE'),
  });
  assert.deepEqual((await compile(TEMPLATE_FORMS.booking, 'en-GB')).design.browserOnly, [
    '“Phone”: only the browser checks the rule “phone”.',
  ]);
  assert.deepEqual(requests, []);
});
