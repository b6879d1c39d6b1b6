// What staff, the site's server and the hub's owner can do to a game, and what happens while its member is away.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { before, describe, it } from 'node:test';
import { promisify } from 'node:util';
import { writeCode } from '../../src/keeper/core/codes.ts';
import { advance, readConfig, readSave } from '../../src/keeper/core/index.ts';
import { DAY } from '../../src/keeper/core/simulation.ts';
import { recipe } from '../support/manual.js';
import { eventually, homeFor, signIn, TOKEN, useHub } from './support/hub.js';
import { call, COINS_TOKEN, KEEPER_ENV, keeperAt, refusalOf } from './support/members.js';
import { saveFrom } from './support/saves.js';

const MEADOW = { guests: true, maxPets: 2 };
const typesOf = (events) => events.map(({ type }) => type);

/** Saves in which the pet dies on the first of three days away. */
const NEGLECTED = () =>
  saveFrom(3, ({ pets }) => Object.assign(pets[0], { id: 'pet', happiness: 0, miserableDays: 6 }));
const OLD = () => saveFrom(3, ({ pets }) => Object.assign(pets[0], { id: 'pet', age: 419 * DAY, met: {} }));

describe('a member’s game in other hands', () => {
  const hub = useHub(() => ({ files: { 'keepers/meadow.json': MEADOW }, env: KEEPER_ENV }));
  const meadow = keeperAt(hub);
  const staff = meadow.staff();
  let admin;
  before(async () => (admin = await signIn(hub)));

  const storedSaveOf = async (sub) => (await meadow.api(sub, '/save')).text;
  const log = async () => (await admin('keepers/meadow/log')).text;

  describe('staff', () => {
    it('are the only ones who may use a staff action', async () => {
      const { pet, game } = await meadow.join('plain');
      const others = [
        meadow.member('plain'),
        meadow.member('plain', { staff: 'false', aud: 'meadow' }),
        await meadow.guest('Guest'),
      ];
      for (const player of others) {
        for (const type of ['grant', 'renamePet', 'revive', 'removePet', 'hide']) {
          const action = { type, member: 'plain', id: pet.id, name: 'Mine', coins: 5, staff: true };
          assert.equal(refusalOf(await player.act(action)), '403 notStaff');
        }
      }
      const { state } = await game();
      assert.deepEqual([state.money, state.pets.length, state.pets[0].name], [100, 1, 'Clover']);
      assert.doesNotMatch(await log(), /members\/plain/);
    });

    it('grant, rename and remove, once for a key, and each change is logged', async () => {
      const { pet, game, act } = await meadow.join('lucky');
      const change = (action, key) => staff.act({ member: 'lucky', ...action }, key);
      const grant = { type: 'grant', species: 'dragon', name: 'Ember', item: 'kite', coins: 7 };
      for (const key of ['same', 'same']) assert.equal((await change(grant, key)).body.member, 'moderator');
      await change({ type: 'grant', species: 'duck' });
      await change({ type: 'renamePet', id: pet.id, name: '<b>Polite</b>' });
      const { state } = await game();
      assert.deepEqual(
        state.pets.map(({ name, stored }) => [name, stored]),
        [
          ['<b>Polite</b>', false],
          ['Ember', false],
          ['Duck', true],
        ],
      );
      assert.deepEqual([state.money, state.items], [107, { kite: 1 }]);
      assert.equal((await act({ type: 'part', id: state.pets[1].id, how: 'sell' })).body.state.money, 107);
      await change({ type: 'removePet', id: pet.id });
      assert.equal((await game()).state.pets.length, 1);

      const refused = {
        '400 badAction': { type: 'grant' },
        '409 noSpecies': { type: 'grant', species: 'yeti' },
        '409 noMoney': { type: 'grant', species: 'duck', coins: -108 },
        '409 noPet': { type: 'removePet', id: pet.id },
        '409 petAlive': { type: 'revive', id: state.pets[2].id },
        '409 noMember': { type: 'hide', member: 'nobody' },
      };
      for (const [refusal, action] of Object.entries(refused)) assert.equal(refusalOf(await change(action)), refusal);
      const lines = await log();
      assert.equal(lines.match(/members\/lucky/g).length, 4);
      assert.match(
        lines,
        /Removed the cat “&lt;b&gt;Polite[^]*Renamed[^]*Granted the dragon “Ember”[^]*\(id moderator\),\s+<time/,
      );
    });

    it('revive a pet so that it stays alive, and undo what its death scored', async () => {
      for (const [sub, save] of Object.entries({ neglected: NEGLECTED(), old: OLD() })) {
        await meadow.bringIn(sub, save);
        assert.notEqual((await meadow.ask(`members/${sub}`)).body.score, 0);
        assert.equal((await staff.act({ type: 'revive', member: sub, id: 'pet' })).status, 200);
        const { state, events } = await meadow.member(sub).game();
        assert.deepEqual([state.score, typesOf(events).includes('death')], [0, false]);
        assert.equal(advance(state, readConfig(MEADOW).config, state.at + 30 * DAY).state.pets[0].death, null);
      }
    });
  });

  describe('the site’s coins', () => {
    it('move once for a key, and never below zero', async () => {
      const { game } = await meadow.join('rich');
      const replies = await Promise.all([1, 2, 3].map(() => meadow.coins('rich', 50, 1001)));
      for (const { body } of replies) assert.deepEqual(body, { member: 'rich', money: 150 });
      assert.equal(refusalOf(await meadow.coins('rich', 51, '1001')), '409 keyUsed');
      const takings = await Promise.all([1, 2, 3, 4].map(() => meadow.coins('rich', -70)));
      assert.deepEqual(takings.map(({ body }) => body.code ?? 'done').sort(), ['done', 'done', 'noMoney', 'noMoney']);
      assert.equal((await game()).state.money, 10);
    });

    it('need a member, an amount and a key', async () => {
      await meadow.join('poor');
      assert.equal(refusalOf(await meadow.coins('nobody', 1)), '404 noMember');
      assert.equal(refusalOf(await meadow.coins((await meadow.guest('Guest')).sub, 1)), '403 guestCoins');
      for (const body of [
        '{',
        '{"amount": 1e999, "key": "k"}',
        { amount: '5', key: 'k' },
        { amount: 2e9, key: 'k' },
        { amount: 5 },
      ]) {
        assert.equal((await meadow.api('poor', '/coins', { token: COINS_TOKEN, body })).status, 400);
      }
    });

    it('have a token of their own, which can do nothing else', async () => {
      await meadow.join('safe');
      for (const token of [undefined, TOKEN, staff.token]) {
        assert.equal((await meadow.api('safe', '/coins', { token, body: { amount: 5, key: 'k' } })).status, 401);
      }
      const token = COINS_TOKEN;
      const tries = [
        meadow.api('safe', '/save', { token }),
        meadow.api('safe', '/save?replace', { token, method: 'PUT', body: saveFrom(0) }),
        meadow.api('safe', '', { token, method: 'DELETE' }),
        call(hub, '/api/forms/contact/entries', { token }),
      ];
      for (const { status } of await Promise.all(tries)) assert.equal(status, 401);
    });
  });

  describe('the owner', () => {
    it('brings in a save and pays coins as the manual shows', async () => {
      writeFileSync(
        path.join(hub.home.folder, 'save.json'),
        saveFrom(0, (save) => (save.money = 500)),
      );
      const env = { PATH: process.env.PATH, ...KEEPER_ENV, HUB_ADMIN_TOKEN: TOKEN };
      for (const heading of ['Moving from store-url', "The site's coins"]) {
        const command = recipe('docs/community-hub.md', heading, 'sh').replace('https://hub.example', hub.origin);
        await promisify(execFile)('sh', ['-c', command], { cwd: hub.home.folder, env });
      }
      assert.equal((await meadow.ask('members/42')).body.name, 'Ada');
      assert.equal(readSave(await storedSaveOf('42')).money, 525);
    });

    it('replaces a game only on purpose, takes a save code, and sets a clock that was ahead back', async () => {
      const { game } = await meadow.join('mover');
      const code = writeCode('SAVE', readSave(saveFrom(-400, (save) => (save.money = 9))));
      assert.equal(refusalOf(await meadow.bringIn('mover', code)), '409 hasGame');
      assert.equal((await meadow.bringIn('mover', `\n${code}\n`, '?replace')).status, 200);
      const { state } = await game();
      assert.deepEqual([state.money, state.at <= Date.now()], [9, true]);
      for (const text of ['', '{}', code.slice(0, -9)])
        assert.equal(refusalOf(await meadow.bringIn('x', text)), '400 badSave');
      for (const sub of ['a@example.com', 'guest:1', '\0'])
        assert.equal(refusalOf(await meadow.bringIn(sub, code)), '400 badMember');
    });

    it('deletes a member, whose gifts go home', async () => {
      const [giver, leaver] = [await meadow.join('generous'), await meadow.guest('Leaver')];
      await leaver.act({ type: 'visit', member: 'generous', id: giver.pet.id });
      await giver.act({ type: 'give', id: giver.pet.id, to: leaver.sub });
      assert.equal((await meadow.api(leaver.sub, '', { method: 'DELETE' })).status, 204);
      const { state, offers, visitors } = await giver.game();
      assert.deepEqual([state.pets[0].id, offers, visitors], [giver.pet.id, [], []]);
      assert.match((await leaver.game()).message, /has been deleted/);
      assert.match(await log(), /Deleted the member/);
    });
  });

  describe('a member who is away', () => {
    it('hears at their next reply what happened during other people’s requests', async () => {
      await meadow.bringIn('away', NEGLECTED());
      assert.deepEqual((await meadow.ask('cards?member=away')).body.members[0], {
        member: 'away',
        name: 'away',
        score: -100,
        pet: null,
      });
      await meadow.coins('away', 1);
      const member = meadow.member('away');
      assert.deepEqual(typesOf((await member.game('?idle')).events), ['death', 'pay']);

      const stored = await storedSaveOf('away');
      const asked = Date.now();
      const { state, events } = await member.game('?idle');
      assert.deepEqual([events, state.at >= asked, await storedSaveOf('away')], [[], true, stored]);
      assert.deepEqual((await member.game()).events, [{ type: 'away', days: 3, counted: 3 }]);
    });

    it('has only so many events waiting, and a death is kept', async () => {
      await meadow.bringIn('famous', NEGLECTED());
      await staff.act({ type: 'grant', member: 'famous', species: 'duck' });
      const [{ id }] = (await meadow.ask('members/famous')).body.pets;
      for (let fan = 0; fan < 55; fan++) await meadow.member(`fan ${fan}`).act({ type: 'visit', member: 'famous', id });
      const { events, visitors } = await meadow.member('famous').game('?idle');
      assert.deepEqual(
        [events.length, events[0].type, events.at(-1).name, visitors.length],
        [50, 'death', 'fan 54', 20],
      );
    });
  });

  it('keeps a save small enough to be read again', async () => {
    const { act } = meadow.member('hoarder');
    const setBackground = (place, picture) => act({ type: 'setBackground', place, picture });
    const codes = [];
    for (let place = 0; place < 9; place++)
      codes.push((await setBackground(`p${place}`, 'a'.repeat(60_000))).body.code);
    assert.deepEqual(codes, [...Array(8).fill(undefined), 'saveFull']);
    assert.equal((await setBackground('p0', 'none')).status, 200);
  });
});

describe('the leaderboard', () => {
  it('counts a death while its owner is away, and pays for care again on a new day', async (test) => {
    const home = await homeFor(test, { 'keepers/meadow.json': {} });
    const first = await home.start({ env: KEEPER_ENV });
    await keeperAt(first).bringIn('away', NEGLECTED());
    await first.stop();
    await home.run(`update members set care_paid = 30, care_day = ${Math.floor(Date.now() / DAY) - 1}`);

    const meadow = keeperAt(await home.start({ env: KEEPER_ENV }));
    const standing = async () => (await meadow.ask('leaderboard')).body.members[0];
    await eventually(async () => (await standing()).pets === 0);
    assert.equal((await standing()).score, -100);
    const { events, carePayLeft } = await meadow.member('away').game();
    assert.deepEqual([typesOf(events), carePayLeft], [['death', 'pay', 'away'], 30]);
  });
});
