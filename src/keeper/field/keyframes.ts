// A path as the keyframes of Web Animations.
import { distance, durationOf, type Path, type Point } from '../core/path.ts';

export const translation = ({ x, y }: Point): string => `translate(${x}px,${y}px)`;

/** Which way a pet faces from each waypoint on, as 1 or -1: the way that it last went. */
export const facingsOn = (path: Path, facing: number): number[] =>
  path.map((from, index) => {
    const dx = (path[index + 1] ?? from).x - from.x;
    if (Math.abs(dx) > 0.01) facing = Math.sign(dx);
    return facing;
  });

/** The transform that turns a pet round from each waypoint on, and with `walks`, slides to its walking row. */
export const posesOn = (path: Path, facing: number, walks: boolean): string[] =>
  facingsOn(path, facing).map((side, index) => {
    const from = path[index]!;
    const row = distance(from, path[index + 1] ?? from) ? -100 : 0;
    return `scaleX(${side})${walks ? ` translateY(${row}%)` : ''}`;
  });

/** Goes along the path, taking any `poses` on the way. Two keyframes at one offset make a turn that takes no time. */
export const travelFrames = (path: Path, poses: string[]): Keyframe[] =>
  path.flatMap((waypoint, index) =>
    [...new Set([poses[index - 1] ?? poses[0], poses[index]])].map((pose = '') => ({
      offset: waypoint.ms / durationOf(path),
      transform: translation(waypoint) + pose,
    })),
  );

/** Stays in place, and jumps from pose to pose. */
export const poseFrames = (path: Path, poses: string[]): Keyframe[] =>
  path.flatMap(({ ms }, index) =>
    poses[index] === poses[index - 1] && ms < durationOf(path)
      ? []
      : { offset: ms / durationOf(path), transform: poses[index], easing: 'step-end' },
  );
