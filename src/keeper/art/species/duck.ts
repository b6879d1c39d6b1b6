import { animal, ballAt, eyes, nodding, type Stance } from '../animal.ts';
import { at, line, oval, patch, RED, scaled, shape, YELLOW, type Layer } from '../pen.ts';

const BILL = '#ff9440';
const LOWER_BILL = '#e5702a';

const BODY = shape(YELLOW, 'M-32-38Q-24-31-14-35H18C34-24 24-7 0-7C-22-7-33-20-32-38z');
const WING = shape('#ffc94a', 'M2-3C6 8-12 14-19-2Q-9 0-4-5z');
const FOOT = shape(BILL, 'M-2-12h4v7Q10-5 10 0H-4Q-4-3-2-5z');

const foot = (x: number, swing = 0) => at(x + swing * 3, swing > 0 ? -3 : 0, swing > 0 ? -18 : 0, FOOT);

function bill({ mouth }: Stance): Layer {
  const isOpen = mouth === 'laugh' || mouth === 'yawn' || mouth === 'round';
  const upper =
    mouth === 'frown'
      ? 'M0 4C5 4 5 8 9 11Q10 15 0 12Q-10 15-9 11C-5 8-5 4 0 4'
      : 'M0 3C4 3 5 7 9 7C12 14-12 14-9 7C-5 7-4 3 0 3';
  return [
    isOpen
      ? [patch(LOWER_BILL, oval(0, 12, 6, 7)), patch(RED, oval(0, 13, 4, 4.2))]
      : patch(LOWER_BILL, oval(0, 11.5, 6, 3.5)),
    mouth === 'ball' ? ballAt(10) : [],
    patch(BILL, upper),
    line('M-2 6.5h0M2 6.5h0', 1.3, '#b5561f'),
  ];
}

const head = (stance: Stance) => [
  shape(YELLOW, `${oval(0, 0, 27, 24)}M-3-22Q-10-28-6-30Q-2-30 0-26Q1-34 6-32Q8-28 4-22z`),
  at(3, 0, 0, eyes(stance, 12), bill(stance)),
];

function draw(stance: Stance): Layer {
  const { mood, step } = stance;
  const farWing = (turn: number) => at(20, -25, -turn, scaled(-0.9, 0.9, WING));
  switch (stance.act) {
    case 'stand':
      return [
        foot(9, -step),
        foot(-9, step),
        BODY,
        at(-4, -22, step * 8 + mood * 28, WING),
        nodding(10, -53, stance, head(stance)),
      ];
    // It settles on its feet, as if on a nest.
    case 'sit':
      return [at(0, 7, 0, BODY, at(-4, -22, 0, WING)), at(9, -43, -4, head(stance))];
    // One leg and one wing go out behind.
    case 'stretch':
      return [
        foot(5),
        at(-26, -12, 62, FOOT),
        BODY,
        at(-4, -25, 14, scaled(1.4, 1.4, WING)),
        at(11, -53, 8, head(stance)),
      ];
    // It turns its head round, and tucks its bill under a wing.
    case 'sleep':
      return [
        at(0, 7, 0, BODY),
        at(8, -35, -16, scaled(-1, 1, head(stance))),
        at(3, -13, 16, scaled(1.25, 1.15, WING)),
      ];
    case 'greet':
      return [
        foot(9),
        foot(-9),
        farWing(step * 24 + 6),
        BODY,
        at(-8, -23, step * 26 + 24, scaled(1.15, 1.15, WING)),
        at(9, -53, step * 3 - 3, head(stance)),
      ];
    // It dabbles, tail up.
    case 'eat':
      return [foot(6), foot(-9), at(-6, -1, 16, BODY, at(-8, -22, 0, WING)), at(11, -31 + step * 2, 16, head(stance))];
    case 'held':
      return [
        at(8, -4.2, 24, FOOT),
        at(-8, -4.2, 24, FOOT),
        farWing(20),
        at(0, -3, -8, at(4, 0, 0, BODY)),
        at(-9, -25, 36, WING),
        at(6, -54, 0, head(stance)),
      ];
  }
}

export const art = animal({ width: 76, height: 91, left: 35 }, draw, {
  rests: { stand: 3, sit: 2, stretch: 2 },
  walkSpeed: 36,
  chaseSpeed: 140,
});
