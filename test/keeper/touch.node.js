// The ball, the food and the hand, by finger on a phone.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { pageRoute, useSite } from '../support/site.js';
import { KEEPER_SCRIPT, middleOf, openKeeper } from './pages.js';

const PHONE = { width: 400, height: 700, hasTouch: true };
const EMBER = '<pet-animal name="Ember" x="20" y="130" motion="still"></pet-animal>';
const REX = '<pet-animal name="Rex" species="dog" x="250" y="130"></pet-animal>';
const LONG_TEXT = '<p>More</p>'.repeat(100);

const site = useSite([
  pageRoute('/game', `<pet-keeper>${EMBER}${REX}</pet-keeper>${LONG_TEXT}`, KEEPER_SCRIPT),
  pageRoute('/decorative', `<pet-keeper roam controls="none">${EMBER}</pet-keeper>${LONG_TEXT}`, KEEPER_SCRIPT),
]);

async function swipe({ touchscreen }, [x, y], dx, dy) {
  await touchscreen.touchStart(x, y);
  for (let step = 1; step <= 10; step++) await touchscreen.touchMove(x + (dx * step) / 10, y + (dy * step) / 10);
  await touchscreen.touchEnd();
}

async function tapWith(keeper, toy, ...points) {
  await keeper.press(toy, '.stage');
  await keeper.find('.aiming');
  for (const point of points) await keeper.page.touchscreen.tap(...point);
}

const ember = async (keeper) => middleOf(await keeper.find('[aria-label=Ember]'));
const isViewOpen = (keeper) => keeper.run(({ shadowRoot }) => shadowRoot.querySelector('[part=panel]') !== null);

describe('a finger', { skip: process.env.ENGINE === 'firefox' && 'Touch is driven in Chromium.' }, () => {
  it('drags a pet to a place that outlasts a reload, and a tap then opens Play', async () => {
    const keeper = await openKeeper(site, '/game', PHONE);
    const [x, y] = await ember(keeper);
    await swipe(keeper.page, [x, y], 60, -40);
    await keeper.shows('.announcement', 'You put Ember down.');
    assert.deepEqual([await keeper.page.evaluate(() => scrollY), await isViewOpen(keeper)], [0, false]);
    await keeper.page.touchscreen.tap(x + 60, y - 40);
    await keeper.shows('h2', 'Play');
    await keeper.page.evaluate(() => scrollTo(0, 0));
    await keeper.reload();
    assert.deepEqual(await ember(keeper), [x + 60, y - 40]);
  });

  it('scrolls the page from anywhere else on the field', async () => {
    const keeper = await openKeeper(site, '/game', PHONE);
    await swipe(keeper.page, [200, 110], 0, -100);
    await keeper.page.waitForFunction(() => scrollY > 0);
  });

  for (const [toy, news] of [
    ['Throw a ball', 'Rex brings the ball back.'],
    ['Drop some food', 'Rex eats the food.'],
  ]) {
    it(`uses “${toy}” on a pet without opening Play`, async () => {
      const keeper = await openKeeper(site, '/game', PHONE);
      await tapWith(keeper, toy, await ember(keeper));
      await keeper.shows('.announcement', news);
      assert.deepEqual([await isViewOpen(keeper), keeper.page.problems], [false, []]);
    });
  }

  it('moves a decorative pet by two taps, opens its popup by one, and scrolls the page through it', async () => {
    const keeper = await openKeeper(site, '/decorative', PHONE);
    const [, y] = await ember(keeper);
    await tapWith(keeper, 'Pick up a pet', [200, y]);
    await keeper.shows('.announcement', 'You put Ember down.');
    await keeper.page.touchscreen.tap(200, y);
    await keeper.shows('[part=popup]:not([hidden])', 'Ember');
    await swipe(keeper.page, [200, y], 0, -100);
    await keeper.page.waitForFunction(() => scrollY > 0);
  });
});
