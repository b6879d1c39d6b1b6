import { animal, face, nodding, skull, type Stance, type Step } from '../animal.ts';
import { dangling } from '../four-legs.ts';
import { at, line, oval, pair, patch, PINK, RED, shape, tube, WHITE, type Layer } from '../pen.ts';

const FUR = '#fdf5f3';
const SHADE = '#e2cfd9';
const CREASE = '#d3b9c8';
const HEAD = 'M-29 7C-29-10-18-24 0-24S29-10 29 7C29 19 16 24 0 24S-29 19-29 7z';

const TAIL = shape(WHITE, oval(-27, -24, 5) + oval(-30, -18, 5) + oval(-25, -14, 5) + oval(-22, -21, 6));
const EAR = [shape(FUR, 'M-5 6C-13-14-8-32 0-32S13-14 5 6z'), patch(PINK, oval(0, -14, 3.5, 12))];
const FLOPPED_EAR = [
  shape(FUR, 'M4-18Q2-40 15-42Q26-40 17-16z'),
  patch(PINK, oval(12.5, -28, 3.2, 7)),
  shape(FUR, 'M10-40C20-50 36-34 33-20C24-17 20-34 10-40z'),
];

/** Each ear is turned clockwise by so many degrees. */
const ears = (left: number, right: number) => [at(-10, -20, left, EAR), at(11, -20, right, EAR)];

const head = (stance: Stance, withEars: Layer) => [skull(FUR, HEAD, withEars), face(stance, RED, 2.4)];

const crouching = (step: Step) => [
  TAIL,
  shape(SHADE, oval(18 - step * 2, step < 0 ? -11 : -8, 5, 8)),
  shape(
    FUR,
    oval(-2, -21, 23, 16) +
      oval(8 + step * 2, step > 0 ? -11 : -8, 5, 8) +
      oval(-11 - step * 3, step < 0 ? -7 : -5, 10, 5),
  ),
  line('M-13-23q10 1 8 12', 1.8, CREASE),
];

const UPRIGHT = [
  at(10, 9, 0, TAIL),
  shape(FUR, oval(7, -17, 19, 16)),
  shape(FUR, oval(-4, -4, 9, 4) + oval(20, -4, 9, 4)),
];

function draw(stance: Stance): Layer {
  const { mood, step } = stance;
  switch (stance.act) {
    case 'stand': {
      const pricked = ears(-10 - step * 6 - mood * 8, 12 - step * 6 + mood * 12);
      return [crouching(step), nodding(13, -47, stance, head(stance, mood < 0 ? pair(FLOPPED_EAR) : pricked))];
    }
    // Up on its hind feet, with one ear down.
    case 'sit':
      return [
        UPRIGHT,
        at(8, -48, 0, head(stance, [at(-10, -20, -6, EAR), FLOPPED_EAR])),
        shape(FUR, oval(3, -19, 3.5, 4.5) + oval(15, -19, 3.5, 4.5)),
      ];
    case 'stretch':
      return [
        at(3, -15, 0, TAIL),
        shape(FUR, oval(-20, -5, 11, 5)),
        at(-5, -22, 26, shape(FUR, oval(0, 0, 23, 16))),
        tube(FUR, 'M22-6h22M8-4h20', 8),
        at(17, -33, -8, head(stance, ears(-38, -20))),
      ];
    // Lying with its legs tucked under it, and its ears laid back.
    case 'sleep':
      return [
        at(2, 8, 0, TAIL),
        shape(FUR, 'M-26-12C-26-38 20-38 22-12Q22 0 10 0H-16Q-26 0-26-12z'),
        at(18, -25, 4, head(stance, [at(-2, -19, -62, EAR), at(-15, -13, -80, EAR)])),
      ];
    case 'greet':
      return [
        tube(FUR, `M22-20l${16 - step * 2} ${-3 - step * 4}`, 7),
        UPRIGHT,
        at(8, -47, 3, head(stance, ears(-14 + step * 10, 14 + step * 10))),
        shape(FUR, oval(4, -18, 3.5, 4.5)),
      ];
    case 'eat':
      return [crouching(0), at(18, -32 + step, 12, head(stance, ears(-24 - step * 4, -2 + step * 4)))];
    case 'held':
      return [
        at(15, 4, 0, TAIL),
        dangling({ fur: FUR, shade: SHADE }, WHITE),
        at(6, -49, 0, head(stance, ears(-32, 34))),
      ];
  }
}

export const art = animal({ width: 89, height: 104, left: 37 }, draw, {
  rests: { stand: 3, sit: 4, stretch: 1 },
  sitMs: 2800,
  walkSpeed: 80,
  chaseSpeed: 200,
  hops: true,
});
