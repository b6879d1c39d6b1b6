// The hub takes posts as the inbox protocol has it, and with settings and limits of its own.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { request } from 'node:http';
import path from 'node:path';
import { describe, it } from 'node:test';
import { solveChallenge } from 'altcha-lib';
import { deriveKey } from 'altcha-lib/algorithms/pbkdf2';
import { testReceiving } from '../protocol/receiving.js';
import { databases } from './support/databases.js';
import { CONTACT } from './support/forms.js';
import { formData, homeFor, useHub, useHubWith } from './support/hub.js';

const MB = 1024 * 1024;
const AS_PAGE = { Accept: 'text/html' };
const AS_JSON = { 'Content-Type': 'application/json' };

const withSettings = (name, settings, html = CONTACT) => ({ [`${name}.html`]: html, [`${name}.json`]: settings });
const keyed = (key) => ({ 'Idempotency-Key': key });

testReceiving(useHubWith);

describe('a post to the hub', () => {
  const hub = useHub(() => ({
    files: {
      'contact.html': CONTACT,
      'own-rules.html':
        '<form>\n<val-field rules="remote:/check|ownRule"><label>User <input name="user"></label></val-field></form>',
      ...withSettings('open', {
        closes: '2999-01-01 12:00',
        timeZone: 'Asia/Tokyo',
        redirect: 'https://example.com/dankeschön',
      }),
      ...withSettings('small', { maxStorage: '100 kB' }),
      ...withSettings('proved', { proof: true }),
      ...withSettings('ours', { origins: ['https://Example.com/'] }),
    },
  }));

  it('leads a browser to the owner’s thank-you page', async () => {
    const { headers } = await hub.post('open', { name: 'Ann' }, AS_PAGE);
    assert.equal(headers.get('location'), 'https://example.com/dankesch%C3%B6n');
  });

  it('is not held to the browser’s own rules, which the log names', async () => {
    assert.equal((await hub.post('own-rules', { user: 'ann' })).status, 201);
    assert.match(hub.output, /own-rules\.html: Line 2, <val-field> “user”: The rule “remote” is not checked/);
    assert.match(hub.output, /The rule “ownRule” is not checked/);
  });

  it('that ends in the middle of an answer is told so', async () => {
    const cut = '--x\r\nContent-Disposition: form-data; name="name"\r\n\r\nThe start';
    const { status, body } = await hub.post('contact', cut, { 'Content-Type': 'multipart/form-data; boundary=x' });
    assert.deepEqual([status, /cut off/.test(body.message)], [400, true]);
  });

  it('is refused past maxStorage, which spam cannot use up', async () => {
    const send = (more) =>
      hub.post('small', formData({ name: 'A', files: new File([Buffer.alloc(60_000)], 'a'), ...more }));
    const statuses = [];
    for (const more of [{ website: 'x' }, { website: 'x' }, {}, {}]) statuses.push((await send(more)).status);
    assert.deepEqual(statuses, [201, 410, 201, 410]);
  });

  it('needs a proof where one is asked for, which is spent only by an entry', async () => {
    const { status, body } = await hub.post('proved', { name: 'Ann' });
    assert.equal(status, 403);
    assert.match((await hub.post('proved', { name: 'Ann' }, AS_PAGE)).text, /needs JavaScript[^]*Nothing was sent/);
    const { challenge } = body;
    const solution = await solveChallenge({ challenge, deriveKey });
    const proof = (sent) => ({ 'Fieldkeeper-Proof': btoa(JSON.stringify(sent)) });
    const right = proof({ challenge, solution });
    const eased = { ...challenge, parameters: { ...challenge.parameters, keyPrefix: '0' } };

    const statuses = [];
    for (const [name, headers] of [
      ['Ann', { 'Fieldkeeper-Proof': 'nonsense' }],
      ['Ann', proof({ challenge, solution: { ...solution, counter: solution.counter + 1 } })],
      ['Ann', proof({ challenge: eased, solution })],
      ['', right],
      ['Ann', { ...right, ...keyed('p') }],
      ['Ann', { ...right, ...keyed('p') }],
      ['Bo', right],
    ]) {
      statuses.push((await hub.post('proved', { name }, headers)).status);
    }
    assert.deepEqual(statuses, [403, 403, 403, 422, 201, 200, 403]);
    assert.equal(await hub.total('proved'), 1);
  });

  it('may come from any site, unless the form names its own', async () => {
    const from = async (form, Origin) => {
      const { status, headers } = await hub.post(form, { name: 'Ann' }, { Origin });
      return [status, headers.get('access-control-allow-origin')];
    };
    assert.deepEqual(await from('contact', 'https://example.net'), [201, '*']);
    assert.deepEqual(await from('ours', 'https://example.com'), [201, '*']);
    assert.deepEqual(await from('ours', hub.origin), [201, '*']);
    assert.deepEqual(await from('ours', 'https://example.net'), [403, '*']);
    const headers = { Origin: 'https://example.net', Accept: 'application/json' };
    assert.equal((await fetch(`${hub.origin}/forms/ours`, { headers })).status, 403, 'It is told before it uploads.');
  });

  it('is taken up to each limit, and refused past it with the limit named', async () => {
    const files = (...sizes) =>
      formData([
        ['name', 'Ann'],
        ...sizes.map((size, at) => ['files', new File([Buffer.alloc(size)], `Größe ${at}.bin`)]),
      ]);
    assert.equal((await hub.post('contact', files(25 * MB))).status, 201);
    assert.equal((await hub.post('contact', files(...Array(20).fill(1)))).status, 201);
    assert.equal((await hub.post('contact', { name: 'Ann', other: 'é'.repeat(MB / 2 - 20) })).status, 201);

    const before = await hub.total('contact');
    const long = { name: 'Ann', message: 'a'.repeat(MB) };
    for (const [body, words, headers] of [
      [files(25 * MB + 1), /“Größe 0\.bin” is too large.* 25 MB/],
      [files(20 * MB, 20 * MB, 10 * MB), /50 MB/],
      [files(...Array(21).fill(1)), /20 at most/],
      [long, /1 MB of text/],
      [formData(long), /1 MB of text/],
      [JSON.stringify(long), /1 MB of text/, AS_JSON],
    ]) {
      const reply = await hub.post('contact', body, headers);
      assert.equal(reply.status, 413);
      assert.match(reply.body.message, words);
    }
    assert.equal(await hub.total('contact'), before);
    if (databases.name === 'sqlite') assert.deepEqual(readdirSync(path.join(hub.home.data, 'incoming')), []);
  });

  it('that is too large is refused before it has all been sent', async () => {
    const multipart = { 'Content-Type': 'multipart/form-data; boundary=x' };
    for (const [headers, start] of [
      [{ ...multipart, 'Content-Length': 60 * MB }, '--x'],
      [AS_JSON, ' '.repeat(MB + 1)],
    ]) {
      const unfinished = request(`${hub.origin}/forms/contact`, { method: 'POST', headers }).on('error', () => {});
      unfinished.write(start);
      const [response] = await once(unfinished, 'response');
      unfinished.destroy();
      assert.equal(response.statusCode, 413);
    }
  });
});

describe('the rate limit', () => {
  const files = { 'contact.html': CONTACT, 'other.html': CONTACT };
  const from = (address) => ({ 'X-Forwarded-For': address });

  it('counts by address and form, spares a repeat, and believes no header from a stranger', async (test) => {
    const hub = await (await homeFor(test, files)).start({ env: { HUB_RATE_LIMIT: '3' } });
    const send = (number) => hub.post('contact', { name: 'Ann' }, { ...keyed(number), ...from(`192.0.2.${number}`) });
    for (const number of [1, 2, 3]) assert.equal((await send(number)).status, 201);
    const { status, headers, body } = await send(4);
    assert.equal(status, 429);
    assert.ok(Number(headers.get('retry-after')) > 0);
    assert.match(body.message, /Wait a minute/);
    assert.match((await hub.post('contact', { name: 'Kept' }, AS_PAGE)).text, /Wait a minute[^]*value="Kept"/);
    assert.equal((await send(1)).status, 200);
    assert.equal((await hub.post('other', { name: 'Ann' })).status, 201);
  });

  it('behind a proxy counts the address that the proxy saw, and IPv6 by its network', async (test) => {
    const hub = await (
      await homeFor(test, files)
    ).start({ env: { HUB_RATE_LIMIT: '1', HUB_TRUST_PROXY: '127.0.0.1' } });
    const statuses = [];
    for (const hops of [
      '192.0.2.1',
      '192.0.2.9, 192.0.2.1',
      '192.0.2.2:4000',
      '2001:db8::1',
      '2001:DB8:0:0:f::2',
      '2001:db8:1::1',
    ]) {
      statuses.push((await hub.post('contact', { name: 'Ann' }, from(hops))).status);
    }
    assert.deepEqual(statuses, [201, 429, 201, 201, 429, 201]);
  });
});
