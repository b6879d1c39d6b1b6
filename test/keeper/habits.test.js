// What pets do by themselves.
import { expect } from '@open-wc/testing';
import { until } from '../support/page.js';
import {
  activitiesOf,
  activityOf,
  clock,
  endTrip,
  HOUR,
  keeperWith,
  tripOf,
  wind,
  withReducedMotion,
} from './keepers.js';

const animal = (name, attributes = '') => `<pet-animal name="${name}" ${attributes}></pet-animal>`;
const PAIR = animal('Ash', 'species="cat" x="100" y="140"') + animal('Bo', 'species="dog" x="400" y="120"');
const BLOCK = '<pet-species name="block" src="/keeper/block.svg"></pet-species>';

const CHOSEN_MOTIONS = {
  'its own moves': animal('Ash', 'moves="90 0 900  0 0 900"'),
  'a motion named on the animal': animal('Ash', 'motion="wander"'),
  'a motion named on its species': `<pet-species name="cat" motion="hop"></pet-species>${animal('Ash')}`,
  'its species’ usual motion, named by the site': `<pet-species name="cat" motion="wander"></pet-species>${animal('Ash')}`,
  'the site’s own wander': `<pet-motion name="wander" moves="90 0 900  0 0 900"></pet-motion>${animal('Ash')}`,
};

/** The page's long timers, which a test runs without waiting for them. */
const timers = new Map();
const { setTimeout: realSet, clearTimeout: realClear } = window;

beforeEach(() => {
  window.setTimeout = (work, ms, ...rest) => {
    const id = realSet(work, ms, ...rest);
    if (ms > 15_000) timers.set(id, { work, due: clock.now + ms });
    return id;
  };
  window.clearTimeout = (id) => {
    timers.delete(id);
    realClear(id);
  };
});

afterEach(() => {
  Object.assign(window, { setTimeout: realSet, clearTimeout: realClear });
  timers.clear();
});

/** Moves the clock on, and runs the timers that fall due. */
async function pass(keeper, ms) {
  clock.now += ms;
  for (const [id, { work, due }] of [...timers]) {
    if (due > clock.now) continue;
    clearTimeout(id);
    work();
  }
  await keeper.element.updateComplete;
}

const atNight = () => (clock.now += 11 * HOUR);

describe('by day, a pet with no motion', () => {
  for (const [kind, tags] of Object.entries({
    cat: animal('Ash', 'species="cat"'),
    rabbit: animal('Ash', 'species="rabbit"'),
    'site’s picture': BLOCK + animal('Ash'),
  })) {
    it(`sits and stretches in one endless animation: a ${kind}`, async () => {
      // Each pet has a day of its own, and one may happen to have no stretch.
      const keeper = await keeperWith(tags + animal('Bo', tags.match(/species="\w+"/) ?? '').repeat(2));
      const seen = keeper.all('[part=pet]').flatMap(activitiesOf);
      expect(seen).to.include.members(['stand', 'sit', 'stretch']);
      expect(keeper.pet().getAnimations()[0].effect.getTiming().iterations).to.equal(Infinity);
    });
  }

  it('stays seated when motion is paused', async () => {
    const keeper = await keeperWith(animal('Ash'));
    for (let ms = 0; ms < 200_000 && activityOf(keeper.pet()) !== 'sit'; ms += 500) wind(keeper.pet(), ms);
    keeper.element.pause();
    await keeper.element.updateComplete;
    expect([activityOf(keeper.pet()), keeper.root.getAnimations()]).to.eql(['sit', []]);
  });

  it('walks up to another, and they greet face to face', async () => {
    const keeper = await keeperWith(PAIR);
    await pass(keeper, 35_000);
    const pets = keeper.all('[part=pet]');
    for (let ms = 0; ms < 9000 && activityOf(pets[0]) !== 'greet'; ms += 300) for (const pet of pets) wind(pet, ms);
    const facing = (pet) => new DOMMatrix(getComputedStyle(pet.querySelector('.sheet')).transform).a;
    expect([pets.map(activityOf), pets.map(facing)]).to.eql([
      ['greet', 'greet'],
      [1, -1],
    ]);
    const [left, right] = pets.map((pet) => keeper.placeOf(pet));
    expect(right.x).to.be.closeTo(left.x + left.width, 15);
    expect(right.y + right.height).to.be.closeTo(left.y + left.height, 1);
  });

  it('does not greet while paused, or leave the site’s queued moves to', async () => {
    const keeper = await keeperWith(PAIR);
    keeper.element.pause();
    await keeper.element.updateComplete;
    await pass(keeper, 35_000);
    keeper.element.resume();
    void keeper.element.enqueue(keeper.element.pets[0].id, '10 0 9000');
    await keeper.element.updateComplete;
    await pass(keeper, 35_000);
    expect([activitiesOf(keeper.pet('Ash')), tripOf(keeper.pet('Bo'))]).to.eql([['walk'], undefined]);
  });
});

describe('at night, a pet with no motion', () => {
  it('goes home to sleep at dusk, and stretches at dawn', async () => {
    const keeper = await keeperWith(animal('Ash', 'x="300" y="120"'), 'simulation="off"');
    const pet = keeper.pet();
    await pass(keeper, 10 * HOUR - 1);
    expect(tripOf(pet)).to.equal(undefined);
    for (let ms = 0; ms < 20_000 && Math.abs(keeper.placeOf().x - 300) < 30; ms += 500) wind(pet, ms);
    await pass(keeper, 1);
    await endTrip(pet);
    expect([activityOf(pet), keeper.placeOf().x, keeper.find('.snore').checkVisibility()]).to.eql(['sleep', 300, true]);
    await pass(keeper, 8 * HOUR);
    expect([activityOf(pet), keeper.find('.snore')]).to.eql(['stretch', null]);
  });

  it('wakes for care, and dozes off a minute later', async () => {
    atNight();
    const keeper = await keeperWith(animal('Ash'));
    expect(activityOf(keeper.pet())).to.equal('sleep');
    await keeper.element.care(keeper.element.pets[0].id, 'pet');
    await until(() => keeper.pet().getAnimations().length > 0, 'up and about');
    await pass(keeper, 60_000);
    await until(() => activityOf(keeper.pet()) === 'sleep', 'asleep again');
  });

  it('plays the site’s queued moves in full, and sleeps where they end', async () => {
    atNight();
    const keeper = await keeperWith(animal('Ash', 'x="100" y="120"'));
    await keeper.element.enqueue(keeper.element.pets[0].id, '50 0 50  30 0 50');
    expect([activityOf(keeper.pet()), keeper.placeOf().x]).to.eql(['sleep', 180]);
  });

  it('sleeps with no animation under reduced motion, and in a crowd', async () => {
    atNight();
    const expectStillSleep = (keeper) =>
      expect([activityOf(keeper.pet()), keeper.root.getAnimations().length]).to.eql(['sleep', 0]);
    await withReducedMotion(async () => expectStillSleep(await keeperWith(PAIR)));
    expectStillSleep(await keeperWith(BLOCK + animal('Ash').repeat(101)));
  });
});

describe('a pet only walks, by day and by night,', () => {
  const cases = [...Object.entries(CHOSEN_MOTIONS), ['alive="off"', animal('Ash'), 'alive="off"']];
  for (const [reason, tags, attributes] of cases) {
    it(`with ${reason}`, async () => {
      const keeper = await keeperWith(tags + tags.match(/<pet-animal.*/), attributes);
      for (const ms of [35_000, 11 * HOUR]) {
        await pass(keeper, ms);
        expect([...new Set(activitiesOf(keeper.pet()))]).to.have.members(['stand', 'walk']);
        expect(tripOf(keeper.pet())).to.equal(undefined);
      }
      expect(keeper.button('Throw a ball', '.stage')).to.equal(undefined);
    });
  }
});
