import type { Action } from './core/actions.ts';
import { DEFAULT_CONFIG, named, type Config } from './core/config.ts';
import type { Save } from './core/save.ts';
import type { GameEvent } from './core/simulation.ts';
import { wording, type Say } from './core/wording.ts';
import { careResultOf, fire, summaryOf } from './events.ts';
import { Field } from './field/field.ts';
import { Gallery } from './field/gallery.ts';
import { sceneryOf } from './field/scenery.ts';
import { newId } from './game/game.ts';
import { LABELS, type Label } from './labels.ts';
import type { PetKeeper } from './pet-keeper.ts';
import { isOff, Setup } from './setup/setup.ts';
import type { Panel } from './views/panel.ts';

export const VIEWS = ['shop', 'ledger', 'inventory', 'play', 'looks', 'backgrounds', 'options'] as const;
export type View = (typeof VIEWS)[number];

const STORE_TROUBLE = ['unsaved', 'offline', 'signIn'];

export interface Notice {
  text: string;
  offersCode?: boolean;
}

/** The parts of one `<pet-keeper>`, joined up. The frame and the views work through it; the page never sees it. */
export class Keeper {
  readonly host: PetKeeper;
  readonly setup: Setup;
  readonly gallery: Gallery;
  readonly field: Field;
  /** By kind, so that a trouble that comes again is shown once. */
  readonly notices = new Map<string, Notice>();
  panel: Panel | undefined;
  /** Whether a roaming keeper shows its toolbar. */
  menuOpen = false;
  /** The troubles with the store that have been told. One that is dismissed does not come back at each retry. */
  readonly #told = new Set<string>();
  #gist = '';
  readonly say: Say<Label> = (key, values) => wording(LABELS, this.config)(key, values);
  readonly update = (): void => this.host.requestUpdate();

  constructor(host: PetKeeper) {
    this.host = host;
    this.gallery = new Gallery(this.update, (address) =>
      fire(host, 'pet-error', { code: 'noPicture', message: this.say('noPicture', { address }) }),
    );
    this.setup = new Setup(host, {
      changed: (events) => this.#changed(events),
      trouble: (kind, error) => this.#trouble(kind, error),
      inStep: () => {
        for (const kind of this.#told) this.notices.delete(kind);
        this.#told.clear();
      },
    });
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
    await this.perform(action).catch((error: Error) => this.notify('refusal', { text: error.message }));
  }

  refuse(code: Label): never {
    throw Object.assign(new Error(this.say(code)), { code });
  }

  notify(kind: string, notice: Notice): void {
    this.notices.set(kind, notice);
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
      this.menuOpen = true;
      this.panel.open(view, opener, pet);
    } catch (error) {
      this.#trouble('noPart', error);
    }
  }

  #trouble(code: Label, cause: unknown): Error {
    const blocked = this.setup.game?.journal.blocked && this.playable && !['undone', 'wallet'].includes(code);
    const reason = (cause as Error | undefined)?.message || String(cause);
    const text = this.say(code, { reason }) + (blocked ? ` ${this.say('notSaving')}` : '');
    const error = Object.assign(new Error(text, { cause }), { code });
    // Where there is no game, there is nothing to lose when the browser cannot save.
    if (this.#told.has(code) || (code === 'unsaved' && !this.playable)) return error;
    const ofStore = STORE_TROUBLE.includes(code);
    if (ofStore) this.#told.add(code);
    fire(this.host, 'pet-error', { code, message: text, error });
    this.notify(code, { text, offersCode: blocked || ofStore });
    return error;
  }

  #changed(events: GameEvent[]): void {
    const { host } = this;
    this.update();

    const news = events.map((event) => this.#tell(event)).filter(Boolean);
    if (news.length && this.playable)
      this.notify(events.some(({ type }) => type === 'death') ? newId() : 'news', { text: news.join(' ') });
    const detail = { pets: host.pets, money: host.money, score: host.score };
    // The clocks are always moving, but the writers change only with an action.
    const gist = JSON.stringify([detail, this.state?.writers]);
    if (gist === this.#gist) return;
    this.#gist = gist;
    fire(host, 'pet-change', detail);
  }

  /** Tells the page of an event, and gives what the visitor should hear of it. */
  #tell(event: GameEvent): string | undefined {
    const { host, say } = this;
    if (event.type === 'away') return say(event.counted < event.days ? 'awayCapped' : 'away', event);
    if (event.type === 'pay') return event.reason === 'allowance' ? say('allowance', event) : '';
    const { death, name, score } = event.pet;
    const pet = summaryOf(event.pet);
    if (event.type === 'care') {
      fire(host, 'pet-care', careResultOf(event));
      void this.#react(event).catch(() => {});
    } else if (death) fire(host, 'pet-death', { pet, cause: death, score });
    else fire(host, 'pet-adopt', { pet });
    return death ? say(`death.${death}`, { name }) : '';
  }

  async #react({ pet, action, item }: GameEvent & { type: 'care' }): Promise<void> {
    const { react, chirp } = await import('./field/reaction.ts');
    const { field, gallery, config } = this;
    const treat = item && gallery.item(named(config.items, item)!);
    for (const sprite of [field.sprites.get(pet.id), this.panel?.portrait.showing(pet.id)]) {
      if (sprite) void react(sprite, action, field.scene.reduced || field.paused, treat);
    }
    if (this.state!.options.sound) chirp(action);
  }
}
