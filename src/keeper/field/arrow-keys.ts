import type { Point } from '../core/path.ts';

const ARROWS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** How far an arrow key moves something: by `px`, or by 1 px with Shift. Any other key gives undefined. */
export function arrowStep({ key, shiftKey }: KeyboardEvent, px: number): Point | undefined {
  const arrow = ARROWS[key];
  const length = shiftKey ? 1 : px;
  return arrow && { x: arrow.x * length, y: arrow.y * length };
}
