// `<pet-keeper hub>` against a real hub. The pages' clocks are years ahead of the hub's, which must not matter.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { eventually } from '../../hub/support/hub.js';
import { keeperAt } from '../../hub/support/members.js';
import { violationsOn } from '../../support/site.js';
import { HUB, tokenFor, useCommunity } from '../../keeper/community.js';

const animals = [{ name: 'Ember', species: 'cat', motion: 'still' }];
const community = useCommunity({
  meadow: { animals, dailyCarePay: 2, species: [{ name: 'cat' }, { name: 'duck', price: 30 }] },
  common: { animals, guests: true },
});
const { meadow, hub, open, openAs } = community;

const NOTICE = '[part=notice]';
const TOAST = '[part=panel] .toast';
const IN_A_PAGE = { rules: { region: { enabled: false } }, runOnly: ['wcag2a', 'wcag2aa', 'wcag21aa', 'wcag22aa'] };

const down = () => new Response('', { status: 503 });
const adopt = (keeper, name) => keeper.run((element, name) => element.adopt({ species: 'duck', name }), name);
const money = (keeper) => keeper.run((element) => element.money);
const lookAgain = (keeper) => keeper.page.evaluate(() => dispatchEvent(new Event('online')));
const noNotice = (keeper) => keeper.until(({ shadowRoot }) => !shadowRoot.querySelector('[part=notice]'));
async function onHub(sub) {
  const { pets, money } = (await meadow.member(sub).game()).state;
  return [pets.map(({ name }) => name), money];
}

describe('a member’s game', () => {
  it('is played by the hub’s rules and clock, from another origin, with no codes', async () => {
    const keeper = await open(`<pet-keeper hub="${hub.origin}${HUB}/" token="${tokenFor('rules')}" allow-codes>
      <pet-species name="duck" price="1"></pet-species><pet-label name="shop">Market</pet-label></pet-keeper>`);
    await keeper.open('Market');
    await keeper.press('Duck');
    await keeper.shows('#question', 'It costs 30, and you have 100.');
    await keeper.press('Adopt');
    await keeper.find('.placing');
    await eventually(async () => (await onHub('rules'))[0].length === 2);
    await keeper.reload(24 * 30);
    assert.deepEqual(await keeper.run(({ pets, money }) => [pets[0].happiness, pets.length, money]), [80, 2, 70]);
    await assert.rejects(
      keeper.run((element) => element.exportSave()),
      /codes off/,
    );
    assert.deepEqual(keeper.page.problems, []);
  });

  it('shows an action before the hub has answered, and foresees the cap on pay', async () => {
    const keeper = await openAs('quick');
    let release;
    const released = new Promise((resolve) => (release = resolve));
    community.front = (request, pass) => released.then(() => pass(request));
    await keeper.open('Play');
    for (const [care, said] of Object.entries({ Feed: 'to 85', Wash: 'to 88', Brush: 'to 90' })) {
      await keeper.press(care);
      await keeper.shows('.speech', said);
    }
    assert.deepEqual([await money(keeper), await onHub('quick')], [102, [['Ember'], 100]]);
    release();
    await eventually(async () => (await meadow.member('quick').game()).state.pets[0].happiness === 90);
    assert.deepEqual([await money(keeper), await onHub('quick')], [102, [['Ember'], 102]]);
  });

  it('waits while offline, over a reload, and takes an action once though its answer is lost', async () => {
    const keeper = await openAs('offline');
    community.front = (request, pass) => pass(request).then(down);
    await keeper.run((element) => element.care(element.pets[0].id, 'play', 'ball'));
    community.front = down;
    await adopt(keeper, 'Pip');
    await keeper.reload();
    await keeper.shows(NOTICE, 'We will keep trying');
    assert.deepEqual([await keeper.names(), await money(keeper)], [['Ember', 'Pip'], 59]);
    community.front = undefined;
    await noNotice(keeper);
    assert.deepEqual([await money(keeper), await onHub('offline')], [59, [['Ember', 'Pip'], 59]]);
  });

  it('undoes what the hub refuses, with a sentence, and keeps the rest', async () => {
    const keeper = await openAs('undone');
    community.front = down;
    await adopt(keeper, 'Pip');
    await keeper.run((element) => element.care(element.pets[0].id, 'pet'));
    await meadow.coins('undone', -95);
    community.front = undefined;
    await keeper.shows(NOTICE, 'Adopting Pip was undone. Not enough money: that costs 30, and you have 5.');
    await keeper.until(({ money }) => money === 6);
    assert.deepEqual([await keeper.names(), await onHub('undone')], [['Ember'], [['Ember'], 6]]);
  });

  it('spends coins that the site has paid in since the page loaded', async () => {
    await meadow.join('paid');
    await meadow.coins('paid', -100);
    const keeper = await openAs('paid');
    await meadow.coins('paid', 30);
    await adopt(keeper, 'Pip');
    assert.deepEqual(await onHub('paid'), [['Ember', 'Pip'], 0]);
  });

  it('is not made up while the hub is down on a new device', async () => {
    community.front = down;
    const keeper = await openAs('new-device');
    await keeper.shows(NOTICE, 'The pets could not be loaded (the server answered 503).');
    assert.deepEqual(await keeper.names(), []);
    community.front = undefined;
    await keeper.find('[aria-label=Ember]');
  });

  it('sends the actions, and opens the config, that version 1 stored', async () => {
    const stored = JSON.parse(readFileSync(new URL('../../fixtures/keeper/hub-1.json', import.meta.url)));
    const keeper = await open('<pet-keeper save-key="fixture"></pet-keeper>');
    await keeper.page.evaluate(
      async ({ remembered, waiting }, address) => {
        const opened = await new Promise((resolve) => (indexedDB.open('fieldkeeper-pets').onsuccess = resolve));
        const transaction = opened.target.result.transaction('saves', 'readwrite');
        transaction.objectStore('saves').put(remembered, `hub:${location.origin}${address}`);
        transaction.objectStore('saves').put(waiting, `waiting:${location.origin}${address}#stored`);
        await new Promise((resolve) => (transaction.oncomplete = resolve));
      },
      stored,
      HUB,
    );
    community.front = down;
    const member = await openAs('stored');
    assert.deepEqual([await member.names(), await money(member)], [['Ember', 'Pip'], 70]);
    community.front = undefined;
    await noNotice(member);
    assert.deepEqual(await onHub('stored'), [['Ember', 'Pip'], 70]);
  });
});

describe('a token', () => {
  const expire = (keeper, sub) => keeper.run((element, token) => (element.token = token), tokenFor(sub, { exp: 1 }));

  it('that has expired is asked for again, and the action waits for it', async () => {
    const keeper = await openAs('expiring');
    await keeper.run((element) => element.addEventListener('pet-token', ({ detail }) => (window.asked = detail)));
    await expire(keeper, 'expiring');
    await adopt(keeper, 'Pip');
    await keeper.shows(NOTICE, 'Sign in to load and save your pets.');
    assert.deepEqual(await keeper.page.evaluate(() => window.asked), { message: 'The token has expired' });
    await keeper.run((element, token) => (element.token = token), tokenFor('expiring'));
    await noNotice(keeper);
    assert.deepEqual(await onHub('expiring'), [['Ember', 'Pip'], 70]);
  });

  it('of another member opens their game, and never sends them the first one’s actions', async () => {
    const keeper = await openAs('first');
    await expire(keeper, 'first');
    await keeper.run(
      (element, token) => element.addEventListener('pet-token', () => (element.token = token)),
      tokenFor('second'),
    );
    await adopt(keeper, 'Pip').catch(() => {});
    await keeper.until(({ pets }) => pets.length === 1);
    await noNotice(keeper);
    assert.deepEqual(await onHub('second'), [['Ember'], 100]);
    await keeper.run((element, token) => (element.token = token), tokenFor('first'));
    await eventually(async () => (await onHub('first'))[0].length === 2);
  });

  it('that is always wrong is asked for once, and not without end', async () => {
    const keeper = await openAs('wrong');
    await keeper.run((element) => {
      window.asked = 0;
      element.addEventListener('pet-token', () => (element.token += `${++window.asked}`));
      element.token += 'x';
    });
    await lookAgain(keeper);
    await keeper.shows(NOTICE, 'Sign in');
    assert.equal(await keeper.page.evaluate(() => window.asked), 1);
  });

  it('with a wrong signature is explained on the page, until a right one comes', async () => {
    const token = tokenFor('misled');
    const keeper = await open(`<pet-keeper hub="${HUB}" token="${token.replace(/[^.]+$/, 'AAAA')}"></pet-keeper>`);
    await keeper.shows('.pet-diagnostic', 'HUB_MEMBER_SECRET');
    await keeper.run((element, right) => (element.token = right), token);
    await keeper.until(({ pets, shadowRoot }) => pets.length === 1 && !shadowRoot.querySelector('.pet-diagnostic'));
  });
});

describe('a gift', () => {
  async function give(keeper, typed, name) {
    await keeper.open('Ledger');
    await keeper.press('Gift Ember');
    await keeper.until(({ shadowRoot }) => shadowRoot.activeElement?.name === 'member');
    await keeper.page.keyboard.type(`${typed}\n`);
    await keeper.until(({ shadowRoot }) => shadowRoot.activeElement?.name === 'to');
    assert.deepEqual(await violationsOn(keeper.page, IN_A_PAGE), []);
    await keeper.page.keyboard.press('Space');
    await keeper.press('Gift', '.dialog');
    await keeper.shows(TOAST, `Ember is on the way to ${name}.`);
  }

  it('goes by keyboard to a member found by name, whose name stays text, and is accepted', async () => {
    const name = '<b>Zoë</b> {pet}';
    const tag = `<pet-keeper hub="${HUB}" token="${tokenFor('7', { name })}"></pet-keeper>`;
    const receiver = await open(tag);
    const giver = await openAs('giver');
    await give(giver, '<B>zoe', name);
    await giver.shows('.entry', `For ${name}`);

    await receiver.page.bringToFront();
    await lookAgain(receiver);
    await receiver.shows(NOTICE, 'giver would like to give you Ember.');
    await receiver.press('Open the ledger', NOTICE);
    await receiver.button('Accept Ember');
    assert.deepEqual(await violationsOn(receiver.page, IN_A_PAGE), []);
    await receiver.press('Accept Ember');
    await receiver.shows(TOAST, 'Welcome home, Ember!');
    await noNotice(receiver);
    assert.deepEqual(await receiver.names(), ['Ember', 'Ember']);

    await eventually(async () => (await meadow.ask('members/7')).body.pets.length === 2);
    await giver.page.bringToFront();
    await lookAgain(giver);
    await giver.shows(NOTICE, `${name} has welcomed Ember.`);
    assert.deepEqual(await giver.names(), []);
  });

  it('is listed while it waits to be sent, and can be taken back once the hub has it', async () => {
    await meadow.join('far', { name: 'Far Away' });
    const giver = await openAs('stranded');
    community.front = (request, pass) => (request.method === 'POST' ? down() : pass(request));
    await give(giver, 'far a', 'Far Away');
    await giver.shows('.entry', 'For Far Away');
    assert.equal(await giver.run(({ shadowRoot }) => shadowRoot.querySelector('.answers button')), null);
    community.front = undefined;
    await lookAgain(giver);
    await giver.button('Take back Ember');
    assert.equal(await giver.run(({ shadowRoot }) => shadowRoot.querySelectorAll('.answers').length), 1);
  });

  it('asks a member whose token has expired to sign in, and not to search again', async () => {
    const keeper = await openAs('lapsed');
    await keeper.open('Ledger');
    await keeper.press('Gift Ember');
    await keeper.until(({ shadowRoot }) => shadowRoot.activeElement?.name === 'member');
    await keeper.run((element, token) => (element.token = token), tokenFor('lapsed', { exp: 1 }));
    await keeper.page.keyboard.type('far');
    await keeper.shows('.dialog [role=status]', 'Sign in');
  });

  it('can be taken back, and is then gone for whoever answers it too late', async () => {
    const late = await openAs('latecomer');
    const giver = await openAs('doubter');
    await give(giver, 'latec', 'latecomer');
    await giver.button('Take back Ember');
    await late.page.bringToFront();
    await lookAgain(late);
    await late.press('Open the ledger', NOTICE);
    await late.button('Accept Ember');
    community.front = (request, pass) => (request.method === 'GET' ? down() : pass(request));

    await giver.page.bringToFront();
    await giver.press('Take back Ember');
    await giver.find('[part=pet]');
    await eventually(async () => (await onHub('doubter'))[0].length === 1);
    await late.page.bringToFront();
    await late.press('Accept Ember');
    await late.shows(`${TOAST}, ${NOTICE}`, 'That gift is no longer waiting.');
    assert.deepEqual(await late.names(), ['Ember']);
  });

  it('names nobody for a name that nobody has', async () => {
    const keeper = await openAs('lonely');
    await keeper.open('Ledger');
    await keeper.press('Gift Ember');
    await (await keeper.find('[name=member]')).type('qqq\n');
    await keeper.shows('.dialog', 'No member’s name starts with “qqq”.');
    assert.deepEqual(await keeper.names(), ['Ember']);
  });
});

describe('a profile', () => {
  it('takes one visit a day, which the owner sees', async () => {
    await meadow.join('host');
    const visitor = await openAs('caller', 'member="host"');
    assert.deepEqual(await violationsOn(visitor.page, IN_A_PAGE), []);
    await visitor.press('Pet Ember', '.lobby');
    await visitor.shows('.lobby', 'Ember is glad that you came, and host will hear of it.');
    await visitor.until(({ pets }) => pets[0].happiness === 82);
    await visitor.press('Pet Ember', '.lobby');
    await visitor.shows('.lobby', 'You have visited host today.');
    await assert.rejects(adopt(visitor, 'Pip'), /can only be looked at/);

    const host = await openAs('host');
    await host.shows(NOTICE, 'caller came by and petted Ember.');
    await host.open('Ledger');
    await host.shows('.entry', 'caller came by and petted Ember.');
  });

  it('tells its owner that a visitor was only a guest, whatever they call themselves', async () => {
    const common = keeperAt(hub, 'common');
    const { pet } = await common.join('wary');
    await (await common.guest('Admin')).act({ type: 'visit', member: 'wary', id: pet.id });
    const host = await open(`<pet-keeper hub="/keepers/common" token="${tokenFor('wary')}"></pet-keeper>`);
    await host.shows(NOTICE, 'Admin (guest) came by');
  });

  it('needs no token, and never fetches the member’s own background', async () => {
    const member = await meadow.join('a/b c');
    await member.act({ type: 'setBackground', place: 'field', picture: '/farm/yard.svg', own: true });
    const keeper = await open(`<pet-keeper hub="${HUB}" member="a/b c"></pet-keeper>`);
    await keeper.find('[aria-label=Ember]');
    const extras = ({ shadowRoot }) => shadowRoot.querySelectorAll('.lobby button, [part=toolbar], img').length;
    assert.equal(await keeper.run(extras), 0);
  });

  it('of someone who has never played is an empty field', async () => {
    const keeper = await open(`<pet-keeper hub="${HUB}" member="nobody"></pet-keeper>`);
    await keeper.shows('[part=field]', 'No pets here yet.');
  });
});

describe('without a token', () => {
  it('a visitor is asked to sign in', async () => {
    await (await open(`<pet-keeper hub="${HUB}"></pet-keeper>`)).shows(NOTICE, 'Sign in');
  });

  it('a roaming keeper asks for a nickname only in its menu', async () => {
    const keeper = await open('<pet-keeper hub="/keepers/common" roam></pet-keeper>');
    await keeper.until(({ shadowRoot }) => shadowRoot.querySelector('.lobby')?.checkVisibility() === false);
    await keeper.press('Pet menu', '.corner');
    await keeper.press('Start playing', '.lobby');
    await keeper.shows('[role=alert]', 'Enter a nickname.');
  });

  it('a guest chooses a nickname, comes back to the same game, and cannot give pets', async () => {
    const keeper = await open('<pet-keeper hub="/keepers/common"></pet-keeper>');
    await keeper.press('Start playing', '.lobby');
    await keeper.shows('[role=alert]', 'Enter a nickname.');
    assert.deepEqual(await violationsOn(keeper.page, IN_A_PAGE), []);
    await keeper.page.keyboard.type('Moss\n');
    await keeper.until(({ shadowRoot }) => shadowRoot.activeElement?.ariaLabel === 'Ember');
    await adopt(keeper, 'Pip');
    await keeper.reload();
    assert.deepEqual(await keeper.names(), ['Ember', 'Pip']);
    await keeper.open('Ledger');
    assert.equal(await keeper.run(({ shadowRoot }) => shadowRoot.querySelector('[data-key^=gift]')), null);
  });

  it('a guest who is deleted in the middle of an adoption is told so, and can start again', async () => {
    const common = keeperAt(hub, 'common');
    const hasFocusOn = (selector) =>
      keeper.until(({ shadowRoot }, selector) => shadowRoot.activeElement?.matches(selector), selector);
    const keeper = await open('<pet-keeper hub="/keepers/common"></pet-keeper>');
    await (await keeper.find('#nickname')).click();
    await noNotice(keeper);
    await keeper.page.keyboard.type('Fern\n');
    await hasFocusOn('[part=pet]');
    await keeper.open('Shop');
    await keeper.press('Duck');
    await keeper.find('#question');

    const { members } = (await common.ask('leaderboard')).body;
    await common.api(members.find(({ name }) => name === 'Fern').member, '', { method: 'DELETE' });
    await keeper.press('Adopt');
    await keeper.shows(NOTICE, 'Your game has been deleted from this site.');
    await hasFocusOn('#nickname');
    assert.equal(await keeper.run(({ shadowRoot }) => shadowRoot.querySelector('.placing')), null);
    assert.deepEqual(
      keeper.page.problems.filter((problem) => /TypeError|undefined/.test(problem)),
      [],
    );

    await keeper.reload();
    await keeper.shows(NOTICE, 'Your game has been deleted from this site.');
    await (await keeper.find('#nickname')).type('Fern\n');
    await hasFocusOn('[part=pet]');
    await noNotice(keeper);
    assert.deepEqual(await keeper.names(), ['Ember']);
  });
});
