// `<pet-card>` and `<pet-leaderboard>` against a real hub, and the snippets of the manual's page on them.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { eventually } from '../hub/support/hub.js';
import { snippetsOf } from '../support/manual.js';
import { violationsOn } from '../support/site.js';
import { HUB, tokenFor, useCommunity } from './community.js';

const rules = { startHappiness: 25 };
const community = useCommunity({ meadow: { rules, animals: [{ name: 'Ember' }, { name: 'Ash' }] }, unplayed: {} });
const { meadow, site, pathOf, requests } = community;

const WCAG = { runOnly: ['wcag2a', 'wcag2aa', 'wcag21aa', 'wcag22aa'] };
const MARKUP_NAME = '<img src=x> & a very long name that cannot fit';

async function open(html) {
  const page = await site.open(pathOf(html));
  await page.$$eval('pet-card, pet-leaderboard', (tags) => Promise.all(tags.map(({ ready }) => ready)).then(() => {}));
  return page;
}

const wordsIn = (page, selector) =>
  page.$$eval(selector, (elements) => elements.map((each) => each.textContent.replace(/\s+/g, ' ').trim()));

describe('the leaderboard', () => {
  it('ranks members, shares a rank, links names, and pages by keyboard', async () => {
    // Releasing an unhappy pet costs 50 points.
    for (const [sub, name] of [
      ['a', 'Low'],
      ['b', MARKUP_NAME],
      ['c&d', 'Even'],
    ]) {
      const member = await meadow.join(sub, { name });
      if (sub === 'a') await member.act({ type: 'part', id: member.pet.id, how: 'release' });
    }
    const page = await open(
      `<pet-leaderboard hub="${HUB}" limit="2" member="b" profile="/u?id={member}"></pet-leaderboard>`,
    );
    const rows = () => wordsIn(page, 'pet-leaderboard >>> tbody tr');
    assert.deepEqual(await rows(), [`1 ${MARKUP_NAME} 2 0`, '1 Even 2 0']);
    assert.deepEqual(await wordsIn(page, 'pet-leaderboard >>> [aria-current=true] th'), [MARKUP_NAME]);
    assert.deepEqual(await page.$$eval('pet-leaderboard >>> a', (links) => links.map(({ search }) => search)), [
      '?id=b',
      '?id=c%26d',
    ]);
    assert.deepEqual(await violationsOn(page, WCAG), []);

    for (const key of ['Tab', 'Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
    await eventually(() => page.$('pet-leaderboard >>> tr:nth-child(3) th:focus'));
    assert.equal((await rows())[2], '3 Low 1 -50');
    assert.deepEqual([await page.$('pet-leaderboard >>> [part=more]'), page.problems], [null, []]);
  });

  it('links to no script', async () => {
    const page = await open(`<pet-leaderboard hub="${HUB}" profile="javascript:go({member})"></pet-leaderboard>`);
    assert.ok(await page.$('pet-leaderboard >>> tbody th'));
    assert.equal(await page.$('pet-leaderboard >>> a'), null);
  });

  it('says when it could not be loaded, and when nobody has played', async () => {
    community.front = () => new Response('', { status: 503 });
    const page = await open('<pet-leaderboard hub="/keepers/unplayed"></pet-leaderboard>');
    assert.match((await wordsIn(page, 'pet-leaderboard >>> [part=notice]'))[0], /could not be loaded/);
    community.front = undefined;
    await page.click('pet-leaderboard >>> .link');
    await eventually(() => page.$('pet-leaderboard >>> .nobody'));
  });
});

describe('cards', () => {
  it('make one request for fifty, fit 120 px, and show names as text', async () => {
    const subs = Array.from({ length: 49 }, (_, number) => `member ${number}`);
    await Promise.all(subs.map((sub) => meadow.join(sub, { name: MARKUP_NAME })));
    const cards = [...subs, 'nobody'].map((sub) => `<pet-card hub="${HUB}" member="${sub}"></pet-card>`);
    const page = await open(`<table width="120" cellspacing="0" cellpadding="0"><tr><td>${cards.join('')}</table>`);
    await page.$eval('table', ({ style }) => (style.tableLayout = 'fixed'));
    assert.deepEqual(requests, [`${HUB}/cards`]);
    assert.deepEqual(await wordsIn(page, 'pet-card >>> [part=name]'), Array(49).fill(MARKUP_NAME));
    const drawn = await page.$eval('pet-card >>> [role=img]', (figure) => {
      const card = figure.closest('[part=card]');
      return [figure.ariaLabel, figure.querySelector('svg') !== null, card.offsetWidth, card.scrollWidth <= 120];
    });
    assert.deepEqual(drawn, ['Ash, cat', true, 120, true]);
    assert.deepEqual([await violationsOn(page, WCAG), page.problems], [[], []]);
  });

  it('give way to their fallback while the hub is down, and come when the network is back', async () => {
    await meadow.join('back');
    community.front = () => new Response('', { status: 503 });
    const page = await open(`<pet-card hub="${HUB}" member="back"><i slot="empty">No card</i></pet-card>`);
    assert.ok(await page.$eval('i', (fallback) => fallback.checkVisibility()));
    community.front = undefined;
    await page.evaluate(() => dispatchEvent(new Event('online')));
    await eventually(() => page.$('pet-card >>> [role=img]'));
  });
});

describe('the manual', () => {
  const withHub = (code) => code.replaceAll('https://hub.example', '').replaceAll('…', tokenFor('ada'));

  it('has tags that show a game, a profile, a card and the leaderboard', async () => {
    await meadow.join('ada');
    const page = await open(
      withHub(snippetsOf('docs/community.md', 'html').join('')).replaceAll('/fieldkeeper/', '/dist/'),
    );
    for (const part of ['[part=toolbar]', '.lobby .name', '[part=card] [role=img]', '[part=row]']) {
      await eventually(() => page.$(`body >>> ${part}`));
    }
    assert.deepEqual(page.problems, []);
  });

  it('has a script that renews a token', async () => {
    const page = await open(`<pet-keeper hub="${HUB}"></pet-keeper>`);
    await page.evaluate((token) => {
      const { fetch } = window;
      window.fetch = async (address, init) => (address === '/pet-token' ? new Response(token) : fetch(address, init));
    }, tokenFor('renewed'));
    await page.evaluate(`{${snippetsOf('docs/community.md', 'js')[0]}}`);
    await page.$eval('pet-keeper', (element, token) => (element.token = token), tokenFor('renewed', { exp: 1 }));
    await eventually(() => page.$('pet-keeper >>> [part=toolbar]'));
  });
});
