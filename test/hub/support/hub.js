// Real hubs, each a process of its own on loopback, started by the command that users run.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { after, before } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { databases } from './databases.js';

const ROOT = path.resolve(import.meta.dirname, '../../..');
export const COMMAND = [process.execPath, '--import', 'tsx', 'hub/src/cli.ts'];

export const TOKEN = 'a-token-for-tests';
export const PASSWORD = 'a long enough password';

/** Waits for `read` to give something, and gives that. */
export async function eventually(read, seconds = 60) {
  for (const end = Date.now() + seconds * 1000; Date.now() < end; await setTimeout(50)) {
    const result = await read();
    if (result) return result;
  }
  throw new Error(`This did not come true: ${read}`);
}

/** A data folder, a config folder and a database. Several hubs may use one in turn, or on PostgreSQL, at once. */
export async function makeHome(files = {}) {
  const folder = mkdtempSync(path.join(tmpdir(), 'hub-test-'));
  const home = {
    folder,
    data: path.join(folder, 'data'),
    config: path.join(folder, 'config'),
    /** A JSON file may be given as an object. A name with no folder is in `forms/`. */
    write(name, content) {
      const isPlain = typeof content === 'string' || content instanceof Uint8Array;
      const file = path.join(home.config, name.includes('/') ? '' : 'forms', name);
      mkdirSync(path.dirname(file), { recursive: true });
      writeFileSync(file, isPlain ? content : JSON.stringify(content));
    },
    remove: () => rmSync(folder, { recursive: true, force: true }),
  };
  mkdirSync(path.join(home.config, 'forms'), { recursive: true });
  for (const [name, content] of Object.entries(files)) home.write(name, content);
  return Object.assign(home, await databases.create(home.data));
}

/** `command` replaces the checkout's own. */
export function runHub(args, { env = {}, command = COMMAND, cwd = ROOT } = {}) {
  const inherited = Object.entries(process.env).filter(([name]) => !/^(HUB_|SMTP_|MAIL_|DATABASE_URL)/.test(name));
  const child = spawn(command[0], [...command.slice(1), ...args], {
    cwd,
    env: { ...Object.fromEntries(inherited), ...env },
  });
  const run = { child, output: '', exit: once(child, 'close').then(([code]) => code) };
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (run.output += chunk));
  return run;
}

const isForm = (body) => body instanceof FormData || body instanceof URLSearchParams || typeof body === 'string';

export async function replyOf(response) {
  const text = await response.text();
  const isJson = response.headers.get('content-type')?.includes('json');
  return {
    status: response.status,
    headers: response.headers,
    text,
    body: isJson && text ? JSON.parse(text) : undefined,
  };
}

/** What tests ask of any inbox. `server` has `request`, `addressOf` and `fetchApi`. */
export function inboxRequests(server) {
  const api = async (address, init) => replyOf(await server.fetchApi(address, init));
  return {
    api,
    /** An object is sent URL-encoded. It asks for JSON unless `headers` say otherwise. */
    post: (form, body, headers = {}) =>
      server.request(server.addressOf(form), {
        method: 'POST',
        body: isForm(body) ? body : new URLSearchParams(body),
        headers: { Accept: 'application/json', ...headers },
      }),
    entry: async (form, id) => (await api(`${form}/entries/${id}`)).body,
    total: async (form, folder = 'inbox') => (await api(`${form}/entries?folder=${folder}`)).body.total,
  };
}

export async function startHub(home, { env = {}, port = 0, ...how } = {}) {
  const settings = { HUB_ADMIN_TOKEN: TOKEN, HUB_RATE_LIMIT: '100000', ...home.env, ...env };
  const flags = ['--port', String(port), '--data', home.data, '--config', home.config];
  const hub = runHub(flags, { env: settings, ...how });
  hub.origin = await eventually(() => {
    if (hub.child.exitCode !== null) throw new Error(`The hub did not start: ${hub.output}`);
    return /The hub is at (\S+)\//.exec(hub.output)?.[1];
  });

  hub.fetch = (address, init) => fetch(new URL(address, hub.origin), { redirect: 'manual', ...init });
  hub.request = async (address, init) => replyOf(await hub.fetch(address, init));
  hub.addressOf = (form) => `/forms/${form}`;
  hub.fetchApi = (address, { method, json } = {}) =>
    hub.fetch(`/api/forms/${address}`, {
      method,
      body: json && JSON.stringify(json),
      headers: { Authorization: `Bearer ${TOKEN}` },
    });
  Object.assign(hub, inboxRequests(hub));
  hub.passwordLink = () => /password at (\S+)/.exec(hub.output)[1];
  hub.stop = (signal = 'SIGTERM') => {
    hub.child.kill(signal);
    return hub.exit;
  };
  return hub;
}

/** Gives a function that gets an admin page, or with `fields`, posts to it. The first call sets the password. */
export async function signIn(hub) {
  const isNew = (await hub.request('/admin/sign-in')).text.includes('no password yet');
  const token = isNew ? new URL(hub.passwordLink()).searchParams.get('token') : '';
  const body = new URLSearchParams({ token, password: PASSWORD });
  const { headers } = await hub.request(isNew ? '/admin/password' : '/admin/sign-in', { method: 'POST', body });
  const cookie = headers.get('set-cookie').split(';')[0];
  const admin = (address, fields, more = {}) =>
    hub.request(`/admin/${address}`, {
      method: fields ? 'POST' : 'GET',
      body: fields && new URLSearchParams(fields),
      headers: { Cookie: cookie, ...more },
    });
  return Object.assign(admin, { cookie });
}

/** One hub for the tests of a `describe`. `prepare` gives its `files` and `env`. */
export function useHub(prepare) {
  const hub = {};
  before(async () => {
    const { files, env } = await prepare();
    const home = await makeHome(files);
    Object.setPrototypeOf(hub, Object.assign(await startHub(home, { env }), { home }));
  });
  after(async () => {
    await hub.stop();
    hub.home.remove();
  });
  return hub;
}

/** One hub with these forms, each `{html, ...settings}`. It has `inboxRequests`, and `changeForm` for a second version. */
export function useHubWith(forms) {
  const filesOf = ([name, { html, ...settings }]) => [
    [`${name}.html`, html],
    [`${name}.json`, settings],
  ];
  const hub = useHub(() => ({ files: Object.fromEntries(Object.entries(forms).flatMap(filesOf)) }));
  hub.changeForm = (name, html) => {
    hub.home.write(`${name}.html`, html);
    return eventually(async () => (await hub.request(hub.addressOf(name))).text.includes('v=2'));
  };
  return hub;
}

/** A home for one test, and a way to start hubs in it that are stopped with the test. */
export async function homeFor(test, files) {
  const home = await makeHome(files);
  const hubs = [];
  test.after(async () => {
    await Promise.all(hubs.map((hub) => hub.stop('SIGKILL')));
    home.remove();
  });
  home.start = async (options) => {
    const hub = await startHub(home, options);
    hubs.push(hub);
    return hub;
  };
  return home;
}

export function formData(entries) {
  const data = new FormData();
  for (const [name, value] of Array.isArray(entries) ? entries : Object.entries(entries)) data.append(name, value);
  return data;
}
