import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { advance, needsOf, statusOf } from '../../../src/keeper/core/index.ts';
import { DAY, HOUR, ONLY_FEED, play, SEEDED, START } from './games.js';

const FRAIL = { rules: { ...ONLY_FEED, miserableDays: 3 } };

/** Each visit is [hour, happiness, status, score], with the care that is given first, if any, in front. */
const LIVES = {
  'goes unfed': [{ rules: ONLY_FEED }, [25, 80], [49, 74], [73, 65], [97, 53]],
  'goes unfed and unseen': [{ rules: ONLY_FEED }, [97, 53]],
  'is fed late, then too soon': [
    { rules: ONLY_FEED },
    ['feed', 97, 58],
    ['feed', 98, 58],
    ['feed', 102, 63],
    [145, 63],
    [169, 57],
  ],
  'is as happy as can be': [{ rules: { startHappiness: 98 } }, ['feed', 1, 100]],
  'is left for a year': [{}, [8761, 45]],
  'is neglected to death': [
    FRAIL,
    [97, 53],
    [145, 20],
    [169, 0, 'miserable'],
    [193, 0, 'miserable'],
    [217, 0, 'dead', -100],
    [289, 0, 'dead', -100],
  ],
  'is rescued in time': [FRAIL, [97, 53], ['feed', 193, 5], [241, 5], [265, 0, 'miserable'], [289, 0, 'miserable']],
  'dies of old age': [
    { rules: { ...ONLY_FEED, daysPerYear: 2 }, species: [{ name: 'cat', lifespanYears: 2 }] },
    ['feed', 25, 85],
    ['feed', 49, 90],
    ['feed', 73, 95],
    [97, 95, 'dead', 90],
  ],
  'suffers its last day’s drop before dying of old age': [
    { rules: { ...ONLY_FEED, daysPerYear: 2 }, species: [{ name: 'cat', lifespanYears: 1 }] },
    [49, 74, 'dead', 48],
  ],
};

describe('a pet', () => {
  for (const [name, [config, ...visits]] of Object.entries(LIVES)) {
    it(name, () => {
      const game = play(config);
      for (const visit of visits) {
        const care = typeof visit[0] === 'string' && visit[0];
        const [hour, happiness, status = 'alive', score = 0] = visit.slice(care ? 1 : 0);
        game.visit(hour);
        if (care) game.care(care);
        assert.deepEqual(
          [hour, game.pet.happiness, statusOf(game.pet), game.state.score],
          [hour, happiness, status, score],
        );
      }
    });
  }

  it('has a clock of its own, from its adoption', () => {
    const game = play({ rules: ONLY_FEED }).visit(12).act({ type: 'adopt', id: 'late', species: 'duck' });
    assert.deepEqual(
      game.visit(49).state.pets.map((pet) => pet.happiness),
      [74, 80],
    );
  });

  it('asks for care before it suffers', () => {
    const game = play();
    assert.deepEqual(needsOf(game.visit(23).pet, game.config), []);
    assert.deepEqual([needsOf(game.visit(25).pet, game.config), game.pet.happiness], [['feed'], 80]);
  });

  it('does not age on holiday or in the inventory', () => {
    assert.equal(
      play()
        .act({ type: 'setOptions', options: { holiday: true } })
        .visit(100).pet.age,
      0,
    );
    assert.equal(play().act({ type: 'store' }).visit(100).pet.age, 0);
  });

  it('leaves a few droppings, which can be cleaned', () => {
    const game = play().visit(100);
    assert.equal(game.pet.droppings.length, 2);
    assert.equal(game.act({ type: 'clean', dropping: game.pet.droppings[0] }).pet.droppings.length, 1);
  });

  it('is not punished for a need that the site adds later', () => {
    const game = play({ rules: { needs: {} } }).visit(100);
    game.config = play({ rules: ONLY_FEED }).config;
    assert.equal(game.visit(121).pet.happiness, 80);
  });

  it('never declines, dies or scores with those switched off', () => {
    const neglected = (switches) => play(FRAIL, switches).visit(100).visit(200).visit(300);
    assert.equal(neglected({ simulation: false }).pet.happiness, 80);
    assert.equal(statusOf(neglected({ death: false }).pet), 'miserable');
    const { pet, state } = neglected({ scoring: false });
    assert.deepEqual([statusOf(pet), state.score], ['dead', 0]);
  });
});

describe('time', () => {
  it('changes nothing when the clock goes back a week and returns', () => {
    const game = play().visit(30);
    const before = game.state;
    assert.deepEqual(
      game
        .visit(30 - 168)
        .visit(30 - 100)
        .visit(30).state,
      before,
    );
  });

  it('counts a year away as five days, and says so', () => {
    const { events, state } = play().visit(8761);
    assert.deepEqual(events[0], { type: 'away', days: 365, counted: 5 });
    assert.deepEqual([state.money, state.pets[0].age], [150, 5 * DAY]);
  });

  it('gives the same state in one long step as in many short ones', () => {
    const check = (steps, decay, miserableDays, simulation) => {
      const game = play(
        { rules: { needs: { feed: { everyDays: 1, decay } }, miserableDays, maxAwayDays: 12 } },
        { simulation },
      );
      game.care('feed');
      let [state, now] = [game.state, START];
      for (const ms of steps) ({ state } = advance(state, game.config, (now += ms)));
      assert.deepEqual(state, advance(game.state, game.config, now).state);
    };
    const step = fc.oneof(fc.nat(3 * DAY), fc.constantFrom(HOUR, DAY));
    const decay = fc.constantFrom(0.1, 1, 3, 20);
    fc.assert(
      fc.property(
        fc.array(step, { maxLength: 30, size: 'max' }),
        decay,
        fc.integer({ min: 1, max: 4 }),
        fc.boolean(),
        check,
      ),
      SEEDED,
    );
  });
});
