import { nothing } from 'lit';
import type { Point } from '../core/path.ts';
import type { Sprite } from '../field/sprite.ts';
import type { Toy } from '../field/toys.ts';
import type { Keeper } from '../keeper.ts';
import { HandAim } from './aim-hand.ts';
import { ToyAim } from './aim-toy.ts';
import { Cover, type Aim } from './cover.ts';
import { Errands } from './errands.ts';
import { HeldPet } from './held-pet.ts';
import { Announcer } from './news.ts';
import { playtimeStyles } from './styles.ts';

/** Playing with the pets on the field: the toy that is in use, the pet in hand, and the errands under way. */
export class Playtime {
  readonly announcer: Announcer;
  readonly errands: Errands;
  readonly #keeper: Keeper;
  #chosen: { toy: Toy; cover: Cover } | undefined;
  #lastHeld: HeldPet | undefined;

  constructor(keeper: Keeper, signal: AbortSignal) {
    this.#keeper = keeper;
    this.announcer = new Announcer(keeper, signal);
    this.errands = new Errands(keeper, this.announcer);
    signal.addEventListener('abort', () => this.#stop());
    keeper.adoptStyles(playtimeStyles);
  }

  /** The toy that is being aimed. */
  get toy(): Toy | undefined {
    return this.#chosen?.cover.isOpen ? this.#chosen.toy : undefined;
  }

  get isInUse(): boolean {
    return this.toy !== undefined || this.#held !== undefined;
  }

  get #held(): HeldPet | undefined {
    return this.#lastHeld?.isReleased ? undefined : this.#lastHeld;
  }

  /** Starts to aim a toy, or stops if it is being aimed. */
  toggle(toy: Toy, button: HTMLElement): void {
    const wasInUse = this.toy === toy;
    this.#stop();
    if (wasInUse) return;
    if (toy !== 'hand' && this.errands.freePets.length === 0) {
      this.announcer.announceLabel('petsBusy');
      return;
    }
    this.#chosen = { toy, cover: new Cover(this.#keeper, this.#aimOf(toy), button) };
    void this.#chosen.cover.open();
  }

  /** Picks a pet up, unless one is in hand already or it has left the field. */
  lift(sprite: Sprite, grip?: Point): HeldPet | undefined {
    if (this.#held || !sprite.body.isConnected) return undefined;
    this.#lastHeld = new HeldPet(this.#keeper, this.announcer, sprite, grip);
    return this.#lastHeld;
  }

  /** Call after each render. */
  update(): void {
    const { field } = this.#keeper;
    const held = this.#held;
    const hasLostPet = held && !(held.sprite.body.isConnected && field.toys.offers('hand'));
    if (hasLostPet || (this.toy && !field.toys.offers(this.toy))) this.#stop();
    // A pet cannot move on a still field, so end its errand now, which gives it its care.
    if (field.isStill) for (const { mover } of field.sprites.values()) mover.endErrands();
  }

  renderOverlay(): unknown {
    return [this.toy ? this.#chosen!.cover.render() : nothing, this.#held?.render()];
  }

  #aimOf(toy: Toy): Aim {
    const { field } = this.#keeper;
    const close = () => this.#chosen?.cover.close();
    if (toy === 'hand') return new HandAim(field, this, close);
    return new ToyAim(field, toy, this.announcer.say(`${toy}.aim`), (spot) => {
      close();
      void this.errands.send(toy, spot);
    });
  }

  #stop(): void {
    this.#chosen?.cover.close();
    this.#held?.putBack();
  }
}
