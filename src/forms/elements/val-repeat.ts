import { ROWS } from '../../core/definition/rows.ts';
import { isPageLoading } from '../dom.ts';
import { PromptElement, TEXT } from './prompt-element.ts';

/**
 * Repeats its children as rows, with Add and Remove. A field `qty` in it posts as `rows[0][qty]`.
 *
 * @tag val-repeat
 * @attr {string} name - The name of the list.
 * @attr {string} label - What one row is called, such as `Ticket`.
 * @attr {number} min - The fewest rows, and how many there are at first. The default is 1.
 * @attr {number} max - The most rows. The default and the limit are 1,000.
 * @attr {string} add-label - The text of the Add button.
 * @attr {string} remove-label - The text of the Remove buttons.
 * @fires {ValRowEvent} val-row-add - A row is on the page with its fields, so a widget can be started in it. The first rows fire it too.
 * @fires {ValRowEvent} val-row-remove - A row is about to be removed.
 */
export class ValRepeat extends PromptElement {
  static override properties = {
    name: TEXT,
    label: TEXT,
    min: TEXT,
    max: TEXT,
    addLabel: { ...TEXT, attribute: 'add-label' },
    removeLabel: { ...TEXT, attribute: 'remove-label' },
  };

  declare name: string;
  declare label: string;
  declare min: string | number;
  declare max: string | number;
  declare addLabel: string;
  declare removeLabel: string;

  /**
   * A copy of its children from before the page's scripts started widgets on them.
   * @internal
   */
  written: DocumentFragment | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    if (isPageLoading()) document.addEventListener('readystatechange', () => this.#copyChildren(), { once: true });
    else this.#copyChildren();
  }

  #copyChildren(): void {
    if (this.written || this.hasAttribute(ROWS)) return;
    // In a template's document, the copies of custom elements stay inert.
    const { content } = document.createElement('template');
    for (const child of this.childNodes) content.append(content.ownerDocument.importNode(child, true));
    this.written = content;
  }

  /** Its children are the author's, so Lit gets a root off the page for its comment marker. */
  protected override createRenderRoot(): DocumentFragment {
    return new DocumentFragment();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'val-repeat': ValRepeat;
  }
}
