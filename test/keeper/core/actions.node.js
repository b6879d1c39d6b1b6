import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { ACTION_SHAPES } from '../../../src/keeper/core/action-shapes.ts';
import { readSave, Refusal, writeSave } from '../../../src/keeper/core/index.ts';
import { ONLY_FEED, play, SEEDED } from './games.js';

const TROUT = { name: 'trout', type: 'food', price: 5, happiness: 8 };
const refuses = (game, action, message) => assert.throws(() => game.act(action), message);

describe('care', () => {
  for (const text of [
    '{name} gulps the trout. {Their} mood is up {change}, to {happiness}.',
    '\\name gulps the trout. \\HisHer mood is up \\change, to \\newhappiness.',
  ]) {
    it(`fills in ${text}`, () => {
      const game = play({ rules: ONLY_FEED, items: [{ ...TROUT, text }] }).visit(97);
      assert.equal(game.care('feed', 'trout').text, 'Ember gulps the trout. Her mood is up 8, to 61.');
    });
  }

  it('tells the real change, calls a pet of no stated sex “it”, and leaves its name alone', () => {
    const text = '{name}: {They} {them} {their} \\HeShe \\himher {change} {other}';
    const game = play({
      rules: { startHappiness: 98, actions: { feed: { text } } },
      animals: [{ name: '$& {change}' }],
    });
    assert.equal(game.care('feed').text, '$& {change}: It it its It it 2 {other}');
  });

  it('rewards each action and each item once in a cooldown, and keeps an item offered too soon', () => {
    const game = play({ items: [TROUT] })
      .act({ type: 'buy', item: 'trout' })
      .act({ type: 'buy', item: 'trout' });
    const changes = [['feed', 'trout'], ['feed', 'trout'], ['feed'], ['feed'], ['pet']].map(
      (care) => game.care(...care).change,
    );
    assert.deepEqual([changes, game.state.items, game.state.money], [[8, 0, 5, 0, 2], { trout: 1 }, 93]);
  });

  it('buys an item that the inventory lacks, and keeps a toy', () => {
    const game = play();
    game.care('play', 'ball');
    assert.deepEqual([game.state.items, game.state.money], [{ ball: 1 }, 89]);
  });

  it('is refused with the cause', () => {
    refuses(play(), { type: 'care', action: 'constructor' }, /not a kind of care. Choose from feed, wash/);
    refuses(play(), { type: 'care', action: 'wash', item: 'apple' }, /apple cannot be used for that/);
    refuses(play(), { type: 'care', action: 'feed', item: 'toString' }, /no item called “toString”/);
    refuses(play(), { type: 'care', action: 'feed', id: 'nobody' }, /no longer here/);
    refuses(play().act({ type: 'store' }), { type: 'care', action: 'feed' }, /Ember is resting/);
  });
});

describe('getting and parting with pets', () => {
  const duck = { type: 'adopt', id: 'new', species: 'duck' };

  it('refuses an adoption with the cause', () => {
    refuses(play(), { ...duck, species: 'dragon' }, /Not enough money: that costs 150, and you have 100/);
    refuses(play(), { ...duck, species: 'yeti' }, /no species called “yeti”. Choose from cat, dog/);
    refuses(play(), { ...duck, name: ' ' }, /Give the pet a name/);
    refuses(play(), { ...duck, name: 'a'.repeat(61) }, /60 characters/);
    refuses(play(), { ...duck, sex: 'x' }, /female or male/);
    refuses(play({}, { maxPets: 1 }), duck, /field is full: it has room for 1/);
    refuses(play({ animals: Array(1000).fill({}) }), duck, /1,000 pets at most/);
  });

  it('counts an emoji as one character of a name', () => {
    const name = '👩‍🌾'.repeat(60);
    assert.equal(play().act({ type: 'rename', name }).pet.name, name);
  });

  it('scores only a loss for selling, giving or releasing', () => {
    for (const how of ['sell', 'gift', 'release']) {
      const scores = [80, 20].map(
        (startHappiness) => play({ rules: { startHappiness } }).act({ type: 'part', how }).state.score,
      );
      assert.deepEqual(scores, [0, -60]);
    }
    assert.equal(play().act({ type: 'part', how: 'sell' }).state.money, 120);
  });

  it('redeems a gift once in a save, and a gift sells for nothing', () => {
    const { code } = play().visit(49).act({ type: 'part', how: 'gift' }).state.past[0];
    const friend = play({ animals: [] }).act({ type: 'redeem', id: 'gift', code });
    assert.deepEqual([friend.pet.name, friend.pet.sex, friend.pet.happiness], ['Ember', 'female', 78]);
    assert.equal(friend.act({ type: 'part', how: 'sell' }).state.money, 100);
    refuses(friend, { type: 'redeem', id: 'again', code }, /already been redeemed/);
    refuses(friend, { type: 'importSave', code }, /not a save code/);
  });
});

describe('looks and backgrounds', () => {
  it('remembers the last four distinct sizes', () => {
    const game = play();
    for (const height of [20, 30, 40, 30, undefined, 50]) game.act({ type: 'restyle', size: { height } });
    assert.deepEqual(game.state.sizes, [{ height: 50 }, {}, { height: 30 }, { height: 40 }]);
  });

  it('refuses bad moves, addresses and a save over 2 MB', () => {
    refuses(play(), { type: 'restyle', motion: '1 2' }, /triple 1 is incomplete/);
    for (const picture of ['javascript:alert(1)', ' Java\tScript:x', 'data:text/html,x', 'file:///a.png']) {
      refuses(play(), { type: 'setBackground', place: 'field', picture }, /must be http, https/);
    }
    refuses(play(), { type: 'setBackground', place: 'field', picture: `data:image/png,${'a'.repeat(2e6)}` }, /2 MB/);
  });
});

it('keeps its books through any actions and any time', () => {
  const of = (...values) => fc.constantFrom(...values);
  const item = of('apple', 'ball', 'soap', 'pond');
  const spot = fc.record({ x: fc.double(), y: fc.nat(400) });
  const action = fc.oneof(
    ...Object.entries({
      adopt: { species: of('duck', 'cat', 'dragon'), name: fc.string({ unit: 'grapheme' }) },
      care: { action: of('feed', 'wash', 'play', 'pet'), item: fc.option(item, { nil: undefined, freq: 2 }) },
      part: { how: of('sell', 'gift', 'release') },
      restyle: { size: fc.record({ height: fc.nat(300) }), motion: of('hop', '1 2 3', 'x') },
      setOptions: { options: fc.record({ holiday: fc.boolean() }) },
      buy: { item },
      place: { spot },
      decorate: { item, spot },
      store: {},
      putAway: {},
      redeem: {},
    }).map(([type, fields]) => fc.record({ type: fc.constant(type), ...fields })),
  );
  const taken = new Set();
  const check = (turns) => {
    const game = play({ rules: { miserableDays: 1 } });
    let [money, arrived] = [100, 1];
    const count = () => {
      for (const { type, amount } of game.events) {
        if (type === 'pay') money += amount;
        if (type === 'adopt') arrived++;
      }
    };
    turns.forEach(([chosen, hours, pick], index) => {
      game.visit(game.hour + hours);
      count();
      const { pets, past } = game.state;
      const id = ['adopt', 'redeem'].includes(chosen.type) ? `pet${index}` : (pets[pick % pets.length]?.id ?? 'none');
      const [kept, before] = [game.state, structuredClone(game.state)];
      try {
        game.act({ ...chosen, id, code: past.at(-1)?.code });
        taken.add(chosen.type);
        count();
      } catch (error) {
        assert.ok(error instanceof Refusal, error);
      }
      const { state } = game;
      assert.deepEqual(kept, before);
      assert.ok(state.money >= 0 && state.money === money);
      // Nothing but the allowance, care and the sale of the first pet brings money in.
      assert.ok(state.money <= 100 + 20 + (10 * state.clock) / 86_400_000 + index + 1);
      assert.equal(state.pets.length + state.past.length, arrived);
      assert.equal(
        state.score,
        [...state.pets, ...state.past].reduce((sum, pet) => sum + pet.score, 0),
      );
      assert.deepEqual(readSave(writeSave(state)), state);
    });
  };
  const hours = fc.oneof(fc.constant(0), fc.integer({ min: -48, max: 150 }));
  fc.assert(fc.property(fc.array(fc.tuple(action, hours, fc.nat(9)), { maxLength: 40, size: 'max' }), check), SEEDED);
  assert.equal(taken.size, 11);
});

describe('a malformed action', () => {
  for (const [action, reason] of [
    [{ type: 'part', how: 'x' }, '“how” must be sell, gift or release'],
    [{ type: 'setOptions', options: { sound: 'yes' } }, '“options.sound” must be true or false'],
    [{ type: 'adopt', id: undefined, species: 'duck' }, '“id” is missing'],
    [{ type: 'place', spot: { x: '1', y: 2 } }, '“spot.x” must be a number'],
    [{ type: 'place', spot: 7 }, '“spot” must be an object'],
    [{ type: 'constructor' }, '“type” must be one of adopt, '],
  ]) {
    it(`is refused because ${reason}`, () => {
      refuses(play(), action, (error) => error.code === 'badAction' && error.message.includes(reason));
    });
  }

  it('is either refused or leaves a save that can be read, whatever it holds', () => {
    const likely = fc.constantFrom('duck', 'apple', 'pond', 'feed', 'sell', 'field', 'hop', 30, { x: 1, y: 2 });
    const nested = fc.dictionary(fc.constantFrom('x', 'y', 'width', 'sound', 'holiday', '__proto__'), fc.anything());
    const value = fc.oneof({ arbitrary: likely, weight: 4 }, nested, fc.anything());
    const keys = ['id', 'species', 'name', 'sex', 'how', 'item', 'action', 'dropping', 'spot', 'size', 'motion'];
    const values = Object.fromEntries(
      [...keys, 'place', 'picture', 'own', 'options', 'code'].map((key) => [key, value]),
    );
    const actions = fc.record(
      { type: fc.constantFrom(...Object.keys(ACTION_SHAPES)), ...values },
      { requiredKeys: ['type'] },
    );
    let taken = 0;
    const check = (action) => {
      const game = play();
      try {
        game.act(action);
      } catch (error) {
        return assert.ok(error instanceof Refusal, error.stack);
      }
      taken++;
      assert.doesNotThrow(() => readSave(writeSave(game.state)));
    };
    fc.assert(fc.property(actions, check), { ...SEEDED, numRuns: 1500 });
    assert.ok(taken > 50, `${taken} were taken`);
  });
});
