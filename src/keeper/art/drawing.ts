import type { SVGTemplateResult } from 'lit';
import type { Habits } from '../core/habits.ts';

/** The content of an `<svg>` whose viewBox is `0 0 width height`. It has no ids or styles, so it can be repeated. */
export interface Drawing {
  width: number;
  height: number;
  picture: SVGTemplateResult;
}

/** These alternate as two frames: `walk` and `stride`, `greet` and `wave`, `eat` and `chew`, `carry` and `trot`. */
export type Pose =
  | 'idle'
  | 'walk'
  | 'stride'
  | 'happy'
  | 'sad'
  | 'sit'
  | 'stretch'
  | 'sleep'
  | 'held'
  | 'greet'
  | 'wave'
  | 'eat'
  | 'chew'
  | 'carry'
  | 'trot';

/** An animal facing right, with its feet on the bottom edge. Every pose shares one viewBox. */
export interface SpeciesArt {
  width: number;
  height: number;
  poses: Record<Pose, SVGTemplateResult>;
  habits: Habits;
}
