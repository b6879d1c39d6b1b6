import { say } from '../core/messages.ts';
import { localeAt } from './dom.ts';
import { LightElement } from './light-element.ts';
import type { ExportOptions } from './parts/records/export.ts';
import type { RecordsView } from './parts/records/index.ts';

/**
 * Shows the records that `send="local"` has stored in this browser, with delete and download.
 *
 * @tag val-records
 * @attr {string} collection - The name that the form stores under.
 * @attr {string} separator - Between the cells of a downloaded CSV. The default is a comma.
 * @attr {boolean} unstyled - Turns the default looks off.
 */
export class ValRecords extends LightElement {
  static override properties = { collection: { reflect: true } };

  declare collection: string;

  #view?: RecordsView;

  /** Resolves to the records as text. */
  async export(options?: ExportOptions): Promise<string> {
    await this.updateComplete;
    return (await this.#load()).export(options);
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#view?.sync();
  }

  protected override async scheduleUpdate(): Promise<void> {
    await this.#load().catch(() => (this.textContent = say('unavailable', localeAt(this))));
    super.scheduleUpdate();
    this.#view?.sync();
  }

  async #load(): Promise<RecordsView> {
    const { RecordsView } = await import('./parts/records/index.ts');
    return (this.#view ??= new RecordsView(this));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'val-records': ValRecords;
  }
}
