// Runs the manual's PHP, and plays with the tokens that it signs.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { describe, it } from 'node:test';
import { useHub } from '../hub/support/hub.js';
import { KEEPER_ENV, keeperAt } from '../hub/support/members.js';
import { recipe } from '../support/manual.js';
import { phpPath } from './support/programs.js';

describe('a member’s token from PHP', () => {
  const hub = useHub(() => ({ files: { 'keepers/meadow.json': {} }, env: KEEPER_ENV }));

  function playerFrom(phpArguments) {
    const input = `${recipe('docs/community-hub.md', 'Signing a token in PHP', 'php')} echo member_token(${phpArguments});`;
    const token = execFileSync(phpPath(), { input, env: { ...process.env, ...KEEPER_ENV }, encoding: 'utf8' });
    return keeperAt(hub).playerWith(undefined, token);
  }

  it('names the member, even if the name is not all UTF-8', async () => {
    const { member, name } = await playerFrom(`42, 'Zoë/???>>> 🐈'`).game();
    assert.deepEqual([member, name], ['42', 'Zoë/???>>> 🐈']);
    assert.equal((await playerFrom(`'u-7', "Zo\\xeb"`).game()).name, 'Zo\ufffd');
  });

  it('says who is staff', async () => {
    const hide = { type: 'hide', member: '1' };
    assert.equal((await playerFrom(`1, 'Mod'`).act(hide)).status, 403);
    assert.equal((await playerFrom(`1, 'Mod', true`).act(hide)).status, 200);
  });
});
