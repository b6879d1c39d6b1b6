import { html, type TemplateResult } from 'lit';
import { createRef, ref } from 'lit/directives/ref.js';
import type { Point } from '../core/path.ts';
import { changing } from '../changing-text.ts';
import { arrowStep } from '../field/arrow-keys.ts';
import type { Keeper } from '../keeper.ts';

/** How far an arrow key moves the aim, in px. */
const STEP_PX = 20;

/** What the visitor is choosing on the field. Points are from the field's top left. */
export interface Aim {
  readonly hint: string;
  render?(): unknown;
  /** The pointer has moved. */
  point(at: Point): void;
  press(at: Point): void;
  release(at: Point): void;
  /** An arrow key was pressed. */
  step(by: Point): void;
  /** Enter or Space was pressed. */
  confirm(): void;
  /** The cover has closed, whether or not the choice was made. */
  end?(): void;
}

/** Lies over the field, and passes the pointer and the keys to an aim. */
export class Cover {
  readonly #keeper: Keeper;
  readonly #aim: Aim;
  readonly #opener: HTMLElement;
  readonly #open = new AbortController();
  readonly #element = createRef<HTMLElement>();
  #isPressed = false;

  constructor(keeper: Keeper, aim: Aim, opener: HTMLElement) {
    this.#keeper = keeper;
    this.#aim = aim;
    this.#opener = opener;
  }

  get isOpen(): boolean {
    return !this.#open.signal.aborted;
  }

  async open(): Promise<void> {
    const { host, field } = this.#keeper;
    // A press on a toy's button does not count, because its click closes the cover.
    const closeIfElsewhere = (event: Event) => {
      const path = event.composedPath();
      if (!path.includes(this.#element.value!) && !path.includes(this.#opener.parentElement!)) this.close();
    };
    const options = { signal: this.#open.signal, capture: true };
    document.addEventListener('pointerdown', closeIfElsewhere, options);
    document.addEventListener('focusin', closeIfElsewhere, options);
    // A move of the focus within a shadow root is not reported outside it.
    host.renderRoot.addEventListener('focusin', closeIfElsewhere, options);
    this.#opener.parentElement!.addEventListener('keydown', (event) => this.#closeOnEscape(event), options);
    field.popup.close();
    host.requestUpdate();
    await host.updateComplete;
    if (this.isOpen) this.#element.value?.focus({ preventScroll: true });
  }

  /** If the cover has the focus, gives it back to the button that opened the cover. */
  close(): void {
    if (!this.isOpen) return;
    this.#open.abort();
    if (this.#element.value?.matches(':focus')) this.#opener.focus({ preventScroll: true });
    this.#aim.end?.();
    this.#keeper.requestUpdate();
  }

  render(): TemplateResult {
    const { hint } = this.#aim;
    return html`<div
      class="cover aiming"
      role="application"
      tabindex="0"
      aria-label=${hint}
      ${ref(this.#element)}
      @pointermove=${this.#onPointerMove}
      @pointerdown=${this.#onPointerDown}
      @pointerup=${this.#onPointerUp}
      @touchstart=${this.#onTouchStart}
      @keydown=${this.#onKeyDown}
    >
      <p class="chip">${changing(hint)}</p>
      ${this.#aim.render?.()}
    </div>`;
  }

  readonly #onPointerMove = (event: PointerEvent): void => this.#aim.point(this.#keeper.field.pointerPosition(event));

  readonly #onPointerDown = (event: PointerEvent): void => {
    if (event.button !== 0 || !event.isPrimary) return;
    this.#isPressed = true;
    this.#element.value!.setPointerCapture(event.pointerId);
    this.#aim.press(this.#keeper.field.pointerPosition(event));
  };

  readonly #onPointerUp = (event: PointerEvent): void => {
    if (!this.#isPressed || !event.isPrimary) return;
    this.#isPressed = false;
    this.#aim.release(this.#keeper.field.pointerPosition(event));
  };

  /** Prevents the click that follows a tap, which would fall on whatever is under the cover once it has gone. */
  readonly #onTouchStart = (event: TouchEvent): void => {
    if (event.cancelable) event.preventDefault();
  };

  readonly #onKeyDown = (event: KeyboardEvent): void => {
    this.#closeOnEscape(event);
    const step = arrowStep(event, STEP_PX);
    const confirms = event.key === 'Enter' || event.key === ' ';
    if (step || confirms) event.preventDefault();
    if (step) this.#aim.step(step);
    // A repeat comes from the key that opened the cover, still held down.
    if (confirms && !event.repeat) this.#aim.confirm();
  };

  #closeOnEscape(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    this.close();
  }
}
