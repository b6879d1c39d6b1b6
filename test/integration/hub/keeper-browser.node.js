// A keeper's admin pages, in a real browser.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readConfig } from '../../../src/keeper/core/index.ts';
import { useSite } from '../../support/site.js';
import { choose, click, fill, named, shows, textOf, visible } from '../../support/visitor.js';
import { follow, look, MARKUP, openAsOwner, PHONE } from '../../hub/support/admin-pages.js';
import { useHub } from '../../hub/support/hub.js';
import { KEEPER_ENV, keeperAt } from '../../hub/support/members.js';
import { saveFrom } from '../../hub/support/saves.js';

const DESKTOP = { width: 1200, height: 800 };
const NAME = MARKUP.slice(0, 38);

const site = useSite();

async function lookAtBothSizes(page, name) {
  await page.setViewport(PHONE);
  await look(page, `keeper-${name}-phone`);
  await page.setViewport(DESKTOP);
  await look(page, `keeper-${name}`);
}

describe('a keeper’s admin pages in a browser', () => {
  const hub = useHub(() => ({ files: { 'keepers/meadow.json': { guests: true } }, env: KEEPER_ENV }));

  it('let the owner build a keeper, share it and change it', async () => {
    const page = await openAsOwner(site, hub, '/admin/keepers');
    const config = async () => readConfig((await keeperAt(hub, 'pond').ask('')).body.config).config;
    await lookAtBothSizes(page, 'list');
    await follow(page, 'New keeper', 'link');
    await fill(page, 'Name', 'Pond');
    await click(await visible(page, '[name="guests"]'));
    await fill(page, 'Money to start with', '75');
    await visible(page, 'pet-builder >>> pet-keeper >>> [part~="pet"]');
    await lookAtBothSizes(page, 'new');
    await follow(page, 'Create the keeper');
    assert.ok((await textOf(page, '#card')).includes(`<pet-card hub="${hub.origin}/keepers/pond" member="ID">`));
    await lookAtBothSizes(page, 'share');

    await follow(page, 'Edit', 'link');
    await fill(page, 'Daily cap on care pay', '12');
    await fill(page, 'Money to start with', '77');
    await page.keyboard.press('Tab');
    await follow(page, 'Save');
    await shows(page, '.notice', 'Saved.');
    const { guests, dailyCarePay, startMoney } = await config();
    assert.deepEqual([guests, dailyCarePay, startMoney], [true, 12, 77]);
    await visible(page, 'pet-builder >>> pet-keeper >>> [part~="pet"]');
    await lookAtBothSizes(page, 'edit');
    assert.deepEqual(page.problems, []);
  });

  it('keep what was typed in a grant that is refused', async () => {
    const member = await keeperAt(hub).join('short-of-coins');
    const page = await openAsOwner(site, hub, '/admin/keepers/meadow/members/short-of-coins');
    const grant = () => page.$$eval('#species, #name, #item, #coins', (boxes) => boxes.map(({ value }) => value));
    await choose(page, 'Pet', 'fox');
    await fill(page, 'Its name', NAME);
    await choose(page, 'Item', 'kite');
    await fill(page, 'Coins', '-5000');
    await follow(page, 'Grant');
    await shows(page, '.notice', 'cannot be taken');
    assert.deepEqual(await grant(), ['fox', NAME, 'kite', '-5000']);

    await fill(page, 'Coins', '-5');
    await follow(page, 'Grant');
    assert.deepEqual(await grant(), ['', '', '', '']);
    const { pets, items, money } = (await member.game()).state;
    assert.deepEqual([pets.at(-1).name, items.kite, money], [NAME, 1, 95]);

    // A pet's Rename posts a `name` too, which is not the grant's.
    await fill(page, 'Name of the fox', 'W'.repeat(300));
    await Promise.all([page.waitForNavigation(), page.keyboard.press('Enter')]);
    await visible(page, '.notice.error');
    assert.deepEqual(await grant(), ['', '', '', '']);
  });

  it('let the owner look after a member, whose names stay text', async () => {
    const meadow = keeperAt(hub);
    await meadow.guest('A guest');
    await meadow.join('7', { name: 'W'.repeat(60) });
    const page = await openAsOwner(site, hub, '/admin/keepers/meadow/');
    const dying = { id: 'a\n"b\0', name: NAME, happiness: 0, miserableDays: 6 };
    await fill(page, 'Member’s id', 'forum/42');
    await fill(page, 'Member’s name', NAME);
    await fill(page, 'Save or save code', 'SAVE.cut');
    await follow(page, 'Bring in the save');
    await shows(page, '.mistake', 'cut short');
    await fill(
      page,
      'Save or save code',
      saveFrom(3, ({ pets }) => Object.assign(pets[0], dying)),
    );
    await follow(page, 'Bring in the save');
    await shows(page, 'h2', NAME);

    await choose(page, 'Pet', 'fox');
    await fill(page, 'Coins', '5');
    await follow(page, 'Grant');
    await follow(page, 'Hide from the leaderboard');
    await lookAtBothSizes(page, 'member');
    await Promise.all([page.waitForNavigation(), click(await visible(page, '[value="revive"]'))]);
    await fill(page, 'Name of the cat', 'Clover');
    await Promise.all([page.waitForNavigation(), page.keyboard.press('Enter')]);
    page.once('dialog', (dialog) => dialog.accept());
    await follow(page, 'Remove Fox');
    const { pets, money, score } = (await meadow.member('forum/42', { name: NAME }).game()).state;
    assert.deepEqual([pets.map(({ name, death }) => [name, death]), money, score], [[['Clover', null]], 135, 0]);

    await meadow.member('1', { name: NAME, staff: true, aud: 'meadow' }).act({ type: 'hide', member: '7' });
    await follow(page, 'Log', 'link');
    await shows(page, '.rows', `Renamed the cat “${NAME}” to “Clover”.`);
    assert.equal(await page.$('main img'), null);
    await lookAtBothSizes(page, 'log');
    await follow(page, 'Members', 'link');
    assert.equal(await page.$('main img'), null);
    await lookAtBothSizes(page, 'members');

    await follow(page, 'A guest', 'link');
    await click(await named(page, 'checkbox', 'Delete their game for good'));
    await follow(page, 'Delete the member');
    assert.doesNotMatch(await textOf(page, '.rows'), /A guest/);
    await follow(page, 'Edit', 'link');
    await lookAtBothSizes(page, 'file');
  });
});
