import { at, BROWN, line, oval, patch, RED, WHITE } from '../pen.ts';
import { cloud, ground, scatter, scene } from '../scenery.ts';

const SHORE = 'M0 128q75 18 150 2t150 0t150 2t150-2t150 2t150-2t150 2t150-4';

const palm = (x: number, y: number) =>
  at(
    x,
    y,
    0,
    line('M-12 98Q-14 40 0 0', 10, '#c99968'),
    patch(
      '#55b87c',
      'M0 0Q-34-22-56 14Q-28-2 0 0Q-22-40-46-24Q-18-18 0 0Q10-42 40-28Q16-20 0 0Q40-20 56 16Q28 0 0 0Q28 6 28 36Q14 14 0 0Q-30 6-32 34Q-16 14 0 0',
    ),
    patch(BROWN, oval(-5, 6, 6) + oval(6, 7, 6)),
  );

export const beach = scene(
  '#c9f0fb',
  patch('#fff0a8', oval(590, 32, 20)),
  patch(WHITE, cloud(250, 46) + cloud(740, 44) + cloud(930, 50)),
  ground('#62c4e4', 'M0 66H1200'),
  ground('#8fe0e6', 'M0 100q150 12 300 0t300 0t300 0t300 0'),
  line(
    scatter(14, 76, 112, (x, y) => `M${x} ${y}q6 4 12 0q6 4 12 0`),
    2,
    '#dcf8fc',
  ),
  patch(WHITE, 'M680 74V36l24 38zM676 74V48l-15 26z'),
  patch(RED, 'M657 77h50l-9 10h-33z'),
  line(SHORE, 16, WHITE),
  ground('#fce9bb', SHORE),
  line(
    scatter(31, 165, 410, (x, y) => `M${x} ${y}h0m9 4h0m-12 5h0`),
    3,
    '#ecd097',
  ),
  line(
    scatter(5, 190, 395, (x, y) => `M${x} ${y}v-8m0 8l8-2m-8 2l5 7m-5-7l-5 7m5-7l-8-2`),
    4.5,
    '#ffb59a',
  ),
  patch(
    '#fffaf0',
    scatter(8, 175, 400, (x, y) => `M${x} ${y}l-8-8c0-10 16-10 16 0z`),
  ),
  palm(120, 58),
  palm(480, 52),
  palm(1080, 60),
);
