// The state of one form's inbox, and what the owner can do to it. It shows only what the server has confirmed.
import type { Entry, EntryPage, Folder, Summary } from '../../../core/records/entry.ts';
import { ApiError, type InboxApi } from './api.ts';

export const PAGE_SIZE = 25;
/** How many entries are changed at once. A small server has few workers. */
const BATCH_SIZE = 5;

export type Tab = Folder | 'summary';

/** Which entries the list has. */
interface Listing {
  folder: Folder;
  search: string;
  /** The `after` of each page from the second to this one. */
  cursors: string[];
}

/** What was last done. The entries are as they were before it. */
export interface Notice {
  action: `moved.${Folder}` | 'movedBack' | 'deleted';
  entries: Entry[];
}

export interface Problem {
  error: ApiError;
  /** The entries whose change was not confirmed. */
  entries?: Entry[];
}

export interface MailboxListener {
  changed(): void;
  /** Called when something that the owner asked for has come without taking the focus, so that it can be announced. */
  arrived(what: 'page' | 'entry' | 'notice'): void;
}

const asApiError = (error: unknown): ApiError => (error instanceof ApiError ? error : new ApiError('unexpected'));

export class Mailbox {
  readonly api: InboxApi;
  readonly #listener: MailboxListener;

  tab: Tab = 'inbox';
  listing: Listing = { folder: 'inbox', search: '', cursors: [] };
  /** The last page that came. It stays on show while another page of its folder is on its way. */
  page: (EntryPage & { listing: Listing }) | undefined;
  summary: Summary | undefined;
  openEntry: Entry | undefined;
  /** The entry that was last opened or moved back, for the focus to return to. */
  currentId: string | undefined;
  notice: Notice | undefined;
  /** Why the last load failed. The next one that succeeds clears it. */
  loadProblem: Problem | undefined;
  /** Why something that the owner did has failed. */
  actionProblem: Problem | undefined;
  /** The ids of entries that are being moved or deleted. */
  readonly busyIds = new Set<string>();
  readonly selectedIds = new Set<string>();

  /** An entry to open as soon as it has been read. */
  #wantedId: string | undefined;
  /** Only one load runs at a time, so that a slow earlier reply never replaces a later one. */
  #loading: AbortController | undefined;
  #lastLoad: Promise<void> | undefined;
  /** Changes reach the server in the order in which they were made. */
  #changes: Promise<void> = Promise.resolve();
  #isActive = true;

  constructor(api: InboxApi, listener: MailboxListener) {
    this.api = api;
    this.#listener = listener;
  }

  get entries(): Entry[] {
    return this.page?.entries ?? [];
  }

  get selected(): Entry[] {
    return this.entries.filter(({ id }) => this.selectedIds.has(id));
  }

  /** Whether the page on show is not yet the one that was asked for. */
  get isPageStale(): boolean {
    return this.page?.listing !== this.listing;
  }

  get isAwaitingEntry(): boolean {
    return this.#wantedId !== undefined;
  }

  get canUndo(): boolean {
    return this.notice?.action.startsWith('moved.') ?? false;
  }

  start(): void {
    this.#isActive = true;
    void this.refresh();
  }

  /** Changes that were asked for still go through, since a request that has left cannot be called back. */
  stop(): void {
    this.#isActive = false;
    this.#loading?.abort();
  }

  /** Reloads whatever is on show. If a later load replaces this one, it waits for that. */
  async refresh(): Promise<void> {
    let awaited: Promise<void> | undefined;
    this.#lastLoad = this.#load();
    while (awaited !== this.#lastLoad) await (awaited = this.#lastLoad);
  }

  show(tab: Tab): void {
    this.tab = tab;
    this.openEntry = this.currentId = this.#wantedId = this.loadProblem = undefined;
    if (tab !== 'summary') this.#setListing({ folder: tab, search: '', cursors: [] });
    void this.refresh();
  }

  search(search: string): void {
    if (search === this.listing.search) return;
    this.#setListing({ ...this.listing, search, cursors: [] });
    void this.refresh();
  }

  /** `step` is 1 for older entries, and -1 for newer ones. */
  canTurnPage(step: number): boolean {
    return Boolean(step > 0 ? this.page?.next : this.page?.listing.cursors.length);
  }

  async turnPage(step: number): Promise<void> {
    if (this.isPageStale || !this.canTurnPage(step)) return;
    const { cursors } = this.listing;
    this.#setListing({ ...this.listing, cursors: step > 0 ? [...cursors, this.page!.next!] : cursors.slice(0, -1) });
    await this.refresh();
  }

  open(entry: Entry): void {
    this.openEntry = entry;
    this.currentId = entry.id;
    this.#wantedId = undefined;
    this.selectedIds.clear();
    // A mark that is still on its way may be about to make it unread.
    void this.#changes.then(() => {
      if (this.openEntry?.id === entry.id && !this.openEntry.read) void this.mark([entry], true);
    });
    this.#listener.changed();
  }

  openById(id: string): void {
    this.tab = this.listing.folder;
    this.openEntry = undefined;
    this.#wantedId = id;
    void this.refresh();
  }

  close(): void {
    this.openEntry = undefined;
    this.#listener.changed();
  }

  canStep(step: number): boolean {
    const index = this.#openIndex;
    return index >= 0 && (index + step in this.entries || this.canTurnPage(step));
  }

  /** Opens the entry after the open one, or the one before it. */
  async step(step: number): Promise<void> {
    if (this.isPageStale || !this.canStep(step)) return;
    const { id } = this.openEntry!;
    let neighbour = this.entries[this.#openIndex + step];
    if (!neighbour) {
      await this.turnPage(step);
      if (this.isPageStale || this.openEntry?.id !== id) return;
      neighbour = this.entries.at(step > 0 ? 0 : -1);
    }
    if (!neighbour) return;
    this.open(neighbour);
    this.#listener.arrived('entry');
  }

  select(entries: Entry[], isSelected: boolean): void {
    for (const { id } of entries) {
      if (isSelected) this.selectedIds.add(id);
      else this.selectedIds.delete(id);
    }
    this.#listener.changed();
  }

  mark(entries: Entry[], read: boolean): Promise<void> {
    return this.#enqueue(async () => {
      await this.#changeEach(entries, async ({ id }) => this.#replace(await this.api.change(id, { read })));
      void this.refresh();
    });
  }

  move(entries: Entry[], folder: Folder): void {
    this.#moveOrDelete(entries, `moved.${folder}`, ({ id }) => this.api.change(id, { folder }));
  }

  delete(entries: Entry[]): void {
    this.#moveOrDelete(entries, 'deleted', ({ id }) => this.api.delete(id));
  }

  /** Puts the entries of the last move back in the folder that they came from. */
  undo(): void {
    const { notice } = this;
    if (!notice || !this.canUndo) return;
    this.#whileBusy(notice.entries, async (entries) => {
      const done = await this.#changeEach(entries, ({ id, folder }) => this.api.change(id, { folder }));
      if (done.some(({ id }) => id === this.openEntry?.id)) this.openEntry = undefined;
      // The rows must be back before Undo goes, for one of them to take the focus.
      await this.refresh();
      if (done.length === 0) return;
      this.currentId = done[0]!.id;
      const left = notice.entries.filter((entry) => !done.includes(entry));
      this.#showNotice(left.length > 0 ? { ...notice, entries: left } : { action: 'movedBack', entries: done });
    });
  }

  report(error: unknown): void {
    this.actionProblem = { error: asApiError(error) };
    this.#listener.changed();
  }

  dismiss(what: 'notice' | 'actionProblem'): void {
    this[what] = undefined;
    this.#listener.changed();
  }

  get #openIndex(): number {
    return this.entries.findIndex(({ id }) => id === this.openEntry?.id);
  }

  #setListing(listing: Listing): void {
    if (listing.folder !== this.listing.folder) this.page = undefined;
    this.listing = listing;
    this.selectedIds.clear();
  }

  async #load(): Promise<void> {
    this.#loading?.abort();
    if (!this.#isActive) return;
    const { signal } = (this.#loading = new AbortController());
    this.#listener.changed();
    try {
      if (this.tab === 'summary') {
        await this.#loadSummary(signal);
      } else {
        await this.#loadEntry(signal);
        await this.#loadPage(signal);
      }
      this.loadProblem = undefined;
    } catch (error) {
      if (signal.aborted) return;
      if (this.isPageStale) this.page = undefined;
      this.loadProblem = { error: asApiError(error) };
    }
    this.#listener.changed();
  }

  async #loadSummary(signal: AbortSignal): Promise<void> {
    const summary = await this.api.summary(signal);
    signal.throwIfAborted();
    this.summary = summary;
  }

  /** Reads the entry that is wanted or open. If it has gone, the list shows instead. */
  async #loadEntry(signal: AbortSignal): Promise<void> {
    const currentId = (): string | undefined => this.#wantedId ?? this.openEntry?.id;
    const id = currentId();
    if (id === undefined) return;
    // While it is being moved or deleted, the reply to that request decides what shows.
    const isSuperseded = (): boolean => id !== currentId() || (!this.isAwaitingEntry && this.busyIds.has(id));
    try {
      const entry = await this.api.entry(id, signal);
      signal.throwIfAborted();
      if (isSuperseded()) return;
      if (entry.folder !== this.tab) this.#setListing({ folder: entry.folder, search: '', cursors: [] });
      this.tab = entry.folder;
      if (this.isAwaitingEntry) this.open(entry);
      else this.openEntry = entry;
    } catch (error) {
      if (signal.aborted || asApiError(error).status !== 404) throw error;
      if (isSuperseded()) return;
      this.openEntry = this.#wantedId = undefined;
      this.report(error);
    }
  }

  async #loadPage(signal: AbortSignal): Promise<void> {
    const { listing } = this;
    const { folder, search, cursors } = listing;
    const page = await this.api.page({ folder, q: search, after: cursors.at(-1), limit: `${PAGE_SIZE}` }, signal);
    signal.throwIfAborted();
    if (page.entries.length === 0 && cursors.length > 0) {
      // The last entries of the last page have gone.
      this.#setListing({ ...listing, cursors: cursors.slice(0, -1) });
      return this.#loadPage(signal);
    }
    if (this.isPageStale && !this.openEntry) this.#listener.arrived('page');
    this.page = { ...page, listing };
  }

  #replace(entry: Entry): void {
    if (this.openEntry?.id === entry.id) this.openEntry = entry;
    if (this.page) this.page.entries = this.entries.map((each) => (each.id === entry.id ? entry : each));
  }

  #moveOrDelete(entries: Entry[], action: Notice['action'], request: (entry: Entry) => Promise<unknown>): void {
    this.#whileBusy(entries, async (free) => {
      const done = await this.#changeEach(free, request);
      for (const entry of done) this.#remove(entry);
      if (done.length > 0) this.#showNotice({ action, entries: done });
      // The next page's entries move up. After a failure, this shows what the server has really done.
      void this.refresh();
    });
  }

  #remove({ id, folder }: Entry): void {
    const { page } = this;
    if (this.openEntry?.id === id && this.openEntry.folder === folder) this.openEntry = undefined;
    if (page?.listing.folder !== folder || !page.entries.some((entry) => entry.id === id)) return;
    this.selectedIds.delete(id);
    page.entries = page.entries.filter((entry) => entry.id !== id);
    page.total--;
  }

  #showNotice(notice: Notice): void {
    this.notice = notice;
    this.#listener.arrived('notice');
  }

  /** Leaves out the entries that are busy already, so that pressing twice does nothing twice. */
  #whileBusy(entries: Entry[], work: (entries: Entry[]) => Promise<void>): void {
    const free = entries.filter(({ id }) => !this.busyIds.has(id));
    if (free.length === 0) return;
    for (const { id } of free) this.busyIds.add(id);
    this.dismiss('actionProblem');
    void this.#enqueue(async () => {
      await work(free);
      for (const { id } of free) this.busyIds.delete(id);
    });
  }

  #enqueue(work: () => Promise<void>): Promise<void> {
    this.#changes = this.#changes.then(work).then(() => this.#listener.changed());
    return this.#changes;
  }

  /** Gives the entries whose change was confirmed, and reports the others. It stops at the first batch that fails. */
  async #changeEach(entries: Entry[], request: (entry: Entry) => Promise<unknown>): Promise<Entry[]> {
    const done: Entry[] = [];
    for (let start = 0; start < entries.length; start += BATCH_SIZE) {
      const batch = entries.slice(start, start + BATCH_SIZE);
      const results = await Promise.allSettled(batch.map(request));
      done.push(...batch.filter((_, index) => results[index]!.status === 'fulfilled'));
      const failure = results.find((result) => result.status === 'rejected');
      if (!failure) continue;
      const unconfirmed = entries.filter((entry) => !done.includes(entry));
      this.actionProblem = { error: asApiError(failure.reason), entries: unconfirmed };
      break;
    }
    return done;
  }
}
