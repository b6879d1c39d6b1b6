// A path as the keyframes of Web Animations.
import { distance, durationOf, type Activity, type Path, type Point } from '../core/path.ts';

export const translation = ({ x, y }: Point): string => `translate(${x}px,${y}px)`;

/** Which way a pet faces from each waypoint on, as 1 or -1: the way that it last went, unless a move turns it. */
export const facingsOn = (path: Path, facing: number): number[] =>
  path.map((from, index) => {
    const to = path[index + 1] ?? from;
    const dx = to.x - from.x;
    if (Math.abs(dx) > 0.01) facing = Math.sign(dx);
    facing = to.facing ?? facing;
    return facing;
  });

/** What a pet does from the waypoint at `index` on. */
export function activityOn(path: Path, index: number): Activity {
  const from = path[index]!;
  const to = path[index + 1] ?? from;
  return to.activity ?? (distance(from, to) ? 'walk' : 'stand');
}

/** The rows of a pet's sprite sheet, from the top. */
export const ROWS: Activity[] = ['stand', 'walk', 'sit', 'stretch', 'sleep', 'greet', 'eat', 'carry'];

/** Between rows, in px. Without it, the feet in one row show above the ears in the next. */
export const ROW_GAP = 4;

/** The transform that turns a sheet round, and slides it to an activity's row if that is among those `drawn`. */
export function poseOf(facing: number, activity: Activity, drawn: Activity[]): string {
  if (drawn.length <= 1) return `scaleX(${facing})`;
  const row = drawn.includes(activity) ? ROWS.indexOf(activity) : 0;
  return `scaleX(${facing}) translateY(calc(${-100 * row}% - ${ROW_GAP * row}px))`;
}

/** The sheet's transform from each waypoint on. */
export const posesOn = (path: Path, facing: number, drawn: Activity[]): string[] =>
  facingsOn(path, facing).map((side, index) => poseOf(side, activityOn(path, index), drawn));

/** Moves the body along the path, and with `poses`, turns it too. Two keyframes at one offset make an instant turn. */
export function travelFrames(path: Path, poses: string[]): Keyframe[] {
  return path.flatMap((waypoint, index) => {
    const offset = waypoint.ms / durationOf(path);
    const leaving = poses[index] ?? '';
    const arriving = poses[index - 1] ?? leaving;
    const posesHere = arriving === leaving ? [leaving] : [arriving, leaving];
    return posesHere.map((pose) => ({ offset, transform: translation(waypoint) + pose }));
  });
}

/** Switches the sheet from pose to pose, with a keyframe at each change and at the end. */
export function poseFrames(path: Path, poses: string[]): Keyframe[] {
  const duration = durationOf(path);
  return path.flatMap(({ ms }, index) => {
    if (poses[index] === poses[index - 1] && ms < duration) return [];
    return [{ offset: ms / duration, transform: poses[index], easing: 'step-end' }];
  });
}
