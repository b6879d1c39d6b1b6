import { html, type TemplateResult } from 'lit';
import { createRef, ref } from 'lit/directives/ref.js';
import { inside, type Point } from '../core/path.ts';
import type { Field } from '../field/field.ts';
import { renderDrawing } from '../field/pictures.ts';
import type { Aim } from './cover.ts';
import { ERRANDS, type ErrandKind } from './errands.ts';

/** Choosing where the ball or the food goes. Its picture takes the place of the cursor. */
export class ToyAim implements Aim {
  readonly hint: string;
  readonly #field: Field;
  readonly #kind: ErrandKind;
  readonly #onChoice: (spot: Point) => void;
  readonly #marker = createRef<HTMLElement>();
  #spot: Point;

  constructor(field: Field, kind: ErrandKind, hint: string, onChoice: (spot: Point) => void) {
    this.hint = hint;
    this.#field = field;
    this.#kind = kind;
    this.#onChoice = onChoice;
    this.#spot = { x: field.scene.width * 0.2, y: field.scene.height * 0.8 };
  }

  render(): TemplateResult {
    const { x, y } = this.#spot;
    return html`<span class="marker" .style=${`translate:${x}px ${y}px`} ${ref(this.#marker)}>${renderDrawing(ERRANDS[this.#kind].picture)}</span>`;
  }

  point(at: Point): void {
    const { width, height } = this.#field.scene;
    this.#spot = inside(at, { x: width, y: height });
    this.#marker.value?.style.setProperty('translate', `${this.#spot.x}px ${this.#spot.y}px`);
  }

  press(at: Point): void {
    this.point(at);
  }

  release(at: Point): void {
    this.point(at);
    this.confirm();
  }

  step(by: Point): void {
    this.point({ x: this.#spot.x + by.x, y: this.#spot.y + by.y });
  }

  confirm(): void {
    this.#onChoice(this.#spot);
  }
}
