import { animal, eyes, mouth, nodding, type Stance, type Step } from '../animal.ts';
import { at, INK, line, oval, patch, PINK, scaled, shape, TEAL, tube, type Layer } from '../pen.ts';

const SKIN = '#c2e88f';
const SHADE = '#8fc46f';

const SHELL = [
  shape(TEAL, 'M-35-14C-37-62 23-62 21-14z'),
  patch('#86d8aa', 'M-17-38l10-4 9 6-1 12-12 3-8-7zM-31-19q0-7 2-12l6 5 4 7zM-27-35q4-8 12-10l-6 6-3 7z'),
  shape('#ffe6a0', 'M-34-18Q-7-13 20-18a3.5 3.5 0 0 1 0 7Q-7-6-34-11a3.5 3.5 0 0 1 0-7z'),
];
const SHELL_ON_GROUND = at(0, 8.5, 0, SHELL);

const foot = (x: number, swing: number) => `M${x - 5} -16h10l${swing * 3 + 2} ${swing > 0 ? 9 : 12}q0 4-7 4t-7-4z`;

const standing = (step: Step) => [
  shape(SHADE, foot(20, -step)),
  shape(SKIN, `M-32-9Q-42-9-44-18L-32-17z${foot(-22, -step)}${foot(4, step)}`),
  SHELL,
];

/** A turtle's smile has no cleft. */
function beak(stance: Stance): Layer {
  if (stance.mouth === 'smile') return line('M-4 7q4 5 8 0');
  if (stance.mouth === 'laugh') return [patch(INK, 'M-5 6h10c0 11-10 11-10 0'), patch(PINK, oval(0, 11, 2.8, 2))];
  return mouth(stance, stance.mouth === 'yawn' ? 4 : 6);
}

const head = (stance: Stance) => [
  shape(SKIN, 'M-26 3C-26-13-15-22 0-22S26-13 26 3C26 15 15 21 0 21S-26 15-26 3z'),
  patch('#9ed374', oval(-8, -15, 3, 2) + oval(-1, -18, 2, 1.5) + oval(-15, -12, 1.5)),
  at(2, 1, 0, eyes(stance, 11), beak(stance)),
];

function draw(stance: Stance): Layer {
  const { mood, step } = stance;
  switch (stance.act) {
    case 'stand':
      return [standing(step), nodding(mood < 0 ? 22 : 28, -35 - Math.max(mood, 0) * 2, stance, head(stance))];
    // It lowers its shell to the ground, and basks.
    case 'sit':
      return [SHELL_ON_GROUND, shape(SKIN, oval(-28, -4, 8, 4) + oval(12, -4, 8, 4)), at(26, -29, -6, head(stance))];
    case 'stretch':
      return [
        tube(SKIN, 'M-30-7l-10 3M14-5l22 1', 8),
        tube(SKIN, 'M12-12Q26-14 29-28', 12),
        at(-3, 0, 0, SHELL_ON_GROUND),
        at(30, -39, -12, scaled(0.94, 0.94, head(stance))),
      ];
    // It withdraws, until only its face shows.
    case 'sleep':
      return [
        at(6, 0, 0, SHELL_ON_GROUND),
        shape('#2f7560', oval(17, -17, 16, 14)),
        at(18, -14, 0, scaled(0.56, 0.56, head(stance))),
        at(6, 8.5, 0, SHELL[2]!),
      ];
    // It bobs its head.
    case 'greet':
      return [
        tube(SKIN, `M20-14l${20 - step} ${5 - step * 2}`, 8),
        shape(SKIN, `M-32-9Q-42-9-44-18L-32-17z${foot(-22, 0)}${foot(4, 0)}`),
        SHELL,
        at(28, -36 - step * 1.5, -step * 6, head(stance)),
      ];
    case 'eat':
      return [standing(0), at(28, -27 + step * 1.5, 12, head(stance))];
    // Its legs paddle in the air.
    case 'held':
      return [tube(SKIN, 'M-26-14l-9 10M-8-14l-3 9M12-16l7 9', 8), at(0, -3, -8, SHELL), at(24, -37, -4, head(stance))];
  }
}

export const art = animal({ width: 103, height: 64, left: 46 }, draw, {
  rests: { stand: 2, sit: 4, stretch: 1 },
  sitMs: 9000,
  walkSpeed: 20,
  chaseSpeed: 75,
});
