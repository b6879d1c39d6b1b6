import { line, oval, patch, YELLOW } from '../pen.ts';
import { crown, ground, scatter, scene, tuft } from '../scenery.ts';

const fireflies = (size: number) => scatter(13, 135, 395, (x, y) => oval(x, y, size));

// The grass is moonlit, so that the pets' dark outlines still show on it.
export const night = scene(
  '#2c3268',
  line(
    scatter(47, 6, 84, (x, y) => `M${x} ${y}h0`),
    2.5,
    '#c6cdf8',
  ),
  patch(
    '#fff0a8',
    scatter(10, 14, 58, (x, y) => `M${x} ${y - 7}q1 6 7 7q-6 1-7 7q-1-6-7-7q6-1 7-7`),
  ),
  patch('#fff0a814', oval(600, 42, 38)),
  patch('#fff0a8', 'M602 18a24 24 0 1 0 21 32a19 19 0 0 1-21-32'),
  ground('#3c4c84', 'M0 88Q130 54 290 90T600 92T900 90T1200 76'),
  line('M190 90v34M470 90v34M980 90v34', 8, '#2f3c68'),
  patch('#3f7088', crown(190, 72) + crown(470, 70) + crown(980, 72)),
  patch('#7a7fb4', 'M696 92h52v34h-52z'),
  patch('#a5668c', 'M686 94l36-28 36 28zM736 68h8v18h-8z'),
  patch(YELLOW, 'M704 100h12v12h-12zM726 100h13v24h-13z'),
  ground('#4e7c92', 'M0 128Q300 110 600 120T1200 118'),
  line(scatter(23, 155, 405, tuft), 2.5, '#6596a4'),
  patch('#fff0a826', fireflies(8)),
  patch('#fff0a8', fireflies(2.2)),
);
