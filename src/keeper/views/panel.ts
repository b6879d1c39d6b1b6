import type { ReactiveController } from '@lit/reactive-element';
import { html, nothing, type TemplateResult } from 'lit/html.js';
import { keyed } from 'lit/directives/keyed.js';
import { back } from '../art/icons.ts';
import type { Action } from '../core/actions.ts';
import { isOnField, type Pet, type Save } from '../core/save.ts';
import { titleOf, wording, type Say } from '../core/wording.ts';
import { adoptCardStyles } from '../field/card.ts';
import { drawn } from '../field/pictures.ts';
import type { Keeper, View } from '../keeper.ts';
import { backgroundsView } from './backgrounds.ts';
import { controlStyles } from './control-styles.ts';
import { inventoryView } from './inventory.ts';
import { VIEW_LABELS } from './labels.ts';
import { ledgerView } from './ledger.ts';
import { looksView } from './looks.ts';
import { optionsView } from './options.ts';
import { playView } from './play.ts';
import { Portrait } from './portrait.ts';
import { shopView } from './shop.ts';
import { viewStyles } from './styles.ts';

/** Each is called as its view opens, and gives the function that draws it from then on. */
const VIEWS: Record<View, (panel: Panel) => () => unknown> = {
  shop: shopView,
  ledger: ledgerView,
  inventory: inventoryView,
  play: playView,
  looks: looksView,
  backgrounds: backgroundsView,
  options: optionsView,
};

/** What happens in the keeper's own forms is no business of a form that the page has around it. */
const PRIVATE_EVENTS = ['input', 'val-check', 'val-invalid', 'val-submit'];

export interface Screen {
  title: string;
  draw(): unknown;
}

type Finder = () => HTMLElement | null;

interface Shown extends Screen {
  /** What gets the focus back when this screen closes. */
  opener: Finder;
}

/** Shows one view at a time, or one dialog in its place, and looks after focus on the way in and out. */
export class Panel implements ReactiveController {
  readonly keeper: Keeper;
  readonly portrait: Portrait;
  readonly say: Say<keyof typeof VIEW_LABELS> = (key, values) => wording(VIEW_LABELS, this.keeper.config)(key, values);
  view: View | undefined;
  petId: string | undefined;
  message = { text: '', bad: false };
  /** The page follows the focus for the keyboard, and stays still under a pointer. */
  byKeyboard = false;
  /** The view, and the dialog over it if there is one. */
  #screens: Shown[] = [];
  #showing = new AbortController();
  #firstClicked: EventTarget | undefined;

  constructor(keeper: Keeper) {
    this.keeper = keeper;
    this.portrait = new Portrait(keeper);
    adoptCardStyles(this.root);
    this.root.adoptedStyleSheets = [...this.root.adoptedStyleSheets, viewStyles.styleSheet!, controlStyles.styleSheet!];
    // The page's own content in our slots sends its events through here too.
    const keepPrivate = (event: Event) => this.root.contains(event.target as Node) && event.stopPropagation();
    for (const type of PRIVATE_EVENTS) this.root.addEventListener(type, keepPrivate);
    this.root.addEventListener('click', (event) => this.#ignoreStrayClick(event as MouseEvent), true);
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
    return this.#showing.signal;
  }

  /** The pet that Play and Looks are about. */
  get pet(): Pet | undefined {
    const pets = this.state.pets.filter(isOnField);
    return pets.find(({ id }) => id === this.petId) ?? pets[0];
  }

  titleOf(kind: string, name: string): string {
    return titleOf(this.keeper.config, kind, name);
  }

  hostDisconnected(): void {
    this.#show([]);
  }

  open(view: View, opener?: HTMLElement, petId = this.petId): void {
    const first = this.#screens[0]?.opener;
    this.view = view;
    this.petId = petId;
    this.#show([{ title: this.say(view), draw: VIEWS[view](this), opener: opener ? () => opener : first! }]);
  }

  /** Puts a dialog in the place of the view. */
  ask(dialog: Screen): void {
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

  tell(text: string, bad = false): void {
    this.message = { text, bad };
    this.keeper.update();
  }

  /** Takes an action, or says why not. Gives true if it was taken and the visitor is still on the same screen. */
  async run(action: Action): Promise<boolean> {
    const { signal } = this;
    try {
      const events = await this.keeper.perform(action);
      if (signal.aborted) return false;
      this.tell(events.find((event) => event.type === 'care')?.text ?? '');
      void this.#focus();
      return true;
    } catch (error) {
      const { message } = error as Error;
      if (this.view) this.tell(message, true);
      else this.keeper.herald.notify('refusal', { text: message });
      return false;
    }
  }

  render(): TemplateResult | undefined {
    const screen = this.#screens.at(-1);
    if (!screen) return undefined;
    const { host, gallery } = this.keeper;
    const picture = (!host.lockBackground && this.state.backgrounds[this.view!]) || '';
    const wallpaper = gallery.background(picture);
    const escape = (event: KeyboardEvent) => {
      if (event.key !== 'Escape' || event.defaultPrevented || event.isComposing) return;
      event.preventDefault();
      this.back();
    };
    return html`<div class="panel ${wallpaper ? 'papered' : picture === 'none' ? 'clear' : ''}" part="panel" role="group" aria-labelledby="title" @keydown=${escape}>
      ${wallpaper ? html`<div class="backdrop">${wallpaper}</div>` : nothing}
      <div class="page">
        <div class="heading"><button class="button" @click=${() => this.back()}>${drawn(back)}${this.say('back')}</button>
          <h2 id="title" tabindex="-1">${screen.title}</h2></div>
        ${keyed(screen, screen.draw())}
      </div>
      <div class="toast ${this.view === 'play' && !this.message.bad ? 'unseen' : ''}" role="status">${
        this.message.text
          ? keyed(this.message, html`<p class=${this.message.bad ? 'bad' : ''}>${this.message.text}</p>`)
          : nothing
      }</div>
    </div>`;
  }

  #show(screens: Shown[], opener?: Finder): void {
    this.#showing.abort();
    this.#showing = new AbortController();
    this.#screens = screens;
    if (!screens.length) this.view = undefined;
    this.portrait.clear();
    this.tell('');
    if (this.keeper.host.isConnected) void this.#focus(opener ?? (() => this.root.querySelector('[data-first]')));
  }

  /** Moves the focus to `target`, or with none, only rescues it from a button that has gone. */
  async #focus(target?: Finder): Promise<void> {
    const { signal, root, keeper } = this;
    await keeper.host.updateComplete;
    if (signal.aborted || (!target && !root.ownerDocument.activeElement?.matches('body'))) return;
    const choices = [target?.(), root.getElementById('title'), root.querySelector<HTMLElement>('.toolbar button')];
    const element = choices.find((each) => each?.isConnected);
    if (target) root.querySelector('.panel')?.querySelector('.heading + *')?.scrollIntoView({ block: 'nearest' });
    element?.focus({ preventScroll: !target && !this.byKeyboard });
    if (element instanceof HTMLInputElement) element.select();
    // After a click, the focus is out of sight, and must not hold a pet still.
    if (element?.matches('.pet:not(:focus-visible)')) keeper.field.popup.close();
  }

  /** The second half of a double click must not press whatever the first half has brought up. */
  #ignoreStrayClick(event: MouseEvent): void {
    const button = (event.target as Element).closest('button') ?? undefined;
    if (event.detail < 2) this.#firstClicked = button;
    else if (button && button !== this.#firstClicked && this.root.querySelector('.panel')?.contains(button)) {
      event.preventDefault();
      event.stopPropagation();
    }
  }
}
