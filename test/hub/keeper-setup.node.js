// Keepers from files and from the admin pages.
import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import path from 'node:path';
import { before, describe, it } from 'node:test';
import { readConfig } from '../../src/keeper/core/index.ts';
import { eventually, homeFor, signIn, useHub } from './support/hub.js';
import { KEEPER_ENV, keeperAt } from './support/members.js';
import { saveFrom } from './support/saves.js';

describe('a keeper kept as a file', () => {
  it('follows its file, outlasts a mistake in it, and keeps its members while it is gone', async (test) => {
    const home = await homeFor(test, { 'keepers/Meadow.json': '\ufeff{"startMoney": 5}\r\n', 'keepers/list.json': [] });
    rmSync(path.join(home.config, 'forms'), { recursive: true });
    const hub = await home.start({ env: KEEPER_ENV });
    const [meadow, admin] = [keeperAt(hub), await signIn(hub)];
    const ada = await meadow.join('ada');
    assert.match(hub.output, /keepers\/list.json: It must be a JSON object/);

    const mistakes = [
      ['{\n"startMoney": 6,\n}', /keepers\/Meadow.json: Line 3: it is not JSON/],
      [{ startMoney: 'lots' }, /keepers\/Meadow.json: startMoney: “lots” is not a number/],
    ];
    for (const [content, words] of mistakes) {
      home.write('keepers/Meadow.json', content);
      await eventually(() => words.test(hub.output));
      assert.match((await admin('keepers')).text, words);
      assert.deepEqual((await meadow.ask('')).body.config, { startMoney: 5 });
    }
    assert.equal((await admin('keepers/meadow/edit', { html: '<pet-keeper>', dailyCarePay: 1 })).status, 409);
    assert.equal((await admin('keepers/meadow/delete', { sure: 'meadow' })).status, 409);

    rmSync(path.join(home.config, 'keepers'), { recursive: true });
    await eventually(async () => (await ada.game()).message === 'This keeper has closed.');
    home.write('keepers/meadow.json', { startMoney: 7 });
    assert.equal((await eventually(async () => (await ada.game()).state)).money, 5);
    assert.equal((await meadow.member('new').game()).state.money, 7);
  });
});

describe('a keeper in the admin pages', () => {
  const hub = useHub(() => ({ env: KEEPER_ENV }));
  let admin;
  before(async () => (admin = await signIn(hub)));
  const create = (name, html = '<pet-keeper></pet-keeper>', more = {}) =>
    admin('new-keeper', { name, html, dailyCarePay: '30', ...more });

  it('gets its config from the markup', async () => {
    const html = `<div><pet-keeper death="off" max-pets=“3” keep-defaults background="snow" save-key="x">
      <pet-rules start-money="12" max-away-days="2">rules</pet-rules>
      <pet-species name="yak" src="https://forum.example/yak.png">
      <pet-item name="hay" type="food">{name} <b>munches</b><br>away.</pet-item>
    </pet-keeper></div>`;
    assert.equal((await create('High Pasture', html, { guests: 'on', dailyCarePay: ' 4 ' })).status, 303);
    const { config, problems } = readConfig((await keeperAt(hub, 'high-pasture').ask('')).body.config);
    const { death, maxPets, startMoney, guests, dailyCarePay, rules, species, items } = config;
    assert.deepEqual([problems, death, maxPets, startMoney, guests, dailyCarePay], [[], false, 3, 12, true, 4]);
    assert.deepEqual([rules.maxAwayDays, species[0].name, species.at(-1).name], [2, 'cat', 'yak']);
    assert.equal(items.at(-1).text, '{name} munches away.');
    assert.match(
      (await admin('keepers/high-pasture/share')).text,
      /token=&quot;TOKEN&quot; background=&quot;snow&quot;/,
    );
  });

  it('is refused with the cause', async () => {
    await create('taken');
    const cases = [
      [create('taken'), /called “taken” already/],
      [create('a/b'), /A name has up to 64/],
      [create('x', '<p>Hello</p>'), /must have one &lt;pet-keeper&gt;/],
      [create('x', '<pet-keeper config-src="pets.json">'), /does not fetch config-src/],
      [create('x', '<pet-keeper><pet-rules allowance="-1">'), /allowance: “-1” is not a number/],
      [create('x', undefined, { dailyCarePay: '' }), /Enter a number of coins/],
    ];
    for (const [reply, cause] of cases) assert.match((await reply).text, cause);
    assert.equal((await keeperAt(hub, 'x').ask('')).status, 404);

    hub.home.write('keepers/taken.json', {});
    await eventually(() => hub.output.includes('A keeper called “taken” was made in the admin pages'));
  });

  it('lists its members in pages, finds them by name or id, and is deleted with them', async () => {
    await create('crowd');
    const crowd = keeperAt(hub, 'crowd');
    for (let id = 0; id < 55; id++) await crowd.bringIn(id, saveFrom(0), `?name=${id < 52 ? 'Same' : 'Other'}`);
    const listed = async (query) => {
      const { text } = await admin(`keepers/crowd/${query}`);
      const subs = [...text.matchAll(/members\/(\d+)"/g)].map(([, sub]) => sub);
      const next = /href="(\?q=.*?)"/.exec(text)?.[1].replace('&amp;', '&');
      return next ? [...subs, ...(await listed(next))] : subs;
    };
    assert.deepEqual(
      [new Set(await listed('')).size, (await listed('?q=sa')).length, await listed('?q=53')],
      [55, 52, ['53']],
    );
    assert.match((await admin('keepers/crowd/log')).text, /Older changes/);

    assert.equal((await admin('keepers/crowd/delete', { sure: 'no' })).status, 422);
    assert.equal((await admin('keepers/crowd/delete', { sure: 'crowd' })).status, 303);
    await create('crowd');
    assert.deepEqual(await listed(''), []);
  });

  it('is closed to those who are not signed in, and to other sites', async () => {
    await create('closed');
    await keeperAt(hub, 'closed').join('ada');
    const address = 'keepers/closed/members/ada';
    const grant = { type: 'grant', coins: '5' };
    assert.equal((await hub.request(`/admin/${address}`)).status, 302);
    assert.equal((await admin(address, grant, { Cookie: '' })).status, 401);
    assert.equal((await admin(address, grant, { 'Sec-Fetch-Site': 'cross-site' })).status, 403);
    assert.equal((await hub.request(`/api/${address}/save`)).status, 401);
    assert.equal((await admin(address, grant)).status, 303);
  });
});
