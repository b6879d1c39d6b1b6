import { html, nothing, type TemplateResult } from 'lit';
import { button } from './controls.ts';
import type { Workbench } from './workbench.ts';

/** The sticky bar: Undo and Redo, the status message, and shortcuts to the preview and the snippet. */
export function benchBar<Work>(bench: Workbench<Work>): TemplateResult {
  return html`<div class="bench-bar" role="group" aria-label="Your work">
    ${button('Undo', () => bench.undo(), { icon: 'undo', look: 'bare', off: !bench.canUndo })}
    ${button('Redo', () => bench.redo(), { icon: 'redo', look: 'bare', off: !bench.canRedo })}
    <p role="status">${bench.status}</p>
    <button type="button" class="button to-stage" @click=${() => bench.jumpTo('#stage-title')}>Try it</button>
    ${button('Get the snippet', () => bench.jumpTo('#snippet-title'), { look: 'main', id: 'to-snippet' })}
    <slot name="actions"></slot>
    ${bench.problem ? html`<p class="problem" role="alert">${bench.problem}</p>` : nothing}
  </div>`;
}
