// The behaviour of `<val-inbox>`: it ties a mailbox to the element's attributes, the page's language and the keyboard.
import { html, type ReactiveController, type TemplateResult } from 'lit';
import type { Entry } from '../../../core/records/entry.ts';
import { registry, type RegistryChange } from '../../../core/registry.ts';
import { announce } from '../../announce.ts';
import { localeAt, whenLanguageChanges } from '../../dom.ts';
import type { ValInbox } from '../../elements/val-inbox.ts';
import { adoptLooks } from '../../looks.ts';
import { saveFile } from '../shared/save-file.ts';
import { addressOf, InboxApi } from './api.ts';
import { FocusKeeper } from './focus-keeper.ts';
import { looks } from './looks.ts';
import { Mailbox, type MailboxListener } from './mailbox.ts';
import { allowOnlySinglePresses } from './single-presses.ts';
import type { View } from './views/controls.ts';
import { noticeText, renderInbox } from './views/frame.ts';
import { pageText } from './views/list.ts';
import { Words } from './words.ts';

const SEARCH_DELAY_MS = 250;
const EXAMPLE = 'src="/api/forms/contact/"';

const textOf = (property: unknown): string => String(property || '').trim();

const formatsIn = (written: string): string[] => [
  ...new Set(written.toLowerCase().match(/[a-z\d]+/g) ?? ['csv', 'json']),
];

export class InboxController implements ReactiveController, MailboxListener {
  readonly #host: ValInbox;
  /** There is a new one for each `src`, so that nothing of one form shows under another. */
  #view: View | undefined;
  #words: Words | undefined;
  /** The element's properties, as they were last acted on. */
  #applied: Partial<Pick<ValInbox, 'src' | 'entry' | 'headers'>> = {};
  #abort = new AbortController();
  #searchTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(host: ValInbox) {
    this.#host = host;
    adoptLooks(host.shadowRoot!, looks);
    new FocusKeeper(host, () => this.#view?.mailbox.currentId);
    host.addController(this);
  }

  hostConnected(): void {
    const host = this.#host;
    const { signal } = (this.#abort = new AbortController());
    allowOnlySinglePresses(host.shadowRoot!, signal);
    whenLanguageChanges(host, signal, () => this.changed());
    host.addEventListener('keydown', (event) => this.#onKeyDown(event), { signal });
    document.addEventListener('visibilitychange', () => this.#refreshIfVisible(), { signal });
    registry.listeners.add(this.#onRegistryChange);
    this.#view?.mailbox.start();
    host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#abort.abort();
    this.#stop();
    registry.listeners.delete(this.#onRegistryChange);
  }

  hostUpdate(): void {
    if (!this.#host.isConnected) return;
    this.#followLanguage();
    this.#followProperties();
  }

  hostUpdated(): void {
    const dialog = this.#host.shadowRoot!.querySelector('dialog');
    if (this.#view?.entriesToDelete && dialog?.isConnected && !dialog.open) dialog.showModal();
  }

  render(): TemplateResult {
    if (this.#view) return renderInbox(this.#view);
    const src = textOf(this.#host.src);
    const mistake = src ? `Its src must be a web address, but is “${src}”.` : 'It has no src.';
    const text = `<val-inbox>: ${mistake} Give the form’s API address, as in ${EXAMPLE}.`;
    return html`<p class="problem" lang="en" dir="ltr">${text}</p>`;
  }

  changed(): void {
    this.#host.requestUpdate();
  }

  arrived(what: 'page' | 'entry' | 'notice'): void {
    // Announce a page or an entry only while the focus is in the inbox, which also keeps the first load quiet.
    if (what !== 'notice' && !this.#host.shadowRoot!.activeElement) return;
    announce(this.#host, () => {
      const view = this.#view;
      if (!view) return '';
      if (what === 'notice') return noticeText(view);
      if (what === 'page') return pageText(view);
      return view.mailbox.openEntry ? view.words.title(view.mailbox.openEntry) : '';
    });
  }

  #followLanguage(): void {
    const locale = localeAt(this.#host);
    if (locale === this.#words?.locale) return;
    this.#words = new Words(locale);
    void this.#words.load().then(() => this.changed());
  }

  #followProperties(): void {
    const host = this.#host;
    const before = this.#applied;
    const [src, entry, headers] = [textOf(host.src), textOf(host.entry), host.headers];
    this.#applied = { src, entry, headers };
    if (src !== before.src) this.#open(src);
    const view = this.#view;
    if (!view) return;

    const { mailbox } = view;
    view.words = this.#words!;
    view.formats = formatsIn(textOf(host.formats));
    // When only `src` changes, the old `entry` is not opened, since its id belongs to the earlier form.
    const isEntryNew = entry !== before.entry || !before.src;
    // A framework may hand over new headers at each render, so those matter only while nothing could be read.
    const needsHeaders = headers !== before.headers && (!mailbox.page || mailbox.loadProblem);
    if (entry && isEntryNew) mailbox.openById(entry);
    else if (src !== before.src || needsHeaders) void mailbox.refresh();
  }

  #stop(): void {
    clearTimeout(this.#searchTimer);
    if (!this.#view) return;
    this.#view.mailbox.stop();
    this.#view.entriesToDelete = undefined;
    this.#host.shadowRoot!.querySelector('dialog')?.close();
  }

  #open(src: string): void {
    this.#stop();
    const address = src ? addressOf(src) : undefined;
    this.#view = address && {
      mailbox: new Mailbox(new InboxApi(address, this.#host), this),
      words: this.#words!,
      formats: [],
      chartDays: 30,
      downloading: new Set(),
      changed: () => this.changed(),
      search: (text, when) => this.#search(text, when),
      askToDelete: (entries) => this.#askToDelete(entries),
      download: (url, name) => void this.#download(url, name),
    };
  }

  #search(text: string, when: 'now' | 'soon'): void {
    const view = this.#view!;
    const { listing } = view.mailbox;
    view.typed = text;
    clearTimeout(this.#searchTimer);
    const search = (): void => {
      // The owner may have gone to another folder meanwhile.
      if (view.typed === text && view.mailbox.tab === listing.folder) view.mailbox.search(text.trim());
    };
    if (when === 'now') search();
    else this.#searchTimer = setTimeout(search, SEARCH_DELAY_MS);
  }

  #askToDelete(entries: Entry[]): void {
    this.#view!.entriesToDelete = entries;
    this.changed();
  }

  /** A file keeps the `name` that the visitor gave it. Without one, the server names the download. */
  async #download(url: string, name: { own?: string; fallback?: string }): Promise<void> {
    const { mailbox, downloading } = this.#view!;
    const { signal } = this.#abort;
    if (downloading.has(url)) return;
    downloading.add(url);
    mailbox.dismiss('actionProblem');
    try {
      const file = await mailbox.api.file(url, signal);
      // A blob has this page's origin, so it must not keep a type that a browser would run.
      const content = new Blob([file.blob], { type: 'application/octet-stream' });
      saveFile(content, name.own || file.name || name.fallback || '');
    } catch (error) {
      if (!signal.aborted) mailbox.report(error);
    }
    downloading.delete(url);
    this.changed();
  }

  #onKeyDown(event: KeyboardEvent): void {
    const view = this.#view;
    const focused = this.#host.shadowRoot!.activeElement;
    if (!view || view.entriesToDelete || focused?.matches('[type=search]')) return;
    const { mailbox } = view;
    const isUndo = (event.ctrlKey || event.metaKey) && !event.shiftKey && event.key.toLowerCase() === 'z';
    if (isUndo && mailbox.canUndo) mailbox.undo();
    else if (event.key === 'Escape' && mailbox.openEntry) mailbox.close();
    else return;
    event.preventDefault();
  }

  #refreshIfVisible(): void {
    if (document.visibilityState === 'visible') void this.#view?.mailbox.refresh();
  }

  readonly #onRegistryChange = (change: RegistryChange): void => {
    if (change === 'messages') this.changed();
  };
}
