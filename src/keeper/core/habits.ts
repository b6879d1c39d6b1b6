// How a pet spends its day when nobody has written a motion for it.
import type { Chance } from './chance.ts';
import { moveBetween, nextWalkEnd, rest, type LoopContext } from './motions.ts';
import { distance, fit, loopOf, type Activity, type Move, type Path, type Point } from './path.ts';

const WALKS = 16;
/** In px. */
const HOP = { length: 46, height: 20 };
const STRETCH_MS = 1900;

type Rest = Extract<Activity, 'stand' | 'sit' | 'stretch'>;

/** How a species rests and moves. Speeds are in px a second. */
export interface Habits {
  /** How often it takes each kind of rest, in proportion to the others. */
  rests: Record<Rest, number>;
  /** How long it usually stays seated. */
  sitMs: number;
  walkSpeed: number;
  chaseSpeed: number;
  /** It goes everywhere in hops. */
  hops?: boolean;
}

export const USUAL_HABITS: Habits = {
  rests: { stand: 3, sit: 2, stretch: 1 },
  sitMs: 4500,
  walkSpeed: 43,
  chaseSpeed: 190,
};

export const stay = (activity: Activity, ms: number, facing?: number): Move => ({ ...rest(ms), activity, facing });

export const stretch = (): Move[] => [stay('stretch', STRETCH_MS), rest(500)];

/** The moves that take a pet from one point to another, on foot or in hops. */
export function travel(from: Point, to: Point, speed: number, { hops }: Habits, activity?: Activity): Move[] {
  const whole = moveBetween(from, to, speed);
  if (!hops) return [{ ...whole, activity }];
  const count = Math.ceil(distance(from, to) / HOP.length);
  // A hop must not reach over the field's top edge.
  const height = Math.min(HOP.height, from.y, to.y);
  const hop = [-0.72, -0.28, 0.28, 0.72].map((rise) => ({
    dx: whole.dx / count / 4,
    dy: whole.dy / count / 4 + rise * height,
    ms: whole.ms / count / 5,
    activity,
  }));
  const landing = { ...rest(whole.ms / count / 5), activity };
  return Array.from({ length: count }, () => [...hop, landing]).flat();
}

function takeRest({ rests, sitMs }: Habits, chance: Chance): Move[] {
  const choice = chance(0, rests.stand + rests.sit + rests.stretch);
  if (choice < rests.sit) return [rest(400), stay('sit', sitMs * chance(0.6, 1.4)), rest(400)];
  if (choice < rests.sit + rests.stretch) return [rest(500), ...stretch()];
  return [rest(chance(1000, 3000))];
}

/** One long, closed loop of strolls and rests. */
export function dayOf(habits: Habits, context: LoopContext): Path {
  const { start, bounds, chance } = context;
  const moves = [rest(chance(400, 1400))];
  let from = start;
  for (let walk = 1; walk <= WALKS; walk++) {
    const to = nextWalkEnd(from, context, walk === WALKS);
    moves.push(...travel(from, to, habits.walkSpeed * chance(0.8, 1.2), habits), ...takeRest(habits, chance));
    from = to;
  }
  return fit(loopOf(moves, start), bounds);
}
