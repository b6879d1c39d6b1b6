import type { Action } from './core/actions.ts';
import { DEFAULT_CONFIG, type Config } from './core/config.ts';
import type { Save } from './core/save.ts';
import type { GameEvent } from './core/simulation.ts';
import { wording, type Say } from './core/wording.ts';
import { fire } from './events.ts';
import { Field } from './field/field.ts';
import { Gallery } from './field/gallery.ts';
import { sceneryOf } from './field/scenery.ts';
import { Herald } from './herald.ts';
import { LABELS, type Label } from './labels.ts';
import type { PetKeeper } from './pet-keeper.ts';
import { isOff, Setup } from './setup/setup.ts';
import type { Panel } from './views/panel.ts';

export const VIEWS = ['shop', 'ledger', 'inventory', 'play', 'looks', 'backgrounds', 'options'] as const;
export type View = (typeof VIEWS)[number];

/** The parts of one `<pet-keeper>`, joined up. The frame and the views work through it; the page never sees it. */
export class Keeper {
  readonly host: PetKeeper;
  readonly setup: Setup;
  readonly gallery: Gallery;
  readonly field: Field;
  readonly herald = new Herald(this);
  panel: Panel | undefined;
  /** Whether a roaming keeper shows its toolbar. */
  menuOpen = false;
  readonly say: Say<Label> = (key, values) => wording(LABELS, this.config)(key, values);
  /** A `data:` address can run to megabytes. */
  readonly noPicture = (address: string): string => this.say('noPicture', { address: `“${address.slice(0, 80)}”` });
  readonly update = (): void => this.host.requestUpdate();

  constructor(host: PetKeeper) {
    this.host = host;
    this.gallery = new Gallery(this.update, (address) =>
      fire(host, 'pet-error', { code: 'noPicture', message: this.noPicture(address) }),
    );
    this.setup = new Setup(host, this.herald);
    this.field = new Field(
      host,
      this.gallery,
      () => ({
        pets: this.state?.pets ?? [],
        config: this.config,
        maxSize: host.maxSize! >= 1 ? host.maxSize! : Infinity,
        roam: host.roam,
        reduced: this.state?.options.motion === false,
        greeting: this.playable ? this.say('hello') : '',
      }),
      () => sceneryOf(this),
    );
    const press = (event: KeyboardEvent) => {
      if (host.roam && this.menuOpen)
        import('./roaming-menu.ts').then(({ makeWay }) => makeWay(this, event)).catch(() => {});
    };
    let connection: AbortController | undefined;
    host.addController({
      hostConnected: () => {
        connection = new AbortController();
        document.addEventListener('keydown', press, { signal: connection.signal });
      },
      hostDisconnected: () => connection?.abort(),
    });
  }

  get state(): Save | undefined {
    return this.setup.game?.state;
  }

  get config(): Config {
    return this.setup.game?.config ?? DEFAULT_CONFIG;
  }

  get playable(): boolean {
    return !this.host.readonly && !isOff(this.host.controls);
  }

  /** A code could copy pets or money that the site's server keeps count of. */
  get allowsCodes(): boolean {
    const { allowCodes, storeUrl, store, wallet } = this.host;
    return allowCodes || !(storeUrl || store || wallet);
  }

  /** Waits until the game has started, and with `drawn`, until its pictures are on the field. */
  async settled(drawn = false): Promise<void> {
    const { host, setup, gallery } = this;
    for (let started; ;) {
      await host.updateComplete;
      const loading = drawn ? [...gallery.loading] : [];
      if (started === setup.started && !loading.length && !host.isUpdatePending) return;
      await Promise.all([(started = setup.started), ...loading]);
    }
  }

  /** Takes an action. A refusal is thrown, and reported as `pet-error`. */
  async perform(action: Action): Promise<GameEvent[]> {
    try {
      await this.settled();
      if (this.host.readonly) this.refuse('readonly');
      if (action.type === 'importSave' && !this.allowsCodes) this.refuse('noCodes');
      const { game } = this.setup;
      if (!game?.state || !(await game.loadActions().catch(() => {}))) this.refuse('noPart');
      const events = await game.perform(action);
      await this.host.updateComplete;
      return events;
    } catch (thrown) {
      const error: Error & { code?: string } = thrown instanceof Error ? thrown : new Error(String(thrown));
      // The wallet's trouble has been told already.
      if (error.code !== 'wallet')
        fire(this.host, 'pet-error', { code: error.code ?? 'failed', message: error.message, error });
      throw error;
    }
  }

  /** Takes an action, and shows a refusal above the field. */
  async attempt(action: Action): Promise<void> {
    await this.perform(action).catch((error: Error) => this.herald.notify('refusal', { text: error.message }));
  }

  refuse(code: Label): never {
    throw Object.assign(new Error(this.say(code)), { code });
  }

  showMenu(open: boolean): void {
    this.menuOpen = open;
    this.update();
  }

  /** `opener` gets the focus back when the view closes. */
  async open(view: View, opener: HTMLElement, pet?: string): Promise<void> {
    try {
      if (!this.panel) {
        const { Panel } = await import('./views/panel.ts');
        this.panel ??= new Panel(this);
      }
      if (!this.host.isConnected) return;
      this.showMenu(true);
      this.panel.open(view, opener, pet);
    } catch (error) {
      this.herald.trouble('noPart', error);
    }
  }
}
