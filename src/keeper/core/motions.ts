// The built-in motions. Each is one closed loop, so the browser repeats it with no help from script.
import type { Chance } from './chance.ts';
import { parseMoves } from './moves.ts';
import { distance, fit, inside, loopOf, type Move, type Path, type Point, type Bounds } from './path.ts';

const WANDER_WALKS = 24;

/** What a built-in motion needs to know to plan its loop. */
export interface LoopContext {
  start: Point;
  bounds: Bounds;
  /** How far up and down a wandering pet strays, in px. */
  depth: number;
  chance: Chance;
}

/** A move from one point to another at `speed` px a second. */
export const moveBetween = (from: Point, to: Point, speed: number): Move => ({
  dx: to.x - from.x,
  dy: to.y - from.y,
  ms: (distance(from, to) / speed) * 1000,
});

export const rest = (ms: number): Move => ({ dx: 0, dy: 0, ms });

/** Where a pet is, from 0 to 1, after going so many field widths and turning back at each wall. */
const reflected = (widths: number) => 1 - Math.abs((Math.abs(widths) % 2) - 1) || 0;

const circle = (): Move[] => {
  const at = (step: number) => ({ x: 50 * Math.sin((step * Math.PI) / 16), y: 50 * Math.cos((step * Math.PI) / 16) });
  return Array.from({ length: 32 }, (_, step) => moveBetween(at(step), at(step + 1), 60));
};

/** A random point to walk to next. The last walk leads back to the start, which closes the loop. */
export function nextWalkEnd(from: Point, { start, bounds, depth, chance }: LoopContext, isLastWalk: boolean): Point {
  const reach = chance(50, 190) * Math.sign(chance(-1, 1));
  const x = bounds.x * reflected((from.x + reach) / bounds.x);
  return isLastWalk ? start : inside({ x, y: start.y + chance(-depth, depth) }, bounds);
}

function wander(context: LoopContext): Move[] {
  const { start, chance } = context;
  const moves = [rest(chance(400, 1400))];
  let from = start;
  for (let walk = 1; walk <= WANDER_WALKS; walk++) {
    const to = nextWalkEnd(from, context, walk === WANDER_WALKS);
    moves.push(moveBetween(from, to, chance(34, 52)), rest(chance(1200, 4200)));
    from = to;
  }
  return moves;
}

/** Bounces off the walls. It crosses the width and the height an even number of times each, so it ends where it began. */
function bounce({ start, bounds, chance }: LoopContext): Move[] {
  const across = 14;
  const down = 2 * Math.min(Math.round((chance(4, 8) * bounds.x) / (bounds.y || 1)) + 1, 40);
  const [fromX, fromY] = [start.x / bounds.x || 0, start.y / bounds.y || 0];
  const walls = (count: number, offset: number) =>
    Array.from({ length: count }, (_, index) => (index + 1 - offset) / count);
  let from = start;
  return [...walls(across, fromX), ...walls(down, fromY), 1]
    .sort((a, b) => a - b)
    .map((share) => {
      const to = { x: bounds.x * reflected(fromX + across * share), y: bounds.y * reflected(fromY + down * share) };
      const move = moveBetween(from, to, chance(60, 180));
      from = to;
      return move;
    });
}

const MOTIONS = new Map<string, (context: LoopContext) => Move[]>([
  ['still', () => []],
  ['line', () => parseMoves('160 0 3200')],
  ['circle', circle],
  ['hop', () => parseMoves('0 0 500 ' + '12 -20 110 12 -8 90 12 8 90 12 20 110 0 0 250 '.repeat(3))],
  ['wander', wander],
  ['bounce', bounce],
  ['follow', () => []],
]);

export const BUILT_IN_MOTIONS = [...MOTIONS.keys()];

/** The loop that a built-in motion, or a list of moves, makes within the bounds. */
export function loopFor(motion: string | Move[], context: LoopContext): Path {
  const moves = typeof motion === 'string' ? (MOTIONS.get(motion) ?? wander)(context) : motion;
  return fit(loopOf(moves, context.start), context.bounds);
}
