import { html, nothing, type TemplateResult } from 'lit';
import { AsyncDirective, directive } from 'lit/async-directive.js';
import { live } from 'lit/directives/live.js';

interface Settings {
  hint?: string;
  placeholder?: string;
  /** Makes it a `<textarea>` with this many rows. */
  rows?: number;
  inputmode?: string;
  id?: string;
  /** Says what is wrong with the text, which is then not passed on. */
  check?: (text: string) => string | false | undefined;
  /** Text that the owner of the box has refused. It is shown in place of the value, with its problem. */
  refused?: { text: string; problem: string };
}

/** `before` is the value that the box had when this run of typing began. */
type Change = (text: string, before: string) => unknown;
type Arguments = [label: string, value: string, change: Change, settings?: Settings];

let count = 0;

/** Shows what is being typed, not the trimmed value that comes back, and keeps wrong text on show with its message. */
class TextBox extends AsyncDirective {
  readonly #id = `box-${++count}`;
  #arguments?: Arguments;
  #typed?: string;
  #problem = '';
  #typing = false;
  #before = '';

  render(...given: Arguments): TemplateResult {
    const [label, value, , { hint, placeholder, rows, inputmode, refused, id = this.#id } = {}] = given;
    const [, previousValue] = this.#arguments ?? [];
    if (!this.#typing && value !== previousValue) {
      this.#typed = undefined;
      this.#problem = '';
    }
    this.#arguments = given;
    const text = live(this.#typed ?? refused?.text ?? value);
    const problem = refused?.problem ?? this.#problem;
    const notes = `${this.#id}-notes`;
    const invalid = problem ? 'true' : nothing;
    return html`<div class="box" @input=${this.#type} @focusout=${this.#leave}>
      <label for=${id}>${label}</label>
      ${
        rows
          ? html`<textarea id=${id} dir="ltr" rows=${rows} .value=${text} spellcheck="false" placeholder=${placeholder ?? nothing}
              aria-describedby=${notes} aria-invalid=${invalid}></textarea>`
          : html`<input type="text" id=${id} dir="auto" .value=${text} autocomplete="off" placeholder=${placeholder ?? nothing}
              inputmode=${inputmode ?? nothing} aria-describedby=${notes} aria-invalid=${invalid}>`
      }
      <div id=${notes}>
        ${hint && html`<p class="hint">${hint}</p>`}
        <p class="problem" aria-live="polite">${problem}</p>
      </div>
    </div>`;
  }

  readonly #type = (event: Event) => {
    const [, value, change, { check } = {}] = this.#arguments!;
    if (!this.#typing) this.#before = value;
    this.#typed = (event.target as HTMLInputElement).value;
    this.#typing = true;
    this.#problem = check?.(this.#typed.trim()) || '';
    if (!this.#problem) change(this.#typed.trim(), this.#before);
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
