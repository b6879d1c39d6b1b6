import { html, type TemplateResult } from 'lit';
import { speciesArt } from '../art/index.ts';
import { standIn } from '../art/marks.ts';
import type { Species } from '../core/config.ts';
import type { Pet, Size } from '../core/save.ts';
import { artIn, drawn, measure, shown } from './pictures.ts';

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
const row = (content: unknown, frames = 1, ms = 190, classes = '') =>
  html`<span class="row ${classes}"><span class=${frames > 1 ? 'strip' : 'cel'} .style=${`--frames:${frames};--ms:${ms}ms`}>${content}</span></span>`;

const paw = row(drawn(standIn));
export const STAND_IN: Look = { width: 72, height: 72, idle: paw, happy: paw, sad: paw, missing: true };

async function ownLook(species: Species, failed: (address: string) => void): Promise<Look> {
  const { src, srcWalk, srcHappy, srcSad, frames = 1, frameMs, facing, pixelated } = species;
  const addresses = [src, srcWalk, srcHappy, srcSad];
  const sizes = await Promise.all(addresses.map((address) => (address ? measure(address).catch(failed) : undefined)));
  const [size] = sizes;
  if (!size) return STAND_IN;
  // The longest picture is the strip. Any other has as many frames as fit its length.
  const ratio = Math.max(...sizes.map((each) => (each ? each.width / each.height : 0))) / frames;
  const classes = `${facing === 'left' ? 'mirrored' : ''} ${pixelated ? 'pixelated' : ''}`;
  const [idle, walk, happy = idle, sad = idle] = sizes.map((each, index) => {
    const count = each && frames > 1 ? Math.round(each.width / each.height / ratio) || 1 : 1;
    return each ? row(shown(addresses[index]!), count, frameMs, classes) : undefined;
  });
  const width = frames > 1 ? size.height * ratio : size.width;
  return { width, height: size.height, idle: idle!, walk, happy: happy!, sad: sad! };
}

/** The site's pictures for a species, or else ours. `failed` hears of each picture that does not load. */
export async function loadLook(name: string, species: Species | undefined, failed: (address: string) => void) {
  if (species?.src) return ownLook(species, failed);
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
