import { animal, eyes, mouth, nodding, ROUND_HEAD, skull, type Stance } from '../animal.ts';
import { dangling, lying, reaching, sitting, standing } from '../four-legs.ts';
import { at, CREAM, INK, LILAC, line, ORANGE, oval, pair, patch, PINK, scaled, shape, YELLOW } from '../pen.ts';
import type { Layer } from '../pen.ts';

const SHADE = '#9178d8';
const COAT = {
  fur: LILAC,
  shade: SHADE,
  chest: [patch(CREAM, oval(14, -23, 8.5, 11)), line('M8-20q6 2 12 0M10-16q4 1 8 0', 1.2, '#e8c98f')],
};

const TAIL = [
  shape(YELLOW, 'M-23-9C-34-10-31-20-27-25C-20-22-13-14-23-9z'),
  shape(LILAC, 'M3 8C-14 11-24 0-25-13Q-14-2 1-8z'),
];
const WING = [
  shape(PINK, 'M2 1C2-16-6-28-22-30Q-18-24-23-17Q-14-17-15-8Q-7-10-5 1z'),
  line('M-2-6Q-6-20-16-25M-6-14l-9-5', 1.4, '#e5788f'),
];
const FLAME = [shape(ORANGE, 'M0 0Q8-9 21-9L18-4L27-1L19 3L22 8Q8 9 0 0z'), patch(YELLOW, 'M3 0Q9-5 18-1Q10 5 3 0')];

const head = (stance: Stance) => [
  pair(shape(YELLOW, 'M9-21Q12-30 20-35Q25-26 20-16z')),
  skull(LILAC, ROUND_HEAD, [
    pair(at(27, -3, stance.mood < 0 ? 45 : 0, shape(PINK, 'M-3-6Q4-11 9-10Q7-6 8-2Q3 1 1 7z'))),
    shape(SHADE, 'M-5-22Q-3-29 1-30Q5-28 6-22z'),
  ]),
  patch(SHADE, oval(1, -16, 3.5, 2.5) + oval(-6, -13, 2, 1.5) + oval(8, -13, 2, 1.5)),
  at(
    3,
    1,
    0,
    patch('#ded1ff', oval(0, 12.5, 12, 8.5)),
    eyes(stance),
    patch(INK, oval(-3.5, 6.5, 0.8) + oval(3.5, 6.5, 0.8)),
    mouth(stance, 10),
  ),
];

function draw(stance: Stance): Layer {
  const { mood, step } = stance;
  switch (stance.act) {
    case 'stand':
      return [
        at(-21, -19, mood < 0 ? -9 : step * 5 + mood * 8, TAIL),
        standing(COAT, step),
        at(-11, -29, mood < 0 ? -30 : step * 9 + mood * 10, WING),
        nodding(19, -49, stance, head(stance)),
      ];
    case 'sit':
      return [at(-21, -9, 0, TAIL), at(-15, -24, -18, WING), sitting(COAT), at(10, -49, 0, head(stance))];
    // It spreads a wing, and yawns fire.
    case 'stretch':
      return [
        at(-20, -17, -6, TAIL),
        at(-8, -22, -12, scaled(1.55, 1.55, WING)),
        reaching(COAT),
        at(18, -49, -7, head(stance)),
        at(28, -32, 12, FLAME),
      ];
    // It covers itself with a wing.
    case 'sleep':
      return [
        at(-22, -9, 0, TAIL),
        lying(COAT),
        at(-3, -27, -78, scaled(1.05, 1.05, WING)),
        at(20, -26, 7, head(stance)),
      ];
    // It flaps, with a puff of flame.
    case 'greet':
      return [
        at(-21, -19, 8, TAIL),
        standing(COAT),
        at(-11, -29, step * 16 - 10, scaled(1.25, 1.25, WING)),
        at(19, -49, -4, head({ ...stance, mouth: step > 0 ? 'round' : 'laugh' })),
        step > 0 ? at(28, -33, 8, scaled(0.8, 0.8, FLAME)) : [],
      ];
    case 'eat':
      return [
        at(-21, -19, 6, TAIL),
        standing(COAT),
        at(-11, -29, step * 5 - 8, WING),
        at(22, -33 + step * 1.5, 12, head(stance)),
      ];
    case 'held':
      return [
        at(-5, -15, -28, TAIL),
        at(5, -22, 0, pair(at(-12, 0, -48, WING))),
        dangling(COAT, CREAM),
        at(6, -50, 0, head(stance)),
      ];
  }
}

export const art = animal({ width: 118, height: 90, left: 56 }, draw, {
  rests: { stand: 2, sit: 3, stretch: 2 },
  sitMs: 6000,
  walkSpeed: 38,
  chaseSpeed: 210,
});
