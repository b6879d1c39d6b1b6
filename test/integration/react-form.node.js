// Follows docs/react-form.md from an empty folder, with the page's own commands and files.
import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { after, before, describe, it } from 'node:test';
import { recipe, textOf as textOfPage } from '../support/manual.js';
import { settle, useSite, violationsOn } from '../support/site.js';
import { fill, press, shows, textOf, visible } from '../support/visitor.js';
import { eventually } from './support/stage.js';
import { download } from './support/release.js';
import { freePortsFor, INSTALL_MS, runCommands, startCommands } from './support/terminal.js';

const PAGE = 'docs/react-form.md';
const site = useSite();

/** Gives words that the page tells its reader to expect. */
function promised(words) {
  assert.ok(textOfPage(PAGE).includes(words), `${PAGE} does not have “${words}”`);
  return words;
}

const messagesOn = (page) =>
  page.$$eval('val-field:has(.val-message)', (fields) =>
    Object.fromEntries(
      fields.map((field) => [field.querySelector('input').name, field.querySelector('.val-message').textContent]),
    ),
  );

describe('validating a React form', () => {
  const folder = mkdtempSync(path.join(tmpdir(), 'react-form-'));
  const project = path.join(folder, 'signup');
  let withPorts, server, vite, address;
  const snippet = (heading, language) => withPorts(recipe(PAGE, heading, language));
  const save = (file, heading, language) => writeFileSync(path.join(project, file), snippet(heading, language));

  async function startServer() {
    server = startCommands(project, snippet('4. Write the server', 'sh'));
    await server.prints(/The server is at/);
  }

  async function openForm() {
    const page = await site.newPage();
    await page.goto(address);
    await visible(page, 'val-form button');
    await settle(page);
    return page;
  }

  before(
    async () => {
      withPorts = await freePortsFor(3000);
      download(/^fieldkeeper-[\d.]+\.tgz$/, folder);
      await runCommands(folder, snippet('1. Create the project', 'sh'));
      save('src/rules.js', '2. Write the rules', 'js');
      save('src/App.jsx', '3. Write the form', 'jsx');
      save('src/index.css', '3. Write the form', 'css');
      save('server.js', '4. Write the server', 'js');
      save('vite.config.js', '5. Start Vite', 'js');
      await startServer();
      vite = startCommands(project, snippet('5. Start Vite', 'sh'));
      [address] = await vite.prints(/http:\/\/localhost:\d+\//);
    },
    { timeout: INSTALL_MS },
  );
  after(async () => {
    await Promise.all([server?.stop(), vite?.stop()]);
    rmSync(folder, { recursive: true });
  });

  it('stops wrong answers, shows the server’s error at its field, and welcomes the member', async () => {
    const page = await openForm();
    const posts = [];
    page.on('request', (request) => request.method() === 'POST' && posts.push(JSON.parse(request.postData())));

    await press(page, 'Sign up');
    await visible(page, '.val-summary');
    assert.deepEqual(Object.keys(await messagesOn(page)), ['username', 'email', 'age']);
    await fill(page, 'Age', '17');
    await eventually(async () => (await messagesOn(page)).age, promised('Enter 18 or more'));
    await fill(page, 'Age', '36');
    await eventually(async () => (await messagesOn(page)).age, undefined);

    await fill(page, 'Username', 'admin');
    await fill(page, 'Email', 'ada@example.org');
    await press(page, 'Sign up');
    await eventually(() => messagesOn(page), { username: promised('That name is taken') });
    if (process.env.SHOTS) await page.screenshot({ path: `${process.env.SHOTS}/react-form.png` });
    assert.deepEqual(await violationsOn(page), []);

    await fill(page, 'Username', 'ada');
    await press(page, 'Sign up');
    await eventually(() => textOf(page, 'h1'), promised('Welcome, ada'));
    await server.prints(/New member: { username: 'ada', email: 'ada@example.org', age: 36 }/);
    assert.deepEqual(
      posts.map(({ username }) => username),
      ['admin', 'ada'],
    );
    assert.deepEqual(
      page.problems.filter((problem) => !problem.includes('status of 422')),
      [],
    );
  });

  it('refuses a post that did not come from the form', async () => {
    const heading = '7. Check that the server validates too';
    const output = await runCommands(project, snippet(heading, 'sh').replace('curl', 'curl --silent'));
    assert.deepEqual(JSON.parse(output), JSON.parse(snippet(heading, 'json')));

    const withList = snippet(heading, 'sh').replace('"bob"', '["a", "b", "c"]').replace('17}', '36}');
    const { errors } = JSON.parse(await runCommands(project, withList.replace('curl', 'curl --silent')));
    assert.deepEqual([errors.length, errors[0].field], [1, 'username']);
  });

  it('says when the server is not running, and sends again once it is', async () => {
    await server.stop();
    const page = await openForm();
    for (const [label, text] of Object.entries({ Username: 'grace', Email: 'grace@example.org', Age: '40' })) {
      await fill(page, label, text);
    }
    await press(page, 'Sign up');
    await shows(page, '.val-failure', promised('The server did not take your answers (error 502)'));
    await startServer();
    await press(page, 'Try again');
    await eventually(() => textOf(page, 'h1'), 'Welcome, grace');
  });
});
