// The snippets that run beside their source.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { describe, it } from 'node:test';
import express from 'express';
import { buildSite } from '../../../scripts/build/site.js';
import { useSite, violationsOn } from '../../support/site.js';
import { click, shows, STILL, textOf, visible } from '../../support/visitor.js';
import { fits, reach, SNIPPETS, snippetWith } from './built.js';

const site = useSite();

/** `page.problems` also gets the library's warnings, failed requests and whatever is posted. */
async function open(address, root = site.origin) {
  const page = await site.newPage();
  await page.setViewport({ width: 1280, height: 900 });
  await page.emulateMediaFeatures([STILL]);
  page.on('console', (line) => line.type() === 'warn' && page.problems.push(line.text()));
  page.on('request', (request) => {
    const isLocal = request.url().startsWith(root) || /^(data|blob):/.test(request.url());
    if (!isLocal || request.method() !== 'GET') page.problems.push(`${request.method()} ${request.url()}`);
  });
  await page.goto(`${root}/docs/${address}`);
  return page;
}

async function tryOut(pattern, root) {
  const snippet = snippetWith(pattern);
  const page = await open(snippet.page, root);
  return { page, snippet, frame: await reach(page, snippet) };
}

async function fillIn(frame) {
  for (const control of await frame.$$('[required]'))
    await control.type((await control.evaluate(({ type }) => type)) === 'email' ? 'ada@example.com' : 'Hello there');
}

const submit = async (frame) => (await frame.$('form button:not([type=button], [type=reset])')).press('Enter');

/** These are rules for a whole page, which a frame is not. */
const PAGE_RULES = ['landmark-one-main', 'page-has-heading-one', 'region'];
const AXE = { rules: Object.fromEntries(PAGE_RULES.map((rule) => [rule, { enabled: false }])) };

describe('every snippet starts with no error, mistake or fault of accessibility', () => {
  for (const address of new Set(SNIPPETS.map(({ page }) => page))) {
    it(`in ${address}`, async () => {
      const page = await open(address);
      const faults = [];
      for (const snippet of SNIPPETS.filter((each) => each.page === address)) {
        const frame = await reach(page, snippet);
        const isMeant = await frame.evaluate(() => frameElement.closest('[data-mistake]') !== null);
        const mistakes = await textOf(frame, '>>> :is(.val-diagnostic, [part~=diagnostic]):not([hidden])');
        if (isMeant !== Boolean(mistakes)) faults.push(`${snippet.address}: ${mistakes || 'shows no mistake'}`);
        // A keeper's settings are tags that only hold data.
        if (await frame.$(':not(:defined, pet-keeper *)'))
          faults.push(`${snippet.address} has a tag that is not defined`);
        if (!isMeant) faults.push(...(await violationsOn(frame, AXE)).map((fault) => `${snippet.address}: ${fault}`));
      }
      // A mistake that is shown on the page is also named in the console.
      const meant = await page.$$eval('[data-mistake] iframe', (frames) =>
        frames
          .flatMap((each) => [...each.contentDocument.querySelectorAll('.val-diagnostic > *')])
          .map((each) => each.textContent),
      );
      const problems = page.problems.filter((problem) => !meant.some((words) => problem.includes(words)));
      assert.deepEqual([...faults, ...problems], []);
    });
  }
});

describe('a snippet', () => {
  it('loads only when the reader comes near it', async () => {
    const page = await open('fields.html');
    const last = SNIPPETS.findLast((each) => each.page === 'fields.html');
    assert.equal(await page.$eval(`[src="${last.address}"]`, (frame) => frame.contentDocument.URL), 'about:blank');
    await reach(page, last);
  });

  it('grows with its messages, shows what it would send, and neither sends nor thanks', async () => {
    const { page, frame } = await tryOut(/send="fetch"[^]*type="email"[^]*slot="success"/);
    await submit(frame);
    await visible(frame, '.val-summary');
    await fits(frame);
    assert.equal(await textOf(frame, '#manual-outcome'), '');

    await fillIn(frame);
    await submit(frame);
    await shows(frame, '#manual-outcome', 'Nothing was sent');
    assert.match(await textOf(frame, '#manual-outcome td'), /ada@example\.com/);
    assert.equal(await frame.$eval('[slot=success]', (thanks) => thanks.checkVisibility()), false);
    await fits(frame);
    assert.deepEqual(page.problems, []);
  });

  it('keeps its draft through Reload, under a name of its own', async () => {
    const { page, frame, snippet } = await tryOut(/ draft="[^]*type="email"/);
    await frame.type('[type=email]', 'ada@example.com');
    const keys = await frame.waitForFunction(() => Object.keys(localStorage).join());
    assert.match(await keys.jsonValue(), /^fieldkeeper:draft:manual-[^,]+$/);
    const reload = await page.$(`.live:has([src="${snippet.address}"]) .reload`);
    await Promise.all([frame.waitForNavigation(), click(reload)]);
    await frame.waitForFunction(() => document.querySelector('[type=email]').value === 'ada@example.com');
  });

  it('stores a record, since that needs no server', async () => {
    const { frame } = await tryOut(/send="local"[^]*<val-records/);
    await fillIn(frame);
    await submit(frame);
    await shows(frame, 'val-records >>> table', 'Hello there');
  });

  it('makes room for a calendar, and gives it back', async () => {
    const { page, frame } = await tryOut(/appearance="calendar"/);
    await (await visible(frame, '.val-calendar >>> button')).press('Enter');
    await frame.waitForFunction(
      (dialog) => {
        const shown =
          frameElement.closest('.snippet').getBoundingClientRect().bottom - frameElement.getBoundingClientRect().top;
        return dialog.scrollHeight <= dialog.clientHeight && dialog.getBoundingClientRect().bottom <= shown;
      },
      {},
      await visible(frame, '.val-calendar >>> dialog[open]'),
    );
    await page.keyboard.press('Escape');
    await fits(frame);
  });

  it('runs in the static site, in a sub-folder, where the search works too', async (test) => {
    const folder = mkdtempSync(path.join(tmpdir(), 'site-'));
    await buildSite(folder);
    const host = express().use('/some/folder', express.static(folder)).listen(0, '127.0.0.1');
    test.after(() => {
      host.close().closeAllConnections();
      rmSync(folder, { recursive: true });
    });
    await once(host, 'listening');
    const root = `http://127.0.0.1:${host.address().port}/some/folder`;

    const { page, frame } = await tryOut(/<pet-species [^>]*src=[^]*<pet-animal/, root);
    await frame.waitForFunction((picture) => picture.naturalWidth, {}, await visible(frame, '>>> img[src*="farm/"]'));
    await page.keyboard.press('/');
    await page.keyboard.type('val-submit');
    await Promise.all([page.waitForNavigation(), page.keyboard.press('Enter')]);
    assert.match(await textOf(page, 'main'), /val-submit/);
    assert.deepEqual(page.problems, []);
  });
});
