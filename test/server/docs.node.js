// Runs the examples in the pages on the server and on schemas.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { fromSource, runExample, snippetsOf } from '../support/manual.js';

const FOLDER = new URL('../../.cache/server-docs/', import.meta.url);

function save(name, code) {
  mkdirSync(FOLDER, { recursive: true });
  const runnable = fromSource(code).replace('listen(3000)', "listen(0, '127.0.0.1')");
  writeFileSync(new URL(name, FOLDER), runnable);
  return new URL(name, FOLDER);
}

describe('the recipes', () => {
  const [form, ...recipes] = snippetsOf('docs/server.md', 'js');
  save('join.html', snippetsOf('docs/server.md', 'html')[0]);
  save('form.js', form);

  ['node:http', 'express', 'hono'].forEach((name, at) => {
    it(name, async (t) => {
      assert.ok(recipes[at].includes(`from '${name}'`));
      const { server, default: app } = await import(save(`recipe-${at}.js`, recipes[at]));
      if (server && !server.listening) await once(server, 'listening');
      t.after(() => server?.close().closeAllConnections());
      const send = async (init) => {
        const response = await (app
          ? app.request('/join', init)
          : fetch(`http://127.0.0.1:${server.address().port}/join`, init));
        return `${response.status} ${await response.text()}`;
      };
      const post = (query) =>
        send({ method: 'POST', body: new URLSearchParams(query), headers: { Accept: 'text/html' } });

      assert.match(await send(), /^200 <div>/);
      assert.equal(await post('email=jo@example.com&age=18'), '200 Welcome, jo@example.com');
      assert.match(await post('email=jo@example.com&age=17'), /^422 [^]*val-summary[^]*value="17"[^]*Enter 18 or more/);
      assert.match(await post('email=a@example.com&email=b@example.com&age=18'), /^422 [^]*more than once/);
      const headers = { Accept: 'application/json', 'Content-Type': 'application/json' };
      assert.match(
        await send({ method: 'POST', body: '{"age":18}', headers }),
        /^422 {"errors":\[{"field":"email","rule":"required"/,
      );
    });
  });
});

describe('the scripts on schemas', () => {
  snippetsOf('docs/schemas.md', 'js').forEach((code, at) => {
    it(`number ${at + 1} gives what it says`, () => runExample(code));
  });
});
