// Choosing a place on the field for a pet or a decoration, by pointer or by arrow keys.
import { html, type TemplateResult } from 'lit';
import type { Action } from '../core/actions.ts';
import { inside, type Point } from '../core/path.ts';
import type { Decor, Pet, Size } from '../core/save.ts';
import { arrowStep } from '../field/arrow-keys.ts';
import { PLACEHOLDER } from '../field/look.ts';
import { DECOR_SIZE } from '../field/scenery.ts';
import { sizeOn } from '../field/sprite.ts';
import type { Panel } from './panel.ts';

/** How far an arrow key moves what is being placed, in px. */
const STEP_PX = 10;

interface Placeable {
  name: string;
  picture: unknown;
  size: Required<Size>;
  start: Point | undefined;
  /** Its element on the field, which is hidden while a new place is chosen. */
  original: HTMLElement | null | undefined;
  actionAt(spot: Point): Action;
  onPlaced?(): void;
}

/** A cover over the field, on which the pet or decoration follows the pointer until the visitor puts it down. */
export class Placement {
  readonly #panel: Panel;
  readonly #thing: Placeable;
  readonly #opener: HTMLElement | null;
  readonly #active = new AbortController();
  #spot: Point = { x: 0, y: 0 };
  #pressed = false;
  #saving = false;

  constructor(panel: Panel, thing: Placeable) {
    this.#panel = panel;
    this.#thing = thing;
    this.#opener = panel.root.activeElement as HTMLElement | null;
  }

  async start(): Promise<void> {
    const panel = this.#panel;
    const { field, host } = panel.keeper;
    const { size, start, original } = this.#thing;
    const { signal } = this.#active;

    panel.placement?.cancel();
    panel.placement = this;
    // A click anywhere in the view means that the visitor has changed their mind.
    panel.root.querySelector('.panel')?.addEventListener('click', () => this.cancel(), { signal, capture: true });
    panel.signal.addEventListener('abort', () => this.cancel(), { signal });
    original?.classList.add('lifted');
    field.popup.close();
    host.requestUpdate();

    await host.updateComplete;
    if (signal.aborted) return;
    this.#moveTo(start ?? { x: (field.scene.width - size.width) / 2, y: field.scene.height * 0.85 - size.height });
    const cover = panel.root.querySelector<HTMLElement>('.placing')!;
    cover.focus();
    cover.scrollIntoView({ block: 'nearest' });
  }

  /** Removes the cover without moving the focus. */
  cancel(): void {
    if (this.#active.signal.aborted) return;
    this.#active.abort();
    this.#thing.original?.classList.remove('lifted');
    this.#panel.placement = undefined;
    this.#panel.keeper.requestUpdate();
  }

  render(): TemplateResult {
    const { name, picture, size } = this.#thing;
    const hint = this.#panel.say('placing', { name });
    return html`<div
      class="cover placing"
      role="application"
      tabindex="0"
      aria-label=${hint}
      @pointermove=${this.#followPointer}
      @pointerdown=${this.#onPointerDown}
      @pointerup=${this.#onPointerUp}
      @touchend=${this.#onTouchEnd}
      @keydown=${this.#onKeyDown}
    >
      <p class="chip">${hint}</p>
      <span class="carried calm" .style=${`width:${size.width}px;height:${size.height}px`}>
        <span class="window">${picture}</span>
      </span>
    </div>`;
  }

  readonly #followPointer = (event: PointerEvent): void => {
    const { width, height } = this.#thing.size;
    const { x, y } = this.#panel.keeper.field.pointerPosition(event);
    this.#moveTo({ x: x - width / 2, y: y - height / 2 });
  };

  readonly #onPointerDown = (event: PointerEvent): void => {
    this.#pressed = event.button === 0;
    if (this.#pressed) this.#followPointer(event);
  };

  readonly #onPointerUp = (): void => {
    if (this.#pressed) void this.#place();
  };

  /** Prevents the click that follows a tap, which would fall on the pet that has just been placed. */
  readonly #onTouchEnd = (event: TouchEvent): void => {
    if (event.cancelable) event.preventDefault();
  };

  readonly #onKeyDown = (event: KeyboardEvent): void => {
    const step = arrowStep(event, STEP_PX);
    if (step) {
      this.#moveTo({ x: this.#spot.x + step.x, y: this.#spot.y + step.y });
    } else if (event.key === 'Enter' || event.key === ' ') {
      // A repeat comes from the key that started the placing, still held down.
      if (!event.repeat) void this.#place();
    } else if (event.key === 'Escape') {
      void this.#finish();
    } else {
      return;
    }
    event.preventDefault();
  };

  #moveTo({ x, y }: Point): void {
    if (this.#saving) return;
    const { scene } = this.#panel.keeper.field;
    const { width, height } = this.#thing.size;
    const bounds = { x: Math.floor(scene.width - width), y: Math.floor(scene.height - height) };
    this.#spot = inside({ x: Math.round(x), y: scene.roam ? bounds.y : Math.round(y) }, bounds);
    this.#panel.root.querySelector<HTMLElement>('.carried')!.style.translate = `${this.#spot.x}px ${this.#spot.y}px`;
  }

  async #place(): Promise<void> {
    if (this.#saving) return;
    this.#saving = true;
    const panel = this.#panel;
    const { name, actionAt, onPlaced } = this.#thing;
    if (await panel.run(actionAt(this.#spot))) {
      onPlaced?.();
      panel.showMessage(panel.say('placed', { name }));
    }
    if (!this.#active.signal.aborted) await this.#finish();
  }

  /** Removes the cover, and gives the focus back. */
  async #finish(): Promise<void> {
    const panel = this.#panel;
    this.cancel();
    // Render the message first, so that the browser scrolls the focused button out from under it.
    await panel.keeper.host.updateComplete;
    const target = this.#opener?.isConnected ? this.#opener : panel.root.getElementById('title');
    target?.focus({ preventScroll: !panel.byKeyboard });
  }
}

export async function placePet(panel: Panel, pet: Pet): Promise<void> {
  const { keeper, signal } = panel;
  await keeper.settled({ pictures: true });
  if (signal.aborted) return;
  const { field, gallery, config } = keeper;
  const look = gallery.look(pet.species, config) ?? PLACEHOLDER;
  const sprite = field.sprites.get(pet.id);
  await new Placement(panel, {
    name: pet.name,
    picture: look.held,
    size: sizeOn(field.scene, pet, look),
    start: sprite?.mover.position ?? pet.spot ?? undefined,
    original: sprite?.body,
    actionAt: (spot) => ({ type: 'place', id: pet.id, spot }),
    onPlaced: () => field.putDown(pet.id),
  }).start();
}

export async function placeDecor(panel: Panel, { id, item }: Pick<Decor, 'id' | 'item'>, start?: Point): Promise<void> {
  const { field, gallery, config } = panel.keeper;
  await new Placement(panel, {
    name: panel.titleOf('item', item),
    picture: gallery.itemNamed(item, config),
    size: { width: DECOR_SIZE, height: DECOR_SIZE },
    start,
    original: field.element.querySelector<HTMLElement>(`.decor[data-id="${CSS.escape(id)}"]`),
    actionAt: (spot) => ({ type: 'decorate', id, item, spot }),
  }).start();
}
