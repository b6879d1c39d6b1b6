import {
  BLUE,
  BROWN,
  CREAM,
  INK,
  LILAC,
  line,
  oval,
  pair,
  patch,
  PINK,
  RED,
  shape,
  TAN,
  tube,
  WHITE,
  YELLOW,
} from '../pen.ts';
import { item, shine } from './item.ts';

export const ball = item(
  24,
  shape(WHITE, oval(0, 0, 26)),
  patch(RED, 'M0-26a26 26 0 0 0 0 52C-14 14-14-14 0-26'),
  patch(BLUE, 'M0-26a26 26 0 0 1 0 52C14 14 14-14 0-26'),
  patch(YELLOW, 'M0-26C-14-14-14 14 0 26C14 14 14-14 0-26'),
  shine('M-20-2q0-8 5-13'),
);

export const yarn = item(
  0,
  tube(LILAC, 'M2 21C14 30 30 26 24 17q-2-5 4-8', 2),
  shape(LILAC, oval(-5, 1, 23)),
  line(
    'M-17-17Q4-10 11 16M-8-21Q10-12 16 7M-24-10Q-3-2 3 21M-27 4q6-6 10-9M-23 13q6-9 13-13M-16 20q4-9 11-13',
    2,
    '#8569cf',
  ),
);

export const kite = item(
  0,
  line('M-5 12C-8 28-16 12-27 28', 2, BROWN),
  shape(PINK, 'M-15 20l-6-4 7-2zM-15 20l5 5-7 2z'),
  shape(YELLOW, 'M23-28L28-2-6 13-3-23z'),
  patch(RED, 'M23-28L28-2 13-13zM13-13L-6 13-3-23z'),
  line('M23-28L-6 13M-3-23L28-2', 1.5),
);

export const teddy = item(
  0,
  pair(shape(BROWN, oval(14, 9, 7, 5) + oval(14, -23, 6)), patch(TAN, oval(14.5, -23.5, 3))),
  shape(BROWN, oval(0, 14, 13, 14)),
  patch(TAN, oval(0, 17, 7, 8)),
  pair(shape(BROWN, oval(13, 23, 6.5)), patch(TAN, oval(13, 23, 3.5))),
  shape(BROWN, oval(0, -11, 17, 14.5)),
  patch(CREAM, oval(0, -6, 7, 5.5)),
  patch(INK, oval(-8, -13, 2.2) + oval(8, -13, 2.2) + oval(0, -8, 2.5, 1.8)),
  line('M-3-4q3 2 6 0', 1.3),
  shape(RED, 'M0 6l7-3v6zM0 6l-7 3V3z'),
);
