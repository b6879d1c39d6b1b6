import { html, type TemplateResult } from 'lit/html.js';
import { speciesArt } from '../art/index.ts';
import { standIn } from '../art/marks.ts';
import type { Species } from '../core/config.ts';
import type { Pet, Size } from '../core/save.ts';
import { artIn, drawn } from './pictures.ts';

export type Mood = 'idle' | 'happy' | 'sad';

/** How a species is drawn: its own size, and a row of frames for each mood and for walking. */
export interface Look extends Record<Mood, TemplateResult> {
  width: number;
  height: number;
  walk?: TemplateResult;
  /** The picture did not load, so the pet shows its name. */
  missing?: boolean;
}

export const moodOf = ({ happiness }: Pet): Mood => (happiness < 35 ? 'sad' : happiness < 95 ? 'idle' : 'happy');

/** A row of frames, one showing at a time. It steps by transform, which needs no help from the main thread. */
export const row = (content: unknown, frames = 1, ms = 190, classes = '') =>
  html`<span class="row ${classes}"><span class=${frames > 1 ? 'strip' : 'cel'} .style=${`--frames:${frames};--ms:${ms}ms`}>${content}</span></span>`;

const paw = row(drawn(standIn));
export const STAND_IN: Look = { width: 72, height: 72, idle: paw, happy: paw, sad: paw, missing: true };

/** The site's pictures for a species, or else ours. `failed` hears of each picture that does not load. */
export async function loadLook(name: string, species: Species | undefined, failed: (address: string) => void) {
  if (species?.src) return (await import('./own-look.ts')).ownLook(species, failed);
  const art = await artIn(speciesArt, name)?.().catch(() => failed(name));
  if (!art) return STAND_IN;
  const { width, height, poses } = art;
  const pose = (key: keyof typeof poses) => drawn({ width, height, picture: poses[key] }, 'none');
  const walk = row([pose('walk'), pose('stride')], 2);
  return { width, height, idle: row(pose('idle')), happy: row(pose('happy')), sad: row(pose('sad')), walk } as Look;
}

/** The size asked for, in the picture's proportions where a side is left out, shrunk to fit within `most`. */
export function sizeOf(look: Look, asked: Size, most: Required<Size>): Required<Size> {
  const ratio = look.width / look.height;
  const height = asked.height ?? (asked.width ? asked.width / ratio : look.height);
  const width = asked.width ?? height * ratio;
  const scale = Math.min(1, most.width / width, most.height / height);
  return { width: width * scale, height: height * scale };
}
