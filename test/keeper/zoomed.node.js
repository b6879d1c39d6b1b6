// The demo keepers by keyboard, on a screen of 1280 by 1024 px at 400% zoom.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { tabTo } from '../support/inspection.js';
import { settle, useSite } from '../support/site.js';
import { visible } from '../support/visitor.js';
import { openKeeper } from './pages.js';

const site = useSite();

async function zoomed(path) {
  const keeper = await openKeeper(site, path, { width: 320, height: 256 });
  await keeper.run((element) => element.pause());
  return keeper;
}

async function enter(page, name) {
  await tabTo(page, name);
  await page.keyboard.press('Enter');
  await settle(page);
}

/** Whether the top and bottom of something in the keeper are in the window, with nothing over them. */
function isSeen({ shadowRoot }, selector) {
  const element = shadowRoot.querySelector(selector);
  const { x, width, top, bottom } = element.getBoundingClientRect();
  return [top + 2, bottom - 2].every((y) => element.contains(shadowRoot.elementFromPoint(x + width / 2, y)));
}

it('shows a focused pet and its popup, both whole, and then leaves the scrolling to the visitor', async () => {
  const keeper = await zoomed('/keeper-farm.html');
  const { page } = keeper;
  await tabTo(page, 'Thistle');
  await visible(page, 'pet-keeper >>> [role=tooltip]');
  await keeper.until(isSeen, '[role=tooltip]');
  await keeper.until(isSeen, ':focus');
  await page.mouse.move(2, 2);
  await page.mouse.wheel({ deltaY: -2000 });
  await keeper.until(
    ({ shadowRoot }) => !scrollY && shadowRoot.querySelector('#popup').getBoundingClientRect().top > 256,
  );
  assert.deepEqual(page.problems, []);
});

it('shows a roaming pet’s popup, and the hint for placing it, over the open menu', async () => {
  const keeper = await zoomed('/keeper-roam.html');
  const { page } = keeper;
  await enter(page, 'Pet menu');
  await enter(page, 'Ledger');
  await keeper.shows('h2', 'Ledger');
  await enter(page, 'Move Pip');
  await keeper.find('.placing');
  assert.ok(await keeper.run(isSeen, '.placing .chip'));
  await page.keyboard.press('Escape');
  await page.keyboard.down('Shift');
  await tabTo(page, 'Waffles');
  await page.keyboard.up('Shift');
  await visible(page, 'pet-keeper >>> [role=tooltip]');
  assert.ok(await keeper.run(isSeen, '[role=tooltip]'));
});
