// The tokens that sites really send, and those that they should not.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { importRecipe, recipe } from '../support/manual.js';
import { eventually, homeFor, TOKEN, useHub } from './support/hub.js';
import { COINS_TOKEN, KEEPER_ENV, keeperAt, refusalOf, SECRET, sign } from './support/members.js';

const MANUAL = 'docs/community-hub.md';
const seconds = () => Math.floor(Date.now() / 1000);

describe('a member’s token', () => {
  const hub = useHub(() => ({
    files: { 'keepers/meadow.json': recipe(MANUAL, 'Making a keeper', 'json') },
    env: KEEPER_ENV,
  }));
  const meadow = keeperAt(hub);
  const ada = (claims, how) => sign({ sub: 'ada', name: 'Ada', ...claims }, how);

  it('is signed as the manual shows for Node', async (test) => {
    process.env.HUB_MEMBER_SECRET = SECRET;
    test.after(() => delete process.env.HUB_MEMBER_SECRET);
    const { memberToken } = await importRecipe(MANUAL, 'Signing a token in Node');
    const { member, name, state } = await meadow.playerWith('42', memberToken(42, 'Zoë 🐈')).game();
    assert.deepEqual([member, name, state.money], ['42', 'Zoë 🐈', 150]);
    const hide = (isStaff) =>
      meadow.playerWith('7', memberToken(7, 'Mod', isStaff)).act({ type: 'hide', member: '42' });
    assert.deepEqual([(await hide(false)).status, (await hide(true)).status], [403, 200]);
  });

  it('gains nothing if it is forged, expired or malformed, and the answer names the cause', async () => {
    const { pet, game } = await meadow.join('ada');
    const [header, , signature] = ada().split('.');
    const asStaff = ada({ staff: true, aud: 'meadow' }).split('.')[1];
    const cases = [
      [undefined, /Send the member’s token/],
      ['undefined', /not a JWT/],
      [TOKEN, /not a JWT/],
      [COINS_TOKEN, /not a JWT/],
      [ada({}, { secret: 'another secret' }), /wrong signature/],
      [`${header}.${asStaff}.${signature}`, /wrong signature/],
      [ada({}, { header: { alg: 'HS256', kid: 'fieldkeeper-guest' } }), /wrong signature/],
      [ada({}, { header: { alg: 'none' } }).replace(/[^.]+$/, ''), /HS256/],
      [ada({}, { header: { alg: 'HS512' }, hash: 'sha512' }), /HS256/],
      [ada({ exp: seconds() - 1 }), /has expired/],
      [ada({ exp: seconds() - 3600 }), /has expired/],
      [ada({ exp: Date.now() }), /milliseconds/],
      [ada({ exp: undefined }), /no “exp”/],
      [ada({ exp: String(seconds() + 60) }), /number of seconds as “exp”/],
      [ada({ nbf: seconds() + 600 }), /not valid yet/],
      [ada({ aud: 'pond' }), /another keeper/],
      [ada({ aud: [] }), /another keeper/],
      [ada({ staff: true }), /needs “aud”/],
      [ada({ name: undefined }), /no “name”/],
      [ada({ name: { first: 'Ada' } }), /text as “name”/],
      [ada({ sub: undefined }), /no “sub”/],
      [ada({ sub: 2 ** 60 }), /whole number/],
      [ada({ sub: ' ' }), /is empty/],
      [ada({ sub: 'x'.repeat(201) }), /200 characters/],
      [ada({ sub: 'a\0' }), /control character/],
      [ada({ sub: '\ud800' }), /broken/],
      [ada({ sub: '..' }), /only dots/],
      [ada({ sub: 'ada@example.com' }), /email address/],
      [ada({ sub: (await meadow.guest('Guest')).sub }), /kept for the hub’s guests/],
    ];
    for (const [token, cause] of cases) {
      const { status, body } = await meadow.playerWith('ada', token).act({ type: 'part', id: pet.id, how: 'sell' });
      assert.deepEqual([status, body.code === 'tokenExpired'], [401, cause.test('has expired')], String(cause));
      assert.match(body.message, cause);
    }
    assert.equal((await game()).state.pets.length, 1);
  });

  it('may have any id that fits an address', async () => {
    for (const sub of [
      17,
      0,
      'a/b',
      'a b',
      ' a',
      '100%',
      '%2F',
      'a.b',
      '...',
      'a?b#c+d&e',
      'auth0|5',
      'Ada',
      'ユーザー',
      '__proto__',
    ]) {
      assert.equal(
        (await meadow.member(sub, { aud: ['forum', 'Meadow'], nbf: seconds() + 20 }).game()).member,
        String(sub),
      );
      const encoded = encodeURIComponent(sub);
      assert.equal((await meadow.ask(`members/${encoded}`)).body.member, String(sub));
      assert.equal((await meadow.ask(`cards?member=${encoded}`)).body.members[0].member, String(sub));
      assert.deepEqual((await meadow.coins(sub, 1)).body, { member: String(sub), money: 151 });
    }
  });

  it('may have any name, which is made fit to show', async () => {
    const names = [
      ['', 'named'],
      [null, 'named'],
      [' \u200b\n', 'named'],
      [1984, '1984'],
      ['A\0d\u202ea\n L\ud800', 'Ada L'],
      ['👩‍👩‍👧'.repeat(100), '👩‍👩‍👧'.repeat(60)],
      ['ﷺ'.repeat(1000), 'ﷺ'.repeat(60)],
    ];
    for (const [name, shown] of names) assert.equal((await meadow.member('named', { name }).game()).name, shown);
  });
});

describe('the hub’s settings for members', () => {
  it('let guests play with no secret, through a restart, until guests are turned off', async (test) => {
    const home = await homeFor(test, { 'keepers/meadow.json': { guests: true } });
    const first = await home.start();
    const { sub, token } = await keeperAt(first).guest('Guest');
    assert.match((await keeperAt(first).member('ada').game()).message, /no HUB_MEMBER_SECRET/);
    assert.match((await keeperAt(first).coins('ada', 1)).body.message, /no HUB_COINS_TOKEN/);
    await first.stop();

    const hub = await home.start({ env: { HUB_MEMBER_SECRET: 'short' } });
    await eventually(() => hub.output.includes('HUB_MEMBER_SECRET is short'));
    const guest = keeperAt(hub).playerWith(sub, token);
    assert.equal((await guest.game()).member, sub);
    home.write('keepers/meadow.json', {});
    await eventually(async () => refusalOf(await guest.ask('me')) === '401 noGuests');
  });

  it('hold new guests and each member’s actions to a rate', async (test) => {
    const home = await homeFor(test, { 'keepers/meadow.json': { guests: true } });
    const meadow = keeperAt(await home.start({ env: { ...KEEPER_ENV, HUB_RATE_LIMIT: '2' } }));
    const allowedOf = async (count, send) => {
      const replies = await Promise.all(Array.from({ length: count }, send));
      const refused = replies.filter(({ status }) => status === 429);
      for (const { headers } of refused) assert.ok(headers.get('retry-after') >= 1);
      return count - refused.length;
    };
    assert.equal(await allowedOf(5, () => meadow.ask('guests', { body: { name: 'Guest' } })), 2);
    assert.equal(await allowedOf(50, () => meadow.member('busy').act({ type: 'buy', item: 'apple' })), 40);
    assert.equal((await meadow.member('calm').ask('me')).status, 200);
  });
});
