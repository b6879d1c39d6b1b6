// How a pet responds to care.
import { createRef } from 'lit/directives/ref.js';
import { bubble, heart, sparkle } from '../art/marks.ts';
import type { CareAction } from '../core/config.ts';
import type { GameEvent } from '../core/simulation.ts';
import type { Keeper } from '../keeper.ts';
import { renderDrawing } from './pictures.ts';
import { CARE_MARKS, type Reaction, type Sprite } from './sprite.ts';

const DURATION_MS = 1500;
/** Long enough for the longest tune, and for a speaker to wake. */
const AUDIO_LIFE_MS = 3000;
const NOTE_SECONDS = 0.11;
const FADE_SECONDS = 0.25;

const WIGGLES: Record<CareAction, string[]> = {
  feed: ['scale(1.06,.92)', 'none', 'scale(1.06,.92)', 'none', 'scale(1.06,.92)'],
  wash: ['rotate(-7deg)', 'rotate(7deg)', 'rotate(-7deg)', 'rotate(7deg)', 'rotate(-4deg)'],
  brush: ['skewX(7deg)', 'skewX(-5deg)', 'skewX(7deg)'],
  pet: ['scale(1.08,.9)', 'scale(.97,1.05)', 'scale(1.05,.95)'],
  play: ['translateY(-22%)', 'scale(1.08,.9)', 'translateY(-28%) rotate(8deg)', 'scale(1.08,.9)'],
};

/** In Hz. */
const NOTES: Record<CareAction, number[]> = {
  feed: [392, 523],
  wash: [784, 988, 880],
  brush: [587, 659],
  pet: [330, 392],
  play: [523, 659, 784],
};

const SIDE_MARKS = { feed: heart, wash: bubble, brush: sparkle, pet: heart, play: heart };

/** How the left, middle and right marks float up. */
const MARK_FLIGHTS = [
  { direction: -1, scale: 0.7, delay: 280 },
  { direction: 0, scale: 1.15, delay: 0 },
  { direction: 1, scale: 0.7, delay: 140 },
];

function animateMark(mark: HTMLElement, index: number, isStill: boolean): Animation {
  const { direction, scale, delay } = MARK_FLIGHTS[index]!;
  const at = (rise: number) => `translate(${direction * (80 + rise / 3)}%,${-rise}%) scale(${scale})`;
  const frames = { opacity: [0, 1, 1, 1, 0], transform: isStill ? [at(60), at(60)] : [at(0), at(120)] };
  return mark.animate(frames, { duration: DURATION_MS, delay, easing: 'ease-out' });
}

function animateWiggle({ body }: Sprite, action: CareAction): Animation {
  const frames = { transform: ['none', ...WIGGLES[action], 'none'], easing: 'ease-in-out' };
  return body.querySelector('.window')!.animate(frames, DURATION_MS * 0.8);
}

/** The pet looks happy and wiggles, and three marks float up from it. On a still field, the marks only fade. */
export async function react(
  { host, field }: Keeper,
  sprite: Sprite,
  action: CareAction,
  itemPicture?: unknown,
): Promise<void> {
  const side = renderDrawing(SIDE_MARKS[action]);
  const pictures = [side, itemPicture ?? renderDrawing(CARE_MARKS[action]), side];
  const reaction: Reaction = { marks: pictures.map((picture) => ({ picture, element: createRef() })), animations: [] };
  sprite.reactions = [reaction, ...sprite.reactions];
  sprite.hold(reaction, true);
  field.bedtime.wake(sprite.pet.id);
  host.requestUpdate();
  await host.updateComplete;

  if (sprite.body.isConnected) {
    reaction.animations = reaction.marks.map(({ element }, index) => animateMark(element.value!, index, field.isStill));
    if (!field.isStill) reaction.animations.push(animateWiggle(sprite, action));
    await Promise.allSettled(reaction.animations.map(({ finished }) => finished));
  }

  sprite.reactions = sprite.reactions.filter((each) => each !== reaction);
  sprite.hold(reaction, false);
  host.requestUpdate();
}

function playTune(action: CareAction): void {
  const audio = new AudioContext();
  const voice = new OscillatorNode(audio, { type: 'triangle' });
  const volume = new GainNode(audio, { gain: 0.15 });
  const notes = NOTES[action];
  const end = notes.length * NOTE_SECONDS + FADE_SECONDS;
  notes.forEach((note, index) => voice.frequency.setValueAtTime(note, index * NOTE_SECONDS));
  volume.gain.exponentialRampToValueAtTime(0.001, end);
  voice.connect(volume).connect(audio.destination);
  voice.start();
  voice.stop(end);
  // Close on a timer, because a tune that the browser blocks never fires `ended`.
  setTimeout(() => audio.close(), AUDIO_LIFE_MS);
}

/** Has a pet react to care, on the field and in the open view. */
export async function showCare(keeper: Keeper, { pet, action, item }: GameEvent & { type: 'care' }): Promise<void> {
  const { field, gallery, config, panel, state } = keeper;
  const itemPicture = item ? gallery.itemNamed(item, config) : undefined;
  for (const sprite of [field.sprites.get(pet.id), panel?.portrait.spriteOf(pet.id)]) {
    if (sprite) void react(keeper, sprite, action, itemPicture);
  }
  if (state!.options.sound) playTune(action);
}
