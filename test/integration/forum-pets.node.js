// Follows docs/forum-pets.md with the checkout's hub. hub-installed.node.js covers installing the tarballs.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { after, before, it } from 'node:test';
import { eventually, PASSWORD, runHub } from '../hub/support/hub.js';
import { recipe, ROOT, snippetsOf, textOf } from '../support/manual.js';
import { launchChromium } from '../support/site.js';
import { click, fill, named, shows, STILL, visible } from '../support/visitor.js';
import { freePort } from './support/postgres.js';
import { phpPath } from './support/programs.js';

const PAGE = 'docs/forum-pets.md';
const HUB_COMMAND = `node --import "${import.meta.resolve('tsx')}" "${path.join(ROOT, 'hub/src/cli.ts')}"`;

const folder = mkdtempSync(path.join(tmpdir(), 'forum-pets-'));
const programs = [];
let browser, hubPort, forumPort;

const withPorts = (text) => text.replace(/\b(8080|3000)\b/g, (port) => (port === '8080' ? hubPort : forumPort));
const step = (heading, language) => withPorts(recipe(PAGE, heading, language));

/** Runs a command of the page in a terminal of its own, and waits until it has printed `words`. */
async function start(command, words) {
  const line = command.replace('npx fieldkeeper-hub', HUB_COMMAND);
  const env = { TSX_TSCONFIG_PATH: path.join(ROOT, 'tsconfig.json') };
  const program = runHub(['-c', `exec env ${line}`], { command: ['sh'], cwd: folder, env });
  programs.push(program);
  await eventually(() => program.output.includes(words) || program.child.exitCode !== null);
  assert.equal(program.child.exitCode, null, program.output);
  return program;
}

/** Each page has a browser profile of its own. */
async function open(address) {
  const page = await (await browser.createBrowserContext()).newPage();
  page.setDefaultTimeout(60_000);
  await page.setViewport({ width: 1000, height: 1400 });
  await page.emulateMediaFeatures([STILL]);
  await page.goto(withPorts(address));
  return page;
}

/** Gives the name back, if the page has it in bold. */
function bold(name) {
  assert.ok(textOf(PAGE).includes(`**${name}**`), `${PAGE} does not name “${name}”.`);
  return name;
}

const press = async (page, name, role = 'button') => click(await named(page, role, bold(name)));
const follow = (page, name, role = 'link') => Promise.all([page.waitForNavigation(), press(page, name, role)]);

async function gameOn(page) {
  await visible(page, 'pet-keeper >>> [part=pet]');
  return page.$eval('pet-keeper', ({ pets, money }) => [pets.map(({ species }) => species), money]);
}

async function cardsOn(page) {
  await page.$$eval('pet-card', (cards) => Promise.all(cards.map(({ ready }) => ready)).then(() => {}));
  return page.$$eval('pet-card >>> [role=img]', (pets) => pets.map(({ ariaLabel }) => ariaLabel));
}

before(async () => {
  [browser, hubPort, forumPort] = await Promise.all([launchChromium(), freePort(), freePort()]);
});
after(async () => {
  await browser.close();
  for (const { child } of programs) child.kill();
  await Promise.all(programs.map(({ exit }) => exit));
  rmSync(folder, { recursive: true, force: true });
});

it('gives two members their own pets, cards and a leaderboard, and shows them to the owner', async () => {
  execFileSync('sh', ['-c', step('2. Make a secret', 'sh')], { cwd: folder });
  const hub = await start(step('3. Start the hub', 'sh'), 'Mail will wait');
  assert.equal(hub.output.replace(/token=\S+/, 'token=…'), step('3. Start the hub', 'text'));

  const owner = await open(/password at (\S+)/.exec(hub.output)[1]);
  await fill(owner, bold('New password'), PASSWORD);
  await follow(owner, 'Save and sign in', 'button');
  await follow(owner, 'Keepers');
  await follow(owner, 'New keeper');
  await fill(owner, bold('Name'), 'meadow');
  await follow(owner, 'Create the keeper', 'button');
  assert.match(owner.url(), /keepers\/meadow\/share$/);

  writeFileSync(path.join(folder, 'forum.mjs'), step('5. Start the stand-in forum', 'js'));
  await start(step('5. Start the stand-in forum', 'sh'), 'The forum is at');
  const page = await open('http://127.0.0.1:3000/');
  await shows(page, 'pet-leaderboard >>> .nobody', 'Nobody has played yet');
  assert.deepEqual(await cardsOn(page), []);

  await follow(page, 'Sign in as Ada');
  assert.deepEqual(await gameOn(page), [['cat'], 100]);
  await press(page, 'Shop');
  await click(await visible(page, 'pet-keeper >>> [data-key="species duck"]'));
  await fill(page, 'Name', 'Pip');
  await press(page, 'Adopt');
  await shows(page, 'pet-keeper >>> .placing', 'Choose a place for Pip');
  await click(await visible(page, 'pet-keeper >>> .placing'));
  // An action that is still waiting in the browser would not be sent until Ada is back.
  const profile = withPorts('http://127.0.0.1:8080/keepers/meadow/members/1');
  await eventually(async () => (await (await fetch(profile)).json()).pets.length === 2);
  await follow(page, 'Sign in as Bo');
  assert.deepEqual(await gameOn(page), [['cat'], 100]);

  await page.reload();
  await visible(page, 'pet-leaderboard >>> [part=row]');
  assert.deepEqual(await cardsOn(page), ['Pip, duck', 'Clover, cat']);
  const wordsOf = (rows) => rows.map((row) => row.textContent.replace(/\s+/g, ' ').trim());
  assert.deepEqual(await page.$$eval('pet-leaderboard >>> tbody tr', wordsOf), ['1 Ada 2 0', '1 Bo 1 0']);
  assert.deepEqual(await gameOn(await open('http://127.0.0.1:3000/?as=1')), [['cat', 'duck'], 80]);

  await owner.goto(withPorts('http://127.0.0.1:8080/admin/'));
  await follow(owner, 'Keepers');
  await follow(owner, 'meadow');
  await named(owner, 'link', 'Bo');
  await follow(owner, 'Ada');
  await shows(owner, 'main', '80 coins');
  await visible(owner, 'input[value=Pip]');
});

it('shows the same member’s pets through the lines for a PHP template, and names a wrong secret', async (test) => {
  const [code, ...template] = snippetsOf(PAGE, 'php');
  const variables = `$user = ['id' => 1, 'name' => 'Ada']; $post = ['author_id' => 2];`;
  const input = `${code} ${variables} ?><!doctype html>${template.join('')}`;
  let secret = readFileSync(path.join(folder, 'secret.txt'), 'utf8').trim();
  const forum = createServer((_, response) => {
    const html = execFileSync(phpPath(), {
      input,
      env: { ...process.env, HUB_MEMBER_SECRET: secret },
      encoding: 'utf8',
    });
    response.setHeader('Content-Type', 'text/html');
    response.end(html.replaceAll('https://hub.example', `http://127.0.0.1:${hubPort}`));
  });
  await once(forum.listen(0, '127.0.0.1'), 'listening');
  test.after(() => forum.close().closeAllConnections());

  const page = await open(`http://127.0.0.1:${forum.address().port}/`);
  assert.deepEqual([await gameOn(page), await cardsOn(page)], [[['cat', 'duck'], 80], ['Clover, cat']]);
  await visible(page, 'pet-leaderboard >>> a[href$="/members/2"]');

  secret = 'another secret';
  await page.reload();
  await shows(page, 'pet-keeper >>> [part=diagnostic]', 'The token has a wrong signature');
});
