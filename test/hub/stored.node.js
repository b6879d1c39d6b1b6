// A database that a released hub wrote opens whole. Never regenerate a fixture: add one for the next format.
import assert from 'node:assert/strict';
import path from 'node:path';
import { describe, it } from 'node:test';
import { eventually, homeFor, signIn } from './support/hub.js';
import { KEEPER_ENV, keeperAt, sign } from './support/members.js';
import { startMailServer } from './support/receivers.js';

describe('a hub database of format 1', () => {
  it('has its password, forms, versions, settings, entries, files, keys and waiting mail', async (test) => {
    const [home, post] = [await homeFor(test), await startMailServer()];
    test.after(() => post.close());
    await home.restore(path.join(import.meta.dirname, '../fixtures/hub-1'));
    const hub = await home.start({ env: post.env });
    assert.doesNotMatch(hub.output, /Choose its password/);
    assert.match((await (await signIn(hub))('forms/contact/settings')).text, /owner@example\.com/);

    const [order] = (await hub.api('order/entries')).body.entries;
    assert.deepEqual(
      order.answers.map(({ text }) => text),
      ['Small', '2', 'No', 'Zoë', '$20.00'],
    );
    assert.equal((await hub.api('order/entries?q=zoe')).body.total, 1);
    const posted = { size: 's', count: '2', 'guests[0][name]': 'Zoë' };
    assert.equal((await hub.post('order', posted, { 'Idempotency-Key': 'first' })).body.id, order.id);
    assert.equal((await hub.post('order?v=1', posted)).status, 410);
    assert.equal((await hub.entry('order', (await hub.post('order', posted)).body.id)).answers.at(-1).value, 22);

    const entries = (await hub.api('contact/entries.json?folder=all')).body;
    assert.deepEqual(
      entries.map(({ folder, read, answers }) => [folder, read, answers[0].text]),
      [
        ['inbox', false, 'Ann'],
        ['spam', false, 'Robot'],
        ['bin', true, 'Bo'],
      ],
    );
    assert.equal((await hub.api(`contact/entries/${entries[0].id}/files/0`)).text, 'Hello');
    const mail = await eventually(() => post.about(entries[0].id)[0]);
    assert.match(mail.text, /^Name: Ann[^]*https:\/\/forms\.example\.com\/admin/);
    const statuses = [
      (await hub.post('contact', { name: 'Cy' })).status,
      (await hub.post('contact', { name: 'Di' })).status,
    ];
    assert.deepEqual(statuses, [201, 410]);
  });
});

describe('a hub database of format 2', () => {
  it('has its keeper, games, offers, visits, news, keys, payments, guests and log', async (test) => {
    const home = await homeFor(test);
    await home.restore(path.join(import.meta.dirname, '../fixtures/hub-2'));
    const hub = await home.start({ env: KEEPER_ENV });
    const [meadow, admin] = [keeperAt(hub), await signIn(hub)];
    assert.match((await admin('keepers/meadow/edit')).text, /simulation=&quot;off/);
    assert.match((await admin('keepers/meadow/log')).text, /Hid the member/);
    const { members } = (await meadow.ask('leaderboard')).body;
    assert.deepEqual(
      members.map(({ name }) => name),
      ['Zoë', 'Visitor'],
    );

    const repeat = await meadow
      .member('1', { name: 'Zoë' })
      .act({ type: 'adopt', id: 'duck', species: 'duck' }, 'first');
    const { state, events, visitors, offers } = repeat.body;
    assert.deepEqual([state.money, state.pets.length, visitors[0].member], [105, 1, 'guest:1']);
    assert.deepEqual(events, [{ type: 'visited', name: 'Visitor', pet: 'Clover' }]);
    assert.equal((await meadow.coins('1', 25, 'order-1')).body.money, 105);
    assert.equal(
      (await meadow.member('2').act({ type: 'accept', id: offers[0].id })).body.state.pets[1].name,
      'Puddle',
    );

    // As the hub signed it then, with the secret that is in the fixture.
    const how = { secret: '0'.repeat(64), header: { alg: 'HS256', kid: 'fieldkeeper-guest' } };
    const token = sign({ sub: 'guest:1', name: 'Visitor', aud: 'meadow', exp: undefined }, how);
    assert.deepEqual((await meadow.ask('members?q=zoe', { token })).body.members, [{ member: '1', name: 'Zoë' }]);
  });
});
