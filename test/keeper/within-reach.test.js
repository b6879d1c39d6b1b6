// Pets can be seen and reached on any page, and do not get in its way.
import { expect } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import { act, newGame, readConfig, writeSave } from '../../src/keeper/core/index.ts';
import { mount, record, until } from '../support/page.js';
import { click, hover, press } from '../support/person.js';
import { clock, EMBER, keeperWith, memoryStore } from './keepers.js';

const boxOf = (element) => element.getBoundingClientRect();

/** The share of a grid of points on a pet at which a click would reach it. */
function reachableShare(keeper, pet) {
  const { x, y, width, height } = boxOf(pet);
  const shares = [0.2, 0.4, 0.6, 0.8];
  // Firefox's shadow root looks through the page's own elements, so ask the document too.
  const isHit = (...point) =>
    document.elementFromPoint(...point) === keeper.element && keeper.root.elementFromPoint(...point) === pet;
  const hits = shares.flatMap((across) => shares.filter((down) => isHit(x + width * across, y + height * down)));
  return hits.length / shares.length ** 2;
}

async function resize(keeper, width) {
  keeper.element.style.width = `${width}px`;
  // One frame reports the new size, and the next fits the pets to it.
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  await keeper.element.updateComplete;
}

describe('pets in a narrow field', () => {
  const five = (placeOf) =>
    ['cat', 'dog', 'duck', 'fox', 'turtle']
      .map(
        (kind, index) => `<pet-animal name="${kind}" species="${kind}" motion="still" ${placeOf(index)}></pet-animal>`,
      )
      .join('');
  const layouts = {
    'a desktop’s layout': five((index) => `x="${130 * index + 130}" y="170"`),
    'no layout': five(() => ''),
  };

  for (const [layout, tags] of Object.entries(layouts)) {
    for (const width of [320, 160]) {
      it(`are spread out at ${width} px, from ${layout}, and go back when it widens`, async () => {
        const keeper = await keeperWith(tags);
        await resize(keeper, 780);
        const places = () => keeper.all('[part=pet]').map((pet) => keeper.placeOf(pet));
        const wide = places();
        await resize(keeper, width);
        for (const pet of keeper.all('[part=pet]')) {
          expect(reachableShare(keeper, pet), pet.ariaLabel).to.be.at.least(0.75);
          expect(Math.min(boxOf(pet).width, boxOf(pet).height), pet.ariaLabel).to.be.at.least(24);
        }
        await resize(keeper, 780);
        expect(places()).to.eql(wide);
      });
    }
  }

  it('are spread out when they roam, though only their heights differed', async () => {
    const keeper = await keeperWith(
      five((index) => `x="100" y="${index * 200 + 200}"`),
      'roam',
    );
    for (const pet of keeper.all('[part=pet]')) expect(reachableShare(keeper, pet), pet.ariaLabel).to.be.at.least(0.75);
  });
});

describe('a small pet', () => {
  const small = (x, y) =>
    `<pet-species name="cat" height="30"></pet-species>${EMBER.replace('x="100" y="120"', `x="${x}" y="${y}"`)}`;

  it('is in front of a decoration that would hide it, and takes the click', async () => {
    const { config } = readConfig({ animals: [{ name: 'Ember', x: 120, y: 130, motion: 'still' }] });
    let save = newGame(config, clock.now);
    for (const action of [
      { type: 'buy', item: 'pond' },
      { type: 'decorate', id: 'pond', item: 'pond', spot: { x: 100, y: 120 } },
    ])
      save = act(save, config, action, clock.now).state;
    const keeper = await keeperWith(small(120, 130), '', { store: memoryStore(writeSave(save)) });
    expect(Number(keeper.pet().style.zIndex)).to.be.above(Number(keeper.find('.decor').style.zIndex));
    await click(keeper.pet());
    await keeper.shows('h2', 'Play');
  });

  it('moves out from under the field’s buttons', async () => {
    const keeper = await keeperWith(small(document.body.offsetWidth - 43, 10));
    await until(() => reachableShare(keeper, keeper.pet()) >= 0.75, 'in reach');
  });
});

describe('roaming pets', () => {
  const isAtBottom = (keeper) => Math.abs(boxOf(keeper.pet()).bottom - document.documentElement.clientHeight) <= 1;

  for (const style of [
    { transform: 'scale(0.9)' },
    { filter: 'blur(0)' },
    { contain: 'paint' },
    { willChange: 'transform' },
  ]) {
    it(`walk along the window’s bottom when their wrapper gets ${Object.keys(style)}`, async () => {
      const keeper = await keeperWith(EMBER, 'roam');
      Object.assign(keeper.element.parentElement.style, { height: '200px', ...style });
      await until(() => isAtBottom(keeper), 'at the bottom');
      expect(document.elementFromPoint(400, 300) === keeper.element).to.equal(false);
      await click(keeper.pet());
      await keeper.shows('h2', 'Play');
    });
  }

  it('stay there when moved between such wrappers, and come back to their field without roam', async () => {
    const keeper = await keeperWith(EMBER, 'roam');
    for (const box of [await mount(''), await mount('')]) {
      box.style.translate = '0 10px';
      box.append(keeper.element);
      await keeper.element.ready;
      await until(() => isAtBottom(keeper), 'at the bottom');
    }
    keeper.element.roam = false;
    await until(() => keeper.element.offsetHeight > 250, 'a field');
  });

  it('go under what is above their --pet-z-index', async () => {
    const keeper = await keeperWith(EMBER, 'roam');
    Object.assign((await mount('')).style, { position: 'fixed', inset: 0, zIndex: 5 });
    expect(reachableShare(keeper, keeper.pet())).to.equal(1);
    keeper.element.style.setProperty('--pet-z-index', '4');
    expect(reachableShare(keeper, keeper.pet())).to.equal(0);
  });
});

describe('a pet with no game, over a button of the page,', () => {
  async function overButton(attributes, prepare) {
    const button = (await mount('<button>Buy</button>')).firstChild;
    const keeper = await keeperWith(EMBER, attributes);
    await prepare?.(keeper);
    const { x, y } = boxOf(keeper.pet());
    Object.assign(button.style, { position: 'fixed', left: `${x}px`, top: `${y}px`, width: '300px', height: '90px' });
    return { keeper, clicks: record(button, 'click'), popup: keeper.find('[part=popup]') };
  }

  it('lets the button have the click, as does its popup', async () => {
    const { keeper, clicks, popup } = await overButton('roam controls="none"');
    await hover(keeper.pet());
    await until(() => !popup.hidden, 'the popup');
    await click(keeper.pet());
    await click(popup);
    expect([clicks.length, popup.hidden]).to.eql([2, false]);
    await sendMouse({ type: 'move', position: [600, 50] });
    await until(() => popup.hidden, 'no popup');
  });

  it('lets it have the click on a field that the site made click-through', async () => {
    const { keeper, clicks } = await overButton('controls="none" background="none"', (keeper) => {
      keeper.element.style.pointerEvents = 'none';
      return resize(keeper, 600);
    });
    await click(keeper.pet());
    expect(clicks.length).to.equal(1);
  });

  it('still takes the keyboard’s focus', async () => {
    const { keeper, clicks, popup } = await overButton('roam controls="none"');
    document.querySelector('button').focus();
    await press('Tab');
    await until(() => keeper.root.activeElement === keeper.pet() && !popup.hidden, 'focused, with its popup');
    expect(clicks).to.eql([]);
  });
});
