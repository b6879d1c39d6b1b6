import assert from 'node:assert/strict';
import { it } from 'node:test';
import { chanceFrom } from '../../../src/keeper/core/chance.ts';
import { pageRoute, useSite, violationsOn } from '../../support/site.js';
import { KEEPER_SCRIPT, middleOf, openKeeper } from '../../keeper/pages.js';

const STILL =
  '<pet-keeper><pet-animal name="Ember" species="cat" x="20" y="120" motion="still"></pet-animal></pet-keeper>';
const CLASSIC = '<script src="/dist/pet-keeper.classic.js"></script>';

const site = useSite([
  pageRoute('/still', STILL, `<meta name="viewport" content="width=device-width">${KEEPER_SCRIPT}`),
  pageRoute('/other', '<pet-keeper></pet-keeper>', KEEPER_SCRIPT),
  pageRoute('/follower', STILL.replace('still', 'follow'), KEEPER_SCRIPT),
  pageRoute('/twice', STILL, CLASSIC + CLASSIC + KEEPER_SCRIPT),
]);

it('plays a whole life: buy, place, care, reload, neglect, death and score', async () => {
  const keeper = await openKeeper(site, '/still');
  const { page } = keeper;
  await keeper.open('Ledger');
  await keeper.press('Remove Ember');
  await keeper.open('Shop');
  await keeper.press('Duck');
  await keeper.press('Adopt');
  await keeper.find('.placing');
  await page.mouse.click(600, 250);
  await keeper.shows('[role=status]', 'Placed Maple');
  await keeper.open('Play');
  await keeper.press('Feed');
  await keeper.shows('.speech', 'to 85');

  const duck = () => keeper.run(({ pets, money, score }) => [pets[1].happiness, pets[1].status, money, score]);
  for (const [hour, ...expected] of [
    [1, 85, 'alive', 81, 0],
    [121, 50, 'alive', 131, 0],
    [241, 0, 'miserable', 181, 0],
    [361, 0, 'dead', 231, -100],
  ]) {
    await keeper.reload(hour);
    assert.deepEqual(await duck(), expected);
  }
  await keeper.shows('[part=notice]', 'Maple has died of neglect.');
  await keeper.open('Ledger');
  await keeper.shows('.past', 'Died of neglect');
  await keeper.shows('.past', '-100');
  assert.deepEqual(page.problems, []);
});

it('shows the same pets on another page, and in a tab that was open all along', async () => {
  const first = await openKeeper(site, '/still');
  const second = await openKeeper(site, '/other');
  await second.run((element) => element.adopt({ species: 'duck', name: 'Pip' }));
  await first.page.bringToFront();
  await first.find('[aria-label=Pip]');
  await first.run((element) => element.adopt({ species: 'duck', name: 'Pop' }));
  await second.until((element) => element.pets.length === 3);
  assert.deepEqual(await second.names(), ['Ember', 'Pip', 'Pop']);
});

it('is played by touch on a phone', async () => {
  const keeper = await openKeeper(site, '/still', { width: 360, height: 1000, hasTouch: true, isMobile: true });
  const { touchscreen } = keeper.page;
  const swipe = async (from, to) => {
    await touchscreen.touchStart(...from);
    await touchscreen.touchMove((from[0] + to[0]) / 2, (from[1] + to[1]) / 2);
    await touchscreen.touchMove(...to);
    await touchscreen.touchEnd();
  };
  await keeper.open('Ledger');
  await keeper.press('Move Ember');
  await keeper.find('.placing');
  await swipe([100, 100], [250, 180]);
  await keeper.shows('[role=status]', 'Placed Ember');
  const place = await middleOf(await keeper.button('Ember', '[part=field]'));
  assert.deepEqual(place, [250, 180]);

  await keeper.run((element) => element.care(element.pets[0].id, 'play', 'ball'));
  await keeper.reload(5);
  await keeper.press('Ember', '[part=field]');
  await swipe(await middleOf(await keeper.button('Ball')), place);
  await keeper.shows('.speech', 'Ember pounces on the ball. Its happiness is up 6, to 92.');
  assert.deepEqual(keeper.page.problems, []);
});

it('stays sound through 200 random rapid clicks, with the ledger the same as the field', async () => {
  const keeper = await openKeeper(site, '/other');
  const chance = chanceFrom('clicks');
  await keeper.open('Shop');
  for (let clicks = 0; clicks < 200; clicks++) {
    const pick = (element, share, kind) => {
      const all = (selector) => [...element.shadowRoot.querySelectorAll(selector)];
      const inView = all('.dialog .main, .placing, .page > :not(.heading) button');
      const choices = kind < 0.7 && inView.length ? inView : all('button');
      const { x, y, width, height } = choices[Math.floor(share * choices.length)].getBoundingClientRect();
      return [x + width / 2, y + height / 2];
    };
    const [x, y] = await keeper.run(pick, chance(0, 1), chance(0, 1));
    await keeper.page.mouse.click(x, y, { count: chance(0, 1) < 0.2 ? 2 : 1 });
  }
  const summary = (element) => [element.pets, element.money, element.score];
  // Actions are taken in turn, so this refusal comes after every click's action has ended.
  await keeper.run((element) => element.care('nobody', 'feed').catch(() => {}));
  await keeper.open('Ledger');
  await keeper.run((element) => element.ready);
  const [panels, field, ledger] = await keeper.run(({ shadowRoot }) => {
    const all = (selector) => [...shadowRoot.querySelectorAll(selector)];
    const rows = all('.entry:has([data-key^=remove]) .name');
    return [
      all('[part=panel]').length,
      all('[part=pet]')
        .map((pet) => pet.ariaLabel)
        .sort(),
      rows.map((name) => name.textContent).sort(),
    ];
  });
  const before = await keeper.run(summary);
  assert.deepEqual([panels, field, keeper.page.problems], [1, ledger, []]);
  assert.ok(before[1] >= 0);
  await keeper.reload();
  assert.deepEqual(await keeper.run(summary), before);
});

it('works when classic and module scripts all load it, and fetches its views only when one opens', async () => {
  const keeper = await openKeeper(site, '/twice');
  assert.equal(await keeper.page.evaluate(() => !!customElements.get('val-form')), false);
  await keeper.find('[part=pet] svg');
  await keeper.open('Play');
  await keeper.press('Feed');
  await keeper.shows('.speech', 'to 85');
  assert.deepEqual(keeper.page.problems, []);
});

it('follows the pointer while the network is down', async () => {
  const keeper = await openKeeper(site, '/follower');
  const { page } = keeper;
  await page.setOfflineMode(true);
  await page.mouse.move(700, 900);
  await keeper.until(({ shadowRoot }) => shadowRoot.querySelector('[part=pet]').getBoundingClientRect().x > 100);
});

const skip = process.env.ENGINE === 'firefox' && 'Only Chromium runs a script without counting it as a gesture.';

it('closes the audio of a tune that the browser does not allow', { skip }, async () => {
  const keeper = await openKeeper(site, '/still');
  await keeper.open('Options');
  await (await keeper.find('[name=sound]')).click();
  await keeper.shows('[role=status]', 'Saved.');
  await keeper.find('.toast p');

  const untouched = await site.newPage();
  const session = await untouched.createCDPSession();
  await untouched.goto(`${site.origin}/still`);
  async function careByScript() {
    const made = new Promise((resolve) => {
      window.AudioContext = class extends AudioContext {
        constructor() {
          super();
          resolve(this);
        }
      };
    });
    const element = document.querySelector('pet-keeper');
    await element.ready;
    await element.care(element.pets[0].id, 'pet');
    const audio = await made;
    await new Promise((resolve) => {
      audio.onstatechange = resolve;
      setTimeout(resolve, 20_000);
    });
    return audio.state;
  }
  const { result } = await session.send('Runtime.evaluate', { expression: `(${careByScript})()`, awaitPromise: true });
  assert.equal(result.value, 'closed');
});

it('imports harmlessly in Node', async () => {
  assert.equal(typeof (await import('../../../src/keeper/index.ts')).PetKeeper, 'function');
});

for (const name of ['keeper', 'keeper-farm', 'keeper-profile', 'keeper-roam']) {
  it(`the ${name} demo has pets, no mistake and no axe violation, and fits 320 px`, async () => {
    const keeper = await openKeeper(site, `/${name}.html`, { width: 320, height: 640 });
    await keeper.page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'dark' }]);
    await keeper.find('[part=pet]');
    assert.equal(
      await keeper.run(({ shadowRoot }) => shadowRoot.querySelector('.pet-diagnostic')?.textContent),
      undefined,
    );
    assert.equal(await keeper.page.evaluate(() => document.documentElement.scrollWidth), 320);
    assert.deepEqual([await violationsOn(keeper.page), keeper.page.problems], [[], []]);
  });
}
