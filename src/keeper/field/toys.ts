import { html, nothing, type TemplateResult } from 'lit';
import type { Playtime } from '../alive/playtime.ts';
import * as icons from '../art/icons.ts';
import { wording } from '../core/wording.ts';
import type { Keeper } from '../keeper.ts';
import { ALIVE_LABELS } from './alive-labels.ts';
import { spriteBehind } from './click-through.ts';
import { watchPress } from './pet-drag.ts';
import { renderDrawing } from './pictures.ts';
import type { Sprite } from './sprite.ts';

export type Toy = 'ball' | 'food' | 'hand';

const BUTTONS = [
  { toy: 'ball', label: 'ball.throw', icon: icons.ball },
  { toy: 'food', label: 'food.drop', icon: icons.bowl },
  { toy: 'hand', label: 'hand.pickUp', icon: icons.hand },
] as const;

/** The buttons for the ball, the food and the hand, and presses on pets. The rest loads when one is first used. */
export class Toys {
  readonly #keeper: Keeper;
  #playtime: Playtime | undefined;
  #signal!: AbortSignal;

  constructor(keeper: Keeper) {
    this.#keeper = keeper;
  }

  /** The visitor is aiming, or has a pet in hand. */
  get isInUse(): boolean {
    return this.#playtime?.isInUse ?? false;
  }

  /** A toy is offered only where it could do something. Food needs a game. */
  offers(toy: Toy): boolean {
    const { host, field, playing } = this.#keeper;
    const isDecorative = host.roam && !host.readonly && toy !== 'food';
    if (!field.scene.alive || !(playing || isDecorative)) return false;
    return [...field.sprites.values()].some(({ isLively }) => isLively || toy === 'hand');
  }

  start(signal: AbortSignal): void {
    this.#signal = signal;
    signal.addEventListener('abort', () => (this.#playtime = undefined));
    const { field } = this.#keeper;
    field.element.addEventListener('pointerdown', (event) => this.#onPress(event, field.spriteAt(event)), { signal });
    // Only a mouse can drag a pet that lets clicks through. A finger scrolls the page.
    const onPressAnywhere = (event: PointerEvent) => {
      if (event.pointerType === 'mouse') this.#onPress(event, spriteBehind(field, event));
    };
    document.addEventListener('pointerdown', onPressAnywhere, { signal });
  }

  /** Call after each render. */
  update(): void {
    this.#playtime?.update();
  }

  /** The buttons, and what lies over the field while they are used. The live region must exist before it gets text. */
  render(): TemplateResult {
    const say = wording(ALIVE_LABELS, this.#keeper.config);
    const buttons = BUTTONS.map(({ toy, label, icon }) => {
      if (!this.offers(toy)) return nothing;
      const toggle = async ({ currentTarget }: Event) =>
        (await this.#load())?.toggle(toy, currentTarget as HTMLElement);
      const isPressed = this.#playtime?.toy === toy;
      return html`<button class="round" aria-label=${say(label)} title=${say(label)} aria-pressed=${isPressed} @click=${toggle}>${renderDrawing(icon)}</button>`;
    });
    return html`<div class="toys">${buttons}</div>
      ${this.#playtime?.renderOverlay()}
      <p class="announcement" role="status">${this.#playtime?.announcer.render()}</p>`;
  }

  /** The balls and the food that are on the field. */
  renderThings(): unknown {
    return this.#playtime?.errands.render();
  }

  #onPress(event: PointerEvent, sprite: Sprite | undefined): void {
    if (!sprite || event.button !== 0 || !event.isPrimary || this.isInUse || !this.offers('hand')) return;
    const { field } = this.#keeper;
    const [pointer, corner] = [field.pointerPosition(event), sprite.mover.position];
    const grip = { x: pointer.x - corner.x, y: pointer.y - corner.y };
    watchPress(field, event, async () => (await this.#load())?.lift(sprite, grip), this.#signal);
  }

  async #load(): Promise<Playtime | undefined> {
    const signal = this.#signal;
    try {
      const { Playtime } = await import('../alive/playtime.ts');
      if (signal.aborted) return undefined;
      return (this.#playtime ??= new Playtime(this.#keeper, signal));
    } catch (error) {
      this.#keeper.notifications.reportProblem('noPart', error);
      return undefined;
    }
  }
}
