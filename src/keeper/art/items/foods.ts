import { BLUE, BROWN, GREEN, INK, line, oval, patch, PINK, RED, shape, TAN, tube, WHITE } from '../pen.ts';
import { item, shine } from './item.ts';

export const apple = item(
  0,
  tube(BROWN, 'M0-12q0-8-4-13', 2.5),
  shape(GREEN, 'M2-19Q5-30 18-27Q15-17 2-19z'),
  shape(RED, 'M0-12C14-21 27-10 25 6C23 22 11 31 0 26C-11 31-23 22-25 6C-27-10-14-21 0-12z'),
  shine('M-18 2q0-8 7-9'),
);

export const carrot = item(
  42,
  shape(GREEN, 'M-3-14Q-17-26-11-30Q-6-30-4-25Q-5-36 0-36T4-25Q6-30 11-30Q17-26 3-14z'),
  shape('#ff9a4a', 'M0-17C20-17 11 10 3 32Q0 37-3 32C-11 10-20-17 0-17z'),
  line('M-11-4h7M10 5H4M-7 15h5', 2, '#d96f2e'),
);

export const fish = item(
  -12,
  shape('#58b4e6', 'M-12 0Q-20 13-28 12Q-23 0-28-12Q-20-13-12 0zM-4-11Q0-23 13-14zM9 13Q2 22-2 11z'),
  shape(BLUE, 'M-17 0C-4-20 22-19 29 0C22 19-4 20-17 0z'),
  line('M9-8q-4 8 0 16M0-6q-3 3 0 6q-3 3 0 6M-7-3q-3 3 0 6', 1.8, '#3f9ad0'),
  patch(INK, oval(18, -3, 2.8)),
  patch(WHITE, oval(19, -4, 1)),
  line('M21 5q3 1 5-1'),
);

export const biscuit = item(
  -28,
  shape(TAN, `M-19-7h38V7h-38z${oval(-19, -7, 8.5)}${oval(-19, 7, 8.5)}${oval(19, -7, 8.5)}${oval(19, 7, 8.5)}`),
  line('M-9 0h0M0 0h0M9 0h0', 3.2, BROWN),
  shine('M-23-8q1-3 4-3'),
);

export const cake = item(
  0,
  shape(WHITE, oval(0, 24, 29, 5)),
  shape('#ffe0a3', 'M-22-4h44v23c0 8-44 8-44 0z'),
  line('M-20 14q20 6 40 0', 3, RED),
  shape(PINK, 'M-23-5c0-12 46-12 46 0v6q-4 8-9 1q-4 10-9 1q-5 7-10 0q-5 9-9-1q-6 6-9-1z'),
  line('M-14-6l3 1M12-6l3-1M-4-2h2M5-3l2 1', 2, WHITE),
  line('M1-20q1-6 6-8'),
  shape(RED, oval(0, -15, 5.5)),
);
