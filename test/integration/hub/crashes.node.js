// What a hub has acknowledged outlives `kill -9`.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { CONTACT } from '../../hub/support/forms.js';
import { eventually, formData, homeFor } from '../../hub/support/hub.js';
import { SECRET, startMailServer, startWebhook } from '../../hub/support/receivers.js';

const KILLS = 5;
const VISITORS = 8;

/** Every third post has a file, of two chunks. */
const fileOf = (number) => Buffer.alloc(300_000, `file ${number} `);
const postOf = (number) =>
  formData({ name: `N${number}`, ...(number % 3 === 0 && { files: new File([fileOf(number)], 'a.bin') }) });

describe('a hub that is killed again and again under load', () => {
  it('loses no entry, file, mail or webhook, and no retry makes a second entry', async (test) => {
    const [post, hook] = [await startMailServer(), await startWebhook()];
    const settings = { notify: 'owner@example.com', webhook: { url: hook.url, secret: SECRET } };
    const home = await homeFor(test, { 'contact.html': CONTACT, 'contact.json': settings });
    test.after(() => Promise.all([post.close(), hook.close()]));
    const start = () => home.start({ env: { ...post.env, HUB_WEBHOOK_ALLOW: '127.0.0.1' } });

    let hub = await start();
    let [next, lost, isOver] = [0, 0, false];
    const acknowledged = new Map();
    async function visit() {
      while (!isOver) {
        const number = next++;
        const send = () =>
          hub.post('contact', postOf(number), { 'Idempotency-Key': `key ${number}` }).catch(() => undefined);
        let reply = await send();
        if (!reply) lost++;
        for (; !reply; reply = await send()) await setTimeout(50);
        assert.ok([200, 201].includes(reply.status), reply.text);
        acknowledged.set(reply.body.id, number);
      }
    }

    const visiting = Promise.all(Array.from({ length: VISITORS }, visit));
    for (let kills = 1; kills <= KILLS; kills++) {
      const goal = acknowledged.size + 15;
      await eventually(() => acknowledged.size >= goal);
      await hub.stop('SIGKILL');
      isOver = kills === KILLS;
      hub = await start();
    }
    await visiting;
    assert.ok(lost >= KILLS, 'each kill broke posts off');

    const entries = (await hub.api('contact/entries.json')).body;
    assert.deepEqual(new Map(entries.map(({ id, answers }) => [id, Number(answers[0].text.slice(1))])), acknowledged);
    assert.deepEqual([entries.length, await hub.total('contact')], [next, next]);
    for (const [id, number] of acknowledged) {
      if (number % 3 !== 0) continue;
      const stored = await (await hub.fetchApi(`contact/entries/${id}/files/0`)).arrayBuffer();
      assert.ok(fileOf(number).equals(Buffer.from(stored)));
    }
    await eventually(() => [...acknowledged.keys()].every((id) => post.about(id)[0] && hook.delivered(id)[0]), 120);
    test.diagnostic(`${next} entries, ${lost} posts broken off, ${post.mails.length - next} mails sent twice`);
  });
});
