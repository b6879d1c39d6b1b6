import { clamp, distance, type Move, type Point } from '../../../keeper/core/path.ts';
import type { Stop } from './design.ts';

/** The drawing pad, in the px that a pet will really move. */
export const PAD = { width: 360, height: 200 };
export const MAX_STOPS = 60;
export const MAX_MS = 60_000;

const PX_PER_SECOND = 90;

const roundInto = (value: number, min: number, max: number) => Math.round(clamp(value, min, max));

export const onPad = ({ x, y }: Point): Point => ({ x: roundInto(x, 0, PAD.width), y: roundInto(y, 0, PAD.height) });

/** A stop at `point`, reached from `from` at a walk. */
export const stopAt = (point: Point, from: Point = point): Stop => ({
  ...onPad(point),
  ms: Math.max(50, Math.round((distance(from, point) / PX_PER_SECOND) * 100) * 10),
  wait: 0,
});

export const walkThrough = (points: Point[]): Stop[] => points.map((point, at) => stopAt(point, points[at - 1]));

export const isClosed = (stops: Stop[]): boolean => distance(stops[0]!, stops.at(-1)!) === 0;

export function scaleTime(stops: Stop[], factor: number): void {
  for (const stop of stops) stop.ms = roundInto(stop.ms * factor, 10, MAX_MS);
}

/** The path as a list of `dx dy ms` triples. */
export function movesOf(stops: Stop[]): string {
  const moves: string[] = [];
  for (const [at, { x, y, ms, wait }] of stops.entries()) {
    const from = stops[at - 1];
    if (from) moves.push(`${x - from.x} ${y - from.y} ${ms}`);
    if (wait > 0) moves.push(`0 0 ${wait}`);
  }
  return moves.join(', ');
}

/** The path that the moves take, in the middle of the pad. Gives nothing for one that the pad cannot hold exactly. */
export function stopsOf(moves: Move[]): Stop[] | undefined {
  const stops: Stop[] = [stopAt({ x: 0, y: 0 })];
  for (const { dx, dy, ms } of moves) {
    if (!Number.isInteger(dx) || !Number.isInteger(dy)) return undefined;
    const last = stops.at(-1)!;
    if (dx === 0 && dy === 0) last.wait += ms;
    else stops.push({ x: last.x + dx, y: last.y + dy, ms, wait: 0 });
  }
  if (stops.length < 2 || stops.length > MAX_STOPS) return undefined;

  const shiftToMiddle = (axis: 'x' | 'y', length: number) => {
    const places = stops.map((stop) => stop[axis]);
    return Math.round((length - Math.max(...places) - Math.min(...places)) / 2);
  };
  const across = shiftToMiddle('x', PAD.width);
  const down = shiftToMiddle('y', PAD.height);
  const centred = stops.map((stop) => ({ ...stop, x: stop.x + across, y: stop.y + down }));
  return centred.every((stop) => distance(stop, onPad(stop)) === 0) ? centred : undefined;
}

function distanceToSegment(point: Point, a: Point, b: Point): number {
  const along = ((point.x - a.x) * (b.x - a.x) + (point.y - a.y) * (b.y - a.y)) / distance(a, b) ** 2 || 0;
  const share = clamp(along, 0, 1);
  return distance(point, { x: a.x + (b.x - a.x) * share, y: a.y + (b.y - a.y) * share });
}

/** Simplifies a line by the Ramer–Douglas–Peucker algorithm: drops the points that lie within `tolerance` of it. */
function corners(points: Point[], tolerance: number): Point[] {
  const [first, last] = [points[0]!, points.at(-1)!];
  const gaps = points.map((point) => distanceToSegment(point, first, last));
  const at = gaps.indexOf(Math.max(...gaps));
  if (gaps[at]! <= tolerance) return [first, last];
  return [...corners(points.slice(0, at + 1), tolerance), ...corners(points.slice(at), tolerance).slice(1)];
}

/** The few stops that follow a stroke. One that ends close to its start becomes a loop. */
export function stopsAlong(stroke: Point[], tolerance = 3): Stop[] {
  const points = corners(stroke, tolerance);
  if (points.length > MAX_STOPS) return stopsAlong(stroke, tolerance * 1.5);
  if (points.length > 3 && distance(points[0]!, points.at(-1)!) < 15) points[points.length - 1] = points[0]!;
  return walkThrough(points);
}
