// The two ways to edit a form: the builder, and a box for its HTML.
import { html } from 'hono/html';
import { isWholePage, withInbox } from '../../forms/with-inbox.ts';
import { builderOrBox } from '../editor-switch.ts';
import { notice, type Html } from '../layout.ts';
import { htmlField } from './form-frame.ts';

export interface Editing {
  markup: string;
  /** The address that takes the form's posts. */
  inbox: string;
  mistakes?: string[];
}

export function formEditor({ markup, inbox, mistakes }: Editing): Html {
  const onlyTheForm = 'This form came as a whole page. A change in the builder keeps only the form itself.';
  const builder = html`${isWholePage(markup) && notice('warning', onlyTheForm)}
    <p class="hint">Answers come to this form’s inbox, whichever way of sending is chosen.</p>
    <val-builder no-snippet inbox="${inbox}" value="${withInbox(markup, inbox)}"></val-builder>`;
  return builderOrBox(builder, htmlField(markup, mistakes), 'form-editor.js');
}
