// Every demo page, in each state that a visitor can bring it to by keyboard, and in each way of seeing it.
// With SHOTS=folder it leaves a picture of each there.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { describe, it } from 'node:test';
import { faultsOfLayout, faultsOfTabbing, tabTo } from '../../support/inspection.js';
import { settle, useSite, violationsOn } from '../../support/site.js';
import { STILL, visible } from '../../support/visitor.js';
import { JOURNEYS } from './demo-journeys.js';

const site = useSite();

const WIDE = { width: 1280, height: 800 };
/** A screen of 1280 by 1024 px at 400% zoom. */
const ZOOMED = { width: 320, height: 256 };

/** The axe rules that depend on looks have to hold in two of these. */
const MODES = {
  light: { viewport: WIDE, axe: {} },
  'dark and zoomed': {
    viewport: ZOOMED,
    scheme: 'dark',
    axe: { runOnly: ['color-contrast', 'scrollable-region-focusable'] },
  },
  'forced colours': { viewport: WIDE, forced: 'active' },
  'right to left and zoomed': { viewport: ZOOMED, dir: 'rtl' },
};

async function inspect(page, session, state) {
  const faults = [];
  const scrolled = await page.evaluate(() => scrollY);
  for (const [mode, { viewport, scheme = 'light', forced = 'none', dir = 'ltr', axe }] of Object.entries(MODES)) {
    const features = [STILL, { name: 'prefers-color-scheme', value: scheme }, { name: 'forced-colors', value: forced }];
    await session.send('Emulation.setEmulatedMedia', { features });
    await page.setViewport(viewport);
    await page.evaluate((value) => (document.dir = value), dir);
    const found = [...(await faultsOfLayout(page)), ...(axe ? await violationsOn(page, axe) : [])];
    faults.push(...found.map((fault) => `${state}, ${mode}: ${fault}`));
    if (process.env.SHOTS)
      await page.screenshot({
        path: `${process.env.SHOTS}/${state}, ${mode}.png`,
        fullPage: await page.evaluate(() => document.body.offsetHeight > innerHeight),
      });
  }
  // The last mode is the one that the journey is made in.
  await page.evaluate((top) => scrollTo({ top }), scrolled);
  return [...faults, ...(await faultsOfTabbing(page)).map((fault) => `${state}: ${fault}`)];
}

async function open(name, blocked = []) {
  const page = await site.newPage();
  const session = await page.createCDPSession();
  await session.send('Emulation.setEmulatedMedia', { features: [STILL] });
  await session.send('Network.enable');
  await session.send('Network.setBlockedURLs', { urls: blocked });
  await page.goto(`${site.origin}/${name}`);
  return { page, session };
}

const skip = process.env.ENGINE === 'firefox' && 'Only Chromium emulates forced colours.';

describe('the demo page', { skip }, () => {
  for (const name of readdirSync('demo/pages').filter((file) => file.endsWith('.html'))) {
    it(name, async () => {
      const { page, session } = await open(name);
      await page.waitForFunction(() => !document.querySelector(':is(main > *, val-form, pet-keeper):not(:defined)'));
      await settle(page);
      const faults = await inspect(page, session, `${name} fresh`);
      for (const [state, reach] of Object.entries(JOURNEYS[name] ?? {})) {
        await reach(page);
        faults.push(...(await inspect(page, session, `${name} ${state}`)));
      }
      assert.deepEqual([...faults, ...page.problems], []);
    });
  }

  it('that the server gives back to a visitor without script', async () => {
    const { page, session } = await open('settings.html', ['*/dist/*.js']);
    await tabTo(page, 'Display name');
    await Promise.all([page.waitForNavigation(), page.keyboard.type('P\n')]);
    await visible(page, 'val-form:not(:defined) .val-summary');
    assert.deepEqual(await inspect(page, session, 'settings.html without script'), []);
  });
});
