import { GREEN, line, oval, pair, patch, RED, shape, WHITE, YELLOW } from '../pen.ts';
import { bloom, item, STONE } from './item.ts';

export const gift = item(
  0,
  pair(shape(YELLOW, 'M0-13C4-32 22-28 16-17Q12-12 0-13z')),
  shape(RED, 'M-21-2h42v27q0 3-3 3h-36q-3 0-3-3z'),
  patch(YELLOW, 'M-5-2H5v30H-5z'),
  shape('#ff8088', 'M-25-12h50V-1h-50z'),
  patch(YELLOW, 'M-5-12H5V-1H-5z'),
);

export const coin = item(
  0,
  shape('#ffc23e', oval(0, 0, 27)),
  patch('#ffe68a', oval(0, 0, 21)),
  patch(
    '#d9932a',
    oval(0, 7, 9, 6.5) + oval(-12, -2, 3.5) + oval(-4.5, -9, 3.5, 4.5) + oval(4.5, -9, 3.5, 4.5) + oval(12, -2, 3.5),
  ),
);

export const grave = item(
  0,
  shape(STONE, 'M-19 25V-8a19 19 0 0 1 38 0v33z'),
  patch('#8f8ca6', 'M0 3C-18-8-7-20 0-11C7-20 18-8 0 3'),
  line('M-8 10H8', 2.5, '#8f8ca6'),
  shape(GREEN, 'M-28 29Q-26 18-16 22Q0 17 14 22Q26 18 28 29z'),
  bloom(17, 16, WHITE),
);
