// What the popup shows, and where. The field does not need it until the visitor reaches for a pet.
import { html, render } from 'lit/html.js';
import { clamp, type Point } from '../core/path.ts';
import type { Size } from '../core/save.ts';
import { cardStyles } from './card-styles.ts';
import { factsOf, localeOf } from './facts.ts';
import type { Scene, Sprite } from './sprite.ts';

const GAP = 10;
/** What stays free at the top and bottom of the window. */
const EDGE = 4;

type Box = Point & Required<Size>;

/** The heights between which the window shows the page, in px from the field's top. */
interface Sight {
  top: number;
  bottom: number;
}

function sightFrom(stage: HTMLElement): Sight {
  const { top, width } = stage.getBoundingClientRect();
  const scale = stage.offsetWidth / width || 1;
  return { top: (EDGE - top) * scale, bottom: (innerHeight - EDGE - top) * scale };
}

/** On the pet's right, or else its left, or else above or below it: where the window has room, and the field more. */
function placeBeside(pet: Box, { width, height }: Required<Size>, scene: Scene, sight: Sight): Point {
  const y = Math.min(Math.max(pet.y + (pet.height - height) / 2, GAP), scene.height - height - GAP);
  if (pet.x + pet.width + GAP + width <= scene.width) return { x: pet.x + pet.width + GAP, y };
  if (pet.x >= GAP + width) return { x: pet.x - GAP - width, y };
  const [over, under] = [pet.y - sight.top, sight.bottom - pet.y - pet.height];
  const above = Math.min(over, under) >= height + GAP ? 2 * pet.y + pet.height > scene.height : over > under;
  return {
    x: clamp(pet.x + (pet.width - width) / 2, 0, scene.width - width),
    y: above ? pet.y - GAP - height : pet.y + pet.height + GAP,
  };
}

function layoutOf(element: HTMLElement, { mover, size }: Sprite, scene: Scene) {
  const pet = { ...mover.position, ...size };
  const sight = sightFrom(element.parentElement!);
  const card = { width: element.offsetWidth, height: element.offsetHeight };
  return { pet, sight, card: { ...card, ...placeBeside(pet, card, scene, sight) } };
}

/** Scrolls a pet and its card into the window together, if it can hold both. */
function makeRoom(element: HTMLElement, sprite: Sprite, scene: Scene): void {
  const { pet, sight, card } = layoutOf(element, sprite, scene);
  const over = Math.max(pet.y - card.y, 0);
  const under = Math.max(card.y + card.height - pet.y - pet.height, 0);
  const isPetSeen = pet.y < sight.bottom && pet.y + pet.height > sight.top;
  if (!isPetSeen || over + pet.height + under > sight.bottom - sight.top) return;
  sprite.body.style.scrollMarginBlock = `${over + EDGE}px ${under + EDGE}px`;
  sprite.body.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  sprite.body.style.scrollMarginBlock = '';
}

/** Room is made once each time that a pet gets the focus. After that, the scrolling is the visitor's. */
const givenRoom = new WeakSet<Sprite>();

export function adoptCardStyles(root: ShadowRoot): void {
  const sheet = cardStyles.styleSheet!;
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
}

export function showCard(element: HTMLElement, sprite: Sprite, scene: Scene): void {
  const { body } = sprite;
  adoptCardStyles(element.getRootNode() as ShadowRoot);
  render(html`<b class="name">${sprite.pet.name}</b> ${factsOf(sprite.pet, scene.config, localeOf(element))}`, element);
  const { pet, sight, card } = layoutOf(element, sprite, scene);
  // It covers some of the pet sooner than leave the window, but goes along with a pet that is scrolled away.
  const inSight = Math.max(Math.min(card.y, sight.bottom - card.height), sight.top);
  const y = clamp(inSight, pet.y - GAP - card.height, pet.y + pet.height + GAP);
  element.style.translate = `${card.x}px ${y}px`;

  if (givenRoom.has(sprite) || !body.matches(':focus-visible')) return;
  givenRoom.add(sprite);
  body.addEventListener('blur', () => givenRoom.delete(sprite), { once: true });
  // The browser scrolls to the pet only after the focus event.
  requestAnimationFrame(() => body.hasAttribute('aria-describedby') && makeRoom(element, sprite, scene));
}
