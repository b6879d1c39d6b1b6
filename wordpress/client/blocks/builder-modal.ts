// A builder in a dialog over the block editor. WordPress's own Modal will not do: its focus trap cannot see into a
// shadow root, so Tab would skip the whole builder.
import { loadScript } from './load-script.ts';
import { make } from './make.ts';
import { messageOf, showMistakes } from './notice.ts';

export interface BuilderWork {
  markup: string;
  /** Empty if the dialog has no box for it. */
  name: string;
}

export interface BuilderModalOptions {
  title: string;
  /** Such as `val-builder`. */
  tag: string;
  /** The address of the script that defines the tag. */
  script: string;
  /** The markup to open. Empty starts afresh. */
  value: string;
  attributes?: Record<string, string>;
  /** Adds a box for the name of what is being made. */
  name?: { label: string; value: string };
  /** A line above the builder. */
  hint?: string;
  saveLabel: string;
  /** The dialog closes unless this gives mistakes or throws. */
  save(work: BuilderWork): Promise<string[] | undefined> | string[] | undefined;
  /** Called once the dialog has gone, when the editor can take the focus again. */
  onClose?(): void;
}

/** The block editor listens for these on the document, and would undo, copy or paste blocks behind the dialog. */
const EDITOR_EVENTS = ['keydown', 'keyup', 'copy', 'cut', 'paste'];

export const isSaveShortcut = ({ key, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean =>
  key === 's' && (ctrlKey || metaKey) && !altKey;

const button = (variantClass: string, words: string): HTMLButtonElement =>
  make('button', { type: 'button', className: `components-button ${variantClass}` }, words);

class BuilderModal {
  readonly #options: BuilderModalOptions;
  readonly #builder: HTMLElement & { value?: string };
  readonly #dialog = make('dialog', { className: 'fieldkeeper-modal' });
  readonly #name = make('input', { type: 'text', autocomplete: 'off' });
  readonly #mistakes = make('div');
  readonly #saveButton: HTMLButtonElement;
  readonly #open = new AbortController();
  /** The builder's markup before any edit. It is unknown until the builder has loaded. */
  #firstMarkup: string | undefined;
  #isSaving = false;

  constructor(options: BuilderModalOptions) {
    this.#options = options;
    this.#saveButton = button('is-primary', options.saveLabel);
    this.#name.defaultValue = options.name?.value ?? '';
    this.#builder = document.createElement(options.tag);
    const attributes = { 'no-snippet': '', ...options.attributes, value: options.value };
    for (const [name, value] of Object.entries(attributes)) this.#builder.setAttribute(name, value);
  }

  get #hasChanges(): boolean {
    if (this.#firstMarkup === undefined) return false;
    return this.#builder.value !== this.#firstMarkup || this.#name.value !== this.#name.defaultValue;
  }

  async show(): Promise<void> {
    const { title, hint, script } = this.#options;
    const loading = make('p', { role: 'status' }, wp.i18n.__('Loading the builder…', 'fieldkeeper'));
    const body = make('div', { className: 'fieldkeeper-modal-body' }, ...(hint ? [make('p', {}, hint)] : []), loading);
    this.#dialog.ariaLabel = title;
    this.#dialog.append(this.#header(), this.#mistakes, body);
    this.#listen();
    document.body.append(this.#dialog);
    this.#dialog.showModal();
    this.#name.select();
    try {
      await loadScript(script);
      loading.replaceWith(this.#builder);
      this.#firstMarkup = this.#builder.value;
    } catch (error) {
      loading.textContent = messageOf(error);
    }
  }

  #header(): HTMLElement {
    const { title, name } = this.#options;
    const cancel = button('is-tertiary', wp.i18n.__('Cancel', 'fieldkeeper'));
    cancel.addEventListener('click', () => this.#cancel());
    this.#saveButton.addEventListener('click', () => void this.#save());
    return make(
      'div',
      { className: 'fieldkeeper-modal-header' },
      make('h1', {}, title),
      ...(name ? [make('label', {}, name.label, this.#name)] : []),
      make('div', { className: 'fieldkeeper-modal-buttons' }, cancel, this.#saveButton),
    );
  }

  #listen(): void {
    const dialog = this.#dialog;
    for (const type of EDITOR_EVENTS) dialog.addEventListener(type, (event) => event.stopPropagation());
    // A browser lets `cancel` be prevented only once in a row, so handle the Escape key directly.
    dialog.addEventListener('keydown', (event) => {
      if (event.key !== 'Escape' || event.defaultPrevented) return;
      event.preventDefault();
      this.#cancel();
    });
    dialog.addEventListener('keydown', (event) => {
      if (!isSaveShortcut(event)) return;
      event.preventDefault();
      void this.#save();
    });
    dialog.addEventListener('cancel', (event) => {
      event.preventDefault();
      this.#cancel();
    });
    dialog.addEventListener('close', () => {
      this.#open.abort();
      dialog.remove();
      this.#options.onClose?.();
    });
    const warn = (event: Event): void => {
      if (this.#hasChanges) event.preventDefault();
    };
    addEventListener('beforeunload', warn, { signal: this.#open.signal });
  }

  #cancel(): void {
    if (this.#isSaving) return;
    if (!this.#hasChanges || confirm(wp.i18n.__('Close without saving your changes?', 'fieldkeeper'))) {
      this.#dialog.close();
    }
  }

  async #save(): Promise<void> {
    const markup = this.#builder.value;
    if (this.#isSaving || markup === undefined) return;
    this.#setSaving(true);
    try {
      const mistakes = await this.#options.save({ markup, name: this.#name.value.trim() });
      if (mistakes?.length) showMistakes(this.#mistakes, mistakes);
      else this.#dialog.close();
    } catch (error) {
      showMistakes(this.#mistakes, [messageOf(error)]);
    } finally {
      this.#setSaving(false);
    }
  }

  #setSaving(isSaving: boolean): void {
    this.#isSaving = isSaving;
    this.#saveButton.classList.toggle('is-busy', isSaving);
    this.#saveButton.ariaDisabled = String(isSaving);
  }
}

/** It opens in the admin's own window, wherever the block is drawn. */
export function openBuilderModal(options: BuilderModalOptions): void {
  void new BuilderModal(options).show();
}
