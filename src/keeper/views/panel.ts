import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import { keyed } from 'lit/directives/keyed.js';
import { back } from '../art/icons.ts';
import { changing } from '../changing-text.ts';
import type { Action } from '../core/actions.ts';
import type { SocialAction } from '../core/community.ts';
import type { Item } from '../core/config.ts';
import { isOnField, type Pet, type Save } from '../core/save.ts';
import { titleOf, wording, type Say } from '../core/wording.ts';
import { renderDrawing } from '../field/pictures.ts';
import type { Keeper } from '../keeper.ts';
import type { View } from '../labels.ts';
import { backgroundsView } from './backgrounds.ts';
import { controlStyles } from './control-styles.ts';
import { renderDraggedItem } from './dragging.ts';
import { inventoryView } from './inventory.ts';
import { VIEW_LABELS } from './labels.ts';
import { ledgerView } from './ledger.ts';
import { looksView } from './looks.ts';
import { optionsView } from './options.ts';
import type { Placement } from './placing.ts';
import { playView } from './play.ts';
import { Portrait } from './portrait.ts';
import { ignoreRepeatedPresses } from './repeated-presses.ts';
import { shopView } from './shop.ts';
import { viewStyles } from './styles.ts';

/** Each is called when its view opens, and gives the view's render function. */
const VIEWS: Record<View, (panel: Panel) => () => unknown> = {
  shop: shopView,
  ledger: ledgerView,
  inventory: inventoryView,
  play: playView,
  looks: looksView,
  backgrounds: backgroundsView,
  options: optionsView,
};

/** Events from the keeper's own forms, which must not reach a form that the page has around it. */
const PRIVATE_EVENTS = ['input', 'val-check', 'val-invalid', 'val-submit'];

export interface Screen {
  title: string;
  render(): unknown;
}

type FindElement = () => HTMLElement | null;

interface OpenScreen extends Screen {
  /** What gets the focus back when this screen closes. */
  opener: FindElement;
}

/** Shows one view at a time, or one dialog in its place, and looks after focus on the way in and out. */
export class Panel implements ReactiveController {
  readonly keeper: Keeper;
  readonly portrait: Portrait;
  readonly say: Say<keyof typeof VIEW_LABELS> = (key, values) => wording(VIEW_LABELS, this.keeper.config)(key, values);
  view: View | undefined;
  petId: string | undefined;
  message = { text: '', isError: false };
  /** The choice of a place on the field, while one is under way. */
  placement: Placement | undefined;
  draggedItem: Item | undefined;
  /** The last input was a key. Only then does the page scroll to follow the focus. */
  byKeyboard = false;
  /** The view, and the dialog over it if there is one. */
  #screens: OpenScreen[] = [];
  #currentScreen = new AbortController();

  constructor(keeper: Keeper) {
    this.keeper = keeper;
    this.portrait = new Portrait(keeper);
    keeper.adoptStyles(viewStyles, controlStyles);
    // Events from the page's slotted content pass through the root too, and are left alone.
    const keepPrivate = (event: Event) => {
      if (this.root.contains(event.target as Node)) event.stopPropagation();
    };
    for (const type of PRIVATE_EVENTS) this.root.addEventListener(type, keepPrivate);
    // A form that refuses its input must not leave an earlier “Saved.” standing.
    this.root.addEventListener('val-invalid', () => this.showMessage(''));
    ignoreRepeatedPresses(this.root);
    for (const type of ['keydown', 'pointerdown'])
      this.root.addEventListener(type, () => (this.byKeyboard = type === 'keydown'), true);
    keeper.host.addController(this);
  }

  get root(): ShadowRoot {
    return this.keeper.host.shadowRoot!;
  }

  get state(): Save {
    return this.keeper.state!;
  }

  /** Aborts when the screen that shows now is left. */
  get signal(): AbortSignal {
    return this.#currentScreen.signal;
  }

  /** The pet that Play and Looks are about. */
  get pet(): Pet | undefined {
    const pets = this.state.pets.filter(isOnField);
    return pets.find(({ id }) => id === this.petId) ?? pets[0];
  }

  titleOf(kind: string, name: string): string {
    return titleOf(this.keeper.config, kind, name);
  }

  hostUpdate(): void {
    if (!this.keeper.menu.open) this.placement?.cancel();
  }

  hostUpdated(): void {
    this.portrait.updateMotion();
  }

  hostDisconnected(): void {
    this.close();
  }

  /** Closes the view, and leaves the focus alone. */
  close(): void {
    this.#replaceScreens([]);
  }

  open(view: View, opener?: HTMLElement, petId = this.petId): void {
    const first = this.#screens[0]?.opener;
    this.view = view;
    this.petId = petId;
    this.#show([{ title: this.say(view), render: VIEWS[view](this), opener: opener ? () => opener : first! }]);
  }

  /** Puts a dialog in the place of the view. */
  openDialog(dialog: Screen): void {
    const [view, earlier] = this.#screens;
    const key = (this.root.activeElement as HTMLElement | null)?.dataset.key ?? '';
    const opener = () => this.root.querySelector<HTMLElement>(`[data-key="${CSS.escape(key)}"]`);
    if (view) this.#show([view, { ...dialog, opener: earlier?.opener ?? opener }]);
  }

  /** From a dialog to its view, or from a view to the field. */
  back(): void {
    const { opener } = this.#screens.at(-1) ?? {};
    this.#show(this.#screens.slice(0, -1), opener);
  }

  showMessage(text: string, isError = false): void {
    this.message = { text, isError };
    this.keeper.requestUpdate();
  }

  /** Takes an action, or says why not. Gives true if it was taken and the visitor is still on the same screen. */
  async run(action: Action | SocialAction): Promise<boolean> {
    const { signal } = this;
    try {
      const events = await this.keeper.perform(action);
      if (signal.aborted) return false;
      this.showMessage(events.find((event) => event.type === 'care')?.text ?? '');
      void this.#focus();
      return true;
    } catch (error) {
      const { message } = error as Error;
      if (this.view) this.showMessage(message, true);
      else this.keeper.notifications.notify('refusal', { text: message });
      return false;
    }
  }

  render(): TemplateResult | undefined {
    const screen = this.#screens.at(-1);
    if (!screen) return undefined;
    const { host, gallery } = this.keeper;
    const chosen = host.lockBackground ? '' : (this.state.backgrounds[this.view!] ?? '');
    const background = gallery.background(chosen);
    const classes = { 'has-background': background !== undefined, clear: chosen === 'none' };
    return html`<div class="panel ${classMap(classes)}" part="panel" role="group" aria-labelledby="title" @keydown=${this.#goBackOnEscape}>
      ${background ? html`<div class="backdrop">${background}</div>` : nothing}
      <div class="page">
        <div class="heading">
          <button class="button" @click=${() => this.back()}>${renderDrawing(back)}${this.say('back')}</button>
          <h2 id="title" tabindex="-1">${changing(screen.title)}</h2>
        </div>
        ${keyed(screen, screen.render())}
      </div>
      ${this.#renderMessage()}
    </div>`;
  }

  /** What the views show over the field. */
  renderOverlays(): unknown {
    const { placement, draggedItem } = this;
    return [
      placement ? keyed(placement, placement.render()) : nothing,
      draggedItem ? renderDraggedItem(this, draggedItem) : nothing,
    ];
  }

  #renderMessage(): TemplateResult {
    const { text, isError } = this.message;
    // Play shows success messages in its own speech bubble, so this copy is only for screen readers.
    const isUnseen = this.view === 'play' && !isError;
    // A new element for each message makes a screen reader speak a repeated one again.
    const message = text ? keyed(this.message, html`<p class=${isError ? 'bad' : ''}>${text}</p>`) : nothing;
    return html`<div class="toast ${isUnseen ? 'unseen' : ''}" role="status">${message}</div>`;
  }

  readonly #goBackOnEscape = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || event.defaultPrevented || event.isComposing) return;
    event.preventDefault();
    this.back();
  };

  #replaceScreens(screens: OpenScreen[]): void {
    this.#currentScreen.abort();
    this.#currentScreen = new AbortController();
    this.#screens = screens;
    if (screens.length === 0) this.view = undefined;
    this.portrait.clear();
    this.showMessage('');
  }

  #show(screens: OpenScreen[], opener?: FindElement): void {
    this.#replaceScreens(screens);
    void this.#focus(opener ?? (() => this.root.querySelector('[data-first]')));
  }

  /** Moves the focus to `target`, or else the title. With no target, it acts only if the focused button has gone. */
  async #focus(target?: FindElement): Promise<void> {
    const { signal, root, keeper } = this;
    await keeper.host.updateComplete;
    if (signal.aborted || (!target && !root.ownerDocument.activeElement?.matches('body'))) return;
    const choices = [target?.(), root.getElementById('title'), root.querySelector<HTMLElement>('.toolbar button')];
    const element = choices.find((each) => each?.isConnected);
    if (target) root.querySelector('.panel')?.querySelector('.heading + *')?.scrollIntoView({ block: 'nearest' });
    element?.focus({ preventScroll: !target && !this.byKeyboard });
    if (element instanceof HTMLInputElement) element.select();
    // A focused pet stands still while its popup shows. After a click it has no focus ring, and would look stuck.
    if (element?.matches('.pet:not(:focus-visible)')) keeper.field.popup.close();
  }
}
