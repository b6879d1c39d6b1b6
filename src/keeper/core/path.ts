export interface Point {
  x: number;
  y: number;
}

/** What a pet is seen to do during a move. */
export type Activity = 'stand' | 'walk' | 'sit' | 'stretch' | 'sleep' | 'greet' | 'eat' | 'carry';

export interface Manner {
  /** The default is to walk if the move goes anywhere, and otherwise to stand. */
  activity?: Activity;
  /** 1 for right and -1 for left. The default is the way that the pet last went. */
  facing?: number;
}

/** Move by `dx`, `dy` px in `ms` milliseconds. */
export interface Move extends Manner {
  dx: number;
  dy: number;
  ms: number;
}

/** A point that is reached after `ms`. Its `activity` and `facing` are those of the move that ends here. */
export interface Waypoint extends Point, Manner {
  ms: number;
}

/** Where a pet is at each moment, in a straight line between one waypoint and the next. */
export type Path = Waypoint[];

/** How far a pet's top left corner may go from the field's. */
export type Bounds = Point;

export const clamp = (value: number, min: number, max: number): number => Math.max(min, Math.min(value, max));

export const inside = ({ x, y }: Point, bounds: Bounds): Point => ({
  x: clamp(x, 0, bounds.x),
  y: clamp(y, 0, bounds.y),
});

export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

export const durationOf = (path: Path): number => path.at(-1)!.ms;

export const totalMsOf = (moves: Move[]): number => moves.reduce((sum, { ms }) => sum + ms, 0);

export function pointOn(path: Path, ms: number): Point {
  const next = path.findIndex((waypoint) => waypoint.ms > ms);
  const to = path.at(next)!;
  const from = next > 0 ? path[next - 1]! : to;
  const share = from === to ? 0 : (ms - from.ms) / (to.ms - from.ms);
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

/** The closed path of a motion: one that does not end where it began plays back in reverse. */
export function loopOf(moves: Move[], start: Point): Path {
  let last = { ...start, ms: 0 };
  const out = [last];
  for (const { dx, dy, ms, ...manner } of moves) {
    last = { ...manner, x: last.x + dx, y: last.y + dy, ms: last.ms + ms };
    out.push(last);
  }
  if (distance(last, start) < 1e-6) return out;
  const back = out.slice(0, -1).reverse();
  return [...out, ...back.map((waypoint) => ({ ...waypoint, ms: 2 * last.ms - waypoint.ms }))];
}

/** Shifts a path into the bounds, first shrinking it, in proportion, if it is too large. */
export function fit(path: Path, bounds: Bounds): Path {
  const spans = (['x', 'y'] as const).map((axis) => {
    const values = path.map((waypoint) => waypoint[axis]);
    const min = Math.min(...values);
    return { axis, min, length: Math.max(...values) - min };
  });
  // An axis with no space at all is flattened, and does not shrink the other axis.
  const scale = Math.min(1, ...spans.map(({ axis, length }) => bounds[axis] / length || 1));
  const [placeX, placeY] = spans.map(({ axis, min, length }) => {
    const start = path[0]![axis];
    const edge = clamp(start + (min - start) * scale, 0, bounds[axis] - length * scale);
    return (value: number) => clamp(edge + (value - min) * scale, 0, bounds[axis]);
  });
  return path.map((waypoint) => ({ ...waypoint, x: placeX!(waypoint.x), y: placeY!(waypoint.y) }));
}

/** The path of moves played once. Each keeps its speed and its time, and goes no further than the edge. */
export function tripOf(moves: Move[], start: Point, bounds: Bounds): Path {
  const path = [{ ...start, ms: 0 }];
  for (const { dx, dy, ms, ...manner } of moves) {
    const from = path.at(-1)!;
    const after = (share: number) => inside({ x: from.x + dx * share, y: from.y + dy * share }, bounds);
    const end = after(1);
    const atEdges = [(end.x - from.x) / dx, (end.y - from.y) / dy].filter((share) => share > 0 && share < 0.999_999);
    for (const share of [...atEdges.sort((a, b) => a - b), 1])
      path.push({ ...manner, ...after(share), ms: from.ms + ms * share });
  }
  return path;
}
