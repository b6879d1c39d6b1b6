// Small pictures shown on and around pets.
import { BLUE, BROWN, CREAM, drawing, INK, line, oval, patch, RED, shape, WHITE, YELLOW } from './pen.ts';

export const dropping = drawing(
  40,
  36,
  shape(BROWN, 'M9 34C0 34 0 23 8 22C6 15 11 13 14 12Q20 9 19 3Q29 5 28 13Q35 15 32 22C40 23 40 34 31 34z'),
  line('M9 22q8 2 15 1M14 13q4 2 9 1', 1.8, '#7d533e'),
);

export const heart = drawing(
  40,
  36,
  shape(RED, 'M20 33C-8 16 7-6 20 9C33-6 48 16 20 33z'),
  line('M8 14q0-4 4-5', 2.5, WHITE),
);

export const sparkle = drawing(40, 40, shape(YELLOW, 'M20 3Q23 17 37 20Q23 23 20 37Q17 23 3 20Q17 17 20 3z'));

export const bubble = drawing(
  40,
  40,
  patch('#d9f3ffaa', oval(20, 20, 18)),
  line(oval(20, 20, 18), 2.5, '#58b4e6'),
  line('M9 18q1-7 8-9', 3, WHITE),
);

export const feed = drawing(
  40,
  40,
  shape(BROWN, oval(12, 17, 5) + oval(20, 13, 6) + oval(28, 17, 5)),
  shape(RED, 'M6 19h28l4 12q0 3-3 3H5q-3 0-3-3z'),
  line('M15 27h10', 3, WHITE),
);

export const wash = drawing(
  40,
  40,
  shape(BLUE, 'M20 3Q33 18 33 25a13 13 0 0 1-26 0Q7 18 20 3z'),
  line('M13 25q0 6 5 7', 2.5, WHITE),
);

export const play = drawing(
  40,
  40,
  shape(YELLOW, oval(20, 20, 17)),
  patch(RED, 'M8 8q12 12 0 24a17 17 0 0 1 0-24M32 8q-12 12 0 24a17 17 0 0 0 0-24'),
);

/** A paw print, for a pet whose picture did not load. */
export const pawPrint = drawing(
  40,
  40,
  shape(CREAM, oval(20, 20, 18)),
  patch(BROWN, oval(20, 26, 8, 6) + oval(10, 18, 3) + oval(16, 12, 3, 4) + oval(24, 12, 3, 4) + oval(30, 18, 3)),
);

/** Three letters Z, which rise from a pet that sleeps. */
export const snore = drawing(
  40,
  40,
  [INK, WHITE].map((colour, layer) => line('M3 31h6l-6 6h6M13 19h8l-8 8h8M26 3h11L26 14h11', 5 - layer * 2.8, colour)),
);
