// What the species share: the poses, the legs and the face.
import { USUAL_HABITS, type Habits } from '../core/habits.ts';
import type { Pose, SpeciesArt } from './drawing.ts';
import { play } from './marks.ts';
import { at, drawing, INK, line, oval, pair, patch, PINK, scaled, shape, WHITE, type Layer } from './pen.ts';

const TEAR = '#4db4f0';

/** 1 is happy and -1 is sad. */
export type Mood = -1 | 0 | 1;

/** Which way the legs swing, or which of two frames this is; 0 is still. */
export type Step = -1 | 0 | 1;

/** What a species is asked to draw. Walking and carrying are `stand` with a step. */
export interface Stance {
  act: 'stand' | 'sit' | 'stretch' | 'sleep' | 'greet' | 'eat' | 'held';
  mood: Mood;
  step: Step;
  eyes: 'open' | 'smiling' | 'shut' | 'tearful';
  mouth: 'smile' | 'laugh' | 'frown' | 'round' | 'yawn' | 'ball';
}

const AT_EASE: Stance = { act: 'stand', mood: 0, step: 0, eyes: 'open', mouth: 'smile' };

const STANCES: Record<Pose, Partial<Stance>> = {
  idle: {},
  walk: { step: 1 },
  stride: { step: -1 },
  happy: { mood: 1, eyes: 'smiling', mouth: 'laugh' },
  sad: { mood: -1, eyes: 'tearful', mouth: 'frown' },
  sit: { act: 'sit' },
  stretch: { act: 'stretch', eyes: 'shut', mouth: 'yawn' },
  sleep: { act: 'sleep', eyes: 'shut' },
  held: { act: 'held', mouth: 'round' },
  greet: { act: 'greet', step: 1, eyes: 'smiling', mouth: 'laugh' },
  wave: { act: 'greet', step: -1, eyes: 'smiling', mouth: 'laugh' },
  eat: { act: 'eat', step: 1, eyes: 'smiling', mouth: 'laugh' },
  chew: { act: 'eat', step: -1, eyes: 'smiling' },
  carry: { step: 1, mouth: 'ball' },
  trot: { step: -1, mouth: 'ball' },
};

/** Draws every pose. `draw` has its origin on the ground, `left` from the left edge of the box. */
export function animal(
  box: { width: number; height: number; left: number },
  draw: (stance: Stance) => Layer,
  habits: Partial<Habits> = {},
): SpeciesArt {
  const { width, height, left } = box;
  const pictures = Object.entries(STANCES).map(([pose, stance]) => [
    pose,
    drawing(width, height, at(left, height - 2, 0, draw({ ...AT_EASE, ...stance }))).picture,
  ]);
  return { width, height, poses: Object.fromEntries(pictures), habits: { ...USUAL_HABITS, ...habits } };
}

/** Path data for a hind leg and a front leg, which swing against each other. A leg that swings forward lifts. */
export const legs = (hind: number, front: number, step: number) => leg(hind, -step) + leg(front, step);

export const leg = (x: number, swing = 0) => `M${x - 5} -18h10l${swing * 3} ${swing > 0 ? 10 : 13}a5 5 0 0 1-10 0z`;

/** Places a head, which tips back when happy, hangs when sad and nods in step. */
export const nodding = (x: number, y: number, { mood, step }: Stance, ...layers: Layer[]) =>
  at(x, y + (mood < 0 ? 5 : step / 2), step * 2 - mood * 6, layers);

/** A head whose ears grow out of it, with no line between them. */
export const skull = (fill: string, d: string, ears: Layer) => [shape(fill, d), ears, patch(fill, d)];

/** Two pointed ears, which sink when sad or asleep. */
export const prickEars = ({ mood, act }: Stance, ...ear: Layer[]) =>
  pair(mood < 0 ? at(18, -11, 28, ear) : at(17, act === 'sleep' ? -13 : -15, act === 'sleep' ? 12 : 0, ear));

export const ROUND_HEAD = 'M-31 4C-31-14-18-24 0-24S31-14 31 4C31 18 17 24 0 24S-31 18-31 4z';

/** Cheeks and eyes, each eye `gap` from the origin. */
export function eyes({ eyes }: Stance, gap = 13): Layer {
  const both = (x: number, y: number, rx: number, ry?: number) => oval(x - gap, y, rx, ry) + oval(x + gap, y, rx, ry);
  const cheeks = patch(PINK, oval(-gap - 6, 9, 4.5, 3) + oval(gap + 6, 9, 4.5, 3));
  if (eyes === 'smiling') return [cheeks, pair(line(`M${gap - 5} 2q5-8 10 0`, 2.8))];
  if (eyes === 'shut') return [cheeks, pair(line(`M${gap - 5} 0q5 6 10 0`, 2.6))];
  const open = [cheeks, patch(INK, both(0, 0, 5, 6)), patch(WHITE, both(1.4, -2.3, 2.1) + both(-1.8, 2.6, 1))];
  if (eyes === 'open') return open;
  return [open, pair(line(`M${gap - 4} -11q3 4 9 4`)), patch(TEAR, `M${gap + 3} 4c8 12-8 12 0 0`)];
}

/** The ball that the visitor throws, held in a mouth at `y`. */
export const ballAt = (y: number) => at(-11, y - 2, 0, scaled(0.58, 0.58, play.picture));

/** A mouth that hangs from `y`. */
export function mouth({ mouth }: Stance, y: number): Layer {
  const smile = line(`M-6 ${y + 1}q3 4 6-1q3 5 6 1`);
  switch (mouth) {
    case 'smile':
      return smile;
    case 'laugh':
      return [patch(INK, `M-5 ${y + 2}l5-1 5 1c0 10-10 10-10 0`), patch(PINK, oval(0, y + 6, 2.8, 2)), smile];
    case 'frown':
      return line(`M-3.5 ${y + 5}q3.5-4.5 7 0`);
    case 'round':
      return patch(INK, oval(0, y + 5, 2.4, 2.8));
    case 'yawn':
      return [patch(INK, oval(0, y + 6.5, 4.8, 5.8)), patch(PINK, oval(0, y + 9, 3, 2.4))];
    case 'ball':
      return ballAt(y);
  }
}

/** Eyes, a nose and a mouth, turned a little to the right. */
export const face = (stance: Stance, nose = INK, noseSize = 3) =>
  at(3, 2, 0, eyes(stance), mouth(stance, 7), patch(nose, oval(0, 5, noseSize, noseSize * 0.7)));
