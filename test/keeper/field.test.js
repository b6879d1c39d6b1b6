import { expect } from '@open-wc/testing';
import { mount, nextTask, record, until } from '../support/page.js';
import { click, hover, press } from '../support/person.js';
import { violationsIn } from '../support/axe.js';
import { clock, DAY, EMBER, keeperWith, newKey, wind, withReducedMotion } from './keepers.js';
import { MOTIONS } from './motions.js';

const BLOCK = '<pet-species name="block" src="/keeper/block.svg"></pet-species>';
const block = (motion, x = 150, y = 40, name = 'Blocky') =>
  `${BLOCK}<pet-animal name="${name}" x="${x}" y="${y}" ${motion}></pet-animal>`;

const travelOf = (pet) => pet.getAnimations()[0];
const frame = () => new Promise(requestAnimationFrame);

function expectAt(keeper, x, y) {
  const place = keeper.placeOf();
  expect(Math.hypot(place.x - x, place.y - y), `${place.x}, ${place.y} against ${x}, ${y}`).to.be.below(2);
}

describe('a motion on screen', () => {
  for (const { name, moves, at } of MOTIONS) {
    it(`plays ${name}`, async () => {
      const keeper = await keeperWith(`<pet-motion name="m" moves="${moves}"></pet-motion>${block('motion="m"')}`);
      for (const [ms, x, y] of at) {
        wind(keeper.pet(), ms);
        expectAt(keeper, 150 + x, 40 + y);
      }
    });
  }

  it('faces the way it moves', async () => {
    const keeper = await keeperWith(block('moves="50 0 1000  0 20 1000"'));
    const facing = (ms) => (wind(keeper.pet(), ms), new DOMMatrix(getComputedStyle(keeper.find('.sheet')).transform).a);
    expect([500, 1500, 2500, 3500].map(facing)).to.eql([1, 1, 1, -1]);
  });

  it('is one animation for each pet in a crowd, which still faces the way it moves', async () => {
    const keeper = await keeperWith(block('moves="50 0 1000  0 20 1000"').repeat(101), 'controls="none"');
    const pet = keeper.pet();
    const facing = (ms) => (wind(pet, ms), new DOMMatrix(getComputedStyle(pet).transform).a);
    expect(pet.getAnimations({ subtree: true }).length).to.equal(1);
    expect([500, 1500, 2500, 3500].map(facing)).to.eql([1, 1, 1, -1]);
    expectAt(keeper, 175, 40);
  });

  it('is one endless animation for each built-in motion, so an hour in a hidden tab leaves nothing to catch up', async () => {
    for (const motion of ['line', 'circle', 'hop', 'wander', 'bounce']) {
      const keeper = await keeperWith(block(`motion="${motion}"`));
      const travel = travelOf(keeper.pet());
      wind(keeper.pet(), 3_600_000);
      await frame();
      expect([travel.playState, travel.effect.getTiming().iterations, travelOf(keeper.pet()) === travel]).to.eql([
        'running',
        Infinity,
        true,
      ]);
    }
  });

  it('follows the pointer, and stops short of it', async () => {
    const keeper = await keeperWith(block('motion="follow"'));
    await keeper.pointAt(270, 50);
    await until(() => !travelOf(keeper.pet()) && keeper.placeOf().x > 150);
    expectAt(keeper, 218, 40);
  });

  it('keeps every pet inside a field that shrinks to phone width', async () => {
    const keeper = await keeperWith(
      ['still', 'bounce', 'line']
        .map((motion) => `<pet-animal name="${motion}" x="650" y="190" motion="${motion}"></pet-animal>`)
        .join(''),
    );
    keeper.element.style.width = '320px';
    await until(() => keeper.placeOf().x < 320);
    for (const pet of keeper.all('[part=pet]')) {
      for (let ms = 0; ms < 60_000; ms += 700) {
        wind(pet, ms);
        const { x, y, width, height } = keeper.placeOf(pet);
        expect(x > -1 && y > -1 && x + width < 321 && y + height < 251, `${pet.ariaLabel} at ${x}, ${y}`).to.equal(
          true,
        );
      }
    }
  });

  it('stops at the pause button, and goes on from the same point', async () => {
    const keeper = await keeperWith(block('moves="100 0 1000000"'));
    wind(keeper.pet(), 500_000);
    await keeper.press('Pause motion', '.stage');
    expect(keeper.root.getAnimations()).to.eql([]);
    expectAt(keeper, 200, 40);
    await keeper.press('Resume motion', '.stage');
    expect(travelOf(keeper.pet()).playState).to.equal('running');
    expectAt(keeper, 200, 40);
  });

  it('stands still with reduced motion, and jumps to the end of queued moves', () =>
    withReducedMotion(async () => {
      const keeper = await keeperWith(block('motion="bounce"'));
      await keeper.element.enqueue(keeper.element.pets[0].id, '30 10 999999');
      expect(keeper.root.getAnimations()).to.eql([]);
      expectAt(keeper, 180, 50);
    }));

  it('has no pause button with reduced motion, so a dismissed notice passes the focus to the toolbar', () =>
    withReducedMotion(async () => {
      const keeper = await keeperWith(EMBER);
      expect(keeper.all('.corner button').length).to.equal(0);
      clock.now += 3 * DAY;
      document.dispatchEvent(new Event('visibilitychange'));
      await keeper.press('Dismiss', '[part=notice]');
      expect(keeper.root.activeElement === keeper.button('Shop', '[part=toolbar]')).to.equal(true);
    }));

  it('has no pause button while the visitor has turned motion off in the options', async () => {
    const keeper = await keeperWith(EMBER);
    await keeper.open('Options');
    await click(keeper.find('[name=motion]'));
    await until(() => !keeper.button('Pause motion', '.stage'), 'the pause button to go');
    await click(keeper.find('[name=motion]'));
    await until(() => keeper.button('Pause motion', '.stage'), 'the pause button to come back');
  });
});

describe('the move queue', () => {
  it('plays moves in order with no gap, then the pet’s own motion from there', async () => {
    const keeper = await keeperWith(block('motion="still"'));
    const { id } = keeper.element.pets[0];
    const ended = [];
    const trips = ['100 0 100000', '0 50 100000', '-20 0 100000'].map((moves, index) =>
      keeper.element.enqueue(id, moves).then(() => ended.push(index)),
    );
    const start = document.timeline.currentTime - 250_000;
    travelOf(keeper.pet()).startTime = start;
    await trips[1];
    expect(ended).to.eql([0, 1]);
    expect(travelOf(keeper.pet()).startTime).to.be.closeTo(start + 200_000, 1);
    wind(keeper.pet(), 100_001);
    await trips[2];
    expectAt(keeper, 230, 90);
  });

  it('stops at the edge, and walks back to where its loop fits', async () => {
    const keeper = await keeperWith(block('moves="-720 0 10000000"'));
    await keeper.element.enqueue(keeper.element.pets[0].id, '-900 -900 20');
    wind(keeper.pet(), 0);
    expectAt(keeper, 0, 0);
    wind(keeper.pet(), 12_001);
    await until(() => travelOf(keeper.pet()).effect.getTiming().iterations === Infinity);
    expectAt(keeper, 720, 0);
  });

  it('refuses a bad list or pet, and lets go when the keeper is removed', async () => {
    const { element } = await keeperWith();
    const { id } = element.pets[0];
    expect(await element.enqueue(id, '1 2').catch(String)).to.include('triple 1 is incomplete');
    expect(await element.enqueue('nobody', '1 2 3').catch(String)).to.include('No pet on the field');
    const trip = element.enqueue(id, '1 1 999999');
    element.remove();
    await trip;
  });
});

describe('the popup', () => {
  const popupOf = (keeper) => keeper.find('[part=popup]');

  it('stops a hovered pet, tells of it, can be hovered, and lets it go on', async () => {
    const keeper = await keeperWith(`<pet-rules max-droppings="0"></pet-rules>${block('moves="100 0 1000000"')}`);
    clock.now += 1.5 * DAY;
    document.dispatchEvent(new Event('visibilitychange'));
    await until(() => keeper.find('.thought svg'));
    wind(keeper.pet(), 500_000);
    await hover(keeper.pet());
    await keeper.shows('[part=popup]', 'Blocky Block · 1 day old Happiness 80 Needs food');
    expect(travelOf(keeper.pet())).to.equal(undefined);
    await keeper.pointAt(245, 50);
    await hover(popupOf(keeper));
    expect(popupOf(keeper).hidden).to.equal(false);
    expect(await violationsIn(keeper.element)).to.eql([]);
    await keeper.pointAt(20, 200);
    await until(() => popupOf(keeper).hidden && travelOf(keeper.pet()));
    expectAt(keeper, 200, 40);
  });

  it('is on the right, else the left, else above or below, and never on the pet', async () => {
    for (const [side, x, y, width] of [
      ['right', 20, 100, 700],
      ['left', 640, 100, 700],
      ['above', 140, 220, 320],
      ['below', 140, 10, 320],
    ]) {
      const keeper = await keeperWith(block('motion="still"', x, y));
      keeper.element.style.width = `${width}px`;
      await frame();
      await frame();
      keeper.pet().focus();
      await until(() => !popupOf(keeper).hidden);
      const [pet, popup] = [keeper.placeOf(), keeper.placeOf(popupOf(keeper))];
      const sides = {
        right: popup.x >= pet.x + pet.width,
        left: popup.x + popup.width <= pet.x,
        above: popup.y + popup.height <= pet.y,
        below: popup.y >= pet.y + pet.height,
      };
      expect(sides[side], side).to.equal(true);
      expect(popup.x >= 0 && popup.x + popup.width <= width, `${side} is inside`).to.equal(true);
      // The side depends on the window too, so the next field must not stand below this one, out of sight.
      keeper.element.remove();
    }
  });

  it('opens on focus, closes on Escape, and Enter opens Play', async () => {
    const keeper = await keeperWith(block('motion="line"'));
    keeper.pet().focus();
    expect([travelOf(keeper.pet()), keeper.pet().getAttribute('aria-describedby')]).to.eql([undefined, 'popup']);
    await until(() => !popupOf(keeper).hidden);
    await press('Escape');
    expect([popupOf(keeper).hidden, travelOf(keeper.pet()).playState]).to.eql([true, 'running']);
    await press('Enter');
    await keeper.shows('[part=panel] h3', 'Blocky');
    await press('Escape');
    await until(() => keeper.root.activeElement === keeper.pet());
  });

  it('does not catch a pet that walks under a still pointer', async () => {
    const keeper = await keeperWith(block('motion="still"'));
    await keeper.pointAt(240, 50);
    await keeper.element.enqueue(keeper.element.pets[0].id, '70 0 100  0 0 400  70 0 100');
    expect(popupOf(keeper).hidden).to.equal(true);
  });

  it('does not hold a clicked pet after the pointer has left', async () => {
    const keeper = await keeperWith(block('moves="10 0 1000000"'), 'controls="none"');
    await click(keeper.pet());
    await keeper.pointAt(20, 200);
    await until(() => popupOf(keeper).hidden && travelOf(keeper.pet()));
    expect(keeper.all('[part=panel], [part=toolbar]')).to.eql([]);
  });

  it('closes when its pet goes', async () => {
    const keeper = await keeperWith();
    const empty = (await keeperWith('', '', { config: { animals: [] } })).element.exportSave();
    await hover(keeper.pet());
    await until(() => !popupOf(keeper).hidden);
    await keeper.element.importSave(empty);
    expect([popupOf(keeper).hidden, keeper.words('slot[name=empty]')]).to.eql([true, 'No pets here yet.']);
  });
});

describe('a picture', () => {
  it('that fails gives a named stand-in, which can be cared for', async () => {
    const keeper = await keeperWith(
      '<pet-species name="yak" src="/keeper/broken.png" motion="still"></pet-species><pet-animal name="Yves"></pet-animal>',
    );
    expect([keeper.words('[part=pet]'), keeper.words('.pet-diagnostic')]).to.eql([
      'Yves',
      'The picture “/keeper/broken.png” did not load.',
    ]);
    await click(keeper.pet());
    await keeper.press('Feed');
    await until(() => keeper.element.pets[0].happiness === 85);
  });

  it('that fails is reported to the page in the words that the visitor sees', async () => {
    const errors = record(document.body, 'pet-error');
    const keeper = await keeperWith(EMBER, `background="/keeper/broken.png?${'a'.repeat(500)}"`);
    expect(errors.map(({ detail }) => detail.message)).to.eql([keeper.words('.pet-diagnostic')]);
  });

  it('may be a strip of frames, and is kept within max-size', async () => {
    const keeper = await keeperWith(
      '<pet-species name="a" src="/keeper/block.svg" src-walk="/keeper/strip.svg" frames="4" frame-ms="50" height="100" motion="line"></pet-species>',
      'max-size="120"',
    );
    expect(keeper.placeOf().width).to.be.closeTo(120, 0.1);
    expect(keeper.placeOf().height).to.be.closeTo(60, 0.1);
    expect(
      keeper.all('.strip').map((strip) => [strip.offsetWidth, travelOf(strip).effect.getTiming().duration]),
    ).to.eql([[480, 200]]);
  });
});

describe('roaming pets', () => {
  it('walk along the bottom of the window, over a page that stays clickable', async () => {
    const keeper = await keeperWith(EMBER, 'roam');
    const { clientHeight } = document.documentElement;
    expect(keeper.pet().getBoundingClientRect().bottom).to.be.closeTo(clientHeight, 1);
    expect(document.elementFromPoint(400, clientHeight - 20)).not.to.equal(keeper.element);
    expect(keeper.element.offsetHeight).to.equal(0);
    await keeper.press('Pet menu', '.stage');
    await keeper.open('Shop');
    expect(['Apple', 'Pond'].map((ware) => !!keeper.button(ware))).to.eql([true, false]);
    expect(await violationsIn(keeper.element)).to.eql([]);
  });
});

describe('removing the keeper', () => {
  it('leaves no timer, animation, observer or listener', async () => {
    await (await keeperWith()).open('Play');
    const live = new Set();
    const undo = [];
    const spy = (owner, name, see) => {
      const real = owner[name];
      owner[name] = function (...args) {
        const result = real.apply(this, args);
        see(this, args, result);
        return result;
      };
      undo.push(() => (owner[name] = real));
    };
    const animations = [];
    const listeners = [];
    spy(window, 'setTimeout', (_, [, ms], id) => ms >= 1000 && ms !== 15_000 && live.add(id));
    spy(window, 'clearTimeout', (_, [id]) => live.delete(id));
    spy(Element.prototype, 'animate', (_, __, animation) => animations.push(animation));
    spy(ResizeObserver.prototype, 'observe', (observer) => live.add(observer));
    spy(ResizeObserver.prototype, 'disconnect', (observer) => live.delete(observer));
    spy(EventTarget.prototype, 'addEventListener', (target = window, [type, , options]) => {
      if (
        !(target instanceof Node || target instanceof AbortSignal || target instanceof WebSocket) ||
        target === document
      )
        listeners.push({ type, options });
    });
    try {
      const keeper = await keeperWith('<pet-animal name="Ember"></pet-animal>', `save-key="${newKey()}"`);
      keeper.button('Play', '[part=toolbar]').click();
      await until(() => keeper.button('Feed'));
      keeper.button('Feed').click();
      await until(() => keeper.find('.mark'));
      expect(live.size && listeners.length).to.be.above(0);
      keeper.element.remove();
      await nextTask();
    } finally {
      for (const step of undo) step();
    }
    expect([...live]).to.eql([]);
    expect(animations.filter(({ playState }) => playState === 'running')).to.eql([]);
    expect(listeners.filter(({ options }) => !options?.signal?.aborted).map(({ type }) => type)).to.eql([]);
  });

  it('and putting it back keeps its game', async () => {
    const keeper = await keeperWith('<pet-animal name="Ember"></pet-animal>');
    await keeper.element.adopt({ species: 'duck', name: 'Pip' });
    (await mount('')).append(keeper.element);
    await keeper.element.ready;
    expect(keeper.all('[part=pet]').map((pet) => [pet.ariaLabel, travelOf(pet).playState])).to.eql([
      ['Ember', 'running'],
      ['Pip', 'running'],
    ]);
  });
});
