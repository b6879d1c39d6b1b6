// `<val-records>`: the table of a collection, with its buttons.
import type { ReactiveElement } from '@lit/reactive-element';
import { say } from '../../../core/messages.ts';
import type { Params } from '../../../core/rule.ts';
import { supplyMessages } from '../../../core/registry.ts';
import { localeAt, make, newId, type Root } from '../../dom.ts';
import { adoptLooks } from '../../looks.ts';
import { setText, whenWordsChange } from '../wording.ts';
import { download, FORMATS } from './download.ts';
import english from './english.ts';
import { exportRecords, gridOf, type ExportOptions } from './export.ts';
import { looks } from './looks.ts';
import { deleteRecord, readRecords, whenRecordsChange, type StoredRecord } from './store.ts';

supplyMessages('en', english);

const NO_COLLECTION =
  '<val-records>: It has no collection. Name the one that the form stores in, as in collection="sign-ups".';

function button(react: (event: MouseEvent) => unknown): HTMLElement {
  const element = make('button', { type: 'button' });
  element.addEventListener('click', react);
  return element;
}

function whenLangChanges(element: Element, signal: AbortSignal, react: () => void): void {
  const observer = new MutationObserver(react);
  for (let inner: Element | undefined = element; inner; inner = (inner.getRootNode() as ShadowRoot).host)
    observer.observe(inner.getRootNode(), { subtree: true, attributeFilter: ['lang'] });
  signal.addEventListener('abort', () => observer.disconnect());
}

class RecordsView {
  readonly #host: HTMLElement;
  readonly #caption = make('caption', { id: newId() });
  readonly #head = make('thead');
  readonly #body = make('tbody');
  readonly #table = make(
    'div',
    { class: 'val-records-table', role: 'region', tabindex: '0', 'aria-labelledby': this.#caption.id },
    make('table', {}, this.#caption, this.#head, this.#body),
  );
  readonly #problem = make('p');
  readonly #status = make('span', { role: 'status' });
  readonly #undo = button(() => this.#restore());
  readonly #downloads = FORMATS.map((format) =>
    button(() => download(this.#collection, format, this.#host.getAttribute('separator') || undefined)),
  );
  readonly #bar = make('div', { class: 'val-records-downloads' }, ...this.#downloads);
  readonly #frame = make(
    'div',
    { class: 'val-records' },
    this.#table,
    this.#problem,
    make('div', { class: 'val-records-news' }, this.#status, this.#undo),
    this.#bar,
  );
  /** By key. A row stays while its record does, since it may hold the focus. */
  #rows = new Map<string, HTMLElement>();
  #labels = '';
  /** Each puts a deleted record back, the latest last. */
  readonly #deleted: (() => void)[] = [];
  #abort?: AbortController;

  constructor(host: HTMLElement) {
    this.#host = host;
  }

  get #collection(): string {
    return this.#host.getAttribute('collection')?.trim() ?? '';
  }

  export(options?: ExportOptions): string {
    if (!this.#collection) throw new TypeError(NO_COLLECTION);
    return exportRecords(readRecords(this.#collection).records, options);
  }

  /** Draws the table and follows the store while the host is on a page, and stops when it is not. */
  sync(): void {
    const host = this.#host;
    this.#abort?.abort();
    if (!host.isConnected) return;
    const { signal } = (this.#abort = new AbortController());
    adoptLooks(host.getRootNode() as Root, looks);
    if (this.#frame.parentNode !== host) host.replaceChildren(this.#frame);
    whenRecordsChange(signal, () => this.#draw());
    whenWordsChange({ signal }, () => this.#draw());
    whenLangChanges(host, signal, () => this.#draw());
    this.#draw();
  }

  #say(key: string, params?: Params): string {
    return say(`ui.records.${key}`, localeAt(this.#host), params);
  }

  #read(): { records: StoredRecord[]; problem: string } {
    if (!this.#collection) return { records: [], problem: NO_COLLECTION };
    try {
      const { records, unreadable } = readRecords(this.#collection);
      return { records, problem: unreadable ? this.#say('unreadable', { count: unreadable }) : '' };
    } catch {
      return { records: [], problem: this.#say('blocked') };
    }
  }

  #draw(): void {
    const { records, problem } = this.#read();
    const count = records.length;
    this.#drawRows(records);
    setText(this.#caption, this.#say(count ? 'count' : 'none', { count }));
    setText(this.#problem, problem);
    setText(this.#undo, this.#say('undo'));
    FORMATS.forEach((format, at) =>
      setText(
        this.#downloads[at]!,
        this.#say('download', { format: format === 'text' ? this.#say('text') : format.toUpperCase() }),
      ),
    );
    this.#problem.className = this.#collection ? 'val-records-problem' : 'val-diagnostic';
    this.#problem.hidden = !problem;
    this.#undo.hidden = !this.#deleted[0];
    this.#bar.hidden = this.#head.hidden = !count;
  }

  #drawRows(records: StoredRecord[]): void {
    const { labels, rows } = gridOf(records);
    const headings = [...labels, this.#say('actions')];
    const before = this.#rows;
    const sameColumns = this.#labels === JSON.stringify(headings);
    this.#labels = JSON.stringify(headings);
    this.#head.replaceChildren(make('tr', {}, ...headings.map((label) => make('th', { scope: 'col' }, label))));
    this.#rows = new Map(
      records.map(({ key }, at) => {
        const cells = () => rows[at]!.map((answer) => make('td', { dir: 'auto' }, answer?.text ?? ''));
        // The second click of a double one lands on the button of the row that has moved up.
        const remover = () =>
          make(
            'td',
            {},
            button(({ detail }) => detail < 2 && this.#delete(key)),
          );
        return [key, (sameColumns && before.get(key)) || make('tr', {}, ...cells(), remover())];
      }),
    );
    for (const [key, row] of before) if (this.#rows.get(key) !== row) row.remove();
    [...this.#rows.values()].reduceRight<HTMLElement | null>((next, row, at) => {
      const remove = row.querySelector('button')!;
      setText(remove, this.#say('delete'));
      remove.ariaLabel = this.#say('deleteOne', { number: at + 1 });
      return row.parentNode ? row : this.#body.insertBefore(row, next);
    }, null);
  }

  #delete(key: string): void {
    const at = [...this.#rows.keys()].indexOf(key);
    this.#deleted.push(deleteRecord(key));
    this.#undo.hidden = false;
    this.#status.textContent = this.#say('deleted', { number: at + 1 });
    const rows = this.#body.children;
    ((rows[at] ?? rows[at - 1])?.querySelector('button') ?? this.#undo).focus();
  }

  #restore(): void {
    try {
      this.#deleted.at(-1)!();
      this.#deleted.pop();
      this.#status.textContent = this.#say('restored');
    } catch {
      this.#status.textContent = this.#say('blocked');
    }
    if (this.#deleted[0]) return;
    this.#table.focus({ preventScroll: true });
    this.#undo.hidden = true;
  }
}

const views = new WeakMap<ReactiveElement, RecordsView>();

/** The host's view, which follows it on and off the page from the first call on. */
export function viewOf(host: ReactiveElement): RecordsView {
  if (!views.has(host)) {
    const view = new RecordsView(host);
    const sync = () => view.sync();
    views.set(host, view);
    host.addController({ hostConnected: sync, hostDisconnected: sync });
    new MutationObserver(sync).observe(host, { attributeFilter: ['collection'] });
  }
  return views.get(host)!;
}
