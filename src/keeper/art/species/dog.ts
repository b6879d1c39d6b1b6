import { animal, face, nodding, ROUND_HEAD, type Stance } from '../animal.ts';
import { bowing, dangling, lying, sitting, standing } from '../four-legs.ts';
import { at, BROWN, CREAM, INK, oval, pair, patch, RED, shape, TAN, tube, WHITE, type Layer } from '../pen.ts';

const COAT = { fur: CREAM, shade: '#e3cdb0', back: patch(TAN, 'M-25-25Q-20-35-1-35V-26C-5-15-20-16-25-25') };

const BANDANA = [
  shape(RED, 'M-15 19H18Q13 30 3 35Q-9 30-15 19z'),
  patch(WHITE, oval(3, 30, 1.3) + oval(-3, 28, 1) + oval(9, 28, 1)),
];

/** The ears fly out as `earTurn` falls. */
const head = (stance: Stance, earTurn = -10) => [
  shape(TAN, ROUND_HEAD),
  patch(CREAM, 'M-2-24h7C5-8 7 2 14 7Q21 12 19 20.5Q3 27-15 22C-18 8-4 8-2-3Q0-12-2-24'),
  face(stance, INK, 4.2),
  pair(at(21, -19, earTurn, shape(BROWN, 'M-3-2C10-8 18 10 15 22C13 31 3 30 2 20C1 12-5 4-3-2z'))),
];

const tail = (x: number, y: number, turn: number) =>
  at(x, y, turn, shape(BROWN, 'M2 5C-14 3-18-10-13-19C-9-12-4-8 4-6z'));

function draw(stance: Stance): Layer {
  const { mood, step } = stance;
  const panting: Stance = { ...stance, eyes: 'open', mouth: 'laugh' };
  switch (stance.act) {
    case 'stand':
      return [
        tail(-22, -25, mood < 0 ? -95 : step * 12 + mood * 14),
        standing(COAT, step),
        nodding(15, -50, stance, BANDANA, head(stance, mood < 0 ? 2 : step * 5 - 10 - mood * 22)),
      ];
    case 'sit':
      return [tail(-22, -8, -5), sitting(COAT), at(8, -50, -7, BANDANA, head(panting))];
    // A play bow.
    case 'stretch':
      return [tail(-22, -41, 35), bowing(COAT), at(16, -33, 5, head(panting, -26))];
    case 'sleep':
      return [
        tail(-23, -8, -12),
        at(2, 0, 0, lying(COAT)),
        at(19, -26, 6, head(stance, 0)),
        shape(CREAM, oval(8, -4, 8, 4) + oval(36, -4, 8, 4)),
      ];
    // It offers a paw, and wags.
    case 'greet':
      return [
        tail(-22, -10, 8 + step * 16),
        tube(CREAM, `M16-20L38 ${-20 - step * 4}`, 9),
        sitting(COAT, true),
        at(8, -50, step * 3 - 3, BANDANA, head(stance, step * 6 - 24)),
      ];
    case 'eat':
      return [tail(-22, -25, 14 + step * 14), standing(COAT), at(20, -33 + step * 1.5, 12, head(stance, -14))];
    case 'held':
      return [tail(-6, -15, -50), dangling(COAT, WHITE), at(7, -51, 0, BANDANA, head(panting, -34))];
  }
}

export const art = animal({ width: 105, height: 82, left: 42 }, draw, {
  rests: { stand: 2, sit: 3, stretch: 2 },
  sitMs: 3200,
  walkSpeed: 56,
  chaseSpeed: 290,
});
