// fieldkeeper.css: a form has its final size before its script has come, and is whole if that never comes.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { recipe, textOf } from '../support/manual.js';
import { pageRoute, settle, useSite } from '../support/site.js';

const LINK = recipe('docs/styling.md', 'Stop the form from jumping as it loads', 'html').replace(
  '/fieldkeeper/',
  '/dist/',
);
const SCRIPT = '<script type="module" src="/dist/fieldkeeper.js"></script>';
const FONT = '<link rel="stylesheet" href="/site.css">';

const demoForm = (page) => textOf(`demo/pages/${page}.html`).match(/<val-form.*<\/val-form>/s)[0];

const FORMS = {
  order: demoForm('order'),
  application: demoForm('application'),
  generated: `<val-form><form>
    <val-field name="town" label="Town" hint="Where you live" required></val-field>
    <val-field name="size" label="Size" options="S, M"></val-field>
    <val-field name="note" label="Note" type="textarea" rows="4"></val-field>
    <val-field name="plan" label="Plan" type="radio" options="a, b, c"></val-field>
    <val-field name="news" label="Send me news" type="checkbox"></val-field>
    <val-field name="website" type="trap"></val-field>
    <button>Send</button></form></val-form>`,
};

/** Fonts round each line in their own way. */
const TOLERANCE_PX = 4;

const site = useSite(
  Object.entries(FORMS).map(([name, form]) =>
    pageRoute(`/${name}`, `${form}<p id="end">End</p>`, FONT + LINK + SCRIPT),
  ),
);

const endOf = (page) => page.$eval('#end', (end) => end.getBoundingClientRect().top);

const stepsInSight = (page) =>
  page.$$eval('val-step', (steps) => steps.filter((step) => step.checkVisibility({ visibilityProperty: true })).length);

/** Opens a page, and holds its scripts until `release` is called. */
async function openHeld(name) {
  const page = await site.newPage();
  const held = [];
  let isHolding = true;
  await page.setRequestInterception(true);
  page.on('request', (request) =>
    isHolding && request.url().endsWith('.js') ? held.push(request) : request.continue(),
  );
  const loaded = page.goto(`${site.origin}/${name}`);
  await page.waitForFunction(() => document.styleSheets.length === 2 && document.getElementById('end'));
  return {
    page,
    async releaseEntry() {
      await held.shift().continue();
      await page.waitForFunction(() => customElements.get('val-step'));
    },
    async releaseParts() {
      isHolding = false;
      for (const request of held) await request.continue();
      await loaded;
      await settle(page);
    },
  };
}

describe('with the style sheet', () => {
  for (const name of Object.keys(FORMS)) {
    it(`what follows the ${name} form stays in its place while the scripts arrive`, async () => {
      const { page, releaseEntry, releaseParts } = await openHeld(name);
      // A slow machine must not outlast the time for which parts of the form are hidden.
      await page.evaluate(() => document.getAnimations().forEach((animation) => animation.pause()));
      const places = [await endOf(page)];
      await releaseEntry();
      places.push(await endOf(page));
      await releaseParts();
      places.push(await endOf(page));
      assert.ok(Math.max(...places) - Math.min(...places) <= TOLERANCE_PX, `It was at ${places.join(', ')}.`);
      assert.deepEqual([await page.$('[data-val-loading]'), page.problems], [null, []]);
    });
  }

  it('every step appears in the end, if the script does not come', async () => {
    const page = await site.newPage();
    await page.setRequestInterception(true);
    page.on('request', (request) => (request.url().endsWith('.js') ? request.abort() : request.continue()));
    await page.goto(`${site.origin}/application`);
    assert.equal(await stepsInSight(page), 1);
    await page.evaluate(() => document.getAnimations().forEach((animation) => animation.finish()));
    assert.equal(await stepsInSight(page), 4);
  });

  it('a visitor without script gets every step at once, in the usual looks', async () => {
    const page = await site.newPage();
    await page.setJavaScriptEnabled(false);
    await page.goto(`${site.origin}/application`);
    assert.equal(await stepsInSight(page), 4);
    assert.equal(await page.$eval('[name=email]', (input) => getComputedStyle(input).display), 'block');
  });
});
