import { html, nothing, type TemplateResult } from 'lit';
import { PromptElement, TEXT } from './prompt-element.ts';

/** What the popup and its close button are called, in the form's language. */
interface HelpWords {
  title: string;
  close: string;
}

/**
 * A help button and its popup. The popup's buttons with a `value`, or its own controls, fill a field.
 *
 * @tag val-help
 * @attr {string} for - The name of the field. The default is the `<val-field>` around it.
 * @attr {string} label - The text of the button, in place of a question mark.
 * @slot - What the popup holds.
 * @csspart button - The button that opens the popup.
 * @csspart popup - The popup.
 * @csspart close - The button that closes the popup.
 */
export class ValHelp extends PromptElement {
  static override properties = {
    for: TEXT,
    label: TEXT,
    /** @internal */
    words: { state: true },
    /** @internal */
    isOpen: { state: true },
  };

  /** The name of the field. The default is the `<val-field>` around it. */
  declare for: string;
  /** The text of the button, in place of a question mark. */
  declare label: string;
  /** @internal Missing until the help feature has loaded. Nothing shows until then, not even the children. */
  declare words: HelpWords | undefined;
  /** @internal */
  declare isOpen: boolean | undefined;

  /** @internal Renders at once, so that the button is there when the form's update is complete. */
  showWords(words: HelpWords): void {
    this.words = words;
    this.performUpdate();
  }

  protected override render(): TemplateResult | typeof nothing {
    const { label, words } = this;
    if (!words) return nothing;
    // Without `tabindex`, Safari gives a click's focus to an ancestor. That closes the popup, and the click opens it again.
    return html`<button part="button" type="button" popovertarget="popup" tabindex="0" aria-haspopup="dialog"
        aria-expanded=${this.isOpen === true} aria-label=${label ? nothing : words.title}>${label || '?'}</button
      ><div part="popup" id="popup" popover role="dialog" tabindex="-1" autofocus aria-label=${words.title}
        ><button part="close" type="button" popovertarget="popup" aria-label=${words.close}>×</button><slot></slot
      ></div>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'val-help': ValHelp;
  }
}
