// A real WordPress with its database and the built plugin, under `php -S` on loopback.
import assert from 'node:assert/strict';
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { after, afterEach, before } from 'node:test';
import { promisify } from 'node:util';
import { eventually, replyOf } from '../../../hub/support/hub.js';
import { launchChromium } from '../../../support/site.js';
import { freePort } from '../../support/postgres.js';
import { phpPath, wordpressPath } from '../../support/programs.js';
import { startMariadb } from './mariadb.js';
import { unpackPlugin } from './plugin.js';

export const PLUGIN = 'fieldkeeper/fieldkeeper.php';
const PASSWORD = 'a long enough password';
/** Each user has the name of their role, but for the second subscriber. */
const USERS = { editor: 'editor', author: 'author', subscriber: 'subscriber', neighbour: 'subscriber' };

const configFor = (origin, socket, log) => `<?php
define( 'DB_NAME', 'wordpress' );
define( 'DB_USER', 'root' );
define( 'DB_PASSWORD', '' );
define( 'DB_HOST', 'localhost:${socket}' );
define( 'DB_CHARSET', 'utf8mb4' );
define( 'DB_COLLATE', '' );
define( 'WP_HOME', '${origin}' );
define( 'WP_SITEURL', '${origin}' );
define( 'WP_HTTP_BLOCK_EXTERNAL', true );
define( 'DISABLE_WP_CRON', true );
define( 'FS_METHOD', 'direct' );
define( 'WP_DEBUG', true );
define( 'WP_DEBUG_DISPLAY', false );
define( 'WP_DEBUG_LOG', '${log}' );
$table_prefix = 'wp_';
defined( 'ABSPATH' ) || define( 'ABSPATH', __DIR__ . '/' );
require_once ABSPATH . 'wp-settings.php';
`;

const INSTALL = `
require_once ABSPATH . 'wp-admin/includes/upgrade.php';
wp_install( 'Test site', 'admin', 'admin@example.org', true, '', $input['password'] );
foreach ( $input['users'] as $name => $role ) {
  wp_insert_user( array( 'user_login' => $name, 'user_pass' => $input['password'], 'user_email' => "$name@example.org", 'role' => $role ) );
}
$preferences = array( 'core/edit-post' => array( 'welcomeGuide' => false ), '_modified' => gmdate( 'c' ) );
foreach ( get_users() as $user ) {
  update_user_meta( $user->ID, 'wp_persisted_preferences', $preferences );
}
update_option( 'permalink_structure', '' );`;

const linesOf = (file) => (existsSync(file) ? readFileSync(file, 'utf8').split('\n').filter(Boolean) : []);

/** `ini` has PHP's settings. With `plugin: false`, the test installs the plugin itself. */
export async function startWordPress({ ini = {}, plugin = true } = {}) {
  const folder = mkdtempSync(path.join(tmpdir(), 'wordpress-'));
  const root = path.join(folder, 'site');
  const [log, mailbox] = ['php.log', 'mail.jsonl'].map((file) => path.join(folder, file));
  const address = `127.0.0.1:${await freePort()}`;
  const origin = `http://${address}`;
  const database = await startMariadb(folder);
  cpSync(wordpressPath(), root, { recursive: true });
  cpSync(path.join(import.meta.dirname, 'test-site.php'), path.join(root, 'wp-content/mu-plugins/test-site.php'));
  writeFileSync(path.join(root, 'wp-config.php'), configFor(origin, database.socket, log));

  async function run(start, code, input) {
    const script = `$input = json_decode( stream_get_contents( STDIN ), true ); $_SERVER['HTTP_HOST'] = '${address}'; ${start}
      require '${root}/wp-load.php';
      echo json_encode( ( function ( $input ) { ${code} } )( $input ) );`;
    const running = promisify(execFile)(phpPath(), ['-r', script], { maxBuffer: 1e8 });
    running.child.stdin.end(JSON.stringify(input ?? null));
    const { stdout } = await running.catch((error) =>
      assert.fail(`${error.stderr}${linesOf(log).slice(-8).join('\n')}`),
    );
    return JSON.parse(stdout);
  }
  const create = `( new mysqli( 'localhost', 'root', '', '', 0, '${database.socket}' ) )->query( 'create database wordpress' );`;
  await run(`${create} define( 'WP_INSTALLING', true );`, INSTALL, { password: PASSWORD, users: USERS });

  const settings = Object.entries({ 'opcache.enable_cli': 1, 'opcache.revalidate_freq': 0, display_errors: 0, ...ini });
  const router = path.join(import.meta.dirname, 'router.php');
  const options = [
    ...settings.flatMap(([name, value]) => ['-d', `${name}=${value}`]),
    '-S',
    address,
    '-t',
    root,
    router,
  ];
  // Its workers share its process group, so that they can be stopped with it.
  const server = spawn(phpPath(), options, {
    env: { ...process.env, PHP_CLI_SERVER_WORKERS: '4' },
    stdio: 'ignore',
    detached: true,
  });
  const stopServer = () => process.kill(-server.pid, 'SIGKILL');
  // If the rest of the start fails, the test's process can end, and takes the server with it.
  server.unref();
  process.on('exit', stopServer);

  const wordpress = {
    origin,
    root,
    /** Runs the body of a PHP function inside WordPress, as the administrator. It has `$input`, and gives what it returns. */
    php: (code, input) => run('', `wp_set_current_user( 1 ); ${code}`, input),
    /** Adds a must-use plugin with this PHP, or with no `code`, removes it. */
    mustUse(name, code) {
      const file = path.join(root, `wp-content/mu-plugins/${name}.php`);
      if (code) writeFileSync(file, `<?php\n${code}`);
      else rmSync(file);
    },
    /** Gives the new page's address. */
    publish: (content, title = 'A page') =>
      wordpress.php(
        `return get_permalink( wp_insert_post( wp_slash( $input + array( 'post_type' => 'page', 'post_status' => 'publish' ) ) ) );`,
        { post_title: title, post_content: content },
      ),
    usePermalinks: (kind) =>
      wordpress.php(
        `global $wp_rewrite; $wp_rewrite->set_permalink_structure( $input ); flush_rewrite_rules( false );`,
        kind === 'pretty' ? '/%postname%/' : '',
      ),
    fetch: (url, init) => fetch(new URL(url, origin), { redirect: 'manual', ...init }),
    request: async (url, init) => replyOf(await wordpress.fetch(url, init)),
    /** The headers of a REST request by this user. */
    async signIn(name) {
      const body = new URLSearchParams({ log: name, pwd: PASSWORD });
      const { headers } = await wordpress.request('/wp-login.php', { method: 'POST', body });
      const Cookie = headers
        .getSetCookie()
        .map((cookie) => cookie.split(';')[0])
        .join('; ');
      const { text } = await wordpress.request('/wp-admin/admin-ajax.php?action=rest-nonce', { headers: { Cookie } });
      return { Cookie, 'X-WP-Nonce': text };
    },
    /** What `wp_mail` was given, oldest first. */
    mails: () => linesOf(mailbox).map((line) => JSON.parse(line)),
    /** What PHP has logged about the plugin since the last call. WordPress 6.1 has complaints of its own under PHP 8. */
    takeComplaints() {
      const lines = linesOf(log).filter((line) => /fieldkeeper|Fatal|database error|called incorrectly/i.test(line));
      rmSync(log, { force: true });
      return lines;
    },
    async stop() {
      process.off('exit', stopServer);
      server.ref();
      stopServer();
      await Promise.all([once(server, 'exit'), database.stop()]);
      rmSync(folder, { recursive: true, force: true });
    },
  };
  await eventually(() => wordpress.request('/readme.html').catch(() => undefined));
  if (plugin) {
    unpackPlugin(path.join(root, 'wp-content/plugins'));
    const activate = `require_once ABSPATH . 'wp-admin/includes/plugin.php'; return activate_plugin( '${PLUGIN}' );`;
    assert.equal(await wordpress.php(activate), null);
  }
  return wordpress;
}

/** A tab that reaches no other host. `page.problems` collects console errors and uncaught exceptions. */
async function newPage(profile) {
  const page = Object.assign(await profile.newPage(), { problems: [] });
  page.setDefaultTimeout(60_000);
  await page.setViewport({ width: 1400, height: 1000 });
  page.on(
    'console',
    (line) => line.type() === 'error' && page.problems.push(`${line.text()} (${line.location().url})`),
  );
  page.on('pageerror', (error) => page.problems.push(String(error)));
  return page;
}

/** One site for the tests of a file or a `describe`. A test fails if PHP has complained about the plugin. */
export function useWordPress(options) {
  let browser,
    profiles = new Map();
  const wordpress = {
    /** Opens an address in the browser of this user, or of a visitor. Each test has browsers of its own. */
    async open(url, user) {
      browser ??= await launchChromium(['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1']);
      const isNew = !profiles.has(user);
      if (isNew) profiles.set(user, await browser.createBrowserContext());
      const page = await newPage(profiles.get(user));
      if (isNew && user) await wordpress.signInOn(page, user);
      await page.goto(new URL(url, wordpress.origin).href);
      return page;
    },
    /** Signs the page's browser in, in the place of whoever was. */
    async signInOn(page, user) {
      const body = new URLSearchParams({ log: user, pwd: PASSWORD }).toString();
      await page.goto(`${wordpress.origin}/readme.html`);
      await page.evaluate(
        (text) =>
          fetch('/wp-login.php', { method: 'POST', body: new URLSearchParams(text), redirect: 'manual' }).then(
            () => {},
          ),
        body,
      );
      page.problems.length = 0;
    },
  };
  before(async () => Object.setPrototypeOf(wordpress, await startWordPress(options)));
  afterEach(async () => {
    await Promise.all([...profiles.values()].map((profile) => profile.close()));
    profiles = new Map();
    assert.deepEqual(wordpress.takeComplaints(), []);
  });
  after(() => Promise.all([browser?.close(), wordpress.stop()]));
  return wordpress;
}
