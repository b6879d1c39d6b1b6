import { nothing, type TemplateResult } from 'lit';
import { say } from '../../core/messages.ts';
import { localeAt, make } from '../dom.ts';
import type { ExportOptions } from '../features/records/export.ts';
import type { RecordsController } from '../features/records/records-controller.ts';
import { PromptElement, TEXT } from './prompt-element.ts';

/**
 * Shows the records that `send="local"` has stored in this browser, with delete and download.
 *
 * @tag val-records
 * @attr {string} collection - The name that the form stores under.
 * @attr {string} separator - Between the cells of a downloaded CSV. The default is a comma.
 * @attr {boolean} unstyled - Turns the default looks off.
 */
export class ValRecords extends PromptElement {
  static override properties = { collection: TEXT };

  declare collection: string;

  /** Its code loads when the element is first on a page. */
  #controller?: RecordsController;
  #loading?: Promise<unknown>;

  /** Resolves to the records as text. */
  async export(options?: ExportOptions): Promise<string> {
    const controller = await this.#loadController();
    await this.updateComplete;
    return controller.export(options);
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    if (this.#controller) return;
    this.#loading = this.#loadController().catch(() => {
      this.textContent = say('unavailable', localeAt(this));
    });
  }

  /** The table is in the light DOM, for a site to style. The author's children stay until the controller puts this in. */
  protected override createRenderRoot(): HTMLElement {
    return make('div', { class: 'val-records' });
  }

  protected override render(): TemplateResult | typeof nothing {
    return this.#controller?.render() ?? nothing;
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    await this.#loading;
    return super.getUpdateComplete();
  }

  async #loadController(): Promise<RecordsController> {
    const { RecordsController } = await import('../features/records/records-controller.ts');
    this.#controller ??= new RecordsController(this);
    return this.#controller;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'val-records': ValRecords;
  }
}
