// The bodies of an animal on four legs. A species adds its own head, tail and markings.
import { leg, legs, type Step } from './animal.ts';
import { at, line, oval, patch, shape, tube, type Layer } from './pen.ts';

/** The far legs are in the `shade` colour. `back` and `chest` are markings, drawn as on the standing body. */
export interface Coat {
  fur: string;
  shade: string;
  back?: Layer;
  chest?: Layer;
}

export const standing = ({ fur, shade, back = [], chest = [] }: Coat, step: Step = 0): Layer => [
  shape(shade, legs(-8, 18, -step)),
  shape(fur, oval(-1, -21, 25, 14) + legs(-18, 7, step)),
  back,
  chest,
];

/** With `pawUp`, the far front paw is left for the species to draw. */
export const sitting = ({ fur, shade, back = [], chest = [] }: Coat, pawUp = false): Layer => [
  pawUp ? [] : shape(shade, leg(17)),
  shape(fur, oval(-9, -14, 16, 14) + oval(4, -22, 16, 15) + leg(6)),
  at(3, 8, 0, back),
  at(-5, 0, 0, chest),
  line('M1-13v9', 1.8),
  shape(fur, oval(-10, -4, 8, 4)),
];

/** The hind legs are straight, and the front legs lie along the ground. */
export const bowing = ({ fur, shade, back = [] }: Coat): Layer => [
  tube(shade, 'M-13-24l1 19M14-6H43', 9),
  tube(fur, 'M-22-28l-3 23', 10),
  at(-14, -10, 30, shape(fur, oval(-1, -21, 25, 14)), back),
  line('M-22-28l-3 23', 10, fur),
  tube(fur, 'M4-5H29', 10),
];

/** The front legs are straight, and the hind legs trail behind. */
export const reaching = ({ fur, shade, chest = [] }: Coat): Layer => [
  shape(shade, leg(22)),
  tube(shade, 'M-14-12L-36-9', 9),
  tube(fur, 'M-12-10L-31-5', 10),
  shape(fur, `M-22-12C-20-24-4-22 2-34H24C27-16 14-7-10-4Q-22-3-22-12z${leg(11)}`),
  line('M-12-10L-31-5', 10, fur),
  chest,
];

export const lying = ({ fur, back = [] }: Coat): Layer => [
  shape(fur, 'M-36-13C-36-38 14-40 20-14Q20 0 8 0H-24Q-36 0-36-13z'),
  at(-7, 5, 0, back),
];

/** It hangs below a head at 6, -49. */
export const dangling = ({ fur, shade }: Coat, belly: string): Layer => [
  tube(shade, 'M13-14l2 9', 9),
  tube(fur, 'M-2-14l-2 9', 10),
  shape(fur, oval(5, -23, 14, 14)),
  line('M-2-14l-2 9', 10, fur),
  patch(belly, oval(7, -19, 7, 8)),
  tube(fur, 'M-7-27l-5 8M18-27l5 7', 7),
];
