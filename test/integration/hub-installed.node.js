// Follows the manual: the hub installed from its two tarballs, behind nginx with TLS, backed up, and inside a program.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { request } from 'node:https';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { after, before, describe, it } from 'node:test';
import { eventually, makeHome, PASSWORD, runHub, startHub } from '../hub/support/hub.js';
import { keeperAt } from '../hub/support/members.js';
import { startMailServer } from '../hub/support/receivers.js';
import { recipe, ROOT } from '../support/manual.js';
import { run } from '../support/packages.js';
import { freePort } from './support/postgres.js';
import { nginxPath } from './support/programs.js';
import { download } from './support/release.js';

const RUNNING = 'docs/hub-running.md';
const ANSWERS = { email: 'ann@example.org', message: 'Hello' };

describe('the hub, installed outside the checkout', () => {
  let home, hub, post;
  const inFolder = (file) => path.join(home.folder, file);

  before(async () => {
    const files = ['html', 'json'].map((kind) => [`contact.${kind}`, recipe('docs/hub.md', 'Forms as files', kind)]);
    home = await makeHome({ ...Object.fromEntries(files), 'keepers/meadow.json': { guests: true } });
    download(/\.tgz$/, home.folder);
    const [install] = recipe(RUNNING, 'Installing', 'sh').split('\n');
    await run(home.folder, 'sh', '-c', `JOBS=max ${install} --prefix . --prefer-offline`);

    post = await startMailServer();
    const command = [inFolder('node_modules/.bin/fieldkeeper-hub')];
    hub = await startHub(home, { command, cwd: home.folder, env: { ...post.env, HUB_TRUST_PROXY: '127.0.0.1' } });
  });
  after(async () => {
    await hub?.stop();
    await post?.close();
    home.remove();
  });

  it('receives a form, mails it, and serves its files', async () => {
    const { status, body } = await hub.post('contact', ANSWERS);
    assert.equal(status, 201);
    await eventually(() => post.about(body.id).length === 2);
    for (const file of ['/fieldkeeper/fieldkeeper.js', '/admin/assets/admin.css']) {
      assert.equal((await hub.request(file)).status, 200);
    }
  });

  it('keeps a guest’s game', async () => {
    const guest = await keeperAt(hub).guest('Guest');
    assert.equal((await guest.act({ type: 'adopt', id: 'a', species: 'duck' })).body.state.money, 80);
  });

  it('is backed up', async () => {
    await run(home.folder, 'sh', '-c', recipe(RUNNING, 'Backup', 'sh').replace('./hub-data', home.data));
    assert.ok(existsSync(inFolder('hub-copy.sqlite')));
  });

  it('works behind nginx with TLS', async (test) => {
    const port = await freePort();
    const certificate = '-x509 -newkey rsa:2048 -nodes -subj /CN=test -addext subjectAltName=IP:127.0.0.1';
    await run(
      home.folder,
      'openssl',
      'req',
      ...certificate.split(' '),
      '-keyout',
      'privkey.pem',
      '-out',
      'fullchain.pem',
    );
    const server = recipe(RUNNING, 'Behind a proxy with TLS', 'nginx')
      .replace('443', `127.0.0.1:${port}`)
      .replace('http://127.0.0.1:8080', hub.origin)
      .replaceAll('/etc/letsencrypt/live/forms.example.com', home.folder);
    const folders = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((name) => `${name}_temp_path temp;`);
    const config = `daemon off; master_process off; pid nginx.pid; events {} http { access_log off; ${folders.join(' ')} ${server} }`;
    writeFileSync(inFolder('nginx.conf'), config);
    const nginx = spawn(nginxPath(), ['-p', home.folder, '-c', 'nginx.conf', '-e', 'stderr'], { stdio: 'inherit' });
    test.after(() => nginx.kill());

    const origin = `https://127.0.0.1:${port}`;
    async function ask(address, fields, more) {
      const headers = { 'Content-Type': 'application/x-www-form-urlencoded', Origin: origin, ...more };
      const options = { method: fields ? 'POST' : 'GET', headers, ca: readFileSync(inFolder('fullchain.pem')) };
      const sent = request(origin + address, options).end(fields && String(new URLSearchParams(fields)));
      const [response] = await once(sent, 'response');
      return { status: response.statusCode, headers: response.headers, text: await text(response) };
    }
    await eventually(() => ask('/health').catch(() => undefined));
    assert.equal((await ask('/forms/contact', ANSWERS)).status, 303);
    assert.match((await ask('/forms/contact', { message: 'a'.repeat(1_500_000) })).text, /1 MB of text/);

    const token = new URL(hub.passwordLink()).searchParams.get('token');
    const [cookie] = (await ask('/admin/password', { token, password: PASSWORD })).headers['set-cookie'];
    assert.match(cookie, /Secure/);
    const share = await ask('/admin/forms/contact/share', undefined, { Cookie: cookie.split(';')[0] });
    assert.ok(share.text.includes(`action=&quot;${origin}/forms/contact?v=1&quot;`));
  });

  it('runs inside a program, and has types', async (test) => {
    const port = await freePort();
    const code = recipe(RUNNING, 'In a server of your own', 'js')
      .replace('8080', port)
      .replace('./hub-config', home.config);
    for (const file of ['own.mjs', 'own.mts']) writeFileSync(inFolder(file), code);
    const own = runHub(['own.mjs'], { command: [process.execPath], cwd: home.folder });
    test.after(() => own.child.kill());
    await eventually(() => own.output.includes('Choose a password at /admin/password?token='));
    const init = { method: 'POST', body: new URLSearchParams(ANSWERS), headers: { Accept: 'application/json' } };
    assert.equal((await fetch(`http://127.0.0.1:${port}/forms/contact`, init)).status, 201);

    const flags = '--noEmit --strict --skipLibCheck --module nodenext --target es2022 own.mts';
    await run(home.folder, path.join(ROOT, 'node_modules/.bin/tsc'), ...flags.split(' '));
  });
});
