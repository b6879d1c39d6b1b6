import type { LitElement, ReactiveController } from 'lit';
import type { GenericSchema } from 'valibot';
import { loadWork, storeWork } from './stored-work.ts';

const MAX_UNDO = 100;

/** How a builder's work begins, and how it is read from markup and written as markup. */
export interface Format<Work> {
  /** What stored work must look like. */
  shape: GenericSchema<Work>;
  /** `inbox` is the address that the host offers, or empty. */
  first(inbox: string): Work;
  /** Throws an error that tells the user why the markup cannot be read. A form is pointed at `onlyInbox`, if given. */
  read(markup: string, onlyInbox?: string): Work;
  write(work: Work): string;
}

interface Host extends LitElement {
  storageKey: string | null | undefined;
  inbox?: string | null;
  inboxOnly?: boolean;
  edited(isTyping: boolean): void;
}

/** Holds the work, which is the design that the user is making. Each change can be undone, and is stored at once if the host has a storage key. */
export class Workbench<Work> implements ReactiveController {
  work: Work;
  readonly #host: Host;
  readonly #format: Format<Work>;
  #undoStack: string[] = [];
  #redoStack: string[] = [];
  /** The work as JSON, as of the last recorded change. */
  #snapshot: string;
  #written: string;
  /** The markup that the host gave, and the builder's own spelling of it, by which an edit is detected. */
  #given?: { markup: string; written: string };
  #lastBox: Element | null = null;
  #announcement = '';
  #problem = '';
  #listening?: AbortController;

  constructor(host: Host, format: Format<Work>) {
    this.#host = host;
    this.#format = format;
    this.work = format.first('');
    this.#snapshot = JSON.stringify(this.work);
    this.#written = format.write(this.work);
    host.addController(this);
  }

  /** The work as markup. Markup that was given stays as it was spelled until an edit changes it. */
  get markup(): string {
    return this.#written === this.#given?.written ? this.#given.markup : this.#written;
  }

  /** The address of the inbox that the host offers for answers, or empty. */
  get inbox(): string {
    return this.#host.inbox ?? '';
  }

  /** The inbox's address if the host allows no other way of sending, and otherwise empty. */
  get onlyInbox(): string {
    return this.#host.inboxOnly ? this.inbox : '';
  }

  /** The host has opened markup that it saves itself. */
  get isSavedByHost(): boolean {
    return !!this.#given && this.#host.hasAttribute('no-snippet');
  }

  /** Markup was given, and nothing has been edited. */
  get isAsGiven(): boolean {
    return !!this.#given && !this.canUndo && !this.canRedo;
  }

  /** No markup was given, and nothing has been edited. */
  get isUntouched(): boolean {
    return !this.#given && !this.canUndo && !this.canRedo;
  }

  get canUndo(): boolean {
    return this.#undoStack.length > 0;
  }

  get canRedo(): boolean {
    return this.#redoStack.length > 0;
  }

  get status(): string {
    const isStored = this.#host.storageKey && !this.#problem;
    return this.#announcement || (isStored ? 'Your work is saved in this browser.' : '');
  }

  get problem(): string {
    return this.#problem;
  }

  hostConnected(): void {
    this.#listening = new AbortController();
    addEventListener('storage', (event) => this.#followOtherTab(event), { signal: this.#listening.signal });
  }

  hostDisconnected(): void {
    this.#listening?.abort();
  }

  /** Starts over from the host's markup. With none, it starts from the stored work, or else from the default design. */
  open(markup: string): void {
    this.#undoStack = [];
    this.#redoStack = [];
    this.#lastBox = null;
    this.#announcement = '';
    this.#problem = '';
    this.work = (markup ? this.#read(markup) : this.#load()) ?? this.#format.first(this.inbox);
    this.#snapshot = JSON.stringify(this.work);
    this.#written = this.#format.write(this.work);
    this.#given = markup ? { markup, written: this.#written } : undefined;
    this.redraw();
  }

  /** Runs a change. A run of typing in one box is undone as one step. `announcement` is the status message to show. */
  edit(change: (work: Work) => unknown, announcement = ''): void {
    change(this.work);
    this.#announcement = announcement;
    const box = this.#host.shadowRoot?.activeElement?.closest('input[type=text], textarea') ?? null;
    if (!this.#record(box)) return;
    this.#store();
    this.#publish(box !== null);
  }

  undo(): void {
    this.#restore(this.#undoStack, this.#redoStack, 'Undone.');
  }

  redo(): void {
    this.#restore(this.#redoStack, this.#undoStack, 'Redone.');
  }

  redraw(): void {
    this.#host.requestUpdate();
  }

  /** Once the builder has been drawn again, moves focus to the first of `selectors` that is in it. */
  async focus(...selectors: string[]): Promise<void> {
    await this.#host.updateComplete;
    const target = selectors.map((selector) => this.#find(selector)).find(Boolean);
    target?.focus();
    if (target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement) target.select();
  }

  /** Does what a link to a heading would, as a link cannot point into a shadow root. */
  jumpTo(selector: string): void {
    const heading = this.#find(selector);
    heading?.scrollIntoView();
    heading?.focus({ preventScroll: true });
  }

  #find(selector: string): HTMLElement | null {
    return this.#host.renderRoot.querySelector<HTMLElement>(selector);
  }

  /** Adds the work to the history, and says whether it had changed. `box` is where the user is typing. */
  #record(box: Element | null): boolean {
    this.redraw();
    const snapshot = JSON.stringify(this.work);
    if (snapshot === this.#snapshot) return false;
    if (!box || box !== this.#lastBox) this.#undoStack.push(this.#snapshot);
    if (this.#undoStack.length > MAX_UNDO) this.#undoStack.shift();
    this.#redoStack = [];
    this.#snapshot = snapshot;
    this.#lastBox = box;
    return true;
  }

  #restore(from: string[], to: string[], announcement: string): void {
    const snapshot = from.pop();
    if (snapshot === undefined) return;
    to.push(this.#snapshot);
    this.#snapshot = snapshot;
    this.#lastBox = null;
    this.#announcement = announcement;
    this.work = JSON.parse(snapshot) as Work;
    this.redraw();
    this.#store();
    this.#publish(false);
  }

  #followOtherTab({ key }: StorageEvent): void {
    if (!key || key !== this.#host.storageKey || this.#given) return;
    this.work = this.#load() ?? this.work;
    if (this.#record(null)) this.#publish(false);
  }

  #publish(isTyping: boolean): void {
    const written = this.#format.write(this.work);
    if (written === this.#written) return;
    this.#written = written;
    this.#host.edited(isTyping);
  }

  #read(markup: string): Work | undefined {
    try {
      return this.#format.read(markup, this.onlyInbox);
    } catch (error) {
      this.#problem = `The markup could not be opened, and a change here will replace it. ${(error as Error).message}`;
      return undefined;
    }
  }

  #load(): Work | undefined {
    const key = this.#host.storageKey;
    if (!key) return undefined;
    const { work, isUnreadable } = loadWork(key, this.#format.shape);
    if (isUnreadable) this.#problem = 'Your earlier work could not be read, so this is a fresh start.';
    return work;
  }

  #store(): void {
    const key = this.#host.storageKey;
    const failed = key && !storeWork(key, this.work);
    this.#problem = failed
      ? 'This browser’s storage is full or blocked. Copy your snippet before you leave the page.'
      : '';
  }
}
