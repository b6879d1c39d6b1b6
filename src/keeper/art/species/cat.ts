import { animal, face, nodding, prickEars, ROUND_HEAD, skull, type Stance } from '../animal.ts';
import { bowing, dangling, lying, sitting, standing } from '../four-legs.ts';
import { at, CREAM, line, ORANGE, oval, pair, patch, PINK, RED, shape, tube, type Layer } from '../pen.ts';

const STRIPE = '#e58440';
const COAT = {
  fur: ORANGE,
  shade: STRIPE,
  back: line('M-15-31l2 5M-21-26l3 3', 3, STRIPE),
  chest: patch(CREAM, oval(14, -24, 8, 10)),
};

const head = (stance: Stance) => [
  skull(
    ORANGE,
    ROUND_HEAD,
    prickEars(stance, shape(ORANGE, 'M-14-2Q-4-17 8-19Q14-10 11 7z'), patch(PINK, 'M-4-6Q1-12 6-13Q9-7 8 1z')),
  ),
  patch(CREAM, 'M-16 21.5C-16 10-4 11 3 1C10 11 21 10 20 20Q4 27.5-16 21.5'),
  line('M2-21v8M-6-20l1 5M10-20l-1 5', 3, STRIPE),
  pair(line('M27 7l7-1M27 12l6 2', 1.4)),
  face(stance, RED, 2.5),
];

const tail = (d: string) => tube(ORANGE, d, 8);
const raisedTail = (turn: number) => at(-21, -23, turn, tail('M0 0C-22-4-6-22-15-30'));

function draw(stance: Stance): Layer {
  const { mood, step } = stance;
  switch (stance.act) {
    case 'stand':
      return [
        mood < 0 ? at(-21, -23, -8, tail('M0 0C-14-2-7 15-19 13')) : raisedTail(step * 6 + mood * 8),
        standing(COAT, step),
        nodding(15, -49, stance, head(stance)),
      ];
    case 'sit':
      return [tail('M-20-6C-42-2-40-22-33-28'), sitting(COAT), at(8, -49, -3, head(stance))];
    case 'stretch':
      return [tail('M-23-40C-36-48-34-64-26-72q5-4 8 1'), bowing(COAT), at(17, -33, -7, head(stance))];
    case 'sleep':
      return [lying(COAT), at(16, -26, 9, head(stance)), tail('M-33-12C-40-2-20-4-4-4')];
    // A head bump, with the tail straight up.
    case 'greet':
      return [
        at(-20, -25, step * 5, tail('M0 0C-12-6-8-26-9-38q-1-7-7-5')),
        standing(COAT),
        at(15, -46, 8 + step * 5, head(stance)),
      ];
    case 'eat':
      return [raisedTail(8 + step * 3), standing(COAT), at(17, -33 + step * 1.5, 12, head(stance))];
    case 'held':
      return [tail('M-5-16C-18-8-26-10-24-20'), dangling(COAT, CREAM), at(6, -50, 0, head(stance))];
  }
}

export const art = animal({ width: 100, height: 90, left: 46 }, draw, {
  rests: { stand: 1, sit: 4, stretch: 3 },
  sitMs: 7000,
  chaseSpeed: 230,
});
