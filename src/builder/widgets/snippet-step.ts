import { html, type TemplateResult } from 'lit';
import './code-box.ts';
import { reminderList, step } from './controls.ts';

/** A builder's last step: the snippet, and how to add Fieldkeeper's script to a site. */
export const snippetStep = (snippet: string, script: string, reminders: string[]): TemplateResult =>
  step(
    'snippet',
    'Copy your snippet',
    html`${reminderList(reminders)}
      <p class="hint">Paste it where your site takes HTML: a Custom HTML block, or an editor’s source view.</p>
      <fieldkeeper-code label="snippet" .code=${snippet}></fieldkeeper-code>
      <details>
        <summary>First time? Add Fieldkeeper to your site</summary>
        <p>On WordPress, install the plugin, <code>fieldkeeper-wordpress.zip</code>, and that is all. Anywhere else,
          upload Fieldkeeper’s <code>dist</code> folder to your site as <code>fieldkeeper</code>, and put this line in each page once.</p>
        <fieldkeeper-code label="script line" .code=${`<script src="/fieldkeeper/${script}.classic.js"></script>`}></fieldkeeper-code>
      </details>`,
  );
