// Games to test with, and a short way to play them.
import assert from 'node:assert/strict';
import { act, newGame, readConfig, visit } from '../../../src/keeper/core/index.ts';

export const HOUR = 3_600_000;
export const DAY = 24 * HOUR;
export const START = Date.UTC(2030, 0, 1);

/** fast-check's settings: the same cases on every run. */
export const SEEDED = { seed: 20_300_101, numRuns: 200 };

export const ONLY_FEED = { needs: { feed: { everyDays: 1, decay: 3 } } };

/** A game with one cat, Ember, begun at hour 0. `switches` are what the element's attributes set. */
export function play(input = {}, switches = {}) {
  const read = readConfig({ animals: [{ name: 'Ember', species: 'cat', sex: 'female' }], ...input });
  assert.deepEqual(read.problems, []);
  const config = { ...read.config, ...switches };
  const game = {
    config,
    state: newGame(config, START),
    events: [],
    hour: 0,
    get pet() {
      return game.state.pets[0];
    },
    visit(hour) {
      game.hour = hour;
      return Object.assign(game, visit(game.state, game.config, START + hour * HOUR));
    },
    act: (action) =>
      Object.assign(game, act(game.state, game.config, { id: game.pet?.id, ...action }, START + game.hour * HOUR)),
    care: (action, item) => game.act({ type: 'care', action, item }).events.find(({ type }) => type === 'care'),
  };
  return game;
}
