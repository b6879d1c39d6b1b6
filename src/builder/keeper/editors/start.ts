import { html, nothing, type TemplateResult } from 'lit';
import { button } from '../../widgets/controls.ts';
import { textBox } from '../../widgets/text-box.ts';
import type { KeeperDesign } from '../design/design.ts';
import { KEEPER_FORMAT, type Bench } from './bench.ts';

/** The ways to put another game in the builder: a pasted snippet, or the first design. */
export class KeeperStart {
  readonly #bench: Bench;
  #isPasting = false;
  #pasted = '';
  #problem = '';

  constructor(bench: Bench) {
    this.#bench = bench;
  }

  render(): TemplateResult {
    const startAgain = () => this.#use(KEEPER_FORMAT.first(''), 'Started again. Undo brings your game back.');
    return html`<div class="card start stack">
      <div class="actions">
        <button type="button" class="button" aria-expanded=${this.#isPasting} @click=${() => this.#togglePasting()}
        >Open a snippet</button>
        ${button('Start again', startAgain, { icon: 'remove' })}
      </div>
      ${this.#isPasting ? this.#pasteBox() : nothing}
    </div>`;
  }

  #pasteBox(): TemplateResult {
    const remember = (text: string) => {
      this.#pasted = text;
      this.#bench.redraw();
    };
    const hint = 'Whatever the builder has no box for is kept.';
    return html`${textBox('Your game’s HTML', this.#pasted, remember, { id: 'pasted', rows: 7, hint })}
      <p class="problem" role="alert">${this.#problem}</p>
      <div>${button('Use this game', () => this.#usePasted(), { look: 'main' })}</div>`;
  }

  #togglePasting(): void {
    this.#isPasting = !this.#isPasting;
    this.#bench.redraw();
    void this.#bench.focus('#pasted');
  }

  #usePasted(): void {
    try {
      this.#use(KEEPER_FORMAT.read(this.#pasted), 'Opened your game. Undo brings the last one back.');
      void this.#bench.focus('#species-title');
    } catch (error) {
      this.#problem = (error as Error).message;
      this.#bench.redraw();
    }
  }

  #use(design: KeeperDesign, announcement: string): void {
    this.#isPasting = false;
    this.#problem = '';
    this.#bench.edit((work) => Object.assign(work, { source: undefined }, design), announcement);
  }
}
