// Runs the hub's own tests again on PostgreSQL, and then those that need several hubs or a database that can stop.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { after, describe, it } from 'node:test';
import { databases } from '../hub/support/databases.js';
import { CONTACT } from '../hub/support/forms.js';
import { eventually, formData, homeFor, signIn } from '../hub/support/hub.js';
import { startMailServer } from '../hub/support/receivers.js';
import { startPostgres } from './support/postgres.js';

const SHARED = ['../hub/', './hub/'].map((folder) => new URL(folder, import.meta.url));
const NOT_SHARED = ['sqlite.node.js', 'browser.node.js', 'keeper-browser.node.js'];

const postgres = await startPostgres();
Object.assign(databases, postgres);

const tally = (replies) =>
  replies.reduce((counts, { status }) => ({ ...counts, [status]: (counts[status] ?? 0) + 1 }), {});
const times = (count, make) => Promise.all(Array.from({ length: count }, (_, number) => make(number)));

describe('the hub on PostgreSQL', async () => {
  after(() => postgres.remove());
  for (const folder of SHARED) {
    for (const file of readdirSync(folder)) {
      if (file.endsWith('.node.js') && !NOT_SHARED.includes(file)) await import(new URL(file, folder));
    }
  }

  it('holds its limits exactly with two hubs, which share keys, files, sessions and the outbox', async (test) => {
    const post = await startMailServer();
    const home = await homeFor(test, {
      'seats.html': CONTACT,
      'seats.json': { maxEntries: 25, notify: 'owner@example.com' },
      'often.html': CONTACT,
      'keyed.html': CONTACT,
    });
    test.after(() => post.close());
    const env = { ...post.env, HUB_RATE_LIMIT: '100' };
    const hubs = await times(2, () => home.start({ env }));
    const either = (number) => hubs[number % 2];

    const seats = await times(80, (number) => either(number).post('seats', { name: `N${number}` }));
    assert.deepEqual([tally(seats), await hubs[0].total('seats')], [{ 201: 25, 410: 55 }, 25]);
    assert.deepEqual(tally(await times(160, (number) => either(number).post('often', { name: 'Ann' }))), {
      201: 100,
      429: 60,
    });

    const withFile = () => formData({ name: 'Ann', files: new File(['Hello'], 'a.txt') });
    const repeats = await times(20, (number) => either(number).post('keyed', withFile(), { 'Idempotency-Key': 'k' }));
    assert.deepEqual([tally(repeats), await hubs[1].total('keyed')], [{ 200: 19, 201: 1 }, 1]);
    const headers = { Cookie: (await signIn(hubs[0])).cookie };
    for (const hub of hubs) {
      assert.equal(
        (await hub.request(`/api/forms/keyed/entries/${repeats[0].body.id}/files/0`, { headers })).text,
        'Hello',
      );
    }

    await eventually(async () => (await home.run('select from outbox')).rowCount === 0);
    const ids = seats.filter(({ status }) => status === 201).map(({ body }) => body.id);
    assert.deepEqual(
      ids.map((id) => post.about(id).length),
      Array(25).fill(1),
    );
  });

  it('tells a visitor while the database is down, keeps their answers, and recovers by itself', async (test) => {
    const hub = await (await homeFor(test, { 'contact.html': CONTACT })).start();
    const send = (headers) => hub.post('contact', { name: 'Ann', message: 'A long letter' }, headers);
    assert.equal((await send()).status, 201);

    await postgres.stop();
    try {
      const { status, body, headers } = await send({ 'Idempotency-Key': 'k' });
      assert.deepEqual([status, headers.get('access-control-allow-origin')], [503, '*']);
      assert.match(body.message, /could not be stored just now/);
      assert.match((await send({ Accept: 'text/html' })).text, /could not be stored just now[^]*>A long letter</);
      assert.equal((await hub.request('/forms/contact', { method: 'OPTIONS' })).status, 204);
      assert.equal((await hub.request('/health')).status, 503);
    } finally {
      await postgres.start();
    }
    await eventually(async () => (await hub.request('/health')).status === 200);
    assert.deepEqual([(await send({ 'Idempotency-Key': 'k' })).status, await hub.total('contact')], [201, 2]);
  });
});
