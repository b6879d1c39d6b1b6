import { html, type TemplateResult } from 'lit';
import { say } from '../../core/messages.ts';
import { localeAt } from '../dom.ts';
import type { InboxController } from '../features/inbox/inbox-controller.ts';
import { hostLooks } from '../looks.ts';
import { PromptElement, TEXT } from './prompt-element.ts';

/**
 * Shows a form's received entries to its owner, with search, folders, downloads and a summary.
 *
 * @tag val-inbox
 * @attr {string} src - The form's API address.
 * @attr {string} formats - The downloads on offer, with spaces between them. The default is `csv json`.
 * @attr {string} entry - The id of an entry to open.
 * @attr {string} headers - More headers for each request, as a JSON object.
 * @slot - What shows until the inbox has loaded.
 * @csspart tabs - The row of folders and Summary.
 * @csspart button - Each button, and each link that looks like one.
 * @csspart search - The search box.
 * @csspart list - The table of entries.
 * @csspart row - An entry in that table. It is also `unread` until it has been opened.
 * @csspart entry - The open entry.
 * @csspart chart - Each card of the summary.
 * @csspart notice - The bar that holds Undo, a failure, or the actions for selected entries.
 */
export class ValInbox extends PromptElement {
  static override styles = hostLooks;
  // Headers may hold a secret, so they are not reflected.
  static override properties = { src: TEXT, formats: TEXT, entry: TEXT, headers: {} };

  /** The form's API address. */
  declare src: string;
  /** The downloads on offer, with spaces between them. The default is `csv json`. */
  declare formats: string;
  /** The id of an entry to open. */
  declare entry: string;
  /** More headers: the attribute's JSON, what `fetch` takes, or a function that gives that for each request. */
  declare headers: string | HeadersInit | (() => HeadersInit | Promise<HeadersInit>) | null | undefined;

  /** Its code loads when the element is first on a page. */
  #controller?: InboxController;
  #loading?: Promise<unknown>;

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    this.#loading = import('../features/inbox/inbox-controller.ts').then(
      ({ InboxController }) => (this.#controller ??= new InboxController(this)),
      () => (this.textContent = say('unavailable', localeAt(this))),
    );
  }

  protected override render(): TemplateResult {
    return this.#controller?.render() ?? html`<slot></slot>`;
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    await this.#loading;
    return super.getUpdateComplete();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'val-inbox': ValInbox;
  }
}
