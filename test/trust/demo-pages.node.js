// Every demo page, in each state that a visitor can bring it to by keyboard, and in each way of seeing it.
// With SHOTS=folder it leaves a picture of each there.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { describe, it } from 'node:test';
import { shows, STILL, visible } from '../demo/builder-page.js';
import { faultsOfLayout, faultsOfTabbing, tabTo } from '../support/inspection.js';
import { settle, useSite, violationsOn } from '../support/site.js';

const site = useSite();

/** 320 px is a common screen at 400% zoom. The axe rules that depend on looks have to hold in two of them. */
const MODES = {
  light: { width: 1280, axe: {} },
  'dark and zoomed': {
    width: 320,
    scheme: 'dark',
    axe: { runOnly: ['color-contrast', 'scrollable-region-focusable'] },
  },
  'forced colours': { width: 1280, forced: 'active' },
  'right to left and zoomed': { width: 320, dir: 'rtl' },
};

async function inspect(page, session, state) {
  const faults = [];
  for (const [mode, { width, scheme = 'light', forced = 'none', dir = 'ltr', axe }] of Object.entries(MODES)) {
    const features = [STILL, { name: 'prefers-color-scheme', value: scheme }, { name: 'forced-colors', value: forced }];
    await session.send('Emulation.setEmulatedMedia', { features });
    await page.setViewport({ width, height: 800 });
    await page.evaluate((value) => (document.dir = value), dir);
    const found = [...(await page.evaluate(faultsOfLayout)), ...(axe ? await violationsOn(page, axe) : [])];
    faults.push(...found.map((fault) => `${state}, ${mode}: ${fault}`));
    if (process.env.SHOTS)
      await page.screenshot({
        path: `${process.env.SHOTS}/${state}, ${mode}.png`,
        fullPage: await page.evaluate(() => document.body.offsetHeight > innerHeight),
      });
  }
  return faults;
}

async function keyOn(page, name, key = 'Enter') {
  await tabTo(page, name);
  await page.keyboard.press(key);
  await settle(page);
}

async function typeIn(page, answers) {
  for (const [name, text] of Object.entries(answers)) {
    await tabTo(page, name);
    await page.keyboard.type(text);
  }
}

async function fail(page, button) {
  await keyOn(page, button);
  await visible(page, '.val-summary:focus');
}

async function post(page, button) {
  await tabTo(page, button);
  await Promise.all([page.waitForNavigation(), page.keyboard.press('Enter')]);
  await shows(page, 'h1', 'received');
}

async function next(page, step) {
  await keyOn(page, 'Next');
  await visible(page, `val-step[label="${step}"]`);
}

const keeperView = (name) => async (page) => {
  await keyOn(page, name);
  await page.waitForFunction(
    (title) => document.querySelector('pet-keeper').shadowRoot.querySelector('h2')?.textContent.includes(title),
    {},
    name,
  );
};

/** What leads from each state of a page to the next. A page that is not listed is seen fresh. */
const JOURNEYS = {
  'index.html': { refused: (page) => keyOn(page, 'Book') },
  'rules.html': {
    async refused(page) {
      await typeIn(page, { 'Your field': 'x' });
      await page.keyboard.press('Tab');
      await visible(page, '.val-message');
    },
  },
  'sign-up.html': {
    refused: (page) => fail(page, 'Join'),
    async sent(page) {
      const password = 'green beans';
      await typeIn(page, { 'Full name': 'Ada', Email: 'a@b.org', Age: '36', Password: password, Repeat: password });
      await keyOn(page, 'Fruit', 'Space');
      await keyOn(page, 'I accept', 'Space');
      await post(page, 'Join');
    },
  },
  'order.html': {
    async refused(page) {
      await typeIn(page, { Kind: 'W' });
      await keyOn(page, 'Add');
      await typeIn(page, { 'Discount code': 'SPRING10' });
      await keyOn(page, 'Send me paper', 'Space');
      await fail(page, 'Place the order');
    },
    async sent(page) {
      await keyOn(page, 'Remove: Ticket 2');
      await typeIn(page, { Email: 'a@b.org', Street: '1 Elm St', City: 'Boston', ZIP: '02134' });
      await post(page, 'Place the order');
    },
  },
  'application.html': {
    refused: (page) => fail(page, 'Next'),
    async 'second step'(page) {
      await typeIn(page, { 'Full name': 'Ada', Email: 'a@b.org', Day: '27', Month: '3', Year: '1985' });
      await next(page, 'Your plot');
      await keyOn(page, 'A raised bed', 'Space');
      await keyOn(page, 'Add a gardener');
      await page.keyboard.type('Bo');
    },
    async 'third step, from a draft'(page) {
      await next(page, 'Documents');
      await page.reload();
      await visible(page, 'val-step[label="Documents"]');
      await settle(page);
    },
    async review(page) {
      await (await page.$('[type=file]')).uploadFile('demo/pages/farm/pig.svg');
      await next(page, 'Check and send');
    },
    async sent(page) {
      await keyOn(page, 'These answers', 'Space');
      await keyOn(page, 'Send the application');
      await visible(page, '[slot=success]');
    },
  },
  'settings.html': {
    async refused(page) {
      await typeIn(page, { 'Display name': 'P', 'Area code': '1' });
      await fail(page, 'Save');
    },
    async help(page) {
      await keyOn(page, 'How often');
      await visible(page, 'val-help >>> :popover-open');
    },
  },
  'sheet.html': {
    refused: (page) => fail(page, 'Sign up'),
    async stored(page) {
      await typeIn(page, { Name: 'Zoë Ångström', Member: '007', What: 'Runner beans, sweet peas and a pumpkin' });
      await keyOn(page, 'Sign up');
      await visible(page, 'val-records >>> td');
    },
  },
  'keeper-farm.html': {
    async popup(page) {
      await tabTo(page, 'Thistle');
      await visible(page, 'pet-keeper >>> [role=tooltip]');
    },
    ...Object.fromEntries(
      ['Market', 'Ledger', 'Barn', 'Play', 'Looks', 'Options'].map((name) => [name, keeperView(name)]),
    ),
  },
  'keeper-roam.html': {
    async shop(page) {
      await keyOn(page, 'Pet menu');
      await keeperView('Shop')(page);
    },
  },
  'schema.html': {
    async refused(page) {
      await keyOn(page, 'Add');
      await fail(page, 'Show the data');
    },
  },
};

describe(
  'the demo page',
  { skip: process.env.ENGINE === 'firefox' && 'Only Chromium emulates forced colours.' },
  () => {
    for (const name of readdirSync('demo/pages').filter((file) => file.endsWith('.html'))) {
      it(name, async () => {
        const page = await site.newPage();
        const session = await page.createCDPSession();
        await session.send('Emulation.setEmulatedMedia', { features: [STILL] });
        await page.goto(`${site.origin}/${name}`);
        await page.waitForFunction(() => !document.querySelector(':is(main > *, val-form, pet-keeper):not(:defined)'));
        await settle(page);
        const faults = await inspect(page, session, `${name} fresh`);
        faults.push(...(await faultsOfTabbing(page)));
        for (const [state, reach] of Object.entries(JOURNEYS[name] ?? {})) {
          await reach(page);
          faults.push(...(await inspect(page, session, `${name} ${state}`)));
        }
        assert.deepEqual([...faults, ...page.problems], []);
      });
    }
  },
);
