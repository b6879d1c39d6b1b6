// What a keeper's requests take with 10,000 members and with 100,000.
import assert from 'node:assert/strict';
import { randomInt } from 'node:crypto';
import { makeHome } from '../hub/support/hub.js';
import { KEEPER_ENV, keeperAt } from '../hub/support/members.js';
import { printTable } from './figures.js';
import { compare, startHub } from './hub-rounds.js';

const SIZES = [10_000, 100_000];
const ROUNDS = 500;
const KEYS_EACH = 5;

/** Copies of one real game with three pets, each with used keys. Half of them share the score 0, as new members do. */
async function homeWith(count) {
  const home = await makeHome({ 'keepers/meadow.json': {} });
  const hub = await startHub(home, KEEPER_ENV);
  for (const id of ['a', 'b']) await keeperAt(hub).member('1').act({ type: 'adopt', id, species: 'duck' });
  await hub.stop();
  await home.run(`with recursive copies (n) as (select 2 union all select n + 1 from copies where n < ${count})
    insert into members (keeper, sub, name, search, score, pets, save)
    select keeper, n, n, n, n % 2 * (n * 7919 % 2000 - 1000), pets, save from copies, members;
    update members set save = json_set(save, '$.score', score);
    with recursive keys (n) as (select 1 union all select n + 1 from keys where n < ${KEYS_EACH})
    insert into action_keys select id, hex(randomblob(11)), ${Date.now()} from members, keys`);
  return home;
}

const anyOf = (count) => String(randomInt(1, count + 1));
const cardsOf = (count) => Array.from({ length: 50 }, () => `member=${anyOf(count)}`).join('&');

const REQUESTS = {
  'an action, by any member': (meadow, count) =>
    meadow.member(anyOf(count)).act({ type: 'care', id: 'a', action: 'feed' }),
  "the leaderboard's first page": (meadow) => meadow.ask('leaderboard'),
  'a page from its middle': (meadow, count) => meadow.ask(`leaderboard?after=0_${count / 2}`),
  'a search by name': (meadow) => meadow.member('1').ask(`members?q=${randomInt(10, 100)}`),
  '50 cards': (meadow, count) => meadow.ask(`cards?${cardsOf(count)}`),
};

export async function measureMembers() {
  const homes = [];
  for (const size of SIZES) homes.push(await homeWith(size));
  const hubs = await Promise.all(homes.map((home) => startHub(home, KEEPER_ENV)));
  const rows = [];
  for (const [name, send] of Object.entries(REQUESTS)) {
    const measures = hubs.map((hub, index) => async () => {
      const start = performance.now();
      assert.equal((await send(keeperAt(hub), SIZES[index])).status, 200);
      return performance.now() - start;
    });
    const [small, large] = await compare(ROUNDS, ...measures);
    rows.push([name, `${small.toFixed(1)} ms`, `${large.toFixed(1)} ms`, (large / small).toFixed(2)]);
  }
  printTable(['Request to a keeper', 'At 10,000 members', 'At 100,000', 'Ratio'], rows);
  await Promise.all(hubs.map((hub) => hub.stop()));
  for (const home of homes) home.remove();
}
