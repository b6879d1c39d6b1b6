import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { after, it } from 'node:test';
import { parseMoves } from '../../../src/keeper/core/index.ts';
import { tabTo } from '../../support/inspection.js';
import { pageRoute, useSite } from '../../support/site.js';
import { click, fill, named, press, shows, STILL, textOf, visible } from '../../support/visitor.js';
import { assertPublishedForm, snippetOn } from '../../demo/snippets.js';

let published = '';
const SCRIPT = '<script type="module" src="/dist/pet-keeper.js"></script>';
const site = useSite([{ ...pageRoute('/published'), answer: () => pageRoute('', published, SCRIPT).answer() }]);

const folder = mkdtempSync(path.join(tmpdir(), 'pictures-'));
after(() => rmSync(folder, { recursive: true }));

const inBuilder = (selector) => `pet-builder >>> ${selector}`;

async function openBuilder() {
  const page = await site.newPage();
  await page.emulateMediaFeatures([STILL]);
  await page.setViewport({ width: 1280, height: 900 });
  await page.goto(`${site.origin}/keeper-builder.html`);
  await visible(page, inBuilder('#snippet'));
  return page;
}

async function chooseFile(page, file) {
  const [chooser] = await Promise.all([page.waitForFileChooser(), click(await page.$(inBuilder('.chooser')))]);
  await chooser.accept([file]);
}

const movesOn = async (page) => parseMoves(/moves="([^"]*)"/.exec(await snippetOn(page))[1]);
async function showsPicture(page) {
  const picture = await visible(page, inBuilder('pet-keeper >>> img[src^=chosen-pictures]'));
  await page.waitForFunction((image) => image.naturalWidth > 0, {}, picture);
}

it('makes a species from a picture, whose snippet gives that game on another page', async () => {
  const page = await openBuilder();
  await chooseFile(page, 'demo/pages/farm/pig.svg');
  await showsPicture(page);
  await shows(page, inBuilder('.reminders'), '/images/pig.svg');
  await fill(page, 'Address of the picture', '/farm/pig.svg');
  await fill(page, 'Price', '25');
  await fill(page, 'Its name (optional)', 'Ham & "Eggs"');
  await fill(page, 'Money to start with', '1,000');
  await fill(page, 'Gain if done', '9', await named(page, 'group', 'feeding'));
  await click(await page.$(inBuilder('#prices summary')));
  await fill(page, 'Cake', '11');
  await press(page, 'Add a motion');
  assert.deepEqual(page.problems, []);

  published = await snippetOn(page);
  assertPublishedForm(published);
  await page.reload();
  await showsPicture(page);
  assert.equal(await snippetOn(page), published);

  const game = await site.open('/published');
  const played = await game.$eval('pet-keeper', async (keeper) => {
    const { id, name } = keeper.pets.find(({ species }) => species === 'pig');
    const { change, text } = await keeper.care(id, 'feed');
    await keeper.adopt({ species: 'pig' });
    await keeper.care(id, 'feed', 'cake');
    const mistakes = keeper.shadowRoot.querySelector('.pet-diagnostic')?.textContent ?? '';
    return { name, change, hasSentence: text.includes(name), money: keeper.money, mistakes };
  });
  // Each of the two meals pays 1.
  assert.deepEqual(played, {
    name: 'Ham & "Eggs"',
    change: 9,
    hasSentence: true,
    money: 1000 - 25 - 11 + 2,
    mistakes: '',
  });
  assert.deepEqual(game.problems, []);
});

it('shrinks a large photo, can put it in the snippet, and refuses what is no picture', async () => {
  const page = await openBuilder();
  const noise = await page.evaluate(() => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 800, height: 400 });
    const pixels = new ImageData(800, 400);
    for (let at = 0, seed = 1; at < pixels.data.length; at++)
      pixels.data[at] = (seed = (seed * 16807) % 2147483647) % 256;
    canvas.getContext('2d').putImageData(pixels, 0, 0);
    return canvas.toDataURL().split(',')[1];
  });
  writeFileSync(path.join(folder, 'Snow_Owl.png'), noise, 'base64');
  writeFileSync(path.join(folder, 'notes.png'), 'Not a picture');
  await chooseFile(page, path.join(folder, 'notes.png'));
  await shows(page, inBuilder('#species [role=alert]'), '“notes.png” is not a picture');
  await chooseFile(page, path.join(folder, 'Snow_Owl.png'));
  await showsPicture(page);
  assert.equal(
    await page.$eval(inBuilder('.row-title img'), (image) => image.decode().then(() => image.naturalWidth)),
    400,
  );
  await press(page, 'Put the picture inside the snippet', 'checkbox');
  assert.match(await snippetOn(page), /<pet-species name="snow owl" src="data:image\/webp;base64,/);
  await fill(page, 'Kind of animal', 'Cat');
  await shows(page, inBuilder('#species'), 'That name is taken');
  assert.deepEqual(page.problems, []);
});

it('gives nothing a name that is taken in other capitals', async () => {
  const page = await openBuilder();
  await press(page, 'Add from a web address');
  await page.keyboard.type('Duck');
  await press(page, 'Add a motion');
  await page.keyboard.type('My Path');
  await press(page, 'Add a motion');
  assert.match(await snippetOn(page), /name="My Path"[^]*name="my path 2"/);
  assert.equal(await page.$(inBuilder('[aria-label="Add duck"]')), null);
});

it('plots the rules as the game plays them', async () => {
  const page = await openBuilder();
  await press(page, 'Needs washing', 'checkbox');
  await press(page, 'Needs play', 'checkbox');
  await fill(page, 'Loss if late', '3');
  // Happiness ends the days at 80, 74, 65, 53, 38, 20 and 0. The seventh day at 0 is day 13.
  assert.match(await textOf(page, inBuilder('pet-builder-plot li')), /Never cared for: dies on day 13/);
  const heights = await page.$eval(inBuilder('g.visitor-3 polyline'), ({ points }) => [...points].map(({ y }) => y));
  const [top, bottom] = [heights[0], heights.at(-1)];
  const levels = heights.filter((_, at) => at % 2).map((y) => Math.round((80 * (bottom - y)) / (bottom - top)));
  assert.deepEqual(levels.slice(1, 8), [80, 74, 65, 53, 38, 20, 0]);
  await press(page, 'Pets can die', 'checkbox');
  assert.match(await textOf(page, inBuilder('pet-builder-plot li')), /Never cared for: 0 on day 30/);
  assert.match(await snippetOn(page), /death="off"[^]*<pet-need name="feed" every-days="1" decay="3">/);
});

it('turns a drawn stroke, a click and a dragged point into moves', async () => {
  const page = await openBuilder();
  await press(page, 'Add a motion');
  await page.$eval(inBuilder('pet-builder-pad'), (pad) => pad.scrollIntoView({ block: 'center' }));
  const moveTo = async (x, y) => {
    const onScreen = (svg, point) => new DOMPoint(...point).matrixTransform(svg.getScreenCTM()).toJSON();
    const point = await page.$eval(inBuilder('pet-builder-pad svg'), onScreen, [x, y]);
    await page.mouse.move(point.x, point.y, { steps: 6 });
  };
  const drag = async (first, ...rest) => {
    await moveTo(...first);
    await page.mouse.down();
    for (const point of rest) await moveTo(...point);
    await page.mouse.up();
    return (await movesOn(page)).map(({ dx, dy }) => `${dx} ${dy}`);
  };
  assert.deepEqual(await drag([20, 20], [200, 20], [200, 120]), ['180 0', '0 100']);
  assert.deepEqual(await drag([300, 120]), ['180 0', '0 100', '100 0']);
  assert.deepEqual(await drag([200, 20], [100, 60]), ['80 40', '100 60', '100 0']);
  assert.deepEqual(await drag([30, 100], [130, 180], [230, 180], [35, 104]), ['100 80', '100 0', '-200 -80']);
  assert.match(await snippetOn(page), /<pet-species name="cat"[^>]* motion="my path">/);
});

it('makes a path by keyboard alone, and previews it', async () => {
  const page = await openBuilder();
  await page.focus(inBuilder('#add-motion'));
  await page.keyboard.press('Enter');
  await page.keyboard.type('zigzag');
  await tabTo(page, 'Point 1 of 3');
  for (const key of ['Delete', 'ArrowLeft', 'Enter', 'ArrowUp', 'ArrowUp']) await page.keyboard.press(key);
  await tabTo(page, 'Seconds to get there');
  await page.keyboard.type('2');
  await page.keyboard.press('Tab');
  await page.keyboard.type('0.5');
  assert.match(await snippetOn(page), /<pet-motion name="zigzag" moves="45 20 2000, 0 0 500, 45 60 1260">/);

  await press(await page.$(inBuilder('pet-builder-path')), 'Play');
  const placeAt = (walker, ms) => {
    const [walk] = walker.getAnimations();
    walk.currentTime = ms;
    const { e, f } = new DOMMatrix(getComputedStyle(walker).transform);
    return [walk.playState, Math.round(e), Math.round(f)];
  };
  assert.deepEqual(await page.$eval(inBuilder('.walker'), placeAt, 2250), ['running', 175, 90]);
  await press(page, 'Remove zigzag');
  assert.doesNotMatch(await snippetOn(page), /zigzag/);
});

it('opens work stored in version 1', async () => {
  const page = await openBuilder();
  const stored = readFileSync('test/fixtures/builders/keeper-v1.json', 'utf8');
  await page.evaluate((text) => localStorage.setItem('fieldkeeper:keeper-builder', text), stored);
  await page.reload();
  await shows(
    page,
    inBuilder('#snippet > fieldkeeper-code >>> code'),
    '<pet-motion name="dip" moves="40 20 400, 0 0 250">',
  );
  await visible(page, inBuilder('pet-keeper >>> [part~=pet][aria-label^=Pip]'));
  assert.doesNotMatch(await snippetOn(page), /save-key/, 'visitors keep the saves that they have');
  assert.deepEqual(page.problems, []);
});

it('names the save, and a fresh one gives a returning visitor the changed game', async () => {
  const page = await openBuilder();
  async function moneyOnSite() {
    published = await snippetOn(page);
    const game = await site.open('/published');
    await game.$eval('pet-keeper', (keeper) => keeper.adopt({ species: 'cat' }));
    const money = await game.$eval('pet-keeper', (keeper) => keeper.money);
    await game.close();
    return money;
  }
  assert.match(await snippetOn(page), /<pet-keeper save-key="game-\w+">/);
  await fill(page, 'Money to start with', '500');
  const price = 500 - (await moneyOnSite());
  await fill(page, 'Money to start with', '900');
  assert.equal(await moneyOnSite(), 500 - 2 * price);
  await press(page, 'Use a fresh save');
  assert.equal(await moneyOnSite(), 900 - price);
});

it('opens a pasted snippet, and previews it without loading or saving anything of it', async () => {
  const page = await openBuilder();
  const requests = [];
  page.on('request', (request) => /owners/.test(request.url()) && requests.push(request.url()));
  await press(page, 'Open a snippet');
  await page.keyboard.type('Just words');
  await press(page, 'Use this game');
  await shows(page, inBuilder('.start [role=alert]'), 'no <pet-keeper> tag');
  const markup = `<div>
<pet-keeper store-url="/owners/save" config-src="/owners/config" background="/owners/yard.png" onclick="window.ran = true">
<pet-species name="newt" src="/owners/newt.png" src-walk="/owners/walk.png" onclick="window.ran = true">newt</pet-species>
<pet-animal name="Nib">Nib</pet-animal>
</pet-keeper>
</div>`;
  await fill(page, 'Your game’s HTML', markup);
  await press(page, 'Use this game');
  await click(await visible(page, inBuilder('pet-keeper >>> [part~=pet][aria-label^=Nib]')));
  assert.equal(await snippetOn(page), markup);
  assert.deepEqual([requests, await page.evaluate(() => window.ran), page.problems], [[], undefined, []]);
});
