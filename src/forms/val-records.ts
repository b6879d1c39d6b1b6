import { say } from '../core/messages.ts';
import { adoptEarlyProperties, reflect } from './define.ts';
import { localeAt } from './dom.ts';
import { LightElement } from './light-element.ts';
import type { ExportOptions } from './parts/records/export.ts';

const viewOf = async (host: ValRecords) => (await import('./parts/records/index.ts')).viewOf(host);

/**
 * Shows the records that `send="local"` has stored in this browser, with delete and download.
 *
 * @tag val-records
 * @attr {string} collection - The name that the form stores under.
 * @attr {string} separator - Between the cells of a downloaded CSV. The default is a comma.
 * @attr {boolean} unstyled - Turns the default looks off.
 */
export class ValRecords extends LightElement {
  declare collection: string;

  /** Resolves to the records as text. */
  async export(options?: ExportOptions): Promise<string> {
    await this.updateComplete;
    return (await viewOf(this)).export(options);
  }

  protected override async scheduleUpdate(): Promise<void> {
    adoptEarlyProperties(this, ValRecords.prototype);
    await viewOf(this).catch(() => (this.textContent = say('unavailable', localeAt(this))));
    super.scheduleUpdate();
  }
}

reflect(ValRecords, 'collection');

declare global {
  interface HTMLElementTagNameMap {
    'val-records': ValRecords;
  }
}
