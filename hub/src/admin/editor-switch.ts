// A builder, and a box for the same HTML. The box is the one that is posted.
import { html } from 'hono/html';
import type { Html } from './layout.ts';

/** The script shows the builder and the buttons that switch to it, so without script there is only the box. */
export const builderOrBox = (builder: Html, box: Html, script: string): Html =>
  html`<div class="editor-switch" role="group" aria-label="Edit with" hidden>
      <button type="button" class="plain" data-editor="builder">Builder</button>
      <button type="button" class="plain" data-editor="html">HTML</button>
    </div>
    <div id="builder-editor" hidden>${builder}</div>
    <div id="html-editor" class="card">${box}</div>
    <script type="module" src="/admin/assets/${script}"></script>`;
