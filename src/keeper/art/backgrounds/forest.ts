import { CREAM, line, oval, patch, RED } from '../pen.ts';
import { crown, ground, scatter, scene, tuft } from '../scenery.ts';

const TOADSTOOLS = [
  [170, 160],
  [505, 152],
  [528, 160],
  [735, 156],
  [1010, 164],
] as const;

const toadstools = (figure: string) => TOADSTOOLS.map(([x, y]) => `M${x} ${y}${figure}`).join('');

export const forest = scene(
  '#d5efc4',
  line(
    scatter(25, 0, 0, (x) => `M${x} 0v130`),
    11,
    '#acd6ab',
  ),
  patch('#86c48e', scatter(27, 92, 108, crown)),
  ground('#9fd183', 'M0 126Q300 112 600 122T1200 120'),
  patch(
    '#a07556',
    scatter(8, 132, 146, (x, y) => `M${x - 20} ${y}q9-10 8-70l-20-30 7-5 14 17V0h22q-3 ${y - 14} 10 ${y}q-20 6-41 0z`),
  ),
  patch(
    '#4c9f68',
    scatter(17, 0, 16, (x, y) => oval(x, y, 66, 38)),
  ),
  patch(
    '#68b873',
    scatter(13, -14, 0, (x, y) => oval(x, y, 62, 32)),
  ),
  patch(
    '#acda8e',
    scatter(7, 200, 390, (x, y) => oval(x, y, 70, 15)),
  ),
  line(scatter(19, 170, 405, tuft), 2.5, '#7fba6c'),
  patch(
    '#e2bf6c',
    scatter(11, 175, 400, (x, y) => `M${x} ${y}q3-9 13-6q-3 9-13 6`),
  ),
  line(toadstools('v8'), 6, CREAM),
  patch(RED, toadstools('h-11c0-16 22-16 22 0z')),
  line(toadstools('m-4-5h0m8-2h0'), 3.5, CREAM),
);
