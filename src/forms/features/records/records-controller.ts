// The behaviour of `<val-records>`: it follows the store, deletes, undoes and downloads.
import { html, type ReactiveController, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { say } from '../../../core/messages.ts';
import { registry, supplyMessages, type RegistryChange } from '../../../core/registry.ts';
import type { Params } from '../../../core/rule.ts';
import { localeAt, newId, whenLanguageChanges, type Root } from '../../dom.ts';
import type { ValRecords } from '../../elements/val-records.ts';
import { adoptLooks } from '../../looks.ts';
import type { Phrase } from '../shared/notice.ts';
import { download, FORMATS, type Format } from './download.ts';
import english from './english.ts';
import { exportRecords, type ExportOptions } from './export.ts';
import { looks } from './looks.ts';
import { deleteRecord, readRecords, whenRecordsChange, type StoredRecord } from './store.ts';
import { markOverflow, renderTable } from './table.ts';

supplyMessages('en', english);

const NO_COLLECTION =
  '<val-records>: It has no collection. Name the one that the form stores in, as in collection="sign-ups".';

export class RecordsController implements ReactiveController {
  readonly #host: ValRecords;
  readonly #captionId = newId();
  /** Each puts a deleted record back, the latest last. */
  readonly #undos: (() => void)[] = [];
  readonly #resizeObserver = new ResizeObserver(() => this.#markOverflow());
  #records: StoredRecord[] = [];
  /** Why some records, or all, cannot be shown. */
  #problem = '';
  /** What the status line says. */
  #status: Phrase | undefined;
  #abort: AbortController | undefined;

  constructor(host: ValRecords) {
    this.#host = host;
    host.addController(this);
  }

  get #collection(): string {
    return String(this.#host.collection || '').trim();
  }

  export(options?: ExportOptions): string {
    if (!this.#collection) throw new TypeError(NO_COLLECTION);
    return exportRecords(readRecords(this.#collection).records, options);
  }

  hostConnected(): void {
    const host = this.#host;
    this.#abort = new AbortController();
    adoptLooks(host.getRootNode() as Root, looks);
    // This replaces the author's fallback, or the table in a copy of the page's markup.
    if (host.renderRoot.parentNode !== host) host.replaceChildren(host.renderRoot);
    whenRecordsChange(this.#abort.signal, () => host.requestUpdate());
    whenLanguageChanges(host, this.#abort.signal, () => host.requestUpdate());
    registry.listeners.add(this.#onRegistryChange);
    host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#abort?.abort();
    this.#resizeObserver.disconnect();
    registry.listeners.delete(this.#onRegistryChange);
  }

  hostUpdate(): void {
    this.#records = [];
    if (!this.#collection) {
      this.#problem = NO_COLLECTION;
      return;
    }
    try {
      const { records, unreadable } = readRecords(this.#collection);
      this.#records = records;
      this.#problem = unreadable > 0 ? this.#say('unreadable', { count: unreadable }) : '';
    } catch {
      this.#problem = this.#say('blocked');
    }
  }

  hostUpdated(): void {
    if (!this.#host.isConnected) return;
    for (const element of this.#host.querySelectorAll('.val-records-table, table'))
      this.#resizeObserver.observe(element);
  }

  render(): TemplateResult {
    const table = renderTable(this.#records, {
      captionId: this.#captionId,
      say: (key, params) => this.#say(key, params),
      onDelete: (key, index) => void this.#delete(key, index),
    });
    const problemClass = this.#collection ? 'val-records-problem' : 'val-diagnostic';
    // Each status gets a new text node even if its words are the same, so that a second deletion is read out too.
    const status = this.#status && keyed(this.#status, this.#say(this.#status.key, this.#status.params));
    const hasNoUndo = this.#undos.length === 0;
    const downloads = FORMATS.map((format) => this.#renderDownload(format));
    return html`${table}
      <p class=${problemClass} ?hidden=${!this.#problem}>${this.#problem}</p>
      <div class="val-records-news">
        <span role="status">${status}</span>
        <button type="button" ?hidden=${hasNoUndo} @click=${() => this.#undo()}>${this.#say('undo')}</button>
      </div>
      <div class="val-records-downloads" ?hidden=${this.#records.length === 0}>${downloads}</div>`;
  }

  #renderDownload(format: Format): TemplateResult {
    const name = format === 'text' ? this.#say('text') : format.toUpperCase();
    const onClick = (): void => download(this.#collection, format, this.#host.getAttribute('separator') || undefined);
    return html`<button type="button" @click=${onClick}>${this.#say('download', { format: name })}</button>`;
  }

  #markOverflow(): void {
    const box = this.#host.querySelector('.val-records-table');
    if (box) markOverflow(box);
  }

  #say(key: string, params?: Params): string {
    return say(`ui.records.${key}`, localeAt(this.#host), params);
  }

  #setStatus(key: string, params?: Params): void {
    this.#status = { key, params };
    this.#host.requestUpdate();
  }

  /** The focus moves to the row that takes its place, or to the one before, or to Undo. */
  async #delete(key: string, index: number): Promise<void> {
    const host = this.#host;
    this.#undos.push(deleteRecord(key));
    this.#setStatus('deleted', { number: index + 1 });
    await host.updateComplete;
    const buttons = host.querySelectorAll<HTMLElement>('tbody button');
    (buttons[index] ?? buttons[index - 1] ?? host.querySelector<HTMLElement>('.val-records-news button'))?.focus();
  }

  #undo(): void {
    try {
      this.#undos.at(-1)?.();
      this.#undos.pop();
      this.#setStatus('restored');
    } catch {
      this.#setStatus('blocked');
    }
    if (this.#undos.length > 0) return;
    // The button is about to be hidden.
    this.#host.querySelector<HTMLElement>('.val-records-table')?.focus({ preventScroll: true });
  }

  readonly #onRegistryChange = (change: RegistryChange): void => {
    if (change === 'messages') this.#host.requestUpdate();
  };
}
