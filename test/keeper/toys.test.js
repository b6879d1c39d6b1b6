// The ball, the food and the hand, by mouse and by keyboard.
import { expect } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import { violationsIn } from '../support/axe.js';
import { record, until } from '../support/page.js';
import { click, press } from '../support/person.js';
import {
  activitiesOf,
  activityOf,
  clock,
  DAY,
  EMBER,
  endTrip,
  HOUR,
  keeperWith,
  memoryStore,
  tripOf,
  withReducedMotion,
} from './keepers.js';

const REX = '<pet-animal name="Rex" species="dog" x="300" y="150"></pet-animal>';
const ASH = EMBER.replace('Ember', 'Ash').replace('x="100"', 'x="400"');
const NEWS = '.stage [role=status]';

const aiming = (keeper) => until(() => keeper.root.activeElement?.matches('.aiming'), 'aiming');

async function take(keeper, toy) {
  await keeper.press(toy, '.stage');
  await aiming(keeper);
}

async function use(keeper, toy, x, y) {
  await take(keeper, toy);
  await sendMouse({ type: 'click', position: keeper.onField(x, y) });
}

async function drag(from, to, beforeLettingGo) {
  await sendMouse({ type: 'move', position: from });
  await sendMouse({ type: 'down' });
  await sendMouse({ type: 'move', position: to });
  await beforeLettingGo();
  await sendMouse({ type: 'up' });
}

const careIn = (events) => events.map(({ detail }) => [detail.pet.name, detail.action, detail.item]);
const cornerOf = (keeper, name) => (({ x, y }) => [x, y])(keeper.placeOf(keeper.pet(name)));

describe('a ball', () => {
  it('is chased, brought back, and counts as play that buys nothing', async () => {
    const keeper = await keeperWith(EMBER + REX);
    const cares = record(keeper.element, 'pet-care');
    const rex = keeper.pet('Rex');
    await use(keeper, 'Throw a ball', 60, 220);
    await keeper.shows(NEWS, 'Rex runs after the ball.');
    await until(() => activityOf(rex) === 'carry', 'carrying');
    expect([keeper.find('.plaything'), cares, cornerOf(keeper, 'Ember')]).to.eql([null, [], [100, 120]]);
    await until(() => cares.length > 0);
    const { x, width } = keeper.placeOf(rex);
    expect(keeper.find('.field').offsetWidth / 2).to.be.within(x, x + width);
    expect([careIn(cares), keeper.element.money]).to.eql([[['Rex', 'play', undefined]], 101]);
    await keeper.shows(NEWS, 'Rex brings the ball back.');
  });

  it('is aimed by the arrow keys, and the focus comes back to its button', async () => {
    const keeper = await keeperWith(REX);
    const button = keeper.button('Throw a ball', '.stage');
    button.focus();
    await press('Enter');
    await aiming(keeper);
    expect(await violationsIn(keeper.element)).to.eql([]);
    const before = keeper.placeOf(keeper.find('.marker'));
    await press('ArrowRight');
    expect(keeper.placeOf(keeper.find('.marker')).x).to.be.closeTo(before.x + 20, 0.2);
    await press('Enter');
    await until(() => keeper.find('.plaything'));
    const ball = keeper.find('.plaything');
    expect(new DOMMatrix(ball.style.transform).e + ball.offsetWidth / 2).to.be.closeTo(
      before.x + before.width / 2 + 20,
      1,
    );
    expect(keeper.root.activeElement === button).to.equal(true);
  });

  for (const [way, cancel] of Object.entries({
    Escape: () => press('Escape'),
    Tab: () => press('Tab'),
    'its button': (keeper) => keeper.press('Throw a ball', '.stage'),
    'a click elsewhere': (keeper) => keeper.open('Ledger'),
  })) {
    it(`is put away by ${way}`, async () => {
      const keeper = await keeperWith(REX);
      await take(keeper, 'Throw a ball');
      await cancel(keeper);
      await until(() => !keeper.find('.aiming'));
      expect([tripOf(keeper.pet()), keeper.find('.toys [aria-pressed=true]')]).to.eql([undefined, null]);
    });
  }

  it('wakes a sleeping pet', async () => {
    clock.now += 12 * HOUR;
    const keeper = await keeperWith(REX);
    await use(keeper, 'Throw a ball', 60, 220);
    await until(() => activityOf(keeper.pet()) === 'carry', 'carrying');
    expect(keeper.find('.snore')).to.equal(null);
  });

  it('leaves a pet to the site’s queued moves, and says that all are busy', async () => {
    const keeper = await keeperWith(REX);
    void keeper.element.enqueue(keeper.element.pets[0].id, '10 0 999999');
    const trip = tripOf(keeper.pet());
    await keeper.press('Throw a ball', '.stage');
    await keeper.shows(`${NEWS} :not(.unseen)`, 'All the pets are busy.');
    expect([keeper.find('.aiming'), tripOf(keeper.pet()) === trip]).to.eql([null, true]);
  });

  it('does not cost the site the moves that it queues meanwhile', async () => {
    const keeper = await keeperWith(REX);
    await use(keeper, 'Throw a ball', 60, 220);
    await keeper.shows(NEWS, 'Rex runs');
    const queued = keeper.element.enqueue(keeper.element.pets[0].id, '80 0 300');
    keeper.element.pause();
    await keeper.shows(NEWS, 'Rex brings');
    const { x } = keeper.placeOf();
    keeper.element.resume();
    await queued;
    expect(keeper.placeOf().x).to.be.closeTo(x + 80, 5);
  });
});

describe('food', () => {
  it('is eaten by the pet that is hungry, though another is nearer', async () => {
    const keeper = await keeperWith(
      `<pet-rules max-droppings="0"></pet-rules>${REX}<pet-animal name="Fed" x="20" y="150"></pet-animal>`,
    );
    clock.now += DAY + HOUR;
    await keeper.element.care(keeper.element.pets[1].id, 'feed');
    const cares = record(keeper.element, 'pet-care');
    await use(keeper, 'Drop some food', 60, 220);
    await keeper.shows(NEWS, 'Rex comes over to eat.');
    expect(activitiesOf(keeper.pet('Rex')).slice(-2)).to.eql(['walk', 'eat']);
    await endTrip(keeper.pet('Rex'));
    await until(() => cares.length > 0);
    expect([careIn(cares), keeper.find('.plaything')]).to.eql([[['Rex', 'feed', undefined]], null]);
    expect(keeper.placeOf(keeper.pet('Rex')).x).to.be.below(60);
  });

  async function expectMealInPlace(keeper) {
    const cares = record(keeper.element, 'pet-care');
    const before = cornerOf(keeper);
    await use(keeper, 'Drop some food', 60, 220);
    await until(() => cares.length > 0);
    expect([cornerOf(keeper), keeper.words(`${NEWS} :not(.unseen)`)]).to.eql([before, 'Rex eats the food.']);
  }

  it('is eaten at once under reduced motion', () =>
    withReducedMotion(async () => expectMealInPlace(await keeperWith(REX))));

  it('is eaten at once while motion is paused', async () => {
    const keeper = await keeperWith(REX);
    await keeper.press('Pause motion', '.stage');
    await expectMealInPlace(keeper);
  });

  it('is not lost to a pause on the way', async () => {
    const keeper = await keeperWith(REX.replace('dog', 'turtle'));
    const cares = record(keeper.element, 'pet-care');
    await use(keeper, 'Drop some food', 700, 220);
    await keeper.press('Pause motion', '.stage');
    await until(() => cares.length > 0);
    expect([cares.length, keeper.find('.plaything')]).to.eql([1, null]);
  });

  it('is not eaten once the keeper has been removed', async () => {
    const keeper = await keeperWith(REX);
    await use(keeper, 'Drop some food', 700, 220);
    await until(() => keeper.find('.plaything'));
    keeper.element.remove();
    await until(() => !keeper.find('.plaything'));
    await keeper.element.ready;
    expect(keeper.element.pets[0].happiness).to.equal(80);
  });
});

describe('a pet is picked up', () => {
  const inHand = (keeper) => until(() => keeper.find('.in-hand'), 'a pet in hand');

  it('by a drag, which saves its place and does not open Play', async () => {
    const store = memoryStore();
    const keeper = await keeperWith(EMBER, '', { store });
    await drag(keeper.onField(150, 160), keeper.onField(350, 180), () => inHand(keeper));
    await keeper.shows(NEWS, 'You put Ember down.');
    expect([cornerOf(keeper), keeper.find('[part=panel]')]).to.eql([[300, 140], null]);
    expect(cornerOf(await keeperWith(EMBER, '', { store }))).to.eql([300, 140]);
    await click(keeper.pet());
    await keeper.shows('h2', 'Play');
  });

  it('and put back by Escape during a drag', async () => {
    const keeper = await keeperWith();
    await drag(keeper.onField(150, 160), keeper.onField(350, 180), () => inHand(keeper).then(() => press('Escape')));
    await keeper.shows(NEWS, 'You put Ember back.');
    expect([cornerOf(keeper), keeper.find('.in-hand')]).to.eql([[100, 120], null]);
  });

  it('by two clicks, with no dragging', async () => {
    const keeper = await keeperWith(EMBER + ASH);
    await use(keeper, 'Pick up a pet', 450, 160);
    await inHand(keeper);
    await sendMouse({ type: 'click', position: keeper.onField(650, 170) });
    await keeper.shows(NEWS, 'You put Ash down.');
    expect(cornerOf(keeper, 'Ash')).to.eql([600, 130]);
  });

  it('by the keyboard, which names each pet in turn', async () => {
    const keeper = await keeperWith(EMBER + ASH);
    keeper.button('Pick up a pet', '.stage').focus();
    await press('Enter');
    await aiming(keeper);
    await press('ArrowRight');
    await keeper.shows(NEWS, 'Ash');
    for (const key of ['Enter', 'ArrowRight', 'ArrowDown', 'Enter']) await press(key);
    await keeper.shows(NEWS, 'You put Ash down.');
    expect([cornerOf(keeper, 'Ash'), keeper.root.activeElement.ariaLabel]).to.eql([[420, 140], 'Pick up a pet']);
  });

  it('and let go if it leaves the field', async () => {
    const keeper = await keeperWith();
    const empty = (await keeperWith('', '', { config: { animals: [] } })).element.exportSave();
    await take(keeper, 'Pick up a pet');
    await inHand(keeper);
    await keeper.element.importSave(empty);
    await until(() => !keeper.find('.in-hand, .aiming'));
  });
});

describe('with no game', () => {
  const toysOf = (keeper) => keeper.all('.toys button').map(({ ariaLabel }) => ariaLabel);

  it('roaming pets fetch and are dragged, and nothing is saved', async () => {
    const store = memoryStore();
    const keeper = await keeperWith(EMBER + REX, 'roam controls="none"', { store });
    const { text } = store;
    expect(toysOf(keeper)).to.eql(['Throw a ball', 'Pick up a pet']);
    await use(keeper, 'Throw a ball', 450, 100);
    await keeper.shows(NEWS, 'Rex brings the ball back.');
    await drag(keeper.onField(120, 110), keeper.onField(620, -100), () => until(() => keeper.find('.in-hand')));
    await keeper.shows(NEWS, 'You put Ember down.');
    expect([cornerOf(keeper, 'Ember'), store.text === text]).to.eql([[600, 60], true]);
  });

  for (const attributes of ['readonly', 'readonly roam', 'controls="none"', 'alive="off"']) {
    it(`there are no toys with ${attributes}`, async () => {
      const store = memoryStore();
      await keeperWith(REX, '', { store });
      const keeper = await keeperWith(REX, attributes, { store });
      expect([keeper.names(), toysOf(keeper)]).to.eql([['Rex'], []]);
    });
  }
});
