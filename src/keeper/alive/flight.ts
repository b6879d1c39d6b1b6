// How a ball or a bowl of food comes to rest on the field.
import type { Point } from '../core/path.ts';
import { translation } from '../field/keyframes.ts';

/** The throw and two bounces. Each lands at a share of the whole `time` and `way`, and rises to a share of the `height`. */
const ARCS = [
  { time: 0.55, way: 0.76, height: 1 },
  { time: 0.83, way: 0.93, height: 0.28 },
  { time: 1, way: 1, height: 0.09 },
];
const FRAMES_PER_ARC = 10;

/** A ball that is thrown from one point, and bounces and rolls to another. */
export function throwFrames(from: Point, to: Point, height: number): Keyframe[] {
  return ARCS.flatMap((arc, index) => {
    const last = ARCS[index - 1] ?? { time: 0, way: 0 };
    return Array.from({ length: FRAMES_PER_ARC + 1 }, (_, frame) => {
      const share = frame / FRAMES_PER_ARC;
      const way = last.way + (arc.way - last.way) * share;
      const rise = 4 * share * (1 - share) * arc.height * height;
      const at = { x: from.x + (to.x - from.x) * way, y: from.y + (to.y - from.y) * way - rise };
      const offset = last.time * (1 - share) + arc.time * share;
      return { offset, transform: `${translation(at)} rotate(${(way - 1) * 720 * Math.sign(to.x - from.x)}deg)` };
    });
  });
}

/** Food that falls from a height, with one small bounce. */
export const dropFrames = (to: Point, height: number): Keyframe[] => [
  { transform: translation({ x: to.x, y: to.y - height }), easing: 'ease-in' },
  { transform: translation(to), offset: 0.6, easing: 'ease-out' },
  { transform: translation({ x: to.x, y: to.y - 7 }), easing: 'ease-in' },
  { transform: translation(to) },
];
