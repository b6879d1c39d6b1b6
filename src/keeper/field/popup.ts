import type { showCard } from './card.ts';
import type { Scene, Sprite } from './sprite.ts';

/** The card beside the pet that is hovered or focused. That pet stands still while it shows. */
export class Popup {
  readonly element = Object.assign(document.createElement('div'), { id: 'popup', role: 'tooltip', hidden: true });
  readonly #scene: () => Scene;
  #hovered: Sprite | undefined;
  #focused: Sprite | undefined;
  /** The pet whose popup Escape closed. It stays closed until the pointer has left. */
  #dismissed: Sprite | undefined;
  #open: Sprite | undefined;
  #show: typeof showCard | undefined;
  #fetching = false;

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
    on('pointerenter', () => this.#fetchCard());
    on('pointerleave', () => hover());
    // The focus that a click leaves behind would hold the pet after the pointer has gone.
    on('mousedown', (event) => (pressed = spriteAt(event)));
    on('focusin', (event) => spriteAt(event) !== pressed && this.pin(spriteAt(event)));
    on('focusout', () => {
      this.#focused = undefined;
      this.update();
    });
    const press = (event: KeyboardEvent) => {
      pressed = undefined;
      // A screen reader speaks the description as the focus arrives, so it has to be here by then.
      this.#fetchCard();
      if (event.key !== 'Escape' || !this.#open) return;
      event.preventDefault();
      this.#dismissed = this.#hovered;
      this.close();
    };
    document.addEventListener('keydown', press, { signal, capture: true });
    document.addEventListener('pointerdown', () => this.#focused && !this.#hovered && this.close(), { signal });
    for (const type of ['scroll', 'resize'])
      window.addEventListener(type, () => this.update(), { signal, capture: true });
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
    element.hidden = !(sprite && this.#show);
    if (!sprite) return;
    this.#show?.(element, sprite, this.#scene());
    this.#fetchCard();
  }

  /** If the card does not come, the visitor's next move asks again. */
  #fetchCard(): void {
    if (this.#fetching) return;
    this.#fetching = true;
    import('./card.ts').then(
      ({ showCard }) => {
        this.#show = showCard;
        this.update();
      },
      () => (this.#fetching = false),
    );
  }
}
