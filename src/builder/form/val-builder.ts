import type { TemplateResult } from 'lit';
import { benchStyles } from '../widgets/bench-styles.ts';
import { BuilderElement } from '../widgets/builder-element.ts';
import { buttonStyles } from '../widgets/button-styles.ts';
import { Workbench } from '../widgets/workbench.ts';
import { FormSteps } from './editors/steps.ts';
import { FORM_FORMAT, type FormWork } from './editors/work.ts';
import { formStyles } from './styles.ts';

/**
 * A visual editor for a form's markup, with a live preview. It is a form control, whose value is the markup.
 *
 * @tag val-builder
 * @attr {string} value - The initial markup, which a form's reset restores.
 * @attr {string} name - The name under which a surrounding form posts the markup.
 * @attr {string} storage-key - Saves the design in localStorage under this key, and reopens it when no value is given.
 * @attr {boolean} no-snippet - Hides the snippet and its Copy button, for a page that saves the markup itself.
 * @prop {string} value - The current markup. It is exactly what was set until the user edits it. An empty value starts a new design.
 * @prop {string} defaultValue - The initial markup, which a form's reset restores.
 * @prop {string} name
 * @prop {string} storageKey
 * @slot actions - The page's own buttons, such as Save, at the end of the builder's sticky bar.
 * @cssprop --builder-top - The gap between the top of the window and the sticky bar. Set it to the height of a fixed header.
 * @fires {Event} input - The user changed the markup.
 * @fires {Event} change - The user finished a change. For typing, it fires when the focus leaves the text box.
 */
export class ValBuilder extends BuilderElement<FormWork> {
  static override properties = { inbox: {}, inboxOnly: { attribute: 'inbox-only', type: Boolean } };
  static override styles = [buttonStyles, benchStyles, formStyles];

  /**
   * The address of an inbox for this form's answers. The builder fills it in for “To my inbox”.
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
