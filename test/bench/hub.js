// `npm run bench:hub`: posts a second, the inbox and a keeper at two sizes, and memory.
// `-- --posts`, `--inbox` or `--members` runs just that part. It reads memory from Linux's /proc.
import assert from 'node:assert/strict';
import { randomBytes, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { Agent, request } from 'node:http';
import path from 'node:path';
import { CONTACT } from '../hub/support/forms.js';
import { eventually, formData, makeHome, runHub } from '../hub/support/hub.js';
import { measureMembers } from './hub-members.js';
import { compare, startHub } from './hub-rounds.js';

const ROUNDS = 7;
const ROUND_MS = 1500;
const ANSWERS = { name: 'Ann Example', email: 'ann@example.com', message: 'Do you have a table for four? '.repeat(5) };
const BODY = String(new URLSearchParams(ANSWERS));

async function postsASecond(origin, connections) {
  const agent = new Agent({ keepAlive: true });
  const start = performance.now();
  let count = 0;
  async function keepPosting() {
    for (; performance.now() - start < ROUND_MS; count++) {
      const headers = {
        Accept: 'application/json',
        'Content-Type': 'application/x-www-form-urlencoded',
        'Idempotency-Key': randomUUID(),
      };
      const [response] = await once(
        request(`${origin}/forms/posts`, { method: 'POST', agent, headers }).end(BODY),
        'response',
      );
      assert.equal(response.statusCode, 201);
      await once(response.resume(), 'end');
    }
  }
  await Promise.all(Array.from({ length: connections }, keepPosting));
  agent.destroy();
  return (count * 1000) / (performance.now() - start);
}

/** A hub of its own, with `count` copies of one real entry. */
async function homeWith(count) {
  const home = await makeHome({ 'inbox.html': CONTACT });
  const hub = await startHub(home);
  await hub.post('inbox', ANSWERS);
  await hub.stop();
  await home.run(`with recursive copies (n) as (select 2 union all select n + 1 from copies where n < ${count})
    insert into entries (id, form, form_version, folder, saved, record, search, bytes, idempotency_key, fingerprint)
    select lower(hex(randomblob(18))), form, 1, folder, saved + n, record, search, bytes, n, fingerprint from copies, entries;
    update forms set inbox_entries = ${count}`);
  return home;
}

async function millisecondsFor(hub, address) {
  const start = performance.now();
  assert.equal((await hub.api(address)).status, 200);
  return performance.now() - start;
}

/** How far the peak of a freshly started hub's memory rises during `act`, and how long that takes. */
async function costOf(home, act) {
  const hub = await startHub(home);
  const megabytes = (name) =>
    RegExp(`${name}:\\s*(\\d+)`).exec(readFileSync(`/proc/${hub.child.pid}/status`, 'utf8'))[1] / 1024;
  await hub.api('inbox/entries');
  writeFileSync(`/proc/${hub.child.pid}/clear_refs`, '5');
  const [before, start] = [megabytes('VmRSS'), performance.now()];
  await act(hub);
  const cost = `${(megabytes('VmHWM') - before).toFixed(0)} MB more, ${((performance.now() - start) / 1000).toFixed(1)} s`;
  await hub.stop();
  return cost;
}

async function measurePosts() {
  const home = await makeHome({ 'posts.html': CONTACT });
  const hub = await startHub(home, { HUB_RATE_LIMIT: '100000000' });
  const bare = runHub([path.join(home.folder, 'bare.sqlite')], {
    command: [process.execPath, 'test/bench/bare-hub.js'],
  });
  const bareOrigin = await eventually(() => bare.output.trim());
  for (const connections of [32, 8, 1]) {
    const [ours, theirs] = await compare(
      ROUNDS,
      ...[hub.origin, bareOrigin].map((origin) => () => postsASecond(origin, connections)),
    );
    console.log(
      `Posts a second, ${connections} at once: ${ours.toFixed(0)}; bare ${theirs.toFixed(0)}; ratio ${(ours / theirs).toFixed(2)}`,
    );
  }
  bare.child.kill();
  await hub.stop();
  home.remove();
}

async function measureInbox() {
  const homes = [await homeWith(10_000), await homeWith(100_000)];
  const hubs = await Promise.all(homes.map((home) => startHub(home)));
  for (const [name, query, rounds] of [
    ['The first page', '', 200],
    ['The last page', 'after=40', 200],
    ['A search', 'q=table', 15],
  ]) {
    const [small, large] = await compare(
      rounds,
      ...hubs.map((hub) => () => millisecondsFor(hub, `inbox/entries?${query}`)),
    );
    console.log(`${name}: ${small.toFixed(1)} ms at 10,000 entries; ${large.toFixed(1)} ms at 100,000`);
  }
  await Promise.all(hubs.map((hub) => hub.stop()));

  for (const address of ['entries.csv', 'entries.json', 'entries.xlsx', 'summary']) {
    const cost = await costOf(homes[1], async (hub) => {
      const response = await hub.fetchApi(`inbox/${address}`);
      assert.equal(response.status, 200);
      await response.body.pipeTo(new WritableStream());
    });
    console.log(`${address} of 100,000 entries: ${cost}`);
  }
  const upload = formData({ ...ANSWERS, files: new File([randomBytes(25 * 1024 * 1024)], 'large.bin') });
  console.log(
    `A 25 MB file: ${await costOf(homes[1], async (hub) => assert.equal((await hub.post('inbox', upload)).status, 201))}`,
  );
  for (const home of homes) home.remove();
}

const PARTS = { '--posts': measurePosts, '--inbox': measureInbox, '--members': measureMembers };
const chosen = Object.keys(PARTS).filter((flag) => process.argv.includes(flag));
for (const flag of chosen.length > 0 ? chosen : Object.keys(PARTS)) await PARTS[flag]();
