// Where the popup's card goes. All positions are in px from the field's top left.
import { clamp, type Point } from '../core/path.ts';
import type { Size } from '../core/save.ts';
import type { Box } from './layout.ts';
import type { Scene, Sprite } from './sprite.ts';

/** Between a pet and its card. */
const GAP = 10;
/** Kept free at the top and bottom of the window. */
const WINDOW_MARGIN = 4;

interface Viewport {
  top: number;
  bottom: number;
}

function viewportOf(stage: HTMLElement): Viewport {
  const { top, width } = stage.getBoundingClientRect();
  const scale = stage.offsetWidth / width || 1;
  return { top: (WINDOW_MARGIN - top) * scale, bottom: (innerHeight - WINDOW_MARGIN - top) * scale };
}

/** Prefers the pet's right, then its left, then above or below it. */
function placeBeside(pet: Box, { width, height }: Required<Size>, scene: Scene, viewport: Viewport): Point {
  const y = Math.min(Math.max(pet.y + (pet.height - height) / 2, GAP), scene.height - height - GAP);
  if (pet.x + pet.width + GAP + width <= scene.width) return { x: pet.x + pet.width + GAP, y };
  if (pet.x >= GAP + width) return { x: pet.x - GAP - width, y };

  const spaceAbove = pet.y - viewport.top;
  const spaceBelow = viewport.bottom - pet.y - pet.height;
  const fitsBothWays = Math.min(spaceAbove, spaceBelow) >= height + GAP;
  const isInLowerHalf = pet.y + pet.height / 2 > scene.height / 2;
  const goesAbove = fitsBothWays ? isInLowerHalf : spaceAbove > spaceBelow;
  return {
    x: clamp(pet.x + (pet.width - width) / 2, 0, scene.width - width),
    y: goesAbove ? pet.y - GAP - height : pet.y + pet.height + GAP,
  };
}

function layoutOf(element: HTMLElement, sprite: Sprite, scene: Scene): { pet: Box; card: Box; viewport: Viewport } {
  const pet = { ...sprite.mover.position, ...sprite.size };
  const viewport = viewportOf(element.parentElement!);
  const size = { width: element.offsetWidth, height: element.offsetHeight };
  return { pet, viewport, card: { ...size, ...placeBeside(pet, size, scene, viewport) } };
}

export function positionCard(element: HTMLElement, sprite: Sprite, scene: Scene): void {
  const { pet, card, viewport } = layoutOf(element, sprite, scene);
  // Keep the card in the window even if it then covers the pet, but let it leave with a pet that scrolls away.
  const inWindow = Math.max(Math.min(card.y, viewport.bottom - card.height), viewport.top);
  const y = clamp(inWindow, pet.y - GAP - card.height, pet.y + pet.height + GAP);
  element.style.translate = `${card.x}px ${y}px`;
}

/** Scrolls a pet and its card into the window together, if both fit. */
export function scrollCardIntoView(element: HTMLElement, sprite: Sprite, scene: Scene): void {
  const { pet, card, viewport } = layoutOf(element, sprite, scene);
  const above = Math.max(pet.y - card.y, 0);
  const below = Math.max(card.y + card.height - pet.y - pet.height, 0);
  const isPetVisible = pet.y < viewport.bottom && pet.y + pet.height > viewport.top;
  const bothFit = above + pet.height + below <= viewport.bottom - viewport.top;
  if (!isPetVisible || !bothFit) return;

  const { body } = sprite;
  body.style.scrollMarginBlock = `${above + WINDOW_MARGIN}px ${below + WINDOW_MARGIN}px`;
  body.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  body.style.scrollMarginBlock = '';
}
