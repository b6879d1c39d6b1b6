import { html, type TemplateResult } from 'lit';
import { createRef, ref } from 'lit/directives/ref.js';
import { clamp, distance, inside, type Point } from '../core/path.ts';
import type { Dragged } from '../field/pet-drag.ts';
import type { Sprite } from '../field/sprite.ts';
import type { Keeper } from '../keeper.ts';
import type { Announcer } from './news.ts';

/** How far above its place a held pet dangles, in px. */
const LIFT = 12;
const LANDING_MS = 260;

/** A pet in the visitor's hand. Its sprite waits, unseen, where it was picked up. */
export class HeldPet implements Dragged {
  readonly sprite: Sprite;
  readonly #keeper: Keeper;
  readonly #announcer: Announcer;
  /** Where the pointer holds the pet, from its top left. */
  readonly #grip: Point;
  readonly #element = createRef<HTMLElement>();
  #corner: Point;
  #state: 'held' | 'saving' | 'released' = 'held';

  constructor(keeper: Keeper, announcer: Announcer, sprite: Sprite, grip?: Point) {
    this.sprite = sprite;
    this.#keeper = keeper;
    this.#announcer = announcer;
    this.#grip = grip ?? { x: sprite.size.width / 2, y: sprite.size.height / 2 };
    this.#corner = sprite.mover.position;
    sprite.hold(this, true);
    sprite.mover.endErrands();
    sprite.body.classList.add('picked-up');
    keeper.field.popup.close();
    keeper.field.bedtime.wake(sprite.pet.id);
  }

  get isReleased(): boolean {
    return this.#state === 'released';
  }

  render(): TemplateResult {
    const { size, look } = this.sprite;
    const style = `width:${size.width}px;height:${size.height}px;translate:${this.#translation}`;
    return html`<span class="in-hand ${this.#keeper.field.isStill ? 'calm' : ''}" .style=${style} ${ref(this.#element)}
      ><span class="window">${look.held}</span></span
    >`;
  }

  moveWith(pointer: Point): void {
    const corner = { x: pointer.x - this.#grip.x, y: pointer.y - this.#grip.y };
    const { x, y } = inside(corner, this.sprite.bounds);
    // A roaming pet can be lifted high over the page, and falls when it is let go.
    this.#moveTo({ x, y: this.#keeper.field.scene.roam ? Math.min(corner.y, y) : y });
  }

  moveBy({ x, y }: Point): void {
    this.#moveTo(this.#landingFrom({ x: this.#corner.x + x, y: this.#corner.y + y }));
  }

  /** Saves the place in a game, and otherwise keeps it for as long as the page lasts. */
  async putDown(): Promise<void> {
    if (this.#state !== 'held') return;
    this.#state = 'saving';
    const keeper = this.#keeper;
    const { field, host } = keeper;
    const { id } = this.sprite.pet;
    const spot = this.#landingFrom(this.#corner);
    const isSaved = keeper.playing;
    if (isSaved) {
      await keeper.attempt({ type: 'place', id, spot });
    } else {
      field.layout.unsavedSpots.set(id, spot);
      host.requestUpdate();
      await host.updateComplete;
    }
    this.#release();

    const { pet } = this.sprite;
    const wasRefused = isSaved && (!pet.spot || distance(pet.spot, spot) > 0);
    if (wasRefused || field.sprites.get(id) !== this.sprite) return;
    field.putDown(id);
    if (!field.isStill) this.#fall(spot.y - this.#corner.y + LIFT);
    this.#announcer.announceLabel('hand.putDown', pet.name);
  }

  putBack(): void {
    if (this.#state !== 'held') return;
    this.#release();
    if (this.#keeper.host.isConnected) this.#announcer.announceLabel('hand.putBack', this.sprite.pet.name);
  }

  get #translation(): string {
    return `${this.#corner.x}px ${this.#corner.y - LIFT}px`;
  }

  #landingFrom({ x, y }: Point): Point {
    const [right, bottom] = [Math.floor(this.sprite.bounds.x), Math.floor(this.sprite.bounds.y)];
    return {
      x: clamp(Math.round(x), 0, right),
      y: this.#keeper.field.scene.roam ? bottom : clamp(Math.round(y), 0, bottom),
    };
  }

  #moveTo(corner: Point): void {
    if (this.#state !== 'held') return;
    this.#corner = corner;
    this.#element.value?.style.setProperty('translate', this.#translation);
  }

  #release(): void {
    this.#state = 'released';
    this.sprite.body.classList.remove('picked-up');
    if (this.sprite.body.isConnected) this.sprite.hold(this, false);
    this.#keeper.requestUpdate();
  }

  #fall(height: number): void {
    const fallMs = 28 * Math.sqrt(height);
    const duration = fallMs + LANDING_MS;
    const frames = [
      { transform: `translateY(${-height}px)`, easing: 'ease-in' },
      { transform: 'none', offset: fallMs / duration, easing: 'ease-out' },
      { transform: 'scale(1.1,.84)' },
      { transform: 'none' },
    ];
    this.sprite.body.querySelector('.window')!.animate(frames, duration);
  }
}
