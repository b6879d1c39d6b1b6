import { render } from 'lit/html.js';
import { bubble } from '../art/bubble.ts';
import { heart, sparkle } from '../art/marks.ts';
import type { CareAction } from '../core/config.ts';
import type { GameEvent } from '../core/simulation.ts';
import type { Keeper } from '../keeper.ts';
import { drawn } from './pictures.ts';
import { CARE_MARKS, type Sprite } from './sprite.ts';

const DURATION = 1500;
/** In ms: the longest tune, and time for a speaker to wake. */
const AUDIO_LIFE = 3000;

const WIGGLES: Record<CareAction, string[]> = {
  feed: ['scale(1.06,.92)', 'none', 'scale(1.06,.92)', 'none', 'scale(1.06,.92)'],
  wash: ['rotate(-7deg)', 'rotate(7deg)', 'rotate(-7deg)', 'rotate(7deg)', 'rotate(-4deg)'],
  brush: ['skewX(7deg)', 'skewX(-5deg)', 'skewX(7deg)'],
  pet: ['scale(1.08,.9)', 'scale(.97,1.05)', 'scale(1.05,.95)'],
  play: ['translateY(-22%)', 'scale(1.08,.9)', 'translateY(-28%) rotate(8deg)', 'scale(1.08,.9)'],
};

const NOTES: Record<CareAction, number[]> = {
  feed: [392, 523],
  wash: [784, 988, 880],
  brush: [587, 659],
  pet: [330, 392],
  play: [523, 659, 784],
};

/** The pet beams and wiggles, and marks float up from it. With `calm`, they only fade. */
async function react(sprite: Sprite, action: CareAction, calm: boolean, treat?: unknown): Promise<void> {
  const { body, reactions } = sprite;
  const side = drawn(action === 'wash' ? bubble : action === 'brush' ? sparkle : heart);
  const marks = [side, treat || drawn(CARE_MARKS[action]), side].map((picture) => {
    const mark = Object.assign(document.createElement('span'), { className: 'mark' });
    mark.style.cssText = 'position:absolute;z-index:1;top:0;left:calc(50% - 1em);width:2em;height:2em;opacity:0';
    render(picture, mark);
    return mark;
  });
  body.prepend(...marks);
  const animations = marks.map((mark, index) => {
    const at = (rise: number) =>
      `translate(${(index - 1) * (80 + rise / 3)}%,${-rise}%) scale(${index === 1 ? 1.15 : 0.7})`;
    const frames = { opacity: [0, 1, 1, 1, 0], transform: calm ? [at(60), at(60)] : [at(0), at(120)] };
    return mark.animate(frames, { duration: DURATION, delay: ((index + 2) % 3) * 140, easing: 'ease-out' });
  });
  const wiggle = { transform: ['none', ...WIGGLES[action], 'none'], easing: 'ease-in-out' };
  if (!calm) animations.push(body.querySelector('.window')!.animate(wiggle, DURATION * 0.8));
  for (const animation of animations) reactions.add(animation);
  sprite.hold(marks, true);
  sprite.draw();

  await Promise.allSettled(animations.map(({ finished }) => finished));
  if (!body.isConnected) return;
  for (const mark of marks) mark.remove();
  for (const animation of animations) reactions.delete(animation);
  sprite.draw();
  sprite.hold(marks, false);
}

/** A little tune for each kind of care. */
function chirp(action: CareAction): void {
  const audio = new AudioContext();
  const voice = new OscillatorNode(audio, { type: 'triangle' });
  const volume = new GainNode(audio, { gain: 0.15 });
  const notes = NOTES[action];
  notes.forEach((note, index) => voice.frequency.setValueAtTime(note, index * 0.11));
  volume.gain.exponentialRampToValueAtTime(0.001, notes.length * 0.11 + 0.25);
  voice.connect(volume).connect(audio.destination);
  voice.start();
  voice.stop(notes.length * 0.11 + 0.25);
  // A tune that the browser does not allow never starts, and so never ends.
  setTimeout(() => audio.close(), AUDIO_LIFE);
}

/** Has a pet react to care, on the field and in the open view. */
export function showCare(keeper: Keeper, { pet, action, item }: GameEvent & { type: 'care' }): void {
  const { field, gallery, config, panel, state } = keeper;
  const treat = item && gallery.itemNamed(item, config);
  for (const sprite of [field.sprites.get(pet.id), panel?.portrait.showing(pet.id)]) {
    if (sprite) void react(sprite, action, field.scene.reduced || field.paused, treat);
  }
  if (state!.options.sound) chirp(action);
}
