import { animal, face, head, legs, ROUND_HEAD, skull } from '../animal.ts';
import { at, CREAM, line, ORANGE, oval, pair, patch, PINK, RED, shape, tube, YELLOW } from '../pen.ts';

const STRIPE = '#e58440';

export const cat = animal({ width: 96, height: 90, left: 43 }, (mood, step) => [
  at(-19, -23, step * 6 + mood * 8, tube(ORANGE, mood < 0 ? 'M0 0C-14-2-7 15-19 13' : 'M0 0C-22-4-6-22-15-30', 8)),
  shape(STRIPE, legs(-6, 19, -step)),
  shape(ORANGE, oval(1, -21, 24, 14) + legs(-15, 9, step)),
  line('M-14-30l2 5M-20-25l3 3', 3, STRIPE),
  patch(CREAM, oval(15, -21, 8, 9)),
  head(
    15,
    -49,
    mood,
    step,
    shape(YELLOW, oval(2, 28, 3.5)),
    skull(
      ORANGE,
      ROUND_HEAD,
      pair(
        at(
          17,
          -15,
          mood < 0 ? 32 : 0,
          shape(ORANGE, 'M-12-5Q-2-17 8-19Q14-10 11 7z'),
          patch(PINK, 'M-4-6Q1-12 6-13Q9-7 8 1z'),
        ),
      ),
    ),
    patch(CREAM, 'M-16 21C-16 10-4 11 3 1C10 11 21 10 20 19Q3 28-16 21'),
    line('M2-21v8M-6-20l1 5M10-20l-1 5', 3, STRIPE),
    pair(line('M27 7l7-1M27 12l6 2', 1.4)),
    face(mood, RED, 2.5),
  ),
]);
