// Finding one's way in the manual, by pointer, by keyboard and without script.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { faultsOfLayout, faultsOfTabbing } from '../../support/inspection.js';
import { snippetsOf } from '../../support/manual.js';
import { useSite, violationsOn } from '../../support/site.js';
import { click, press, shows, STILL, textOf, visible } from '../../support/visitor.js';
import { MANUAL_PAGES } from './built.js';

const site = useSite();

const WIDE = { width: 1440, height: 900 };
const PHONE = { width: 360, height: 740 };

async function open(address, viewport = WIDE) {
  const page = await site.newPage();
  await page.setViewport(viewport);
  await page.emulateMediaFeatures([STILL]);
  await page.goto(`${site.origin}/docs/${address}`);
  return page;
}

const follow = async (page, selector) => Promise.all([page.waitForNavigation(), click(await visible(page, selector))]);
const currentPage = (page) => textOf(page, '#manual-pages [aria-current=page]');
const beDark = (page) => page.emulateMediaFeatures([STILL, { name: 'prefers-color-scheme', value: 'dark' }]);
/** The frames have tests of their own. */
const AXE = { iframes: false };

describe('the navigation', () => {
  it('leads from the demo to the jobs, on to the next page, and back', async () => {
    const page = await site.open('/');
    await page.setViewport(WIDE);
    await follow(page, 'header ::-p-text(Manual)');
    const jobs = (await textOf(page, '.cards a')).split('\n');
    assert.equal(jobs.length, 4);
    await follow(page, '.cards li');
    assert.equal(await currentPage(page), jobs[0]);
    await follow(page, '[rel=next]');
    assert.equal(await currentPage(page), jobs[1]);
    await follow(page, '[rel=prev]');
    assert.equal(await currentPage(page), jobs[0]);
    await follow(page, 'header ::-p-text(Fieldkeeper)');
    assert.equal(page.url(), `${site.origin}/`);
    assert.deepEqual(page.problems, []);
  });

  it('adds the slash to /docs', async () => {
    assert.equal((await fetch(`${site.origin}/docs`)).url, `${site.origin}/docs/`);
  });

  it('goes to a section clear of the header, and marks it', async () => {
    const page = await open('reference.html');
    await page.click('nav.outline [href="#pet-keeper"]');
    await visible(page, 'nav.outline [href="#pet-keeper"][aria-current]');
    const top = await page.$eval('#pet-keeper', (heading) => heading.getBoundingClientRect().top);
    assert.ok(top >= (await page.$eval('header', (header) => header.offsetHeight)));
    assert.ok(await (await page.$('#manual-pages [aria-current]')).isIntersectingViewport());
  });

  it('works on a phone without script, where snippets are source alone', async () => {
    const page = await site.newPage();
    await page.setViewport(PHONE);
    await page.setJavaScriptEnabled(false);
    await page.goto(`${site.origin}/docs/`);
    await page.click('#manual-menu-button');
    await Promise.all([page.waitForNavigation(), page.click('#manual-pages [href="forms.html"]')]);
    const isShown = async (selector) => (await page.$(selector)).isVisible();
    const selectors = ['.snippet pre', '.snippet iframe', '.copy', '#manual-search-button', '#manual-pages'];
    assert.deepEqual(await Promise.all(selectors.map(isShown)), [true, false, false, false, false]);
  });

  it('copies a snippet as it was written', async () => {
    const page = await open('forms.html');
    await page.browserContext().overridePermissions(site.origin, ['clipboard-read', 'clipboard-sanitized-write']);
    await click(await page.$('.snippet .copy'));
    await shows(page, '.snippet [role=status]', 'Copied');
    const copied = await page.evaluate(() => navigator.clipboard.readText());
    assert.equal(copied, snippetsOf('docs/forms.md', 'html')[0].trim());
  });
});

describe('the search', () => {
  const chosen = (page) =>
    page.$eval(
      '#manual-search input',
      (input) => document.getElementById(input.getAttribute('aria-activedescendant')).href,
    );

  it('loads on first use, and works with /, the arrows and Enter', async () => {
    const page = await open('');
    const searchFiles = () =>
      page.evaluate(() => performance.getEntriesByType('resource').filter(({ name }) => /search/.test(name)).length);
    assert.equal(await searchFiles(), 0);
    await page.keyboard.press('/');
    await page.keyboard.type('show-if');
    await shows(page, '[aria-selected=true] mark', 'show-if');
    assert.equal(await searchFiles(), 1);
    assert.deepEqual(await violationsOn(page, AXE), []);
    await beDark(page);
    assert.deepEqual(await violationsOn(page, AXE), []);

    const results = await page.$$eval('[role=option]', (options) => options.map(({ href }) => href));
    await page.keyboard.press('ArrowUp');
    assert.equal(await chosen(page), results.at(-1));
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('ArrowDown');
    assert.equal(await chosen(page), results[1]);
    await Promise.all([page.waitForNavigation(), page.keyboard.press('Enter')]);
    assert.equal(page.url(), results[1]);
    assert.deepEqual(page.problems, []);
  });

  it('says when it finds nothing, and gives the focus back on Escape', async () => {
    const page = await open('', PHONE);
    await press(page, 'Search');
    await page.keyboard.type('(qqqqzz/');
    await shows(page, '#manual-search [role=status]', 'Nothing was found for “(qqqqzz/”');
    await page.keyboard.press('Escape');
    assert.equal(await page.evaluate(() => document.activeElement.id), 'manual-search-button');
    assert.deepEqual(page.problems, []);
  });

  it('says when it cannot load, and tries again', async () => {
    const page = await open('');
    await page.setOfflineMode(true);
    await page.keyboard.press('/');
    await shows(page, '#manual-search [role=status]', 'did not load');
    await page.setOfflineMode(false);
    await page.keyboard.type('rules');
    await visible(page, '[role=option]');
  });
});

describe('axe and the layout find no fault, wide and light or narrow and dark,', () => {
  for (const address of MANUAL_PAGES) {
    it(`in ${address}`, async () => {
      const page = await open(address);
      const faults = [...(await violationsOn(page, AXE)), ...(await faultsOfLayout(page))];
      await page.setViewport({ width: 320, height: 640 });
      await beDark(page);
      const runOnly = ['color-contrast', 'scrollable-region-focusable', 'button-name'];
      faults.push(...(await violationsOn(page, { ...AXE, runOnly })), ...(await faultsOfLayout(page)));
      assert.deepEqual([...faults, ...page.problems], []);
    });
  }
});

describe('Tab comes to every control, in sight and with a ring,', () => {
  for (const [name, viewport] of Object.entries({ 'a wide screen': WIDE, 'a phone': PHONE })) {
    it(`on ${name}`, async () => {
      assert.deepEqual(await faultsOfTabbing(await open('hub-running.html', viewport)), []);
    });
  }

  it('and leaves the list of pages closed behind it', async () => {
    const page = await open('', PHONE);
    await (await page.$('#manual-menu-button')).press('Enter');
    await page.focus('#manual-pages ul:last-of-type li:last-child a');
    assert.deepEqual(await violationsOn(page, AXE), []);
    await page.keyboard.press('Tab');
    await page.waitForSelector('#manual-pages', { hidden: true });
  });
});
