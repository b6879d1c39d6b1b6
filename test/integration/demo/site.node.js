import assert from 'node:assert/strict';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { after, before, describe, it } from 'node:test';
import express from 'express';
import { buildSite } from '../../../scripts/build/site.js';
import { settle, useSite } from '../../support/site.js';
import { fill, press, shows, textOf, visible } from '../../support/visitor.js';
import { assertPublishedForm } from '../../demo/snippets.js';

/** Another site, which has only what was pasted into it. */
let pasted = '';
const headers = { 'content-type': 'text/html; charset=utf-8' };
const ownPage = () => new Response(`<!doctype html><link rel="icon" href="/icon.svg">${pasted}`, { headers });
const site = useSite([{ path: '/own/page', methods: ['GET'], answer: ownPage }]);
const PAGES = readdirSync('demo/pages').filter((file) => file.endsWith('.html'));
const EXAMPLES = PAGES.filter((page) => !['index.html', 'form-builder.html', 'keeper-builder.html'].includes(page));

async function cardsOn(page) {
  await page.waitForSelector('.examples li');
  return page.$$eval('.examples li', (cards) =>
    cards.map((card) => ({
      page: card.querySelector('a').getAttribute('href'),
      about: card.querySelector('p').textContent,
      needsServer: card.textContent.includes('Needs the demo server'),
    })),
  );
}

describe('the home page', () => {
  it('lists every example, and shows its source', async () => {
    const page = await site.open('/');
    const cards = await cardsOn(page);
    assert.deepEqual(cards.map((card) => card.page).sort(), EXAMPLES);
    assert.deepEqual(
      cards.filter(({ about }) => !about),
      [],
    );

    await press(page, 'Source of Sign-up form');
    await visible(page, 'dialog[open] >>> code');
    assert.equal(await textOf(page, 'dialog >>> code'), readFileSync('demo/pages/sign-up.html', 'utf8').trim());
    await page.keyboard.press('Escape');
    assert.equal(await page.evaluate(() => document.activeElement.ariaLabel), 'Source of Sign-up form');
    assert.deepEqual(page.problems, []);
  });

  it('has a live form beside its snippet', async () => {
    const page = await site.open('/');
    await page.waitForSelector('val-form:defined');
    assertPublishedForm(await textOf(page, '[for=form-specimen] >>> code'));
    await fill(page, 'Email', 'ada@example.com');
    await fill(page, 'Tickets at $12.50', '3');
    await press(page, 'Book');
    await shows(page, '#outcome', 'All is well');
    assert.equal(await page.$eval('[name=total]', (total) => total.value), '$37.50');
  });

  it('copies snippets that work on a page with nothing else', async () => {
    const page = await site.open('/');
    await page.browserContext().overridePermissions(site.origin, ['clipboard-read', 'clipboard-sanitized-write']);
    for (const [name, specimen] of Object.entries({ form: 'form-specimen', game: 'keeper-specimen' })) {
      await press(page, `Copy ${name} snippet`);
      await shows(page, `[for=${specimen}] >>> [role=status]`, 'Copied');
      pasted += await page.evaluate(() => navigator.clipboard.readText());
    }
    assert.ok(pasted.includes(`action="${site.origin}/forms/tickets"`));

    const own = await site.open('/own/page');
    await press(own, 'Book');
    await shows(own, '.val-summary', 'Email');
    await visible(own, 'pet-keeper >>> [part~=pet]');
    assert.deepEqual(own.problems, []);
  });
});

describe('the static site, in a sub-folder of a plain file server', () => {
  const folder = mkdtempSync(path.join(tmpdir(), 'site-'));
  let host, root;
  before(async () => {
    await buildSite(folder);
    host = express().use('/some/folder', express.static(folder)).listen(0, '127.0.0.1');
    await once(host, 'listening');
    root = `http://127.0.0.1:${host.address().port}/some/folder/`;
  });
  after(() => {
    host.closeAllConnections();
    host.close();
    rmSync(folder, { recursive: true });
  });

  it('opens every page, and those that reach for the demo server say so', async () => {
    const page = await site.newPage();
    await page.goto(root);
    const needy = (await cardsOn(page)).filter(({ needsServer }) => needsServer).map((card) => card.page);
    assert.ok(
      needy.includes('sign-up.html') && needy.includes('keeper-profile.html') && !needy.includes('keeper.html'),
    );

    for (const name of PAGES) {
      const tab = await site.newPage();
      await tab.goto(root + name);
      await tab.waitForFunction(
        () => !document.querySelector('val-form:not(:defined), pet-keeper:not(:defined), main > :not(:defined)'),
      );
      await settle(tab);
      const says = (await textOf(tab, 'main > .notice')).includes('needs the demo server');
      assert.equal(says, needy.includes(name), name);
      const links = await tab.$$eval('a[href]', (all) => all.map(({ href }) => href));
      for (const link of links)
        assert.ok(link.startsWith(root) && (await fetch(link, { method: 'HEAD' })).ok, `${name} links to ${link}`);
      if (!says) assert.deepEqual(tab.problems, [], name);
      await tab.close();
    }
  });

  it('offers the browser files and both tarballs', async () => {
    const page = await site.newPage();
    await page.goto(root);
    const links = await page.$$eval('#files a[download]', (all) => all.map(({ href }) => href));
    assert.deepEqual(
      links.map((link) => path.basename(link).replace(/-[\d.]+(?=\.)/, '')),
      ['fieldkeeper-browser.zip', 'fieldkeeper.tgz', 'fieldkeeper-hub.tgz'],
    );
  });

  it('shows a chosen picture in the keeper builder', async () => {
    const page = await site.newPage();
    await page.goto(`${root}keeper-builder.html`);
    await (await visible(page, 'pet-builder >>> [type=file]')).uploadFile('demo/pages/farm/pig.svg');
    await visible(page, 'pet-builder >>> pet-keeper >>> img[src^="data:image/svg"]');
    assert.deepEqual(page.problems, []);
  });
});
