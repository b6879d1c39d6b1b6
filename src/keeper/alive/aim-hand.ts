import { distance, type Point } from '../core/path.ts';
import type { Field } from '../field/field.ts';
import { DRAG_PX } from '../field/pet-drag.ts';
import type { Sprite } from '../field/sprite.ts';
import type { Aim } from './cover.ts';
import type { HeldPet } from './held-pet.ts';
import type { Playtime } from './playtime.ts';

/** Picking a pet up with no need to drag: first the pet is chosen, and then its place. */
export class HandAim implements Aim {
  readonly #field: Field;
  readonly #playtime: Playtime;
  readonly #onDone: () => void;
  #chosen: Sprite | undefined;
  #held: HeldPet | undefined;
  /** Where the press began that picked the pet up, while that press lasts. */
  #liftedAt: Point | undefined;

  constructor(field: Field, playtime: Playtime, onDone: () => void) {
    this.#field = field;
    this.#playtime = playtime;
    this.#onDone = onDone;
    this.#choose(this.#leftToRight[0]);
    if (field.sprites.size === 1) this.#lift();
    // Pets are easier to choose while they stand still.
    else field.hold('choosing', true);
  }

  get hint(): string {
    const { announcer } = this.#playtime;
    return this.#held ? announcer.say('hand.aim', this.#held.sprite.pet.name) : announcer.say('hand.choose');
  }

  point(at: Point): void {
    if (this.#held) this.#held.moveWith(at);
    else this.#choose(this.#field.spriteAtPoint(at) ?? this.#chosen);
  }

  press(at: Point): void {
    this.#liftedAt = undefined;
    this.point(at);
    const sprite = this.#field.spriteAtPoint(at);
    if (this.#held || !sprite) return;
    const corner = sprite.mover.position;
    this.#liftedAt = at;
    this.#lift({ x: at.x - corner.x, y: at.y - corner.y });
  }

  release(at: Point): void {
    // The press that picked the pet up puts it down again only if it has become a drag.
    const isFirstTap = this.#liftedAt !== undefined && distance(at, this.#liftedAt) < DRAG_PX;
    if (this.#held && !isFirstTap) this.confirm();
  }

  step(by: Point): void {
    if (this.#held) {
      this.#held.moveBy(by);
      return;
    }
    const pets = this.#leftToRight;
    const index = pets.findIndex((sprite) => sprite === this.#chosen);
    this.#choose(pets.at((index + Math.sign(by.x + by.y)) % pets.length));
  }

  confirm(): void {
    if (!this.#held) {
      this.#lift();
      return;
    }
    void this.#held.putDown();
    this.#onDone();
  }

  end(): void {
    this.#choose(undefined);
    this.#field.hold('choosing', false);
    this.#held?.putBack();
  }

  get #leftToRight(): Sprite[] {
    return [...this.#field.sprites.values()].sort((a, b) => a.mover.position.x - b.mover.position.x);
  }

  #choose(sprite: Sprite | undefined): void {
    if (sprite === this.#chosen) return;
    this.#chosen?.body.classList.remove('chosen');
    this.#chosen = sprite;
    sprite?.body.classList.add('chosen');
    if (sprite) this.#playtime.announcer.announce(sprite.pet.name);
  }

  #lift(grip?: Point): void {
    this.#held = this.#chosen && this.#playtime.lift(this.#chosen, grip);
    if (!this.#held) return;
    this.#field.hold('choosing', false);
    this.#playtime.announcer.announce(this.hint);
  }
}
