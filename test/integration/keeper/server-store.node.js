import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { beforeEach, it } from 'node:test';
import saveRoutes from '../../../demo/server/routes/pet-saves.ts';
import { readSave } from '../../../src/keeper/core/index.ts';
import { pageRoute, useSite } from '../../support/site.js';
import { KEEPER_SCRIPT, openKeeper } from '../../keeper/pages.js';

const MEMBERS = ['new', 'shared', 'offline', 'neighbour', 'private', 'waiting'];
const answers = [];
/** Answers in the place of the demo server while it is set. */
let gate;

const gated = saveRoutes.map((route) => ({
  ...route,
  async answer(request) {
    const response = gate?.(request) ?? (await route.answer(request));
    answers.push(`${request.method} ${response.status}`);
    return response;
  },
}));

const site = useSite([
  ...gated,
  pageRoute(
    '/farmer',
    '<pet-keeper store-url="/pet-saves/farmer" config-src="/yaks.json"></pet-keeper>',
    KEEPER_SCRIPT,
  ),
  {
    path: '/yaks.json',
    methods: ['GET'],
    answer: (request) => gate?.(request) ?? Response.json({ species: [{ name: 'yak', src: '/icon.svg' }] }),
  },
  ...MEMBERS.map((member) =>
    pageRoute(`/${member}`, `<pet-keeper store-url="/pet-saves/${member}"></pet-keeper>`, KEEPER_SCRIPT),
  ),
]);

beforeEach(() => {
  gate = undefined;
  answers.length = 0;
});

const adopt = (keeper, name) => keeper.run((element, name) => element.adopt({ species: 'duck', name }), name);
const namesOnServer = async (member) =>
  readSave(await (await fetch(`${site.origin}/pet-saves/${member}`)).text()).pets.map(({ name }) => name);

it('starts a new game on a 404, with codes off', async () => {
  const keeper = await openKeeper(site, '/new');
  assert.deepEqual(answers, ['GET 404', 'PUT 204']);
  assert.deepEqual(await namesOnServer('new'), ['Clover']);
  await assert.rejects(
    keeper.run((element) => element.exportSave()),
    /turned save and gift codes off/,
  );
});

it('reloads and replays the action on a 412', async () => {
  const keeper = await openKeeper(site, '/shared');
  const address = `${site.origin}/pet-saves/shared`;
  const stored = await fetch(address);
  await fetch(address, {
    method: 'PUT',
    headers: { 'If-Match': stored.headers.get('ETag') },
    body: (await stored.text()).replace('Clover', 'Renamed'),
  });
  answers.length = 0;
  await adopt(keeper, 'Pip');
  assert.deepEqual(answers, ['PUT 412', 'GET 200', 'PUT 204']);
  assert.deepEqual(await namesOnServer('shared'), ['Renamed', 'Pip']);
});

it('keeps offline actions over a reload, for that address alone, and sends them once', async () => {
  const keeper = await openKeeper(site, '/offline');
  await keeper.page.setOfflineMode(true);
  await adopt(keeper, 'Pip');
  await keeper.shows('[part=notice]', 'We will keep trying');
  gate = () => new Response('', { status: 503 });
  await keeper.page.setOfflineMode(false);
  await keeper.reload();
  await adopt(keeper, 'Pop');
  assert.deepEqual(await keeper.names(), ['Clover', 'Pip', 'Pop']);

  gate = undefined;
  assert.deepEqual(await (await openKeeper(site, '/neighbour')).names(), ['Clover']);
  await keeper.page.evaluate(() => dispatchEvent(new Event('online')));
  await keeper.until(({ shadowRoot }) => !shadowRoot.querySelector('[part=notice]'));
  await keeper.reload();
  assert.deepEqual(
    [await namesOnServer('offline'), await keeper.run(({ money }) => money)],
    [['Clover', 'Pip', 'Pop'], 60],
  );
});

it('holds waiting actions back while the config cannot be read', async () => {
  const keeper = await openKeeper(site, '/farmer');
  gate = () => new Response('', { status: 503 });
  await keeper.run((element) => element.adopt({ species: 'yak', name: 'Yves' }));
  await keeper.reload();
  await keeper.shows('.pet-diagnostic', 'the server answered 503');
  gate = undefined;
  await keeper.reload();
  assert.deepEqual(await namesOnServer('farmer'), ['Clover', 'Yves']);
});

it('asks the visitor to sign in on a 401, and loads the save once it has a token', async () => {
  const keeper = await openKeeper(site, '/private');
  await adopt(keeper, 'Pip');
  gate = (request) =>
    request.headers.get('Authorization') === 'Bearer test' ? undefined : new Response('', { status: 401 });
  await keeper.reload();
  await keeper.shows('[part=notice]', 'Sign in to load and save your pets.');
  await keeper.run((element) => void (element.headers = { Authorization: 'Bearer test' }));
  await keeper.until(({ shadowRoot }) => !shadowRoot.querySelector('[part=notice]'));
  assert.deepEqual(await keeper.names(), ['Clover', 'Pip']);
});

it('sends the waiting actions that version 1 stored', async () => {
  const waiting = JSON.parse(readFileSync(new URL('../../fixtures/keeper/waiting-1.json', import.meta.url)));
  const keeper = await openKeeper(site, '/waiting');
  await keeper.page.evaluate(async (waiting) => {
    const opened = await new Promise((resolve) => (indexedDB.open('fieldkeeper-pets').onsuccess = resolve));
    const transaction = opened.target.result.transaction('saves', 'readwrite');
    transaction.objectStore('saves').put(waiting, `waiting:${location.origin}/pet-saves/waiting`);
    await new Promise((resolve) => (transaction.oncomplete = resolve));
  }, waiting);
  await keeper.reload();
  assert.deepEqual(await namesOnServer('waiting'), ['Clover', 'Pip']);
});

it('the demo server refuses a write that is blind or is no save', async () => {
  const address = `${site.origin}/pet-saves/demo`;
  const save = await (await fetch(address)).text();
  const put = async (body, headers) => (await fetch(address, { method: 'PUT', body, headers })).status;
  assert.deepEqual([await put(save), await put(save, { 'If-None-Match': '*' }), await put('{}')], [412, 412, 400]);
});
