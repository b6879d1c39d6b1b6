// A `store-url` behind the things that real servers put in front of it.
import assert from 'node:assert/strict';
import { beforeEach, describe, it } from 'node:test';
import saveRoutes from '../../../demo/server/routes/pet-saves.ts';
import { readSave } from '../../../src/keeper/core/index.ts';
import { pageRoute, useSite } from '../../support/site.js';
import { KEEPER_SCRIPT, openKeeper } from '../../keeper/pages.js';

const requests = [];
/** Stands before the store while it is set. `pass` gives the store's own answer. */
let front;
let member = 0;

const routeFor = (request) => saveRoutes.find(({ methods }) => methods.includes(request.method));
const pass = (request) => routeFor(request).answer(request);
const never = () => new Promise(() => {});
const redirect = (status, to) => new Response(null, { status, headers: { Location: to } });
const SIGN_IN_PAGE = '<!doctype html><title>Sign in</title><form method="post"></form>';

const site = useSite([
  {
    path: '/pet-saves/',
    methods: ['GET', 'PUT'],
    answer(request) {
      requests.push(request.method);
      return (front ?? pass)(request);
    },
  },
  {
    path: '/sign-in',
    methods: ['GET', 'PUT'],
    answer: () => new Response(SIGN_IN_PAGE, { headers: { 'Content-Type': 'text/html', ETag: '"page"' } }),
  },
  { path: '/old-saves', methods: ['GET', 'PUT'], answer: () => redirect(308, `/pet-saves/m${member}`) },
  pageRoute('/moved', '<pet-keeper store-url="/old-saves"></pet-keeper>', KEEPER_SCRIPT),
  {
    path: '/game',
    methods: ['GET'],
    answer: () => pageRoute('', `<pet-keeper store-url="/pet-saves/m${member}"></pet-keeper>`, KEEPER_SCRIPT).answer(),
  },
]);

beforeEach(() => {
  front = undefined;
  member++;
});

const adopt = (keeper, name, species = 'duck') =>
  keeper.run((element, choice) => element.adopt(choice), { species, name });
const stored = async () => readSave(await (await pass(new Request(`${site.origin}/pet-saves/m${member}`))).text());
const storedNames = async () => (await stored()).pets.map(({ name }) => name);
const noNotice = (keeper) => keeper.until(({ shadowRoot }) => !shadowRoot.querySelector('[part=notice]'));
const backOnline = (keeper) => keeper.page.evaluate(() => dispatchEvent(new Event('online')));

describe('a write that is sent to a sign-in page asks the visitor to sign in, and waits', () => {
  const ways = {
    'by a 302': () => redirect(302, '/sign-in'),
    'by a 303': () => redirect(303, '/sign-in'),
    'on another site': () => redirect(302, `${site.origin.replace('127.0.0.1', 'localhost')}/sign-in`),
  };
  for (const [way, answer] of Object.entries(ways)) {
    it(way, async () => {
      const keeper = await openKeeper(site, '/game');
      front = answer;
      await adopt(keeper, 'Pip');
      await keeper.shows('[part=notice]', 'Sign in to load and save your pets.');
      front = undefined;
      await keeper.reload();
      assert.deepEqual(await storedNames(), ['Clover', 'Pip']);
    });
  }
});

it('a web page in the place of an answer is not taken for one', async () => {
  const keeper = await openKeeper(site, '/game');
  front = () => new Response(SIGN_IN_PAGE);
  await adopt(keeper, 'Pip');
  await keeper.shows('[part=notice]', 'the server sent a web page');
});

it('a store that has moved is followed', async () => {
  await adopt(await openKeeper(site, '/moved'), 'Pip');
  assert.deepEqual(await storedNames(), ['Clover', 'Pip']);
});

describe('an ETag that is rewritten on its way', () => {
  const rewriting = (rewrite) => async (request) => {
    const response = await pass(request);
    if (request.method === 'GET' && response.ok) response.headers.set('ETag', rewrite(response.headers.get('ETag')));
    return response;
  };
  const ways = { gzip: (tag) => tag.replace(/"$/, '-gzip"'), 'weak br': (tag) => `W/${tag.replace(/"$/, '-br"')}` };
  for (const [way, rewrite] of Object.entries(ways)) {
    it(`as ${way} is still saved to, with one request`, async () => {
      const keeper = await openKeeper(site, '/game');
      front = rewriting(rewrite);
      requests.length = 0;
      await keeper.reload();
      await adopt(keeper, 'Pip');
      assert.deepEqual(await storedNames(), ['Clover', 'Pip']);
      assert.deepEqual(requests, ['GET', 'PUT', 'PUT']);
    });
  }

  it('past knowing gets a message, and no storm of requests', async () => {
    const keeper = await openKeeper(site, '/game');
    front = rewriting(() => '"other"');
    requests.length = 0;
    await keeper.reload();
    await keeper.shows('[part=notice]', 'the store refuses its own revision');
    assert.deepEqual(requests.slice(0, 3), ['GET', 'PUT', 'GET']);
  });
});

it('gives the reason that the server has for refusing a save', async () => {
  const keeper = await openKeeper(site, '/game');
  front = (request) =>
    request.method === 'PUT' ? Response.json({ message: 'it is too large' }, { status: 413 }) : pass(request);
  await adopt(keeper, 'Pip');
  await keeper.shows('[part=notice]', 'Your game could not be saved just now (it is too large).');
});

it('a new device makes up no game while the store is down, and can try again', async () => {
  await adopt(await openKeeper(site, '/game'), 'Pip');
  const device = await site.browser.createBrowserContext();
  front = () => new Response('', { status: 503 });
  const keeper = await openKeeper({ ...site, newPage: () => device.newPage() }, '/game');
  await keeper.shows('[part=notice]', 'The pets could not be loaded (the server answered 503).');
  assert.deepEqual(await keeper.names(), []);
  await assert.rejects(adopt(keeper, 'Pop'), /No game has been loaded/);

  // The keeper's own retries are stopped, so that only the button can bring the game.
  await keeper.page.evaluate(() => {
    const newest = setTimeout(() => {});
    for (let timer = 0; timer < newest; timer++) clearTimeout(timer);
  });
  front = undefined;
  await keeper.press('Try again', '[part=notice]');
  await keeper.find('[aria-label=Pip]');
  await noNotice(keeper);
  assert.deepEqual([await storedNames(), (await stored()).money], [['Clover', 'Pip'], 80]);
  await device.close();
});

it('actions show while the store hangs, outlast a reload, and are sent once', async () => {
  const keeper = await openKeeper(site, '/game');
  front = never;
  await keeper.open('Play');
  for (const [care, said] of [
    ['Feed', 'to 85'],
    ['Wash', 'to 88'],
  ]) {
    await keeper.press(care);
    await keeper.shows('.toast', said);
  }
  // The request has not even timed out yet.
  assert.equal(await keeper.run(({ shadowRoot }) => shadowRoot.querySelector('[part=notice]')), null);
  await keeper.reload();
  assert.deepEqual(await keeper.run(({ pets, money }) => [pets[0].happiness, money]), [88, 102]);
  front = undefined;
  await keeper.reload();
  const { pets, money } = await stored();
  assert.deepEqual([pets[0].happiness, money], [88, 102]);
});

describe('a purchase that a closed tab left waiting', () => {
  async function buyInTabThatCloses() {
    const [open, closed] = [await openKeeper(site, '/game'), await openKeeper(site, '/game')];
    front = () => new Response('', { status: 503 });
    await adopt(closed, 'Saffron', 'fox');
    await closed.page.close();
    await open.page.bringToFront();
    return open;
  }

  it('is shown and sent by the open tab', async () => {
    const open = await buyInTabThatCloses();
    await open.find('[aria-label=Saffron]');
    front = undefined;
    await backOnline(open);
    await noNotice(open);
    assert.deepEqual(await storedNames(), ['Clover', 'Saffron']);
  });

  it('is named if another device has spent the money', async () => {
    const open = await buyInTabThatCloses();
    const address = `${site.origin}/pet-saves/m${member}`;
    const current = await pass(new Request(address));
    const body = (await current.text()).replace('"money":100', '"money":5');
    await pass(new Request(address, { method: 'PUT', body, headers: { 'If-Match': current.headers.get('ETag') } }));
    front = undefined;
    await backOnline(open);
    await open.shows('[part=notice]', 'Adopting Saffron was undone. Not enough money: that costs 80, and you have 5.');
    assert.deepEqual(await open.names(), ['Clover']);
  });
});
