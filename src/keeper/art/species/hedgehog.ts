import { animal, face, legs, nodding, type Stance } from '../animal.ts';
import { at, BROWN, CREAM, INK, line, oval, pair, patch, PINK, scaled, shape, tube, type Layer } from '../pen.ts';

const SKIN = '#ffe6c4';
const SHADE = '#e0b894';
const SPINE_COUNT = 19;

/** A ball of spines, swept backwards, and flat where it is `floor` below its middle. */
function spines(length: number, floor = 23): Layer {
  const point = (turn: number, out: number) => {
    const angle = (turn / SPINE_COUNT) * 2 * Math.PI;
    return `${(Math.cos(angle) * (38 + out)).toFixed(1)} ${Math.min(Math.sin(angle) * (30 + out), floor).toFixed(1)}`;
  };
  const spine = (i: number) =>
    `Q${point(i + 0.05, length / 2)} ${point(i + 0.25, length)}Q${point(i + 0.8, length * 0.7)} ${point(i + 1, 0)}`;
  return [
    shape(BROWN, `M${point(0, 0)}${Array.from({ length: SPINE_COUNT }, (_, i) => spine(i)).join('')}z`),
    line('M-31-9l6 3M-34 4l7 1M-29 16l6-1M-22-21l5 4M-8-28l3 5M8-30l1 4M22-26l-1 3', 2.5, '#dcae82'),
  ];
}

const head = (stance: Stance) => [
  pair(shape(SKIN, oval(22, -16, 5.5)), patch(PINK, oval(22.5, -16.5, 3))),
  shape(
    SKIN,
    'M-27 4C-27-10-20-19-11-21L-7-15-3-20 2-12 7-20 10-15 13-20C22-17 28-8 28 4C28 16 15 21 0 21S-27 16-27 4z',
  ),
  patch(CREAM, 'M3-2Q7 5 12 9C16 21-10 21-6 9Q-1 5 3-2'),
  at(0, -1, 0, face(stance, INK, 3.6)),
];

const feet = (step: number) => [shape(SHADE, legs(-11, 21, -step)), shape(SKIN, legs(-21, 10, step))];

/** Upright, with its tummy showing. */
const upright = (stance: Stance, arms: string) => [
  at(0, -31, 0, scaled(0.88, 1, spines(8, 29))),
  shape(CREAM, oval(5, -15, 18, 13)),
  at(5, -39, 0, scaled(0.92, 0.92, head(stance))),
  tube(SKIN, arms, 6),
];

function draw(stance: Stance): Layer {
  const { mood, step } = stance;
  const soles = [
    shape(SKIN, oval(-10, -6, 5.5, 6) + oval(20, -6, 5.5, 6)),
    patch(PINK, oval(-10, -5, 2.5, 3) + oval(20, -5, 2.5, 3)),
  ];
  switch (stance.act) {
    case 'stand':
      return [
        feet(step),
        at(0, -30, 0, spines(mood < 0 ? 5 : 8 + mood)),
        nodding(11, mood < 0 ? -31 : -28, stance, head(stance)),
      ];
    case 'sit':
      return [upright(stance, 'M-9-19l6 3M19-19l-6 3'), soles];
    // Flat on its tummy, with its legs out.
    case 'stretch':
      return [
        tube(SKIN, 'M-26-6l-16 2', 8),
        at(-1, -20, 0, scaled(1, 0.82, spines(7))),
        at(13, -26, -8, head(stance)),
        tube(SKIN, 'M4-4h9M32-5l10 1', 8),
      ];
    // It curls into a ball.
    case 'sleep':
      return [
        at(0, -28, 0, scaled(0.84, 0.94, spines(9, 30))),
        at(6, -21, 22, scaled(0.7, 0.7, head(stance))),
        shape(SKIN, oval(-9, -8, 4.5, 4) + oval(13, -4, 4.5, 4)),
      ];
    case 'greet':
      return [upright(stance, `M-9-19l6 3M24-20l${11 - step * 2} ${-7 - step * 4}`), soles];
    case 'eat':
      return [feet(0), at(-1, -30, 0, spines(8)), at(16, -25 + step * 1.5, 12, head(stance))];
    case 'held':
      return [upright(stance, 'M-11-20l-7-3M21-20l7-3'), tube(SKIN, 'M-4-7.5l-2 4M14-7.5l2 4', 7)];
  }
}

export const art = animal({ width: 98, height: 73, left: 49 }, draw, {
  rests: { stand: 4, sit: 2, stretch: 1 },
  walkSpeed: 32,
  chaseSpeed: 120,
});
