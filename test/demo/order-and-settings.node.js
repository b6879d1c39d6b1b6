import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { formFromHtml } from '../../src/server/index.ts';
import { useSite, violationsOn } from '../support/site.js';
import { holds, retype, visible } from '../support/visitor.js';

const site = useSite();

const named = (name) => `[name="${name}"]`;

/** Submits, and gives what was posted. The server checks it by the page's HTML, and must accept it. */
async function submit(page, press = () => page.click('form > button:not([type])')) {
  const [response] = await Promise.all([page.waitForNavigation(), press()]);
  assert.equal(response.status(), 200);
  return Object.fromEntries(new URLSearchParams(await response.request().fetchPostData()));
}

describe('the order page', () => {
  it('adds up rows, a checked discount and delivery to the cent, as the server does', async () => {
    const page = await site.open('/order.html');
    await page.type(named('rows[0][ticket]'), 'Day');
    await retype(page, 'rows[0][qty]', '3');
    await page.click('[data-val-add]');
    await page.keyboard.type('Child');
    await retype(page, 'rows[1][qty]', '7');
    await holds(page, 'total', '$111.42');

    await page.type(named('email'), 'jo@example.com');
    await page.type(named('code'), 'friend15');
    await holds(page, 'total', '$94.71');
    assert.equal(await page.$eval(named('street'), (input) => input.offsetWidth), 0);
    await page.click(named('deliver'));
    await page.type(named('street'), '1 Elm St');
    await page.type(named('city'), 'Boston');
    await page.type(named('zip'), '02134');
    assert.deepEqual(await violationsOn(page), []);

    const post = await submit(page);
    const { subtotal, discount, postage, total, zip } = post;
    assert.deepEqual([subtotal, discount, postage, total, zip], ['$111.42', '-$16.71', '$4.95', '$99.66', '02134']);
    assert.deepEqual(page.problems, []);

    const form = formFromHtml(readFileSync('demo/pages/order.html'));
    const remote = () => ({ valid: true, meta: { percent: 15 } });
    const { errors, values } = await form.validate(new URLSearchParams({ ...post, total: '$0.01' }), { remote });
    assert.deepEqual([errors, values.total], [[], 99.66]);
  });

  it('refuses an unknown code, and sends no address unless it is asked for', async () => {
    const page = await site.open('/order.html');
    await page.type(named('rows[0][ticket]'), 'Weekend');
    await page.type(named('email'), 'jo@example.com');
    await page.type(named('code'), 'NOPE\n');
    await page.waitForSelector('.val-summary ::-p-text(We do not know that code)');
    await holds(page, 'total', '$34.10');

    // The submit comes while the new code is still being checked.
    await retype(page, 'code', 'SPRING10');
    const post = await submit(page, () => page.keyboard.press('Enter'));
    assert.deepEqual([post.total, post.street, post.postage], ['$30.69', undefined, undefined]);
  });
});

describe('the settings page', () => {
  const untilStatus = (page, text) => page.waitForSelector(`.val-changes::-p-text(${text})`);

  it('marks a retyped phone number and a choice from the help, and posts them', async () => {
    const page = await site.open('/settings.html');
    await untilStatus(page, 'No changes');
    await retype(page, 'phone-area', '617-555-0199');
    await untilStatus(page, '1 unsaved change');
    await page.click('val-help >>> [part=button]');
    await visible(page, 'val-help >>> [part=popup][style*=top]');
    assert.deepEqual(await violationsOn(page), []);
    await page.click('val-help [value="3"]');
    await untilStatus(page, '2 unsaved changes');
    assert.deepEqual(await page.$$eval('[data-val-changed]', (fields) => fields.map(({ name }) => name)), [
      'phone',
      'days',
    ]);

    const post = await submit(page);
    assert.deepEqual(
      [post['phone-area'], post['phone-prefix'], post['phone-line'], post.days],
      ['617', '555', '0199', '3'],
    );
    assert.deepEqual(page.problems, []);
  });

  it('undoes the changes', async () => {
    const page = await site.open('/settings.html');
    await retype(page, 'name', 'X');
    await page.waitForSelector('form > button[aria-disabled=true]:not([type])');
    await page.click('[type=reset]');
    await untilStatus(page, 'No changes');
    await holds(page, 'name', 'Plot 14');
    assert.equal(await page.$('.val-message, [data-val-changed]'), null);
  });
});
