// Rows, steps, drafts and records in whole pages: reloads, Back, a second tab, uploads and downloads.
import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { after, describe, it } from 'node:test';
import { parse } from 'csv-parse/sync';
import { downloads } from '../support/downloads.js';
import { htmlResponse } from '../../demo/server/route.ts';
import { pageRoute, settle, useSite, violationsOn } from '../support/site.js';

const letter = (attributes) => `<val-form draft="letter" ${attributes}><form action="/letter" method="post">
  <label>To <input name="to"></label><label>Text <input name="text"></label><button>Post</button></form></val-form>`;
const uncached = (route) => ({
  ...route,
  answer() {
    const response = route.answer();
    response.headers.set('Cache-Control', 'no-store');
    return response;
  },
});

const site = useSite([
  uncached(pageRoute('/native', letter(''))),
  pageRoute('/fetched', letter('send="fetch" redirect="/thanks"')),
  uncached(
    pageRoute(
      '/rows',
      `<val-form><form action="/letter" method="post">
    <val-repeat name="copies" min="0"><label>To <input name="to"></label></val-repeat><button>Post</button></form></val-form>`,
    ),
  ),
  pageRoute('/thanks', 'Thanks'),
  {
    path: '/letter',
    methods: ['POST'],
    answer: async (request) => htmlResponse('<p>Done', (await request.formData()).get('to') === 'nobody' ? 500 : 200),
  },
]);
const folder = mkdtempSync(path.join(tmpdir(), 'fieldkeeper-'));
after(() => rmSync(folder, { recursive: true }));

const press = (page, name, role = 'button') => page.locator(`::-p-aria([name="${name}"][role="${role}"])`).click();
const fill = (page, name, text) => page.type(`[name="${name}"]`, text);
const valuesOn = (page) => page.$eval('val-form', (form) => form.values);
const see = (page, text) => page.waitForFunction((words) => document.body.innerText.includes(words), {}, text);
const leaveBy = (page, act) => Promise.all([page.waitForNavigation(), act()]);

async function reload(page) {
  await page.bringToFront();
  await page.reload();
  await settle(page);
}

describe('the application demo', () => {
  it('survives a reload, takes a file, and brings the visitor back to what the server refuses', async () => {
    const proof = path.join(folder, 'bill.pdf');
    writeFileSync(proof, '%PDF-1.4');
    const page = await site.open('/application.html');
    await fill(page, 'name', 'Zoë Ng');
    await fill(page, 'email', 'taken@example.com');
    for (const [part, text] of Object.entries({ day: '30', month: '2', year: '1990' }))
      await fill(page, `born-${part}`, text);
    await press(page, 'Next');
    await see(page, 'Date of birth: Enter a real day');
    await page.locator('[name=born-month]').fill('3');
    await page.keyboard.press('Enter');
    await press(page, 'Half a plot', 'radio');
    await press(page, 'Add a gardener');
    await page.keyboard.type('Bo');

    await reload(page);
    await see(page, 'Step 2 of 4');
    assert.deepEqual(await violationsOn(page), []);
    await press(page, 'Next');
    await (await page.$('[name=proof]')).uploadFile(proof);
    await press(page, 'Next');
    await see(page, 'Step 4 of 4');
    assert.deepEqual(await page.$$eval('val-review dt + dd', (all) => all.map((each) => each.textContent)), [
      'Zoë Ng',
      'taken@example.com',
      'March 30, 1990',
      'Half a plot',
      'Not answered',
      'Bo',
      'bill.pdf',
    ]);
    await press(page, 'These answers are true', 'checkbox');
    assert.deepEqual(await violationsOn(page), []);
    await press(page, 'Send the application');

    await see(page, 'Step 1 of 4');
    assert.match(await page.$eval('val-field:has([name=email])', (field) => field.innerText), /already applied/);
    await page.locator('[name=email]').fill('zoe@example.com');
    for (let step = 2; step <= 4; step++) {
      await press(page, 'Next');
      await see(page, `Step ${step} of 4`);
    }
    await press(page, 'Send the application');
    await see(page, 'Application received');
    await reload(page);
    assert.equal((await valuesOn(page)).name, '');
    assert.deepEqual(
      page.problems.filter((line) => !line.includes('422')),
      [],
    );
  });
});

describe('the sign-up sheet demo', () => {
  async function sign(page, [name, member = '', seeds = '']) {
    await page.bringToFront();
    for (const [field, text] of Object.entries({ name, member, seeds })) await fill(page, field, text);
    await press(page, 'Sign up');
    await see(page, 'have been saved');
  }

  it('downloads a CSV that a parser reads back unchanged, with no formula in it', async () => {
    const page = await site.open('/sheet.html');
    const plain = [
      ['Zoë "Zed" Ng, Jr.', '007', 'Beans\nCafé peas; 大根'],
      ['-5', '', ''],
    ];
    for (const row of [...plain, ['=1+1', '', '@SUM(A1)']]) await sign(page, row);
    await reload(page);
    await see(page, '3 records');
    assert.deepEqual(await violationsOn(page), []);

    const saved = await downloads(page, () => press(page, 'Download CSV'));
    assert.deepEqual(
      saved.map(({ name }) => name),
      ['seed-swap.csv'],
    );
    const file = saved[0].bytes;
    assert.deepEqual([...file.subarray(0, 3)], [0xef, 0xbb, 0xbf]);
    assert.deepEqual(parse(file, { bom: true }).slice(1), [...plain, ["'=1+1", '', "'@SUM(A1)"]]);
    assert.deepEqual(page.problems, []);
  });

  it('keeps the records of two tabs, and shows them in both', async () => {
    const tabs = [await site.open('/sheet.html'), await site.open('/sheet.html')];
    await sign(tabs[0], ['Ann']);
    await sign(tabs[1], ['Bo']);
    await see(tabs[1], '2 records');
    await tabs[0].bringToFront();
    await see(tabs[0], '2 records');
  });
});

describe('rows in whole pages', () => {
  it('are still there when Back loads the page anew', async () => {
    const page = await site.open('/rows');
    for (const [button, name] of [
      ['Add', 'Ann'],
      ['Add another', 'Bo'],
    ]) {
      await press(page, button);
      await page.keyboard.type(name);
    }
    // This keeps the page out of the back-forward cache.
    await page.evaluate(() => addEventListener('unload', () => {}));
    await leaveBy(page, () => press(page, 'Post'));
    await page.goBack();
    await page.waitForSelector('[name="copies[1][to]"]');
    assert.equal(await page.evaluate(() => performance.getEntriesByType('navigation')[0].type), 'back_forward');
    assert.deepEqual(await valuesOn(page), { copies: [{ to: 'Ann' }, { to: 'Bo' }] });
  });
});

describe('a draft in whole pages', () => {
  it('is still there after a post fails and the visitor comes Back', async () => {
    const page = await site.open('/native');
    await fill(page, 'to', 'nobody');
    const [reply] = await leaveBy(page, () => press(page, 'Post'));
    assert.equal(reply.status(), 500);
    await page.goBack();
    await settle(page);
    assert.equal((await valuesOn(page)).to, 'nobody');
    assert.match(await page.evaluate(() => localStorage.getItem('fieldkeeper:draft:letter')), /nobody/);
  });

  it('is offered, and not filled in, on a new visit after a post', async () => {
    const page = await site.open('/native');
    await fill(page, 'to', 'Ann');
    await leaveBy(page, () => press(page, 'Post'));
    const again = await site.open('/native');
    assert.equal((await valuesOn(again)).to, '');
    await press(again, 'Fill in those answers');
    assert.equal((await valuesOn(again)).to, 'Ann');
  });

  it('gives way to new answers after a post', async () => {
    const page = await site.open('/native');
    await fill(page, 'to', 'Ann');
    await leaveBy(page, () => press(page, 'Post'));
    await page.goto(`${site.origin}/native`);
    await settle(page);
    await fill(page, 'text', 'Hello');
    await reload(page);
    assert.deepEqual(await valuesOn(page), { to: '', text: 'Hello' });
  });

  it('loses nothing to a second tab that types and sends', async () => {
    const [first, second] = [await site.open('/fetched'), await site.open('/fetched')];
    await first.bringToFront();
    await fill(first, 'to', 'Ann');
    await fill(first, 'text', 'Dear Ann');
    await first.waitForFunction(() => localStorage.getItem('fieldkeeper:draft:letter')?.includes('Dear Ann'));
    await second.bringToFront();
    await fill(second, 'to', 'Bo');
    await leaveBy(second, () => press(second, 'Post'));
    assert.equal(new URL(second.url()).pathname, '/thanks');
    await reload(first);
    assert.deepEqual(await valuesOn(first), { to: 'Ann', text: 'Dear Ann' });
  });

  it('loses nothing to a network failure, and goes on a retry', async () => {
    const page = await site.open('/fetched');
    await fill(page, 'to', 'Ann');
    await page.setOfflineMode(true);
    await press(page, 'Post');
    await see(page, 'check your connection');
    await page.setOfflineMode(false);
    const posted = page.waitForRequest((request) => request.method() === 'POST');
    await leaveBy(page, () => press(page, 'Try again'));
    assert.equal((await posted).postData(), 'to=Ann&text=');
    assert.equal(await page.evaluate(() => localStorage.length + sessionStorage.length), 0);
  });
});
