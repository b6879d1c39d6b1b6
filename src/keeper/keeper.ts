import type { CSSResult } from 'lit';
import type { Action } from './core/actions.ts';
import type { SocialAction } from './core/community.ts';
import { DEFAULT_CONFIG, type Config } from './core/config.ts';
import type { Save } from './core/save.ts';
import type { GameEvent } from './core/simulation.ts';
import { wording, type Say } from './core/wording.ts';
import { fire } from './events.ts';
import { Field } from './field/field.ts';
import { Gallery } from './field/gallery.ts';
import type { Performed } from './game/game.ts';
import type { MemberGame } from './hub/member-game.ts';
import { LABELS, type Label, type View } from './labels.ts';
import { Menu } from './menu.ts';
import { Notifications } from './notifications.ts';
import type { PetKeeper } from './pet-keeper.ts';
import { isOff } from './setup/attributes.ts';
import { Setup } from './setup/setup.ts';
import type { Panel } from './views/panel.ts';

/** The controllers and state of one `<pet-keeper>`. Its templates and views use them; the page cannot reach them. */
export class Keeper {
  readonly host: PetKeeper;
  /** Each game has its own, so `Setup` replaces this when it opens another. */
  notifications = new Notifications(this);
  readonly gallery: Gallery;
  readonly setup: Setup;
  readonly field: Field;
  readonly menu: Menu;
  /** Loaded when the first view opens. */
  panel: Panel | undefined;

  readonly say: Say<Label> = (key, values) => wording(LABELS, this.config)(key, values);
  readonly requestUpdate = (): void => this.host.requestUpdate();

  constructor(host: PetKeeper) {
    this.host = host;
    this.gallery = new Gallery(this.requestUpdate, (address) =>
      fire(host, 'pet-error', { code: 'noPicture', message: this.noPictureMessage(address) }),
    );
    this.setup = new Setup(this);
    this.field = new Field(this);
    this.menu = new Menu(host);
  }

  get state(): Save | undefined {
    return this.setup.game?.state;
  }

  get config(): Config {
    return this.setup.game?.config ?? DEFAULT_CONFIG;
  }

  /** The game, if it is a member's own on a hub. */
  get community(): MemberGame | undefined {
    const { game } = this.setup;
    // `instanceof` would put the hub's code in every keeper's download.
    return game && 'gifts' in game ? (game as MemberGame) : undefined;
  }

  /** The game can only be looked at, as on a profile. */
  get isReadonly(): boolean {
    const { readonly, hub, member } = this.host;
    return readonly || Boolean(hub && member);
  }

  /** The site lets the visitor play. */
  get playable(): boolean {
    return !this.isReadonly && !isOff(this.host.controls);
  }

  /** The visitor may play, and a game has loaded. */
  get playing(): boolean {
    return this.playable && this.state !== undefined;
  }

  /** Codes are off by default with a store or a wallet, as they could copy pets or money that the site keeps track of. */
  get allowsCodes(): boolean {
    const { allowCodes, storeUrl, store, wallet, hub } = this.host;
    return !hub && (allowCodes || !(storeUrl || store || wallet));
  }

  /** For the parts that load later, whose styles cannot be in the element's `static styles`. */
  adoptStyles(...styles: CSSResult[]): void {
    const root = this.host.shadowRoot!;
    root.adoptedStyleSheets = [...new Set([...root.adoptedStyleSheets, ...styles.map((each) => each.styleSheet!)])];
  }

  /** The address is cut short, because a `data:` address can run to megabytes. */
  noPictureMessage(address: string): string {
    return this.say('noPicture', { address: `“${address.slice(0, 80)}”` });
  }

  /** Waits until the game has started and rendered, and with `pictures`, until its pictures have loaded too. */
  async settled({ pictures = false } = {}): Promise<void> {
    const { host, setup, gallery } = this;
    let awaitedStart: Promise<void> | undefined;
    // A restart or a render can begin more work while we wait.
    while (true) {
      await host.updateComplete;
      const loading = pictures ? [...gallery.loading] : [];
      if (awaitedStart === setup.started && loading.length === 0 && !host.isUpdatePending) return;
      awaitedStart = setup.started;
      await Promise.all([awaitedStart, ...loading]);
    }
  }

  /** Takes an action, and resolves as soon as it shows. A refusal is thrown, and reported as `pet-error`. */
  async perform(action: Action | SocialAction): Promise<GameEvent[]> {
    return (await this.#perform(action)).events;
  }

  /** Like `perform`, but also waits until the action is stored. The element's public methods use it. */
  async performAndStore(action: Action): Promise<GameEvent[]> {
    const { events, stored } = await this.#perform(action);
    await stored;
    return events;
  }

  /** Takes an action. A refusal is shown above the field. */
  async attempt(action: Action): Promise<void> {
    await this.perform(action).catch((error: Error) => this.notifications.notify('refusal', { text: error.message }));
  }

  refuse(code: Label): never {
    throw Object.assign(new Error(this.say(code)), { code });
  }

  /** Opens a view. `opener` gets the focus back when it closes. */
  async open(view: View, opener: HTMLElement, petId?: string): Promise<void> {
    try {
      if (!this.panel) {
        const { Panel } = await import('./views/panel.ts');
        this.panel ??= new Panel(this);
      }
      if (!this.host.isConnected || !this.playing) return;
      this.notifications.dismiss('noPart');
      this.menu.open = true;
      this.panel.open(view, opener, petId);
    } catch (error) {
      this.notifications.reportProblem('noPart', error);
    }
  }

  async #perform(action: Action | SocialAction): Promise<Performed> {
    try {
      await this.settled();
      if (this.isReadonly) this.refuse('readonly');
      if (action.type === 'importSave' && !this.allowsCodes) this.refuse('noCodes');
      const { game } = this.setup;
      if (!game?.state) this.refuse(game ? 'noGame' : 'noPart');
      // Remove the notices about the previous action.
      for (const kind of ['refusal', 'wallet']) this.notifications.dismiss(kind);
      const performed = await game.perform(action);
      await this.host.updateComplete;
      return performed;
    } catch (thrown) {
      const error: Error & { code?: string } = thrown instanceof Error ? thrown : new Error(String(thrown));
      // A wallet's failure has been reported already.
      if (error.code !== 'wallet') {
        fire(this.host, 'pet-error', { code: error.code ?? 'failed', message: error.message, error });
      }
      throw error;
    }
  }
}
