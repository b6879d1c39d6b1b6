// A member's own game, gifts, visits, guests, and what others can see.
import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { useHub } from './support/hub.js';
import { KEEPER_ENV, keeperAt, refusalOf } from './support/members.js';

const MEADOW = { guests: true, dailyCarePay: 2, startMoney: 1000 };
const MARKUP = '<img src=x onerror=alert(1)>';

const idsOf = (pets) => pets.map(({ id }) => id);
const adopt = (id) => ({ type: 'adopt', id, species: 'duck' });

describe('a keeper on the hub', () => {
  const hub = useHub(() => ({
    files: { 'keepers/meadow.json': MEADOW, 'keepers/pond.json': {} },
    env: KEEPER_ENV,
  }));
  const meadow = keeperAt(hub);

  describe('a member’s own game', () => {
    it('starts at the first request, by the hub’s config and clock', async () => {
      assert.deepEqual((await meadow.ask('')).body, { config: MEADOW });
      const start = Date.now();
      const { state, ...rest } = await meadow.member('new', { name: 'Newcomer' }).game();
      const nothingYet = { events: [], gifts: [], offers: [], visitors: [] };
      assert.deepEqual(rest, { member: 'new', name: 'Newcomer', guest: false, carePayLeft: 2, ...nothingYet });
      assert.equal(state.money, 1000);
      assert.ok(state.at >= start && state.at <= Date.now());
    });

    it('takes a key once, even when it comes several times at once, and keeps members’ keys apart', async () => {
      const buy = { type: 'buy', item: 'ball' };
      const replies = await Promise.all([1, 2, 3, 4].map(() => meadow.member('eager').act(buy, 'one\0key')));
      for (const { status, body } of replies) assert.deepEqual([status, body.state.money], [200, 988]);
      assert.equal(replies.flatMap(({ body }) => body.events).length, 1);
      assert.equal((await meadow.member('other').act(buy, 'one\0key')).body.state.money, 988);
    });

    it('gains nothing by a price, a clock or a save of its own', async () => {
      const cheat = await meadow.join('cheat');
      const tomorrow = Date.now() + 86_400_000;
      const action = { ...adopt('a'), price: 0, at: tomorrow, now: tomorrow };
      const body = { key: 'k', action, at: tomorrow, now: tomorrow, state: { money: 1e6 } };
      const { state } = (await meadow.ask('me/actions', { token: cheat.token, body })).body;
      assert.equal(state.money, 980);
      assert.ok(state.at <= Date.now());
      const codes = [
        { type: 'importSave', code: 'SAVE.x' },
        { type: 'redeem', id: 'b', code: 'GIFT.x' },
        { type: 'part', id: 'a', how: 'gift' },
      ];
      for (const each of codes) assert.equal(refusalOf(await cheat.act(each)), '400 badAction');
    });

    it('is paid for care only up to the daily cap', async () => {
      const carer = await meadow.join('carer');
      const left = [];
      for (const action of ['feed', 'wash', 'play']) {
        left.push((await carer.act({ type: 'care', id: carer.pet.id, action })).body.carePayLeft);
      }
      assert.deepEqual(left, [1, 0, 0]);
      assert.equal((await carer.game()).state.money, 1002);
    });

    it('says why an action is malformed or refused, and leaves its key unused', async () => {
      const { token, act } = meadow.member('careless');
      const bodies = ['', '{', '[]', 'null', { action: adopt('a') }, { key: 'x'.repeat(201) }, { key: 'k' }];
      for (const body of bodies)
        assert.equal(refusalOf(await meadow.ask('me/actions', { token, body })), '400 badAction');
      assert.match((await act({ type: 'buy' })).body.message, /“item” is missing/);
      const { status, body } = await act({ type: 'buy', item: 'moon' }, 'again');
      assert.deepEqual([status, body.code, body.values], [409, 'noItem', { name: 'moon' }]);
      assert.equal((await act(adopt('a'), 'again')).body.state.pets.length, 2);
      assert.equal((await act({ type: 'rename', id: 'a', name: 'x'.repeat(70_000) })).status, 413);
    });

    it('follows the name in the token, which stays text', async () => {
      await meadow.join('renamed', { name: 'Before' });
      await meadow.member('renamed', { name: MARKUP }).game('?idle');
      const { body, headers } = await meadow.ask('members/renamed');
      assert.equal(body.name, MARKUP);
      assert.match(headers.get('content-type'), /^application\/json/);
      assert.equal(headers.get('x-content-type-options'), 'nosniff');
    });

    it('is open to any site, also when it fails', async () => {
      const headers = { Origin: 'https://forum.example', 'Access-Control-Request-Headers': 'authorization' };
      const preflight = await hub.request('/keepers/none/me', { method: 'OPTIONS', headers });
      assert.equal(preflight.headers.get('access-control-allow-headers'), 'authorization');
      assert.equal(preflight.headers.get('access-control-max-age'), '86400');
      const statuses = {
        meadow: 200,
        'Meadow/': 200,
        'meadow/me': 401,
        none: 404,
        'meadow/nothing': 404,
        'meadow/leaderboard?after=x': 400,
      };
      for (const [path, status] of Object.entries(statuses)) {
        const reply = await hub.request(`/keepers/${path}`, { headers });
        assert.deepEqual([reply.status, reply.headers.get('access-control-allow-origin')], [status, '*'], path);
        assert.equal(reply.headers.get('access-control-expose-headers'), 'Retry-After');
        assert.ok(status === 200 || reply.body.message);
      }
    });
  });

  describe('a gift', () => {
    async function offer(from, to) {
      const [giver, receiver] = [await meadow.join(from), await meadow.join(to)];
      await giver.act(adopt('gift'));
      const { body } = await giver.act({ type: 'give', id: 'gift', to });
      assert.deepEqual(idsOf(body.state.pets), [giver.pet.id]);
      return { giver, receiver, id: body.offers[0].id };
    }

    it('goes to its receiver alone, once, and then sells for nothing', async () => {
      const { giver, receiver, id } = await offer('giver', 'receiver');
      const [gift] = (await receiver.game('?idle')).gifts;
      assert.deepEqual([gift.id, gift.from, gift.fromName, gift.pet.id], [id, 'giver', 'giver', 'gift']);
      assert.equal(refusalOf(await giver.act({ type: 'accept', id })), '409 noOffer');
      for (const type of ['accept', 'decline'])
        assert.equal(refusalOf(await meadow.member('thief').act({ type, id })), '409 noOffer');

      assert.equal((await receiver.act({ type: 'accept', id }, 'take')).body.state.pets.length, 2);
      assert.equal((await receiver.act({ type: 'accept', id }, 'take')).status, 200);
      assert.equal(refusalOf(await giver.act({ type: 'decline', id })), '409 noOffer');
      assert.equal((await receiver.act({ type: 'part', id: 'gift', how: 'sell' })).body.state.money, 1000);
      const { events, offers, state } = await giver.game('?idle');
      assert.deepEqual(
        [events, offers, state.past[0].how],
        [[{ type: 'giftAccepted', name: 'receiver', pet: 'Duck' }], [], 'gift'],
      );
      assert.deepEqual((await giver.game('?idle')).events, []);
    });

    it('goes home when it is declined or taken back', async () => {
      const declined = await offer('spurned', 'choosy');
      assert.deepEqual((await declined.receiver.act({ type: 'decline', id: declined.id })).body.gifts, []);
      const { events, state } = await declined.giver.game();
      assert.deepEqual([events, state.pets[1].id], [[{ type: 'giftDeclined', name: 'choosy', pet: 'Duck' }], 'gift']);

      const regretted = await offer('fickle', 'slow');
      const { body } = await regretted.giver.act({ type: 'decline', id: regretted.id });
      assert.deepEqual([body.events, body.offers, body.state.pets[1].id], [[], [], 'gift']);
    });

    it('needs another member of the same keeper, who has room for it', async () => {
      const give = (giver, id, to) => giver.act({ type: 'give', id, to });
      const lavish = await meadow.join('lavish');
      await keeperAt(hub, 'pond').join('elsewhere');
      for (const to of ['nobody', 'elsewhere', 'nul\0'])
        assert.equal(refusalOf(await give(lavish, lavish.pet.id, to)), '409 noMember');
      assert.equal(refusalOf(await give(lavish, lavish.pet.id, 'lavish')), '409 toSelf');

      const popular = await meadow.join('popular');
      const taken = [];
      for (const fan of ['a', 'b', 'c', 'd', 'e'].map((letter) => meadow.member(`fan ${letter}`))) {
        const ids = ['1', '2', '3', '4', '5', '6'];
        for (const id of ids) await fan.act(adopt(id));
        const replies = await Promise.all(ids.map((id) => give(fan, id, 'popular')));
        taken.push(replies.filter(({ body }) => body.code !== 'tooManyOffers').length);
      }
      assert.deepEqual(taken, [5, 5, 5, 5, 0]);
      assert.equal((await popular.game()).gifts.length, 20);
    });
  });

  it('lets a member visit each host once a day, and tells the host', async () => {
    const [host, caller] = [await meadow.join('host'), await meadow.join('caller')];
    const visit = { type: 'visit', member: 'host', id: host.pet.id };
    assert.equal(refusalOf(await caller.act({ ...visit, id: 'none' })), '409 noPet');
    assert.equal(refusalOf(await host.act(visit)), '409 toSelf');
    assert.equal((await caller.act(visit)).body.state.money, 1000);
    assert.equal(refusalOf(await caller.act(visit)), '409 visitedToday');
    const { state, events, visitors } = await host.game();
    assert.equal(state.pets[0].happiness, 82);
    assert.deepEqual(events, [{ type: 'visited', name: 'caller', pet: 'Clover' }]);
    assert.deepEqual(visitors, [{ member: 'caller', name: 'caller', pet: 'Clover', at: visitors[0].at }]);

    await hub.home.run('update visits set saved = saved - 86400000');
    assert.equal((await caller.act(visit)).status, 200);
  });

  describe('a guest', () => {
    it('plays, visits and receives, but does not give, and is marked wherever members are listed', async () => {
      const [guest, friend] = [await meadow.guest('  Friend '), await meadow.join('friend')];
      const game = await guest.game();
      assert.deepEqual([game.name, game.guest], ['Friend', true]);
      assert.equal(
        refusalOf(await guest.act({ type: 'give', id: game.state.pets[0].id, to: 'friend' })),
        '409 guestGift',
      );
      await guest.act({ type: 'visit', member: 'friend', id: friend.pet.id });
      const { offers, visitors } = (await friend.act({ type: 'give', id: friend.pet.id, to: guest.sub })).body;
      assert.equal((await guest.act({ type: 'accept', id: offers[0].id })).body.state.pets.length, 2);

      const lists = [visitors, [(await meadow.ask(`members/${guest.sub}`)).body]];
      for (const path of ['members?q=fri', `cards?member=${guest.sub}`, 'leaderboard?limit=100']) {
        lists.push((await friend.ask(path)).body.members);
      }
      for (const list of lists) assert.equal(list.find(({ member }) => member === guest.sub).guest, true);
    });

    it('needs a nickname, and a keeper that takes guests', async () => {
      for (const name of [undefined, '', ' \u200b\0', {}])
        assert.equal(refusalOf(await meadow.ask('guests', { body: { name } })), '400 noNickname');
      assert.equal(refusalOf(await meadow.ask('guests', { body: { name: 'x'.repeat(61) } })), '400 longName');
      const pond = keeperAt(hub, 'pond');
      assert.equal(refusalOf(await pond.ask('guests', { body: { name: 'Guest' } })), '403 noGuests');
      assert.match((await pond.ask('me', await meadow.guest('Guest'))).body.message, /another keeper/);
    });
  });

  describe('what others see', () => {
    const pond = keeperAt(hub, 'pond');
    const NAMES = [
      'Émile',
      'emilia',
      'EMIL',
      'Emma',
      '100%',
      ...Array.from({ length: 12 }, (_, index) => `Zed ${index}`),
    ];
    before(async () => {
      for (const [index, name] of NAMES.entries()) await pond.join(`m${index}`, { name });
    });

    it('is the field, without money, stored pets or a background’s address', async () => {
      const shy = await meadow.join('shy');
      await shy.act(adopt('stored'));
      await shy.act({ type: 'store', id: 'stored' });
      await shy.act({ type: 'setBackground', place: 'field', picture: 'https://shy.example/a.png', own: true });
      const { pets, ...rest } = (await meadow.ask('members/shy')).body;
      assert.deepEqual(rest, { member: 'shy', name: 'shy', score: 0, decor: [], background: '' });
      assert.deepEqual(idsOf(pets), [shy.pet.id]);
      for (const sub of ['nobody', '%00', '%E0%A4%A'])
        assert.equal(refusalOf(await meadow.ask(`members/${sub}`)), '404 noMember');
    });

    it('includes cards, each with the happiest pet', async () => {
      const proud = await meadow.join('proud');
      await proud.act(adopt('best'));
      await proud.act({ type: 'care', id: 'best', action: 'feed' });
      const { config, members } = (await meadow.ask('cards?member=nobody&member=proud&member=proud')).body;
      assert.deepEqual([config, members.length, members[0].pet.id], [MEADOW, 1, 'best']);
      const many = (count) =>
        meadow.ask(`cards?${Array.from({ length: count }, (_, index) => `member=${index}`).join('&')}`);
      assert.deepEqual([(await many(0)).status, (await many(100)).status, (await many(101)).status], [200, 200, 400]);
    });

    it('includes a search by the start of a name, for members only', async () => {
      const asker = pond.member('m2', { name: 'EMIL' });
      const find = async (query) =>
        (await asker.ask(`members?q=${encodeURIComponent(query)}`)).body.members.map(({ name }) => name);
      assert.deepEqual(await find(' émi'), ['Émile', 'emilia']);
      assert.equal((await find('z')).length, 10);
      for (const query of ['', '%', 'mile', '\0']) assert.deepEqual(await find(query), []);
      assert.equal((await pond.ask('members?q=e')).status, 401);
    });

    it('includes the leaderboard, best first, in pages, without hidden members', async () => {
      await hub.home.run(
        "update members set score = 7 where sub in ('m5', 'm9'); update members set score = -3 where sub = 'm0'",
      );
      await pond.staff('m1').act({ type: 'hide', member: 'm3' });
      const subs = [];
      for (let after = ''; after !== null;) {
        const { members, next } = (await pond.ask(`leaderboard?limit=4&after=${after}`)).body;
        subs.push(...members.map(({ member }) => member).filter((sub) => sub !== 'elsewhere'));
        after = next;
      }
      assert.deepEqual(
        subs,
        [5, 9, 1, 2, 4, 6, 7, 8, 10, 11, 12, 13, 14, 15, 16, 0].map((index) => `m${index}`),
      );
    });
  });
});
