// Nobody but the owner reads an entry, and no other site acts for the owner.
import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { CONTACT } from './support/forms.js';
import { formData, PASSWORD, runHub, signIn, TOKEN, useHub } from './support/hub.js';

describe('the way into a hub', () => {
  const hub = useHub(() => ({ files: { 'contact.html': CONTACT }, env: { HUB_TRUST_PROXY: '127.0.0.0/8' } }));
  const submit = (page, fields, headers) =>
    hub.request(`/admin/${page}`, { method: 'POST', body: new URLSearchParams(fields), headers });
  const readWith = async (Cookie) => (await hub.request('/api/forms/contact/entries', { headers: { Cookie } })).status;
  let id;
  before(async () => {
    ({ id } = (
      await hub.post('contact', formData({ name: 'Confidential', files: new File(['Confidential'], 'a.txt') }))
    ).body);
  });

  it('is from its root, where a form on another site can also see that it is reachable', async () => {
    assert.equal((await hub.request('/')).headers.get('location'), '/admin/');
    const { status, headers } = await hub.request('/', { method: 'HEAD' });
    assert.deepEqual([status, headers.get('cross-origin-resource-policy')], [204, null]);
  });

  it('is first a link that sets the password, once', async () => {
    const token = new URL(hub.passwordLink()).searchParams.get('token');
    assert.equal((await submit('sign-in', { password: '' })).status, 401);
    assert.equal((await submit('password', { token: 'guess', password: PASSWORD })).status, 410);
    assert.match((await submit('password', { token, password: 'short' })).text, /Use at least 10/);
    assert.equal(await readWith(`fieldkeeper-hub=${token}`), 401);

    const { status, headers } = await submit('password', { token, password: PASSWORD });
    assert.equal(status, 303);
    assert.match(headers.get('set-cookie'), /HttpOnly; SameSite=Lax/);
    assert.equal((await submit('password', { token, password: 'another long password' })).status, 410);
  });

  it('is closed to anyone who has not signed in', async () => {
    const entry = `entries/${id}`;
    const reads = ['entries', 'entries.csv', 'entries.json', 'entries.xlsx', 'summary', entry, `${entry}/files/0`];
    for (const [method, address] of [...reads.map((each) => ['GET', each]), ['PATCH', entry], ['DELETE', entry]]) {
      const reply = await hub.request(`/api/forms/contact/${address}`, {
        method,
        headers: { Cookie: 'fieldkeeper-hub=guess' },
      });
      assert.deepEqual([reply.status, reply.body], [401, { message: 'Sign in first.' }], address);
    }
    for (const page of [
      '',
      'new',
      'deliveries',
      ...['', 'share', 'edit', 'settings'].map((tab) => `forms/contact/${tab}`),
    ]) {
      assert.match((await hub.request(`/admin/${page}`)).headers.get('location'), /^\/admin\/sign-in/);
      assert.equal((await submit(page, {})).status, 401);
    }
    assert.equal((await hub.api(`contact/${entry}/files/0`)).text, 'Confidential');
  });

  it('is closed to other sites, even with the owner’s cookie', async () => {
    const admin = await signIn(hub);
    const form = { name: 'planted', html: CONTACT };
    for (const from of [
      { 'Sec-Fetch-Site': 'cross-site' },
      { 'Sec-Fetch-Site': 'same-site' },
      { Origin: 'https://example.net' },
      { Origin: 'null' },
    ]) {
      assert.equal((await admin('new', form, from)).status, 403);
      const headers = { Cookie: admin.cookie, ...from };
      assert.equal((await hub.request(`/api/forms/contact/entries/${id}`, { method: 'DELETE', headers })).status, 403);
    }
    assert.equal((await admin('new', form, { Origin: hub.origin })).status, 303);
    for (const address of ['/admin/', '/api/forms/contact/entries']) {
      const { headers } = await hub.request(address, {
        headers: { Cookie: admin.cookie, Origin: 'https://example.net' },
      });
      assert.deepEqual([headers.get('access-control-allow-origin'), headers.get('cache-control')], [null, 'no-store']);
      assert.match(headers.get('content-security-policy'), /frame-ancestors 'none'/);
    }
  });

  it('leads on only to an admin page, and has a secure cookie behind TLS', async () => {
    const enter = (next, headers) => submit('sign-in', { password: PASSWORD, next }, headers);
    assert.equal((await enter('//example.net/admin/')).headers.get('location'), '/admin/');
    const { headers } = await enter('/admin/forms/contact/?entry=1', { 'X-Forwarded-Proto': 'https' });
    assert.equal(headers.get('location'), '/admin/forms/contact/?entry=1');
    assert.match(headers.get('set-cookie'), /Secure/);
  });

  it('takes ten wrong passwords or tokens from one address, and then not even the right one', async () => {
    const from = { 'X-Forwarded-For': '192.0.2.1' };
    const withPassword = (password) => submit('sign-in', { password }, from);
    const withToken = (token) =>
      hub.request('/api/forms/contact/entries', { headers: { ...from, Authorization: `Bearer ${token}` } });
    for (const [attempt, right] of [
      [withPassword, PASSWORD],
      [withToken, TOKEN],
    ]) {
      const replies = await Promise.all(Array.from({ length: 14 }, () => attempt('wrong')));
      assert.deepEqual(replies.map(({ status }) => status).sort(), [...Array(10).fill(401), ...Array(4).fill(429)]);
      const { status, headers } = await attempt(right);
      assert.deepEqual([status, Number(headers.get('retry-after')) > 60], [429, true]);
    }
    assert.equal(await readWith((await signIn(hub)).cookie), 200);
  });

  it('ends with signing out, after a week, or with a new password', async () => {
    const left = await signIn(hub);
    await left('sign-out', {});
    assert.equal(await readWith(left.cookie), 401);

    const old = await signIn(hub);
    const passDays = (days) => hub.home.run(`update tokens set expires = expires - ${days * 86_400_000}`);
    await passDays(6);
    assert.equal(await readWith(old.cookie), 200);
    await passDays(1);
    assert.equal(await readWith(old.cookie), 401);

    const current = await signIn(hub);
    const reset = runHub(['reset-password', '--data', hub.home.data], { env: hub.home.env });
    assert.equal(await reset.exit, 0);
    await submit('password', { token: /token=(\w+)/.exec(reset.output)[1], password: 'another long password' });
    assert.equal(await readWith(current.cookie), 401);
    assert.equal((await submit('sign-in', { password: PASSWORD })).status, 401);
    assert.equal((await submit('sign-in', { password: 'another long password' })).status, 303);
  });
});
