import { drawing, line, oval, patch, WHITE } from './pen.ts';

/** A mark that only a wash shows, so the field starts without it. */
export const bubble = drawing(
  40,
  40,
  patch('#d9f3ffaa', oval(20, 20, 18)),
  line(oval(20, 20, 18), 2.5, '#58b4e6'),
  line('M9 18q1-7 8-9', 3, WHITE),
);
