// What the popup shows, and where. The field does not need it until the visitor reaches for a pet.
import { html, render } from 'lit/html.js';
import { clamp, type Point } from '../core/path.ts';
import type { Size } from '../core/save.ts';
import { cardStyles } from './card-styles.ts';
import { factsOf, localeOf } from './facts.ts';
import type { Scene, Sprite } from './sprite.ts';

const GAP = 10;

type Box = Point & Required<Size>;

/** On the pet's right, or else its left, or else above or below it, wherever the field has more room. */
function placeBeside(pet: Box, { width, height }: Required<Size>, scene: Scene, fieldTop: number): Point {
  const y = Math.min(Math.max(pet.y + (pet.height - height) / 2, GAP), scene.height - height - GAP);
  if (pet.x + pet.width + GAP + width <= scene.width) return { x: pet.x + pet.width + GAP, y };
  if (pet.x >= GAP + width) return { x: pet.x - GAP - width, y };
  const inWindow = Math.max(fieldTop, 0) + pet.y >= height + GAP;
  const above = inWindow && 2 * pet.y + pet.height > scene.height;
  return {
    x: clamp(pet.x + (pet.width - width) / 2, 0, scene.width - width),
    y: above ? pet.y - GAP - height : pet.y + pet.height + GAP,
  };
}

export function adoptCardStyles(root: ShadowRoot): void {
  const sheet = cardStyles.styleSheet!;
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
}

export function showCard(element: HTMLElement, { pet, mover, size }: Sprite, scene: Scene): void {
  adoptCardStyles(element.getRootNode() as ShadowRoot);
  render(html`<b class="name">${pet.name}</b> ${factsOf(pet, scene.config, localeOf(element))}`, element);
  const card = { width: element.offsetWidth, height: element.offsetHeight };
  const fieldTop = element.parentElement!.getBoundingClientRect().top;
  const { x, y } = placeBeside({ ...mover.position, ...size }, card, scene, fieldTop);
  element.style.translate = `${x}px ${y}px`;
}
