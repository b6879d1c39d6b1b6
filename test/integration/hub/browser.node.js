// The hub as its owner and its visitors meet it, in a real browser. With SHOTS=folder it leaves pictures there.
import assert from 'node:assert/strict';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { after, describe, it } from 'node:test';
import { snippetsOf } from '../../support/manual.js';
import { useSite } from '../../support/site.js';
import { click, fill, named, press, shows, textOf, visible } from '../../support/visitor.js';
import { follow, look, MARKUP, openAsOwner, PHONE } from '../../hub/support/admin-pages.js';
import { CONTACT, ORDER } from '../../hub/support/forms.js';
import { COMMAND, eventually, formData, PASSWORD, runHub, useHub } from '../../hub/support/hub.js';
import { startMailServer } from '../../hub/support/receivers.js';

/** The owner's own site, which has the snippet and no policy. */
let pasted = '';
const headers = { 'content-type': 'text/html; charset=utf-8', 'content-security-policy': '' };
const ownPage = () => new Response(`<!doctype html><link rel="icon" href="/icon.svg">${pasted}`, { headers });
const site = useSite([{ path: '/own', methods: ['GET'], answer: ownPage }]);

/** The last element of the inbox that shows `text`. A narrow and a wide layout may both have it. */
function inInbox(page, text) {
  const find = (words) =>
    [...(document.querySelector('val-inbox')?.shadowRoot?.querySelectorAll('*') ?? [])].findLast(
      (element) => element.checkVisibility() && element.innerText?.includes(words),
    );
  return page.waitForFunction(find, {}, text);
}

describe('the hub in a browser', () => {
  let post;
  const hub = useHub(async () => {
    post = await startMailServer();
    const scripted = `<script>document.title = 'ran'</script><img src="/none" alt="" onerror="document.title = 'ran'">
      <iframe srcdoc="<script src='/admin/assets/admin.js'></script><script>top.document.title = 'ran'</script>"></iframe>`;
    const files = {
      'order.html': ORDER,
      'scripted.html': scripted + CONTACT,
      'proved.html': CONTACT,
      'proved.json': { proof: true },
    };
    return { files, env: post.env };
  });
  after(() => post.close());

  const asOwner = (address) => openAsOwner(site, hub, address);

  it('takes an owner on a phone from the first link to a mailed entry', async () => {
    const page = await site.newPage();
    await page.setViewport(PHONE);
    await page.goto(hub.passwordLink());
    await look(page, 'password');
    await fill(page, 'New password', PASSWORD);
    await follow(page, 'Save and sign in');
    await look(page, 'forms');
    await follow(page, 'New form', 'link');
    await follow(page, 'Create the form');
    assert.equal(await page.evaluate(() => document.activeElement.name), 'name');
    await look(page, 'new');
    await page.keyboard.type('Contact us');
    await follow(page, 'Create the form');
    await press(page, 'Copy the snippet');
    await shows(page, '#snippet ~ [role=status]', 'Cop');
    await look(page, 'share');
    const link = await textOf(page, '#link');

    await follow(page, 'Settings', 'link');
    await fill(page, 'Addresses', 'owner@example.com');
    await follow(page, 'Save the settings');
    await look(page, 'settings');

    post.isDown = true;
    await page.goto(link);
    await page.evaluate(() => document.querySelector('val-form').ready);
    await look(page, 'form');
    await fill(page, 'Name', 'Ann');
    await fill(page, 'Email', 'ann@example.org');
    await fill(page, 'Message', MARKUP);
    await press(page, 'Send');
    await shows(page, 'val-form', 'Thank you');

    await eventually(async () =>
      (await (await page.goto(`${hub.origin}/admin/deliveries`)).text()).includes('Out of order'),
    );
    await look(page, 'deliveries');
    await hub.home.run('update outbox set due = null');
    post.isDown = false;
    await follow(page, 'Retry the mail to you for contact-us');
    const { text } = await eventually(() => post.mails[0]);

    await page.goto(text.trim().split('\n').at(-1));
    await inInbox(page, 'onerror');
    assert.match(await page.title(), /^Entries/);
    await look(page, 'entry');
    await follow(page, 'Edit', 'link');
    await look(page, 'edit');
    assert.deepEqual(
      page.problems.filter((problem) => !problem.includes('status of 422')),
      [],
    );
  });

  it('makes and edits a form in the builder or in the HTML box, each following the other', async () => {
    const page = await asOwner('/admin/new');
    await page.setViewport({ width: 1200, height: 800 });
    const posted = () => page.$eval('#html', ({ value }) => value);
    await visible(page, 'val-builder >>> val-form:defined');
    await page.type('#name', 'Día out');
    await press(page, 'Remove Message');
    assert.ok((await posted()).includes(`action="${hub.origin}/forms/dia-out"`));
    await look(page, 'builder');
    await follow(page, 'Create the form');
    assert.doesNotMatch(await textOf(page, '#snippet'), /Message/);

    await follow(page, 'Edit', 'link');
    await press(page, 'HTML');
    const written = '<val-form><form>\n  <label>Town <input name=town></label><button>Go</button>\n</form></val-form>';
    await fill(page, 'HTML', written);
    await press(page, 'Builder');
    await named(page, 'button', 'Remove Town');
    await follow(page, 'Save');
    await named(page, 'button', 'Remove Town');
    assert.equal(await posted(), written);
    assert.match(await page.$eval('val-builder', ({ value }) => value), /send="inbox".*action="[^"]*\/forms\/dia-out"/);

    await press(page, 'Add Date');
    await follow(page, 'Save');
    await shows(page, '.notice.done', 'version 3');
    assert.match(await posted(), /name="town"[^]*type="date"/);

    await press(page, 'HTML');
    await page.reload();
    await visible(page, '[data-editor=html][aria-pressed=true]');
    await page.setJavaScriptEnabled(false);
    await page.reload();
    const isShown = async (selector) => (await page.$(selector)).isVisible();
    assert.deepEqual([await isShown('#html'), await isShown('.editor-switch')], [true, false]);
    assert.deepEqual(page.problems, []);
  });

  it('takes a file and a proof from a snippet on another site, and gives the file as a download', async () => {
    const owner = await asOwner('/admin/forms/proved/share');
    pasted = await owner.$eval('#snippet', ({ value }) => value);
    const upload = path.join(hub.home.folder, 'page.html');
    writeFileSync(upload, MARKUP);

    const page = await site.open('/own');
    await fill(page, 'Name', 'Bo');
    await (await page.$('[type=file]')).uploadFile(upload);
    await press(page, 'Send');
    await shows(page, 'val-form', 'Thank you');
    assert.deepEqual(page.problems, []);

    const downloadPath = path.join(hub.home.folder, 'downloads');
    const browserContextId = owner.browserContext().id;
    const session = await site.browser.target().createCDPSession();
    await session.send('Browser.setDownloadBehavior', { behavior: 'allow', downloadPath, browserContextId });
    await owner.bringToFront();
    await follow(owner, 'Entries', 'link');
    await click(await inInbox(owner, 'Bo'));
    await click(await visible(owner, 'val-inbox >>> a[href$="files/0"]'));
    await eventually(() => existsSync(path.join(downloadPath, 'page.html')));
    assert.equal(readFileSync(path.join(downloadPath, 'page.html'), 'utf8'), MARKUP);
    assert.match(await owner.title(), /^Entries/);
  });

  it('moves an entry to the bin and back, and draws the summary', async () => {
    for (const [size, count] of ['s1', 'l2', 'l3']) await hub.post('order', formData({ size, count }));
    const page = await asOwner('/admin/forms/order/');
    await page.setViewport({ width: 1200, height: 800 });
    await inInbox(page, '$36.30');
    await look(page, 'inbox');
    await click(await inInbox(page, '$36.30'));
    await press(page, 'Move to bin');
    await named(page, 'button', 'Undo');
    assert.equal(await hub.total('order', 'bin'), 1);
    await press(page, 'Undo');
    await eventually(async () => (await hub.total('order')) === 3);
    await click(await inInbox(page, 'Summary'));
    await inInbox(page, '70.5');
    await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'dark' }]);
    await look(page, 'summary');
    assert.deepEqual(page.problems, []);
  });

  it('works without script', async () => {
    const page = await site.newPage();
    await page.setJavaScriptEnabled(false);
    await page.goto(`${hub.origin}/forms/order`);
    await page.select('[name=size]', 's');
    const send = (keys) => Promise.all([page.waitForNavigation(), page.type('[name=count]', keys)]);
    await page.type('[name=greeting]', 'Hi');
    await send('x\n');
    assert.match(await page.content(), /Enter a whole number/);
    await page.click('[name=count]', { count: 3 });
    await send('2\n');
    assert.match(await page.content(), /Your answers have arrived/);
  });

  it('runs none of a form’s own scripts on its page', async () => {
    const page = await site.newPage();
    await page.goto(`${hub.origin}/forms/scripted`);
    await page.waitForSelector('val-form:defined');
    assert.equal(await page.title(), 'Scripted');
    assert.match(page.problems.join(), /admin\.js/);
  });

  it('serves the browser files compressed, cacheable and to any site, and no others', async () => {
    const { headers, text } = await hub.request('/fieldkeeper/fieldkeeper.js', {
      headers: { 'Accept-Encoding': 'gzip' },
    });
    assert.deepEqual([headers.get('content-encoding'), headers.get('access-control-allow-origin')], ['gzip', '*']);
    const again = await hub.request('/fieldkeeper/fieldkeeper.js', {
      headers: { 'If-None-Match': headers.get('etag') },
    });
    assert.equal(again.status, 304);
    const part = await hub.request(`/fieldkeeper/${/parts\/[\w-]+\.js/.exec(text)[0]}`);
    assert.match(part.headers.get('cache-control'), /immutable/);
    for (const address of [
      '..%2feslint.config.js',
      'parts/..%2f..%2feslint.config.js',
      'lib/core/index.js',
      'none.js',
    ]) {
      assert.equal((await hub.request(`/fieldkeeper/${address}`)).status, 404);
    }
  });

  it('stands behind the demo, where the README’s form arrives in the printed inbox', async (test) => {
    const env = { PORT: '0', DEMO_DATA: path.join(hub.home.folder, 'demo') };
    const demo = runHub([], { env, command: [...COMMAND.slice(0, -1), 'demo/server/start.ts'] });
    test.after(() => demo.child.kill() && demo.exit);
    const [, home, inbox] = await eventually(() => /is at (\S+)[^]*inbox: (\S+)/.exec(demo.output));
    const [form] = /<val-form[^]*<\/val-form>/.exec(snippetsOf('README.md', 'html')[0]);
    assert.ok((await (await fetch(home)).text()).includes(form));

    const page = await site.newPage();
    await page.goto(home);
    await page.waitForSelector('val-form:defined');
    await fill(page, 'Email', 'ada@example.com');
    await fill(page, 'Phone', '212 5550142');
    await press(page, 'Book');
    await shows(page, '#outcome', 'hub has it');
    await page.goto(inbox);
    for (const text of ['ada@example.com', '212-555-0142', '$25.00']) await inInbox(page, text);
    assert.deepEqual(page.problems, []);
  });
});
