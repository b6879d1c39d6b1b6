import { html, nothing, type TemplateResult } from 'lit';
import type { Drawing, Pose, SpeciesArt } from '../art/drawing.ts';
import { heart, pawPrint, play } from '../art/marks.ts';
import type { Species } from '../core/config.ts';
import { USUAL_HABITS, type Habits } from '../core/habits.ts';
import type { Pet, Size } from '../core/save.ts';
import { BUILT_IN_SPECIES } from '../core/species.ts';
import { measure, ownEntry, renderDrawing, renderImage } from './pictures.ts';

export type Mood = 'idle' | 'happy' | 'sad';

type Posture = 'sit' | 'stretch' | 'sleep' | 'greet' | 'eat' | 'carry' | 'held';

/** How a species is drawn: its own size, and a row of frames for each mood, each posture and walking. */
export interface Look extends Record<Mood | Posture, TemplateResult> {
  width: number;
  height: number;
  walk?: TemplateResult;
  habits: Habits;
  /** The picture did not load, so the pet shows its name. */
  missing?: boolean;
}

type OnFailure = (address: string) => void;

export function moodOf({ happiness }: Pick<Pet, 'happiness'>): Mood {
  if (happiness < 35) return 'sad';
  return happiness < 95 ? 'idle' : 'happy';
}

/** A row of frames, one showing at a time. CSS steps through them by transform, off the main thread. */
const renderRow = (content: unknown, frames = 1, frameMs = 190, classes = '') =>
  html`<span class="row ${classes}"><span class=${frames > 1 ? 'strip' : 'cel'} .style=${`--frames:${frames};--ms:${frameMs}ms`}>${content}</span></span>`;

/** Wraps a row, so that CSS can lean or squash it, and adds a small picture over it. */
const renderPosed = (classes: string, row: TemplateResult, prop?: Drawing) =>
  html`<span class="row ${classes}">${row}${prop ? html`<span class="prop">${renderDrawing(prop)}</span>` : nothing}</span>`;

/** The postures of a species that has no pictures for them. */
const posturesFrom = (idle: TemplateResult, happy = idle, walk = idle): Record<Posture, TemplateResult> => ({
  sit: renderPosed('as-sitting', idle),
  stretch: renderPosed('as-stretching', idle),
  sleep: renderPosed('as-sleeping', idle),
  greet: renderPosed('for-trips greeting as-greeting', happy, heart),
  eat: renderPosed('for-trips as-eating', happy),
  carry: renderPosed('for-trips as-carrying', walk, play),
  held: renderPosed('as-held', happy),
});

const paw = renderRow(renderDrawing(pawPrint));
export const PLACEHOLDER: Look = {
  width: 72,
  height: 72,
  idle: paw,
  happy: paw,
  sad: paw,
  ...posturesFrom(paw),
  habits: USUAL_HABITS,
  missing: true,
};

function lookFromArt({ width, height, poses, habits }: SpeciesArt): Look {
  const renderPose = (pose: Pose) => renderDrawing({ width, height, picture: poses[pose] }, 'none');
  return {
    width,
    height,
    idle: renderRow(renderPose('idle')),
    happy: renderRow(renderPose('happy')),
    sad: renderRow(renderPose('sad')),
    walk: renderRow([renderPose('walk'), renderPose('stride')], 2),
    sit: renderRow(renderPose('sit')),
    stretch: renderRow(renderPose('stretch')),
    sleep: renderRow(renderPose('sleep')),
    greet: renderPosed('for-trips greeting', renderRow([renderPose('greet'), renderPose('wave')], 2, 260), heart),
    eat: renderRow([renderPose('eat'), renderPose('chew')], 2, 220, 'for-trips'),
    carry: renderRow([renderPose('carry'), renderPose('trot')], 2, 150, 'for-trips'),
    held: renderRow(renderPose('held')),
    habits,
  };
}

async function lookFromImages(species: Species, onFailure: OnFailure): Promise<Look> {
  const { src, srcWalk, srcHappy, srcSad, frames = 1, frameMs, facing, pixelated } = species;
  const load = async (address: string | undefined) => {
    if (!address) return undefined;
    try {
      const { width, height } = await measure(address);
      return { address, width, height, ratio: width / height };
    } catch {
      onFailure(address);
      return undefined;
    }
  };
  const images = await Promise.all([src, srcWalk, srcHappy, srcSad].map(load));
  const [main] = images;
  if (!main) return PLACEHOLDER;

  // `frames` is the count for the longest strip. The other strips have frames of the same shape, and may have fewer.
  const frameRatio = Math.max(...images.map((image) => image?.ratio ?? 0)) / frames;
  const classes = `${facing === 'left' ? 'mirrored' : ''} ${pixelated ? 'pixelated' : ''}`;
  const renderStrip = ({ address, ratio }: typeof main) => {
    const count = frames > 1 ? Math.max(1, Math.round(ratio / frameRatio)) : 1;
    return renderRow(renderImage(address), count, frameMs, classes);
  };
  const idle = renderStrip(main);
  const [, walk, happy = idle, sad = idle] = images.map((image) => image && renderStrip(image));
  const width = frames > 1 ? main.height * frameRatio : main.width;
  return {
    width,
    height: main.height,
    idle,
    walk,
    happy,
    sad,
    ...posturesFrom(idle, happy, walk),
    habits: USUAL_HABITS,
  };
}

/** The site's pictures for a species, or else the built-in ones. `onFailure` is called for each that does not load. */
export async function loadLook(name: string, species: Species | undefined, onFailure: OnFailure): Promise<Look> {
  if (species?.src) return lookFromImages(species, onFailure);
  const builtIn = ownEntry(BUILT_IN_SPECIES, name);
  if (!builtIn) return PLACEHOLDER;
  try {
    const { art } = await builtIn.load();
    return lookFromArt(art);
  } catch {
    onFailure(name);
    return PLACEHOLDER;
  }
}

/** The size asked for, in the picture's proportions where a side is left out, shrunk to fit within `limit`. */
export function sizeOf(look: Look, asked: Size, limit: Required<Size>): Required<Size> {
  const ratio = look.width / look.height;
  const height = asked.height ?? (asked.width ? asked.width / ratio : look.height);
  const width = asked.width ?? height * ratio;
  const scale = Math.min(1, limit.width / width, limit.height / height);
  return { width: width * scale, height: height * scale };
}
