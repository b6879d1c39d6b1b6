import {
  BLUE,
  BROWN,
  CREAM,
  drawing,
  GREEN,
  line,
  ORANGE,
  oval,
  pair,
  patch,
  PINK,
  RED,
  shape,
  TEAL,
  tube,
  WHITE,
  YELLOW,
} from '../pen.ts';
import { bloom, item, STONE } from './item.ts';

const LEAF = '#55a85e';

export const flowers = item(
  0,
  tube(LEAF, 'M0 28V-14M-3 28Q-6 10-17 0M3 28Q6 12 18 3', 2),
  pair(shape(GREEN, 'M0 29Q4 16 20 18Q16 30 0 29z')),
  bloom(0, -18, PINK),
  bloom(-18, -2, WHITE),
  bloom(18, 1, YELLOW),
);

export const mushroom = item(
  0,
  shape(CREAM, 'M-9 0H9Q17 29 0 29T-9 0z'),
  shape(RED, 'M-28-1C-26-34 26-34 28-1C28 10-28 10-28-1z'),
  patch(WHITE, oval(-14, -8, 5, 4.5) + oval(3, -17, 5, 4) + oval(17, -5, 4) + oval(1, -1, 3, 2.5)),
  line('M-5 16v1M5 16v1', 2.6),
  line('M-2 20q2 2 4 0', 1.4),
);

export const lantern = item(
  0,
  patch('#ffdc6450', oval(0, 5, 26)),
  tube(BROWN, oval(0, -23, 5), 1.5),
  shape(YELLOW, 'M-11-10h22Q20 6 11 23h-22Q-20 6-11-10z'),
  patch(WHITE, oval(0, 7, 9, 11)),
  patch(ORANGE, 'M0-2C12 12 4 16 0 16S-12 12 0-2'),
  shape(TEAL, 'M-15-10Q-10-19 0-19T15-10zM-12 23h24l3 6h-30z'),
);

export const pond = drawing(
  112,
  64,
  shape(BLUE, 'M4 42C4 22 36 20 56 23S108 20 108 42C108 58 78 62 56 61S4 60 4 42z'),
  line('M20 42q5 3 10 0M44 52q6 3 12 0M46 33q5 3 10 0', 2, WHITE),
  shape(GREEN, 'M78 44l9 5C60 56 58 36 78 37Q94 38 92 45z'),
  bloom(80, 33, PINK),
  tube(LEAF, 'M18 31L15 14M25 28l2-12', 1.5),
  shape(BROWN, oval(15, 10, 2.5, 7) + oval(27, 13, 2.5, 6)),
  shape(STONE, oval(13, 55, 8, 5)),
  shape(STONE, oval(25, 58, 6, 3.5)),
);
