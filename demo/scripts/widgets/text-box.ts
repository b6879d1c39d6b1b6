import { html, nothing, type TemplateResult } from 'lit';
import { AsyncDirective, directive } from 'lit/async-directive.js';
import { live } from 'lit/directives/live.js';

interface Settings {
  hint?: string;
  placeholder?: string;
  rows?: number;
  inputmode?: string;
  id?: string;
  /** Says what is wrong with the text, which is then not passed on. */
  check?: (text: string) => string | false | undefined;
}

type Arguments = [label: string, value: string, change: (text: string) => unknown, settings?: Settings];

let count = 0;

/** Shows what is being typed, not the tidied value that comes back, and keeps wrong text on show with its message. */
class TextBox extends AsyncDirective {
  readonly #id = `box-${++count}`;
  #arguments?: Arguments;
  #typed?: string;
  #problem = '';
  #typing = false;

  render(...given: Arguments): TemplateResult {
    const [label, value, , { hint, placeholder, rows, inputmode, id = this.#id } = {}] = given;
    if (!this.#typing && value !== this.#arguments?.[1]) [this.#typed, this.#problem] = [undefined, ''];
    this.#arguments = given;
    const text = live(this.#typed ?? value);
    const notes = `${this.#id}-notes`;
    const invalid = this.#problem ? 'true' : nothing;
    return html`<div class="box" @input=${this.#type} @focusout=${this.#leave}>
      <label for=${id}>${label}</label>
      ${
        rows
          ? html`<textarea id=${id} rows=${rows} .value=${text} spellcheck="false" placeholder=${placeholder ?? nothing}
              aria-describedby=${notes} aria-invalid=${invalid}></textarea>`
          : html`<input type="text" id=${id} .value=${text} autocomplete="off" placeholder=${placeholder ?? nothing}
              inputmode=${inputmode ?? nothing} aria-describedby=${notes} aria-invalid=${invalid}>`
      }
      <div id=${notes}>
        ${hint && html`<p class="hint">${hint}</p>`}
        <p class="trouble" aria-live="polite">${this.#problem}</p>
      </div>
    </div>`;
  }

  readonly #type = (event: Event) => {
    const [, , change, { check } = {}] = this.#arguments!;
    this.#typed = (event.target as HTMLInputElement).value;
    this.#typing = true;
    this.#problem = check?.(this.#typed.trim()) || '';
    if (!this.#problem) change(this.#typed.trim());
    this.#redraw();
  };

  readonly #leave = () => {
    this.#typing = false;
    if (!this.#problem) this.#typed = undefined;
    // Focus also leaves when the box is taken out, in the middle of a render.
    queueMicrotask(() => this.#redraw());
  };

  #redraw(): void {
    if (this.isConnected) this.setValue(this.render(...this.#arguments!));
  }
}

export const textBox = directive(TextBox);

/** Reads `1.5`, `1,5` or `1,500`. */
function numberFrom(text: string): number {
  const signed = text.replace(/\s/g, '').replace('−', '-');
  const plain = /^-?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/.test(signed)
    ? signed.replaceAll(',', '')
    : signed.replace(',', '.');
  return /^-?(\d+\.?\d*|\.\d+)$/.test(plain) ? Number(plain) : NaN;
}

interface Bounds {
  min?: number;
  max?: number;
  whole?: boolean;
  hint?: string;
}

export function numberBox(
  label: string,
  value: number | string,
  change: (value: number) => unknown,
  bounds: Bounds = {},
) {
  const { min = 0, max = 1e9, whole, hint } = bounds;
  const range = max < 1e9 ? ` from ${min} to ${max}` : min > -1e9 ? ` of ${min} or more` : '';
  const fits = (number: number) => number >= min && number <= max && (!whole || Number.isInteger(number));
  return textBox(label, String(value), (text) => change(numberFrom(text)), {
    hint,
    inputmode: min < 0 ? undefined : 'decimal',
    check: (text) => !fits(numberFrom(text)) && `Enter a ${whole ? 'whole ' : ''}number${range}`,
  });
}
