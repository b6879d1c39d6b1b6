import { BLUE, BROWN, CREAM, INK, line, oval, patch, PINK, shape, TEAL } from '../pen.ts';
import { item, shine } from './item.ts';

export const soap = item(
  0,
  shape(PINK, 'M-17-3h34q10 0 10 10v9q0 10-10 10h-34q-10 0-10-10V7q0-10 10-10z'),
  line('M-12 7h24a5 5 0 0 1 0 10h-24a5 5 0 0 1 0-10', 2, '#e5788f'),
  shape('#e8f8ff', oval(-15, -5, 7) + oval(-5, -9, 9) + oval(5, -4, 5) + oval(18, -17, 5.5) + oval(4, -25, 3)),
  line('M-8-13q3-2 6 0', 2, BLUE),
);

export const brush = item(
  -45,
  shape(CREAM, 'M-1 0h25l1 13H-2z'),
  line('M4 5v8M9 5v8M14 5v8M19 5v8', 1.5, BROWN),
  shape(TEAL, 'M-28-8Q-12-5-2-9H24a6 6 0 0 1 0 12H-2Q-12-1-28 2a5 5 0 0 1 0-10z'),
  shine('M4-5h16'),
  patch(INK, oval(-27, -3, 1.6)),
);
