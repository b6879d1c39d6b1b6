import { html, render } from 'lit';
import type { Config } from '../core/config.ts';
import { clamp, type Point } from '../core/path.ts';
import type { Size } from '../core/save.ts';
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

/** The card beside the pet that is hovered or focused. That pet stands still while it shows. */
export class Popup {
  readonly element = Object.assign(document.createElement('div'), { id: 'popup', role: 'tooltip', hidden: true });
  readonly #scene: () => Scene;
  #hovered: Sprite | undefined;
  #focused: Sprite | undefined;
  /** The pet whose popup Escape closed. It stays closed until the pointer has left. */
  #dismissed: Sprite | undefined;
  #open: Sprite | undefined;

  constructor(scene: () => Scene) {
    this.#scene = scene;
    this.element.part = 'popup';
  }

  listen(stage: HTMLElement, spriteAt: (event: Event) => Sprite | undefined, signal: AbortSignal): void {
    const on = <Type extends keyof HTMLElementEventMap>(
      type: Type,
      listener: (event: HTMLElementEventMap[Type]) => void,
    ) => stage.addEventListener(type, listener, { signal });
    const hover = (sprite?: Sprite) => {
      if (sprite !== this.#dismissed) this.#dismissed = undefined;
      if (sprite === this.#hovered || this.#dismissed) return;
      this.#hovered = sprite;
      this.update();
    };
    let pressed: Sprite | undefined;
    // Only a pointer that moves counts, so a pet that walks under a resting one walks on.
    on('pointermove', (event) => {
      if (event.pointerType !== 'touch' && !this.element.contains(event.target as Node)) hover(spriteAt(event));
    });
    on('pointerleave', () => hover());
    // The focus that a click leaves behind would hold the pet after the pointer has gone.
    on('mousedown', (event) => (pressed = spriteAt(event)));
    on('focusin', (event) => spriteAt(event) !== pressed && this.pin(spriteAt(event)));
    on('focusout', () => {
      this.#focused = undefined;
      this.update();
    });
    const escape = (event: KeyboardEvent) => {
      pressed = undefined;
      if (event.key !== 'Escape' || !this.#open) return;
      event.preventDefault();
      this.#dismissed = this.#hovered;
      this.close();
    };
    document.addEventListener('keydown', escape, { signal, capture: true });
    document.addEventListener('pointerdown', () => this.#focused && !this.#hovered && this.close(), { signal });
  }

  /** Opens a pet's popup until the focus or a press goes elsewhere. */
  pin(sprite: Sprite | undefined): void {
    this.#hovered = undefined;
    this.#focused = sprite;
    this.update();
  }

  close(): void {
    this.pin(undefined);
  }

  update(): void {
    const { element } = this;
    const sprite = [this.#hovered, this.#focused].find((each) => each?.body.isConnected);
    if (sprite !== this.#open) {
      this.#open?.hold(this, false);
      this.#open?.body.removeAttribute('aria-describedby');
      sprite?.hold(this, true);
      sprite?.body.setAttribute('aria-describedby', element.id);
    }
    this.#open = sprite;
    element.hidden = !sprite;
    if (!sprite) return;
    const scene = this.#scene();
    this.#fill(sprite, scene.config);
    const size = { width: element.offsetWidth, height: element.offsetHeight };
    const { x, y } = placeBeside(
      { ...sprite.mover.position, ...sprite.size },
      size,
      scene,
      element.parentElement!.getBoundingClientRect().top,
    );
    element.style.translate = `${x}px ${y}px`;
  }

  #fill({ pet }: Sprite, config: Config): void {
    render(html`<b class="name">${pet.name}</b> ${factsOf(pet, config, localeOf(this.element))}`, this.element);
  }
}
