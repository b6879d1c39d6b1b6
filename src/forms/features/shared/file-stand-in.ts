// What the visitor sees in place of a file input. The input stays the one that is named, posted and validated.
import { css, type CSSResult } from 'lit';
import { GENERATED } from '../../controllers/draw.ts';
import { fieldOf, type FieldController } from '../../controllers/field-controller.ts';
import { dispatchEditEvents, writeValue, type Control } from '../../controls.ts';
import { make, setAttribute, tokensOf } from '../../dom.ts';
import { adoptLooks } from '../../looks.ts';

/** On the input. Its value is the appearance that stands in for it. */
const REPLACED = 'data-val-replaced';

// It can still take the focus, which a script or the browser's own validation may give it.
export const concealedInput = css`
  [data-val-replaced] {
    position: absolute !important;
    width: 1px !important;
    height: 1px !important;
    padding: 0 !important;
    opacity: 0 !important;
    pointer-events: none;
  }
  /* In the inline layout, the stand-in takes the column of the input, level with the top of the label. */
  [data-val-layout='inline']:has([data-val-replaced]) {
    align-items: start !important;
    > label {
      grid-column: 1 !important;
      margin-top: 0.5em;
    }
  }
`;

export const asksFor = ({ host, controls }: FieldController, appearance: string): boolean =>
  host?.matches(`[appearance~=${appearance} i]`) === true && controls.length === 1 && controls[0]!.type === 'file';

/** Takes a stand-in out of a field, or the dead one that came with a copy of the field's markup. */
export function removeStandIn({ element, controls }: FieldController, appearance: string): void {
  element.querySelector(`.val-${appearance}`)?.remove();
  const control = controls[0]!;
  if (control.getAttribute(REPLACED) !== appearance) return;
  for (const name of [REPLACED, 'tabindex', 'aria-hidden']) control.removeAttribute(name);
}

/** It draws in a shadow root, where nothing is taken for a control of the form or for a part of the field's label. */
export abstract class FileStandIn {
  protected readonly field: FieldController;
  protected readonly box: HTMLElement;
  protected readonly shadow: ShadowRoot;
  readonly #appearance: string;

  constructor(field: FieldController, appearance: string, looks: CSSResult) {
    this.field = field;
    this.#appearance = appearance;
    this.box = make('div', { class: `val-${appearance}`, [GENERATED]: '' });
    this.shadow = this.box.attachShadow({ mode: 'open' });
    adoptLooks(this.shadow, looks);
    // The form then knows when the visitor is in the field, and when they leave it.
    fieldOf.set(this.box, field);
    // The page hears of a change from the file input alone.
    this.shadow.addEventListener('input', (event) => event.stopPropagation());
  }

  abstract focus(): void;

  /** The input has been clicked, through its label or by a script. */
  abstract activate(): void;

  /** The form has been reset, and the input is empty. */
  abstract reset(): void;

  protected abstract render(): void;

  protected get control(): Control {
    return this.field.controls[0]!;
  }

  protected get files(): File[] {
    return [...this.control.files!];
  }

  protected get isLocked(): boolean {
    return this.control.matches(':disabled,[readonly]');
  }

  protected get isInvalid(): boolean {
    return this.field.feedback.shown.length > 0;
  }

  /** The input's hint and message. `aria-describedby` cannot reach them from a shadow root. */
  protected get description(): string {
    const { root } = this.field.form;
    return tokensOf(this.control, 'aria-describedby')
      .map((id) => root.getElementById(id)?.textContent ?? '')
      .join(' ');
  }

  /** Safe to call repeatedly. It also restores whatever a framework's re-render has removed. */
  draw(): void {
    // A listener to the visitor's change may have taken the field or its attribute away.
    if (!this.field.isListed || !asksFor(this.field, this.#appearance)) return;
    this.field.form.quietly(() => {
      this.#takePlace();
      this.render();
    });
  }

  /** Puts files in the input, on the visitor's behalf. */
  protected enter(files: File[]): void {
    writeValue([this.control], this.field.definition, files);
    dispatchEditEvents([this.control]);
  }

  #takePlace(): void {
    const { box, control, field } = this;
    const host = field.element;
    if (!host.contains(box)) {
      removeStandIn(field, this.#appearance);
      const label = control.closest('label');
      (label && host.contains(label) ? label : control).after(box);
    }
    setAttribute(control, REPLACED, this.#appearance);
    setAttribute(control, 'tabindex', '-1');
    setAttribute(control, 'aria-hidden', 'true');
    box.toggleAttribute('unstyled', host.closest('[unstyled]') !== null);
  }
}
