// What a visitor does by accident, and what their browser does to the page.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { writeCode } from '../../../src/keeper/core/codes.ts';
import { newGame, readConfig } from '../../../src/keeper/core/index.ts';
import { pageRoute, useSite } from '../../support/site.js';
import { KEEPER_SCRIPT, middleOf, openKeeper } from '../../keeper/pages.js';

const TOAST = '[part=panel] [role=status]';
const PETS = ['Ember', 'Ash'].map(
  (name, index) =>
    `<pet-animal name="${name}" species="cat" x="${20 + index * 200}" y="120" motion="still"></pet-animal>`,
);

const site = useSite([
  pageRoute('/two', `<pet-keeper max-size="200">${PETS.join('')}</pet-keeper>`, KEEPER_SCRIPT),
  pageRoute('/empty', '<pet-keeper></pet-keeper>', KEEPER_SCRIPT),
]);

async function buy(keeper, ...wares) {
  await keeper.open('Shop');
  for (const ware of wares) {
    await keeper.press(ware);
    await keeper.press('Buy', '.dialog');
    await keeper.shows(TOAST, `inventory: ${ware.toLowerCase()}.`);
  }
}

const money = (keeper) => keeper.run((element) => element.money);
const textsOf = (keeper, selector) =>
  keeper.run(
    ({ shadowRoot }, selector) => [...shadowRoot.querySelectorAll(selector)].map((each) => each.textContent.trim()),
    selector,
  );
/** Actions are taken in turn, so this refusal comes after whatever a stray press began. */
const settleActions = (keeper) => keeper.run((element) => element.care('nobody', 'feed').catch(() => {}));

/** The second click comes after the first has had its effect, as a person's does. */
async function slowDoubleClick(keeper, button, effect) {
  const { mouse } = keeper.page;
  await mouse.move(...(await middleOf(button)));
  for (const clickCount of [1, 2]) {
    await mouse.down({ clickCount });
    await mouse.up({ clickCount });
    await effect();
  }
  await settleActions(keeper);
}

describe('one gesture is one action', () => {
  it('for a double click on the last apple', async () => {
    const keeper = await openKeeper(site, '/two');
    await buy(keeper, 'Apple', 'Carrot');
    await keeper.open('Play');
    await slowDoubleClick(keeper, await keeper.button('Apple'), () => keeper.shows('.speech', 'gobbles'));
    assert.deepEqual(await textsOf(keeper, '.thing b'), ['Carrot']);
  });

  it('for a double click on Adopt, which goes on to placing the pet', async () => {
    const keeper = await openKeeper(site, '/two');
    await keeper.open('Shop');
    await keeper.press('Duck');
    await slowDoubleClick(keeper, await keeper.button('Adopt', '.dialog'), () => keeper.find('.placing'));
    assert.deepEqual([(await keeper.names()).length, await money(keeper)], [3, 80]);
    assert.ok(await keeper.run(({ shadowRoot }) => shadowRoot.querySelector('.placing') !== null));
  });

  it('for a double click on Remove', async () => {
    const keeper = await openKeeper(site, '/two');
    await buy(keeper, 'Flowers', 'Mushroom');
    await keeper.open('Inventory');
    for (const name of ['Flowers', 'Mushroom']) {
      await keeper.press(name);
      await keeper.until(({ shadowRoot }) => shadowRoot.activeElement?.matches('.placing'));
      await keeper.page.keyboard.press('Enter');
      await keeper.shows(TOAST, `Placed ${name.toLowerCase()}`);
    }
    await slowDoubleClick(keeper, await keeper.button('Remove Flowers'), () => keeper.find('.thing'));
    assert.deepEqual(await textsOf(keeper, '.entry b'), ['Mushroom']);
  });

  it('for Enter held on Buy', async () => {
    const keeper = await openKeeper(site, '/two');
    const { keyboard } = keeper.page;
    await keeper.open('Shop');
    await keeper.press('Apple');
    await keeper.until(({ shadowRoot }) => shadowRoot.activeElement?.matches('.dialog .main'));
    for (let repeat = 0; repeat < 8; repeat++) {
      await keyboard.down('Enter');
      await settleActions(keeper);
    }
    await keyboard.up('Enter');
    assert.equal(await money(keeper), 98);
  });
});

describe('nothing is charged without need', () => {
  it('for a second toy', async () => {
    const keeper = await openKeeper(site, '/two');
    await buy(keeper, 'Ball');
    await keeper.press('Ball');
    await keeper.shows(TOAST, 'You have the ball already');
    assert.equal(await money(keeper), 88);
  });

  it('for an apple that another tab has fed to a pet', async () => {
    const keeper = await openKeeper(site, '/two');
    await buy(keeper, 'Apple');
    await keeper.open('Inventory');
    await keeper.press('Apple');
    const other = await openKeeper(site, '/two');
    await other.run((element) => element.care(element.pets[0].id, 'feed', 'apple'));
    await keeper.page.bringToFront();
    await keeper.press('Ash');
    await keeper.shows(TOAST, 'You have no apple left.');
    assert.equal(await money(keeper), 99);
  });
});

it('a holiday begins at a tick, lasts through another page, and ends on return', async () => {
  const keeper = await openKeeper(site, '/two');
  const happiness = () => keeper.run(({ pets }) => pets[0].happiness);
  await keeper.open('Options');
  await (await keeper.find('[name=holiday]')).click();
  await keeper.shows(TOAST, 'Saved.');
  await keeper.reload(0.1);
  await keeper.shows('.totals', 'On holiday');
  await keeper.reload(240);
  await keeper.shows('[part=notice]', 'You were away for 9 days. Your allowance of 50 has come. The holiday is over.');
  assert.equal(await happiness(), 80);
  await keeper.reload(360);
  assert.equal(await happiness(), 45);
});

it('after one visit with the clock a year ahead, the game says so, and can go on', async () => {
  const keeper = await openKeeper(site, '/two');
  await keeper.reload(365 * 24);
  await keeper.reload(1);
  await keeper.shows('[part=notice]', 'and your device’s date is earlier, so time stands still.');
  const before = await money(keeper);
  await keeper.press('Go on from today', '[part=notice]');
  await keeper.until(({ shadowRoot }) => !shadowRoot.querySelector('[part=notice]'));
  await settleActions(keeper);
  await keeper.reload(25);
  assert.equal(await money(keeper), before + 10);
});

describe('a code with things that this page lacks gives a warning first', () => {
  const { config } = readConfig({ species: [{ name: 'yak', src: '/yak.svg' }], animals: [{ name: 'Yves' }] });
  const save = { ...newGame(config, Date.UTC(2030, 0, 1)), items: { hay: 1, apple: 1 } };
  const paste = async (keeper, code) =>
    (await keeper.find('[name=code]')).evaluate((box, text) => (box.value = text), code);

  it('for a save', async () => {
    const keeper = await openKeeper(site, '/empty');
    await keeper.open('Options');
    await paste(keeper, writeCode('SAVE', save));
    await keeper.press('Load');
    await keeper.shows('#question', 'does not have all that the code holds: yak and hay.');
  });

  it('for a gift', async () => {
    const keeper = await openKeeper(site, '/empty');
    await keeper.open('Shop');
    await keeper.press('Redeem a gift');
    await paste(keeper, writeCode('GIFT', save));
    await keeper.press('Redeem a gift', '.dialog');
    await keeper.shows('#question', 'no species called “yak”, so Yves would show as a paw print.');
    assert.deepEqual(await keeper.names(), ['Clover']);
    await keeper.press('Redeem a gift', '.dialog');
    await keeper.until(({ pets }) => pets.length === 2);
  });
});

it('figures and sentences stay current after a translator has wrapped them', async () => {
  const keeper = await openKeeper(site, '/two');
  await keeper.open('Play');
  await keeper.run(({ shadowRoot }) => {
    const walker = document.createTreeWalker(shadowRoot, NodeFilter.SHOW_TEXT);
    const texts = [];
    while (walker.nextNode()) if (walker.currentNode.data.trim()) texts.push(walker.currentNode);
    for (const text of texts)
      text.replaceWith(Object.assign(document.createElement('font'), { textContent: text.data }));
  });
  await keeper.press('Feed');
  await keeper.shows('.totals', '101');
  await keeper.shows('.speech', 'to 85');
  await keeper.shows('.panel .happiness', '85');
  await keeper.press('Ash');
  await keeper.shows('h3.name', 'Ash');
  await keeper.open('Shop');
  assert.deepEqual(keeper.page.problems, []);
});

it('“Saved.” is said only of a size that shows as it was typed', async () => {
  const keeper = await openKeeper(site, '/two');
  const typeHeight = async (text) => {
    await (await keeper.find('[name=height]')).evaluate((box) => (box.focus(), box.select()));
    await keeper.page.keyboard.type(`${text}\n`);
  };
  await keeper.open('Looks');
  await typeHeight('900');
  await keeper.shows(TOAST, 'room for only 200 × 180');
  await typeHeight('5');
  await keeper.find('[name=height][aria-invalid=true]');
  assert.deepEqual(await textsOf(keeper, TOAST), ['']);
  await typeHeight('100');
  await keeper.shows(TOAST, 'Saved.');
  assert.deepEqual(await textsOf(keeper, TOAST), ['Saved.']);
});

it('a notice goes with its cause', async () => {
  const keeper = await openKeeper(site, '/two');
  await keeper.run((element) => element.setAttribute('background', '/no-such-picture.png'));
  await keeper.shows('.pet-diagnostic', 'did not load');
  await keeper.run(async (element) => {
    element.removeAttribute('background');
    let isDown = true;
    element.wallet = { balance: () => 99, change: () => !isDown };
    await element.adopt({ species: 'duck' }).catch(() => (isDown = false));
  });
  await keeper.shows('[part=notice]', 'The payment did not go through');
  await keeper.run((element) => element.adopt({ species: 'duck' }));
  assert.deepEqual(await textsOf(keeper, '.messages p'), []);
});

it('the demo takes a background from another address', async () => {
  const keeper = await openKeeper(site, '/keeper.html');
  await keeper.open('Backgrounds');
  await (await keeper.find('[name=address]')).type(`${site.origin.replace('127.0.0.1', 'localhost')}/farm/yard.svg\n`);
  await keeper.until(({ shadowRoot }) => shadowRoot.querySelector('[part=field] .backdrop img')?.naturalWidth > 0);
});
