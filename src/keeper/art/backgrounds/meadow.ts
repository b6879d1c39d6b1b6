import { BROWN, line, oval, patch, WHITE, YELLOW } from '../pen.ts';
import { cloud, crown, ground, scatter, scene, tuft } from '../scenery.ts';

const petals = (x: number, y: number) => `M${x} ${y - 4}h0m4 3h0m-1.5 4.5h0m-5 0h0m-1.5-4.5h0`;

export const meadow = scene(
  '#c9ecfb',
  patch('#fff0a8', oval(735, 34, 21)),
  patch(WHITE, cloud(240, 50) + cloud(560, 52) + cloud(870, 56) + cloud(1110, 46)),
  ground('#a9dcb4', 'M0 84Q130 44 290 84T600 80T900 86T1200 70'),
  ground('#a5d985', 'M0 104Q200 76 420 100T820 98T1200 104'),
  line('M140 80v28M470 84v28M1040 82v28', 8, BROWN),
  patch('#6fbf73', crown(140, 58) + crown(470, 62) + crown(1040, 60)),
  line('M640 104v22m24-22v22m24-22v22m24-22v22m24-22v22M630 112h116', 5, '#fffaf0'),
  ground('#bce596', 'M0 132Q300 112 600 124T1200 122'),
  line(scatter(23, 155, 405, tuft), 2.5, '#9bd07c'),
  line(scatter(15, 150, 400, petals), 5.5, WHITE),
  patch(
    YELLOW,
    scatter(15, 150, 400, (x, y) => oval(x, y, 2.5)),
  ),
);
