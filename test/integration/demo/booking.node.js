// The cottage's form, filled in by keyboard, by touch and without script, must arrive whole in the demo's inbox.
import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { startDemoHub } from '../../../demo/server/hub.ts';
import { startServer } from '../../../demo/server/server.ts';
import { wavesOf } from '../../bench/downloads.js';
import { tabTo } from '../../support/inspection.js';
import { settle, useSite } from '../../support/site.js';
import { shows, visible } from '../../support/visitor.js';

const PHOTO = 'docs/picture.png';
const DAY_MS = 86_400_000;
const ANSWERS = {
  rooms: 'cottage',
  guests: '3',
  dog: true,
  name: 'Ada',
  email: 'ada@example.org',
  country: 'AX',
  voucher: 'OC-1234',
  photos: ['picture.png'],
  notes: 'Late train',
  rating: '2',
};

const site = useSite();

const datesOn = (page) => page.$$eval('[type=date]', (inputs) => inputs.map(({ value }) => value));

const skip = process.env.ENGINE === 'firefox' && 'It needs Chromium’s touch and chooser.';

describe('the booking page', { skip }, () => {
  const folder = mkdtempSync(join(tmpdir(), 'booking-'));
  let hub, server, origin, cookie;

  before(async () => {
    hub = await startDemoHub(folder);
    ({ server, origin } = await startServer(0, [], hub));
    const signedIn = await fetch(origin + (await hub.signInLink()), { redirect: 'manual' });
    cookie = signedIn.headers.get('set-cookie').split(';')[0];
  });
  after(async () => {
    server.closeAllConnections();
    server.close();
    await hub.close();
    rmSync(folder, { recursive: true });
  });

  const ask = (address) => fetch(new URL(address, `${origin}/api/forms/booking/`), { headers: { cookie } });

  /** Checks the newest entry against the dates that the page had. */
  async function assertArrived([arrival, departure]) {
    const { entries } = await (await ask('entries')).json();
    const { id, answers } = await (await ask(`entries/${entries[0].id}`)).json();
    const { signature, ...values } = Object.fromEntries(answers.map(({ name, value }) => [name, value]));
    const nights = (Date.parse(departure) - Date.parse(arrival)) / DAY_MS;
    assert.ok(nights > 0 && signature);
    assert.deepEqual(values, { ...ANSWERS, arrival, departure, nights, total: nights * 140 + 25 });
    const bytesOf = async (index) => Buffer.from(await (await ask(`entries/${id}/files/${index}`)).arrayBuffer());
    assert.ok((await bytesOf(0)).equals(readFileSync(PHOTO)));
    assert.equal((await bytesOf(1)).toString('latin1', 1, 4), 'PNG');
  }

  async function open(prepare = () => {}) {
    const page = await site.newPage();
    await prepare(page);
    await page.goto(`${origin}/booking.html`);
    return page;
  }

  it('has all its script in two round trips', async () => {
    assert.equal((await wavesOf(await site.newPage(), `${origin}/booking.html`)).length, 2);
  });

  it('is filled in by keyboard alone', async () => {
    const page = await open();
    await settle(page);
    const keys = async (name, ...pressed) => {
      await tabTo(page, name);
      for (const key of pressed) await page.keyboard.press(key);
    };
    const typeIn = async (name, text) => {
      await tabTo(page, name);
      await page.keyboard.type(text);
    };
    await keys('Choose a date: Arrival', 'Enter', 'Enter');
    await keys('Choose a date: Departure', 'Enter', 'Enter');
    await keys('The loft', 'ArrowRight');
    await keys('2', 'ArrowRight');
    await keys('We are bringing', 'Space');
    await typeIn('Full name', 'Ada');
    await typeIn('Email', 'ada@example.org');
    await typeIn('Country', 'aland\n');
    await typeIn('Voucher', 'OC1234');
    const [chooser] = await Promise.all([page.waitForFileChooser(), keys('Photos', 'Enter')]);
    await chooser.accept([PHOTO]);
    await typeIn('Anything', 'Late train');
    await keys('1 star', 'Space', 'ArrowRight');
    await typeIn('Or type your name', 'Ada');
    const dates = await datesOn(page);
    await page.keyboard.press('Enter');
    await shows(page, 'val-form', 'Thank you');
    await assertArrived(dates);
    assert.deepEqual(page.problems, []);
  });

  it('is filled in by touch', async () => {
    const page = await open((blank) => blank.setViewport({ width: 360, height: 740, hasTouch: true, isMobile: true }));
    await settle(page);
    const reach = async (selector) => {
      const element = await visible(page, selector);
      await element.evaluate((each) => each.scrollIntoView({ block: 'center' }));
      return element;
    };
    const tap = async (selector) => (await reach(selector)).tap();
    const typeIn = async (selector, text) => {
      await tap(selector);
      await page.keyboard.sendCharacter(text);
    };
    for (const name of ['arrival', 'departure']) {
      await tap(`[name=${name}]`);
      await tap(`val-field:has([name=${name}]) .val-calendar >>> td[tabindex="0"]`);
    }
    for (const control of ['[value=cottage]', '[name=guests][value="3"]', '[name=dog]', '[name=rating][value="2"]']) {
      await tap(`label:has(${control})`);
    }
    await typeIn('[name=name]', 'Ada');
    await typeIn('[name=email]', 'ada@example.ogr');
    await typeIn('[role=combobox]', 'land');
    await tap('[role=option]::-p-text(Åland)');
    await tap('.val-suggestion button');
    await typeIn('[name=voucher]', 'OC 1234');
    await typeIn('[name=notes]', 'Late train');
    const [chooser] = await Promise.all([page.waitForFileChooser(), tap('.val-drop >>> [part=zone]')]);
    await chooser.accept([PHOTO]);
    await visible(page, '.val-drop >>> [part=file] canvas');

    const { x, y } = await (await reach('.val-signature >>> canvas')).clickablePoint();
    const finger = await page.touchscreen.touchStart(x - 80, y);
    for (const step of [-40, 0, 40, 80]) await finger.move(x + step, y + (step % 80) / 2);
    // A finger that leaves in mid-stroke is a fling, and Chromium takes the next tap for the one that stops it.
    await pause(200);
    await finger.end();
    const dates = await datesOn(page);
    if (process.env.SHOTS) await page.screenshot({ path: `${process.env.SHOTS}/booking by touch.png`, fullPage: true });
    await tap('form > button');
    await shows(page, 'val-form', 'Thank you');
    await assertArrived(dates);
    assert.deepEqual(page.problems, []);
  });

  it('is filled in without script, where the hub refuses a closed day and works out the total', async () => {
    const page = await open((blank) => blank.setJavaScriptEnabled(false));
    const upload = async () => {
      for (const input of await page.$$('[type=file]')) await input.uploadFile(PHOTO);
    };
    const send = () => Promise.all([page.waitForNavigation(), page.click('form > button')]);
    // 6 January 2099 is a Tuesday.
    const typed = { arrival: '01062099', departure: '01092099', name: 'Ada', email: 'ada@example.org' };
    for (const [name, text] of Object.entries({ ...typed, voucher: 'OC1234', notes: 'Late train' })) {
      await page.type(`[name=${name}]`, text);
    }
    await page.select('[name=country]', 'AX');
    for (const control of ['[value=cottage]', '[name=guests][value="3"]', '[name=dog]', '[name=rating][value="2"]']) {
      await page.click(control);
    }
    await upload();
    await send();
    assert.match(await page.content(), /Enter a date that falls on a Monday, Friday or Saturday/);

    await page.type('[name=arrival]', '01052099');
    await upload();
    await send();
    await assertArrived(['2099-01-05', '2099-01-09']);
  });
});
