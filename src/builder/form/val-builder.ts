import type { TemplateResult } from 'lit';
import { benchStyles } from '../widgets/bench-styles.ts';
import { BuilderElement } from '../widgets/builder-element.ts';
import { buttonStyles } from '../widgets/button-styles.ts';
import { Workbench } from '../widgets/workbench.ts';
import { FormSteps } from './editors/steps.ts';
import { FORM_FORMAT, type FormWork } from './editors/work.ts';
import { formStyles } from './styles.ts';

/**
 * Makes a form's markup by pointing and choosing, beside a live preview.
 *
 * @tag val-builder
 * @attr {string} value - The markup that it opens with, and that a form's reset brings back.
 * @attr {string} name - The name under which a surrounding form posts the markup.
 * @attr {string} storage-key - Keeps the work in localStorage under this key, and opens it when no value is given.
 * @attr {boolean} no-snippet - Hides the snippet and its Copy button, for a page that saves the markup itself.
 * @prop {string} value - The markup now. What was set comes back byte for byte until it is edited. Empty starts afresh.
 * @prop {string} defaultValue - The markup that it opens with, and that a form's reset brings back.
 * @prop {string} name
 * @prop {string} storageKey
 * @slot actions - The page's own buttons, such as Save, at the end of the bar that stays in sight.
 * @cssprop --builder-top - How far below the top of the window its bar sticks, to clear a fixed header.
 * @fires {Event} input - The editor changed the markup.
 * @fires {Event} change - The editor finished a change. After typing, that is on leaving the box.
 */
export class ValBuilder extends BuilderElement<FormWork> {
  static override properties = { inbox: {}, inboxOnly: { attribute: 'inbox-only', type: Boolean } };
  static override styles = [buttonStyles, benchStyles, formStyles];

  /**
   * The address of an inbox that takes this form's answers. The builder offers it as the way to send.
   * @attr inbox
   */
  declare inbox: string | null | undefined;
  /**
   * With `inbox`, offers no other way to send, for a page that points every form at its inbox.
   * @attr inbox-only
   */
  declare inboxOnly: boolean | undefined;

  protected readonly bench: Workbench<FormWork> = new Workbench(this, FORM_FORMAT);
  readonly #steps = new FormSteps(this.bench);

  protected renderSteps(): TemplateResult {
    return this.#steps.render();
  }
}
