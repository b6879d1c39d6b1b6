import { animal, face, nodding, prickEars, skull, type Stance } from '../animal.ts';
import { bowing, dangling, lying, reaching, sitting, standing } from '../four-legs.ts';
import { at, CREAM, oval, pair, patch, shape, type Layer } from '../pen.ts';

const FUR = '#f7823f';
const SOCK = '#84503f';
const COAT = { fur: FUR, shade: SOCK, chest: patch(CREAM, 'M4-28h18q1 10-8 16q-9-5-10-16') };

const BRUSH = [
  shape(FUR, 'M2 4C-26 10-36-14-27-38C-22-33-12-32-6-24Q0-16 2 4z'),
  patch(CREAM, 'M-27-38C-22-33-14-32-9-27L-15-25-15-19-22-21-26-14-30.5-18Q-31-28-27-38'),
];

const CURLED = 'M4-6C-12 2-8 17 12 17H34Q48 17 56 6Q46 8 38 3C28-4 16 2 4-6z';
const CURLED_TIP = 'M34 17Q48 17 56 6Q46 8 38 3L34 6L38 9L32 12z';

const head = (stance: Stance) => [
  skull(
    FUR,
    'M-36 7Q-31 3-30-4C-27-17-15-23 0-23S27-17 30-4Q31 3 36 7Q26 24 0 24T-36 7z',
    prickEars(
      stance,
      shape(FUR, 'M-14-2Q-7-18 8-24Q17-10 11 8z'),
      patch(SOCK, 'M-1-19Q3-22 8-24Q11-19 12.5-13Q5-14-1-19'),
      patch(CREAM, 'M-5-5Q-1-11 5-13Q9-7 8 1z'),
    ),
  ),
  patch(CREAM, 'M-36 7C-22 0-8 2 3 9C12 2 24 0 36 7Q26 24 0 24T-36 7'),
  at(3, 0, 0, stance.mood < 0 ? [] : pair(patch(CREAM, oval(11, -10, 3, 2)))),
  face(stance),
];

function draw(stance: Stance): Layer {
  const { mood, step } = stance;
  switch (stance.act) {
    case 'stand':
      return [
        mood < 0 ? at(-13, -17, -36, BRUSH) : at(-21, -22, step * 6 + mood * 8, BRUSH),
        standing(COAT, step),
        nodding(15, -49, stance, head(stance)),
      ];
    case 'sit':
      return [at(-19, -7, -4, BRUSH), sitting(COAT), at(8, -49, 6, head(stance))];
    case 'stretch':
      return [at(-17, -19, -14, BRUSH), reaching(COAT), at(16, -49, -9, head(stance))];
    // It curls up behind its tail.
    case 'sleep':
      return [lying(COAT), at(14, -26, 7, head(stance)), at(-38, -17, 0, shape(FUR, CURLED), patch(CREAM, CURLED_TIP))];
    // It crouches, and swishes its tail.
    case 'greet':
      return [at(-21, -38, 16 + step * 12, BRUSH), bowing(COAT), at(17, -33, step * 3, head(stance))];
    case 'eat':
      return [at(-21, -22, 8 + step * 3, BRUSH), standing(COAT), at(18, -33 + step * 1.5, 12, head(stance))];
    case 'held':
      return [at(-5, -19, -42, BRUSH), dangling(COAT, CREAM), at(6, -50, 0, head(stance))];
  }
}

export const art = animal({ width: 118, height: 95, left: 61 }, draw, {
  rests: { stand: 4, sit: 2, stretch: 2 },
  sitMs: 3600,
  walkSpeed: 60,
  chaseSpeed: 270,
});
