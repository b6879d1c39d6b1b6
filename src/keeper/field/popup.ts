import { html, render, type LitElement, type TemplateResult } from 'lit';
import { changing } from '../changing-text.ts';
import { localeOf } from '../languages/index.ts';
import { positionCard, scrollCardIntoView } from './card-position.ts';
import { renderFacts } from './facts.ts';
import type { Scene, Sprite } from './sprite.ts';

const POPUP_ID = 'popup';
/** How far outside the card the pointer still counts as on it, in px. It spans the gap from the pet. */
const CARD_REACH = 11;

/** The card beside the pet that is hovered or focused. That pet stands still while it shows. */
export class Popup {
  readonly #host: LitElement;
  readonly #scene: () => Scene;
  #hovered: Sprite | undefined;
  #focused: Sprite | undefined;
  /** The pet that the mouse last pressed, until a key is pressed. */
  #pressed: Sprite | undefined;
  /** The pet whose popup Escape closed. It stays closed until the pointer has left. */
  #dismissed: Sprite | undefined;
  #open: Sprite | undefined;
  readonly #scrolledTo = new WeakSet<Sprite>();

  constructor(host: LitElement, scene: () => Scene) {
    this.#host = host;
    this.#scene = scene;
  }

  get #element(): HTMLElement | null {
    return this.#host.renderRoot.querySelector(`#${POPUP_ID}`);
  }

  /**
   * The empty card. `update` fills it with a render of its own, so that a hover or a scroll does not render the open
   * view again: a ledger of 500 pets takes about 30 ms.
   */
  render(): TemplateResult {
    return html`<div id=${POPUP_ID} part="popup" role="tooltip" hidden></div>`;
  }

  listen(stage: HTMLElement, spriteAt: (event: Event) => Sprite | undefined, signal: AbortSignal): void {
    // This is not `pointerover`, so a pet that walks under a resting pointer keeps walking.
    const onPointerMove = (event: PointerEvent) => {
      const isOverCard = this.#element!.contains(event.target as Node);
      if (event.pointerType !== 'touch' && !isOverCard) this.#hover(spriteAt(event));
    };
    const onMouseDown = (event: MouseEvent) => {
      this.#pressed = spriteAt(event);
    };
    // Focus from a click is ignored, or the pet would stay still after the pointer has gone.
    const onFocusIn = (event: FocusEvent) => {
      if (spriteAt(event) !== this.#pressed) this.pin(spriteAt(event));
    };
    const onFocusOut = () => {
      this.#focused = undefined;
      this.update();
    };
    const onPointerDownAnywhere = () => {
      if (this.#focused && !this.#hovered) this.close();
    };

    stage.addEventListener('pointermove', onPointerMove, { signal });
    stage.addEventListener('pointerleave', () => this.#hover(undefined), { signal });
    stage.addEventListener('mousedown', onMouseDown, { signal });
    stage.addEventListener('focusin', onFocusIn, { signal });
    stage.addEventListener('focusout', onFocusOut, { signal });
    document.addEventListener('keydown', (event) => this.#onKeyDown(event), { signal, capture: true });
    document.addEventListener('pointerdown', onPointerDownAnywhere, { signal });
    window.addEventListener('scroll', () => this.update(), { signal, capture: true });
    window.addEventListener('resize', () => this.update(), { signal, capture: true });
  }

  /** Follows a pointer whose events go to the page, because the pets let clicks through. */
  pointerMoved(event: PointerEvent, sprite: Sprite | undefined): void {
    if (event.pointerType !== 'touch' && !this.#isOverCard(event)) this.#hover(sprite);
  }

  pointerLeft(): void {
    this.#hover(undefined);
  }

  isOpenFor(sprite: Sprite | undefined): boolean {
    return sprite !== undefined && sprite === this.#open;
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
    const element = this.#element;
    if (!element) return;
    // The pointer that threw a ball is still on the field, and must not stop the pet that runs for it.
    if (this.#hovered?.mover.isOnErrand) this.#hovered = undefined;
    const sprite = [this.#hovered, this.#focused].find((each) => each?.body.isConnected && !each.mover.isOnErrand);
    if (sprite !== this.#open) {
      this.#open?.hold(this, false);
      this.#open?.body.removeAttribute('aria-describedby');
      sprite?.hold(this, true);
      sprite?.body.setAttribute('aria-describedby', POPUP_ID);
      this.#open = sprite;
    }
    element.hidden = !sprite;
    if (!sprite) return;

    const { pet } = sprite;
    const scene = this.#scene();
    render(
      html`<b class="name">${changing(pet.name)}</b> ${renderFacts(pet, scene.config, localeOf(element))}`,
      element,
    );
    positionCard(element, sprite, scene);
    this.#scrollOncePerFocus(element, sprite, scene);
  }

  /** Brings the card into view when its pet gets the keyboard's focus, and then leaves scrolling to the visitor. */
  #scrollOncePerFocus(element: HTMLElement, sprite: Sprite, scene: Scene): void {
    if (this.#scrolledTo.has(sprite) || !sprite.body.matches(':focus-visible')) return;
    this.#scrolledTo.add(sprite);
    sprite.body.addEventListener('blur', () => this.#scrolledTo.delete(sprite), { once: true });
    // The browser does its own scrolling to the pet after the focus event.
    requestAnimationFrame(() => {
      if (this.isOpenFor(sprite)) scrollCardIntoView(element, sprite, scene);
    });
  }

  #isOverCard({ clientX, clientY }: PointerEvent): boolean {
    if (!this.#open) return false;
    const { left, right, top, bottom } = this.#element!.getBoundingClientRect();
    return Math.max(left - clientX, clientX - right, top - clientY, clientY - bottom) <= CARD_REACH;
  }

  #hover(sprite: Sprite | undefined): void {
    if (sprite !== this.#dismissed) this.#dismissed = undefined;
    if (sprite === this.#hovered || this.#dismissed) return;
    this.#hovered = sprite;
    this.update();
  }

  #onKeyDown(event: KeyboardEvent): void {
    this.#pressed = undefined;
    if (event.key !== 'Escape' || !this.#open) return;
    event.preventDefault();
    this.#dismissed = this.#hovered;
    this.close();
  }
}
