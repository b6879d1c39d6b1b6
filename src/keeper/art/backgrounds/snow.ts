import { at, BROWN, INK, line, ORANGE, oval, patch, RED, WHITE } from '../pen.ts';
import { ground, scatter, scene } from '../scenery.ts';

export const snow = scene(
  '#bcd9f4',
  patch(
    '#9dbce4',
    scatter(6, 14, 42, (x, y) => `M${x} ${y}l150 110h-300z`),
  ),
  patch(
    WHITE,
    scatter(6, 14, 42, (x, y) => `M${x} ${y}l41 30-22-4-15 11-16-11-29 4z`),
  ),
  ground('#dceafa', 'M0 104Q200 78 420 102T820 98T1200 100'),
  patch(
    '#55a090',
    scatter(10, 48, 66, (x, y) => `M${x} ${y}l17 26h-8l15 22h-9l14 22h-58l14-22h-9l15-22h-8z`),
  ),
  patch(
    WHITE,
    scatter(10, 48, 66, (x, y) => `M${x} ${y - 2}l13 20q-7 4-13-1q-6 5-13 1z`),
  ),
  ground('#f3f8ff', 'M0 130Q300 108 600 122T1200 118'),
  patch(
    '#e3edfa',
    scatter(9, 175, 400, (x, y) => `M${x - 45} ${y}q45-18 90 0q-45 6-90 0`),
  ),
  at(
    712,
    126,
    0,
    patch('#c9dcf3', oval(0, 20, 28, 6) + oval(1, 2, 21) + oval(1, -26, 15)),
    line('M-16-4l-16-12M16-4l16-12', 2.5, BROWN),
    patch(WHITE, oval(0, 1, 19) + oval(0, -27, 13.5)),
    line('M-11-15q11 5 22 0m-5 2l3 12', 5, RED),
    line('M-5-30h0M5-30h0M0-2h0M0 7h0', 3.5, INK),
    patch(ORANGE, 'M0-27l11 3-11 2z'),
  ),
  line(
    scatter(44, 6, 120, (x, y) => `M${x} ${y}h0`),
    4.5,
    WHITE,
  ),
);
