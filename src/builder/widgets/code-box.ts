import { css, html, LitElement, type PropertyValues, type TemplateResult } from 'lit';
import { buttonStyles } from './button-styles.ts';
import { button } from './controls.ts';
import { define } from '../../forms/elements/define.ts';

const TAG = /(<\/?[a-z][^<>]*>)/i;
const PIECE = /(^<\/?[\w-]+|"[^"]*"|>$)/;

function colouredTag(text: string): unknown {
  const own = /^<\/?(val|pet)-/.test(text) ? 'own' : 'tag';
  // `split` puts what the pattern captures at the odd indexes, and the attributes' names between them.
  const classOf = (piece: string, at: number) => {
    if (at % 2 === 0) return 'key';
    return piece.startsWith('"') ? 'value' : own;
  };
  return text.split(PIECE).map((piece, at) => piece && html`<span class="code-${classOf(piece, at)}">${piece}</span>`);
}

const coloured = (code: string) => code.split(TAG).map((piece, at) => (at % 2 ? colouredTag(piece) : piece));

const codeStyles = css`
  :host {
    --accent: #7fd6a4;
    --on-accent: #10241a;
    --ink: #e7ece8;
    display: block;
    border: 1px solid light-dark(transparent, var(--line));
    border-radius: 0.75em;
    background: light-dark(#18221d, #101512);
    color: var(--ink);
  }
  pre {
    max-height: var(--code-height, 33em);
    direction: ltr;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
    margin: 0;
    padding: 0.9em 1em;
    overflow: auto;
    border-radius: 0 0 0.75em 0.75em;
    color-scheme: dark;
    font-size: 0.85em;
    line-height: 1.6;
    outline-offset: -3px;
  }
  .code-bar {
    display: flex;
    flex-wrap: wrap;
    gap: 0.75em;
    align-items: center;
    padding: 0.6em 1em;
    border-bottom: 1px solid #2f3d35;
    font-size: 0.9em;
  }
  .code-own {
    color: #7fe0a8;
    font-weight: 700;
  }
  .code-tag {
    color: #9db1a6;
  }
  .code-key {
    color: #a5cdf5;
  }
  .code-value {
    color: #f3cf8e;
  }
`;

/** Code with a button that copies it. `label` names the code, as in “snippet”. */
class CodeBox extends LitElement {
  static override styles = [buttonStyles, codeStyles];
  static override properties = { code: {}, label: {}, plain: { type: Boolean }, announcement: { state: true } };

  declare code: string;
  declare label: string;
  /** The code is not HTML. */
  declare plain: boolean;
  declare announcement: string;

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('code')) this.announcement = '';
  }

  protected override render(): TemplateResult {
    return html`<div class="code-bar">
        ${button(`Copy ${this.label}`, () => this.#copy(), { icon: 'copy', look: 'main' })}
        <span role="status">${this.announcement}</span>
      </div>
      <pre tabindex="0" role="group" aria-label=${this.label}><code>${this.plain ? this.code : coloured(this.code)}</code></pre>`;
  }

  async #copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(this.code);
      this.announcement = 'Copied.';
    } catch {
      const code = this.renderRoot.querySelector('code')!;
      // Safari's selectAllChildren() does not reach into a shadow root.
      getSelection()?.setBaseAndExtent(code, 0, code, code.childNodes.length);
      this.announcement = 'It is selected. Press Ctrl+C, or ⌘C on a Mac.';
    }
  }
}

define('fieldkeeper-code', CodeBox);
