import { at, BLUE, BROWN, CREAM, GREEN, LILAC, line, oval, pair, patch, PINK, RED, WHITE, YELLOW } from '../pen.ts';
import { ground, scatter, scene } from '../scenery.ts';

const curtainedWindow = (x: number) =>
  at(
    x,
    20,
    0,
    patch('#c9ecfb', 'M-46 0h92v72h-92z'),
    patch('#bce596', 'M-46 58q40-18 92-2v16h-92z'),
    line('M-46 0h92v72h-92zM0 0v72M-46 34h92', 5, WHITE),
    pair(patch(PINK, 'M24-4h36v84H42q8-20 4-34Q26 30 24-4')),
    line('M-64-4H64', 4, BROWN),
  );

const plant = (x: number) =>
  at(
    x,
    114,
    0,
    patch('#5fb577', 'M0 0Q-16-28 0-52Q16-28 0 0'),
    pair(patch(GREEN, 'M0 2Q2-30 28-34Q26-6 0 2')),
    patch('#e08a68', 'M-17 0h34v7h-3l-3 20h-22l-3-20h-3z'),
  );

const shelf = (x: number) =>
  at(
    x,
    72,
    0,
    line('M-24-4v-24', 9, RED),
    line('M-13-4v-19', 9, BLUE),
    line('M5-4l-7-22', 9, YELLOW),
    patch(LILAC, `${oval(24, -9, 9)}M20-24h8v10h-8z`),
    line('M-36 2h72', 6, BROWN),
  );

export const room = scene(
  '#ffefd9',
  line(
    scatter(30, 0, 0, (x) => `M${x} 0v120`),
    15,
    '#fde5c8',
  ),
  ground('#ecc79a', 'M0 126H1200'),
  line('M0 168h1200M0 210h1200M0 252h1200M0 294h1200M0 336h1200M0 378h1200', 2, '#dfb585'),
  line('M0 122h1200', 11, WHITE),
  patch('#a8d8cf', oval(600, 280, 290, 96)),
  line(oval(600, 280, 270, 83), 4, CREAM),
  patch('#bbe2d9', oval(600, 280, 200, 56)),
  [200, 600, 1000].map(curtainedWindow),
  [70, 480, 860].map(plant),
  [350, 725, 1130].map(shelf),
);
