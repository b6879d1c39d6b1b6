// The strokes that every picture is made of, which keep them all in one style.
import { svg, type SVGTemplateResult } from 'lit';
import type { Drawing } from './drawing.ts';

export type Layer = SVGTemplateResult | Layer[];

export const INK = '#4a3140';
export const WHITE = '#fff';
export const CREAM = '#fff5e2';
export const PINK = '#ffa3ad';
export const RED = '#f2606a';
export const ORANGE = '#ffb160';
export const YELLOW = '#ffdc64';
export const GREEN = '#7ccb72';
export const BLUE = '#84d0f5';
export const TEAL = '#47ad8a';
export const LILAC = '#b9a0f4';
export const TAN = '#eab676';
export const BROWN = '#b07c58';

/** A filled path with an outline. The outline lies under the fill, so clockwise subpaths merge into one silhouette. */
export const shape = (fill: string, d: string) => svg`<path fill=${fill} d=${d} />`;

/** A filled path with no outline. */
export const patch = (fill: string, d: string) => svg`<path fill=${fill} d=${d} stroke="none" />`;

export const line = (d: string, width = 1.8, colour = INK) =>
  svg`<path d=${d} stroke=${colour} stroke-width=${width} />`;

/** A thick line with an outline, such as a tail. */
export const tube = (colour: string, d: string, width: number) => [line(d, width + 4), line(d, width, colour)];

/** Path data for an ellipse, drawn clockwise. */
export const oval = (x: number, y: number, rx: number, ry = rx) =>
  `M${x - rx} ${y}a${rx} ${ry} 0 0 1 ${2 * rx} 0a${rx} ${ry} 0 0 1 ${-2 * rx} 0z`;

/** Moves layers to `x`, `y`, turned clockwise by `turn` degrees. */
export const at = (x: number, y: number, turn: number, ...layers: Layer[]) =>
  svg`<g transform="translate(${x} ${y})rotate(${turn})">${layers}</g>`;

/** Makes layers larger or smaller about the origin. A negative `x` mirrors them. */
export const scaled = (x: number, y: number, ...layers: Layer[]) => svg`<g transform="scale(${x} ${y})">${layers}</g>`;

/** The layers and their mirror image. */
export const pair = (...layers: Layer[]) => svg`${layers}<g transform="scale(-1 1)">${layers}</g>`;

export const drawing = (width: number, height: number, ...layers: Layer[]): Drawing => ({
  width,
  height,
  picture: svg`<g fill="none" stroke=${INK} stroke-width="4" stroke-linecap="round" stroke-linejoin="round" paint-order="stroke">${layers}</g>`,
});
