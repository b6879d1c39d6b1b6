import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { chanceFrom } from '../../../src/keeper/core/chance.ts';
import { dayOf, USUAL_HABITS } from '../../../src/keeper/core/habits.ts';
import { parseMoves, positionAt } from '../../../src/keeper/core/index.ts';
import { BUILT_IN_MOTIONS, loopFor } from '../../../src/keeper/core/motions.ts';
import { distance, pointOn, tripOf } from '../../../src/keeper/core/path.ts';
import { MOTIONS } from '../motions.js';
import { SEEDED } from './games.js';

const near = (point, x, y) => assert.ok(distance(point, { x, y }) < 1e-6, `${point.x}, ${point.y} is not ${x}, ${y}`);
const ground = (start, bounds, seed = 'pet') => ({ start, bounds, depth: 14, chance: chanceFrom(seed) });

describe('a list of moves', () => {
  for (const { name, moves, at } of MOTIONS) {
    it(`plays ${name}`, () => at.forEach(([ms, x, y]) => near(positionAt(parseMoves(moves), ms), x, y)));
  }

  it('may be text, numbers or triples, with an editor’s minus sign', () => {
    const moves = [{ dx: 4, dy: -2.5, ms: 100 }];
    for (const list of [' 4,\t−2.5 ;1e2\n', '+4 –2.5 100', [4, -2.5, 100], [[4, -2.5, 100]], moves]) {
      assert.deepEqual(parseMoves(list), moves);
    }
  });

  for (const [moves, reason] of [
    ['100 0', 'triple 1 is incomplete'],
    ['10 0 100 10 x 100', 'triple 2 is not a number'],
    ['0x10 0 100', 'triple 1 is not a number'],
    ['10 0 -100', 'triple 1 has a negative time'],
    ['1e999 0 1', 'triple 1 is too large'],
    ['10 0 0', 'the motion takes no time'],
    ['', 'the motion takes no time'],
    ['1 0 1 '.repeat(10_001), 'a motion may have 10,000 moves'],
    ['1'.repeat(2_000_001), 'a motion may be 2 MB'],
  ]) {
    it(`is refused when ${reason}`, () => assert.throws(() => parseMoves(moves), new RegExp(`SyntaxError: ${reason}`)));
  }

  it('gives a place or a clear error, whatever the text', () => {
    const word = fc.oneof(fc.integer({ min: -99, max: 999 }), fc.double(), fc.string({ maxLength: 3 }));
    const check = (words, ms) => {
      let point;
      try {
        point = positionAt(words.join(' '), ms);
      } catch (error) {
        return assert.match(String(error), /^SyntaxError: (triple \d+ |the motion takes no time)/);
      }
      assert.ok(Number.isFinite(point.x + point.y));
    };
    fc.assert(fc.property(fc.oneof(fc.array(word), fc.array(fc.nat(500))), fc.nat(), check), SEEDED);
  });
});

describe('a motion in a field', () => {
  it('is shifted to fit', () => {
    const loop = loopFor(parseMoves('100 -50 1000'), ground({ x: 250, y: 20 }, { x: 300, y: 200 }));
    near(loop[0], 200, 50);
    near(loop[1], 300, 0);
  });

  it('is scaled in proportion when it is too large', () => {
    const loop = loopFor(parseMoves('600 100 1000'), ground({ x: 50, y: 20 }, { x: 300, y: 200 }));
    near(loop[0], 0, 20);
    near(loop[1], 300, 70);
  });

  it('is always a closed loop inside the field', () => {
    const point = (most) => fc.record({ x: fc.nat(most), y: fc.nat(most) });
    const move = fc.record({ dx: fc.integer(), dy: fc.integer({ min: -300, max: 300 }), ms: fc.nat(900) });
    const motion = fc.oneof(fc.constantFrom(...BUILT_IN_MOTIONS), fc.array(move));
    const check = (moves, share, bounds, seed) => {
      const start = { x: (bounds.x * share.x) / 4, y: (bounds.y * share.y) / 4 };
      const loop = loopFor(moves, ground(start, bounds, seed));
      near(loop.at(-1), loop[0].x, loop[0].y);
      loop.forEach(({ x, y, ms }, index) => {
        assert.ok(x >= 0 && x <= bounds.x && y >= 0 && y <= bounds.y);
        assert.ok(ms >= (loop[index - 1]?.ms ?? 0));
      });
    };
    fc.assert(fc.property(motion, point(4), point(900), fc.string(), check), { ...SEEDED, numRuns: 600 });
  });

  it('bounces off the walls, at a new speed each time', () => {
    const loop = loopFor('bounce', ground({ x: 70, y: 45 }, { x: 400, y: 200 }));
    const hits = loop.slice(1, -1);
    assert.ok(hits.every(({ x, y }) => Math.min(x, y, 400 - x, 200 - y) < 1e-6));
    const speeds = hits.map((to, index) => distance(loop[index], to) / (to.ms - loop[index].ms));
    assert.equal(new Set(speeds).size, hits.length);
  });

  it('wanders the same way for the same pet only', () => {
    const wander = (seed) => loopFor('wander', ground({ x: 70, y: 45 }, { x: 400, y: 200 }, seed));
    assert.deepEqual(wander('a'), wander('a'));
    assert.notDeepEqual(wander('a'), wander('b'));
  });

  it('stops queued moves at the edge, without slowing them before it', () => {
    const trip = tripOf(parseMoves('400 0 400  -50 0 100'), { x: 100, y: 0 }, { x: 300, y: 200 });
    for (const [ms, x] of [
      [100, 200],
      [200, 300],
      [400, 300],
      [500, 250],
    ])
      near(pointOn(trip, ms), x, 0);
  });
});

describe('the day of a pet with no motion', () => {
  it('is a closed loop inside the field that starts where the pet stands, on foot or in hops', () => {
    const point = (most) => fc.record({ x: fc.nat(most), y: fc.nat(most) });
    const check = (hops, share, bounds, seed) => {
      const start = { x: (bounds.x * share.x) / 4, y: (bounds.y * share.y) / 4 };
      const loop = dayOf({ ...USUAL_HABITS, hops }, ground(start, bounds, seed));
      for (const end of [loop[0], loop.at(-1)]) near(end, start.x, start.y);
      assert.ok(loop.every(({ x, y, ms }) => x >= 0 && x <= bounds.x && y >= 0 && y <= bounds.y && ms >= 0));
    };
    fc.assert(fc.property(fc.boolean(), point(4), point(900), fc.string(), check), SEEDED);
  });

  it('has only the rests that are among its habits', () => {
    for (const activity of ['sit', 'stretch']) {
      const rests = { stand: 1, sit: 0, stretch: 0, [activity]: 1 };
      const loop = dayOf({ ...USUAL_HABITS, rests }, ground({ x: 70, y: 45 }, { x: 400, y: 200 }));
      assert.deepEqual([...new Set(loop.flatMap((waypoint) => waypoint.activity ?? []))], [activity]);
    }
  });
});
