import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Pet } from '../core/save.ts';
import { renderBackground } from '../field/scenery.ts';
import { sizeOn, Sprite, type Scene } from '../field/sprite.ts';
import type { Keeper } from '../keeper.ts';

const WIDTH = 260;
const HEIGHT = 200;

/** A pet in a small copy of the field, in Play and Looks. */
export class Portrait {
  readonly #keeper: Keeper;
  #sprite: Sprite | undefined;
  /** What the sprite was last given, so that an unrelated render does not lay it out again. */
  #shown = '';

  constructor(keeper: Keeper) {
    this.#keeper = keeper;
  }

  spriteOf(id: string): Sprite | undefined {
    return this.#sprite?.pet.id === id ? this.#sprite : undefined;
  }

  /** Call after each render. */
  updateMotion(): void {
    this.#sprite?.updateMotion();
  }

  clear(): void {
    this.#sprite?.dispose();
    this.#sprite = undefined;
  }

  /** The pet standing still, as large as fits. */
  closeUp(pet: Pet): TemplateResult {
    return this.#render({ ...pet, motion: 'still', size: { height: 130 } }, 1, 170);
  }

  /** The pet in motion, at a size in proportion to the field. */
  preview(pet: Pet): TemplateResult {
    const { height, maxSize } = this.#keeper.field.scene;
    return this.#render(pet, Math.max(1, height / HEIGHT), maxSize);
  }

  #render(pet: Pet, zoom: number, maxSize: number): TemplateResult {
    const { field, gallery, config } = this.#keeper;
    const look = gallery.look(pet.species, config);
    const scene: Scene = {
      ...field.scene,
      width: WIDTH * zoom,
      height: HEIGHT * zoom,
      maxSize,
      petScale: 1,
      roam: false,
    };
    const shown = JSON.stringify([pet, zoom, scene.reducedMotion]);
    if (!this.spriteOf(pet.id)) this.clear();
    if (look && (shown !== this.#shown || look !== this.#sprite?.look)) {
      const { width, height } = sizeOn(scene, pet, look);
      const spot = { x: (scene.width - width) / 2, y: scene.height * 0.93 - height };
      this.#sprite ??= new Sprite();
      this.#sprite.show({ ...pet, spot }, look, scene);
      this.#shown = shown;
    }
    this.#sprite?.hold('pause', field.paused);
    return html`<div class="portrait ${field.isStill ? 'calm' : ''}" aria-hidden="true" data-pet=${pet.id}>
      <div class="backdrop">${renderBackground(this.#keeper)}</div>
      <div class="scaled" .style=${`scale:${1 / zoom}`}>${this.#sprite ? keyed(this.#sprite, this.#sprite.render()) : nothing}</div></div>`;
  }
}
