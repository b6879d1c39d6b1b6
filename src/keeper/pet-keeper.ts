import { html, LitElement, type PropertyValues, type TemplateResult } from 'lit';
import { nearMisses, warnOnce } from '../core/near-misses.ts';
import { writeCode } from './core/codes.ts';
import type { CareAction } from './core/config.ts';
import { parseMoves, type MoveList } from './core/moves.ts';
import type { ConfigInput } from './core/read-config.ts';
import { careResultOf, summaryOf, type CareResult, type PetSummary } from './events.ts';
import { cardStyles } from './field/card-styles.ts';
import { coverStyles } from './field/cover-styles.ts';
import { renderStage } from './field/stage.ts';
import { fieldStyles } from './field/styles.ts';
import { renderMessages, renderToolbar } from './frame.ts';
import { newId } from './game/game.ts';
import type { Wallet } from './game/wallet.ts';
import type { Store } from './game/store.ts';
import { Keeper } from './keeper.ts';
import { asNumber, asText } from './setup/attributes.ts';
import { frameStyles } from './styles.ts';

/**
 * A pet game: a field of pets to care for, with a shop, and a save in the visitor's browser or on your server.
 *
 * @tag pet-keeper
 * @slot header - Shown above the field.
 * @slot empty - Shown on the field when it has no pets.
 * @slot footer - Shown below the toolbar.
 * @csspart field - The area that pets move in.
 * @csspart pet - Each pet's button.
 * @csspart popup - The card beside a hovered or focused pet.
 * @csspart toolbar - The row of buttons that open the views: Shop, Ledger and the others.
 * @csspart panel - The open view, such as the shop.
 * @csspart notice - A message for the visitor.
 * @csspart diagnostic - The message about a mistake in the config, or a picture that did not load.
 * @cssprop --pet-height - The height of the field.
 * @cssprop --pet-accent - The colour of main buttons and of the open view's button.
 * @cssprop --pet-on-accent - The colour of text on the accent colour.
 * @cssprop --pet-surface - The colour behind the toolbar and the views.
 * @cssprop --pet-card - The colour of cards, buttons and popups.
 * @cssprop --pet-text - The colour of text.
 * @cssprop --pet-soft-text - The colour of secondary text, such as hints.
 * @cssprop --pet-line - The colour of borders.
 * @cssprop --pet-radius - The rounding of the keeper's corners.
 * @cssprop --pet-z-index - The `z-index` of a keeper that has `roam`.
 * @fires {CustomEvent} pet-adopt - A pet was bought or a gift redeemed. `detail` is `{pet}`.
 * @fires {CustomEvent} pet-care - A pet was cared for. `detail` is `{pet, action, item, change, text}`.
 * @fires {CustomEvent} pet-change - The game loaded or changed, here or in another tab. `detail` is `{pets, money, score}`.
 * @fires {CustomEvent} pet-death - A pet died. `detail` is `{pet, cause, score}`.
 * @fires {CustomEvent} pet-error - An action was refused, or a save, config or picture failed. `detail` is `{code, message, error}`.
 * @fires {CustomEvent} pet-token - The hub has refused the token. Set `token` to a new one. `detail` is `{message}`.
 */
export class PetKeeper extends LitElement {
  static override styles = [frameStyles, fieldStyles, cardStyles, coverStyles];

  static override properties = {
    saveKey: { attribute: 'save-key', converter: asText },
    storeUrl: { attribute: 'store-url', converter: asText },
    hub: { attribute: 'hub', converter: asText },
    token: { attribute: 'token', converter: asText },
    member: { attribute: 'member', converter: asText },
    configSrc: { attribute: 'config-src', converter: asText },
    simulation: { attribute: 'simulation', converter: asText },
    death: { attribute: 'death', converter: asText },
    scoring: { attribute: 'scoring', converter: asText },
    alive: { attribute: 'alive', converter: asText },
    controls: { attribute: 'controls', converter: asText },
    background: { attribute: 'background', converter: asText },
    maxSize: { attribute: 'max-size', converter: asNumber },
    maxPets: { attribute: 'max-pets', converter: asNumber },
    readonly: { attribute: 'readonly', type: Boolean },
    roam: { attribute: 'roam', type: Boolean },
    lockBackground: { attribute: 'lock-background', type: Boolean },
    keepDefaults: { attribute: 'keep-defaults', type: Boolean },
    allowCodes: { attribute: 'allow-codes', type: Boolean },
    config: { attribute: false },
    wallet: { attribute: false },
    store: { attribute: false },
    headers: { attribute: false },
  };

  /**
   * The name of the save. Keepers on one site that have the same name share a game. With `none`, nothing is saved.
   * @attr save-key
   */
  declare saveKey: string | undefined;
  /**
   * The address on your server that stores the save. The keeper reads it with GET and writes it with PUT, using ETags.
   * @attr store-url
   */
  declare storeUrl: string | undefined;
  /**
   * The address of a keeper on a hub. The hub then stores the game and sets its rules.
   * @attr hub
   */
  declare hub: string | undefined;
  /**
   * The token that your site has signed, which tells the hub who is playing.
   * @attr token
   */
  declare token: string | undefined;
  /**
   * With `hub`, shows the pets of the member who has this id (their token's `sub`), as on a profile page.
   * @attr member
   */
  declare member: string | undefined;
  /**
   * The address of a JSON config.
   * @attr config-src
   */
  declare configSrc: string | undefined;
  /**
   * With `off`, pets have no needs and do not lose happiness over time.
   * @attr simulation
   */
  declare simulation: string | undefined;
  /**
   * With `off`, pets never die.
   * @attr death
   */
  declare death: string | undefined;
  /**
   * With `off`, there is no score.
   * @attr scoring
   */
  declare scoring: string | undefined;
  /**
   * With `off`, pets only walk: they never sit, greet or sleep, and there is no ball, food or picking up.
   * @attr alive
   */
  declare alive: string | undefined;
  /**
   * With `none`, visitors see the pets and their popups, but get no toolbar and cannot play.
   * @attr controls
   */
  declare controls: string | undefined;
  /**
   * The field's default picture: a built-in name, an address, or `none`.
   * @attr background
   */
  declare background: string | undefined;
  /**
   * The greatest width and height of a pet, in px.
   * @attr max-size
   */
  declare maxSize: number | undefined;
  /**
   * How many pets may be on the field.
   * @attr max-pets
   */
  declare maxPets: number | undefined;
  /**
   * Shows only the field and the popups, and never writes to the save.
   * @attr readonly
   */
  declare readonly: boolean;
  /**
   * Pets walk along the bottom of the window.
   * @attr roam
   */
  declare roam: boolean;
  /**
   * Visitors cannot change the backgrounds.
   * @attr lock-background
   */
  declare lockBackground: boolean;
  /**
   * Adds your species and items to the built-in ones. Without it, yours replace them.
   * @attr keep-defaults
   */
  declare keepDefaults: boolean;
  /**
   * Allows save and gift codes together with `store-url`, `store` or `wallet`, which otherwise turn them off.
   * @attr allow-codes
   */
  declare allowCodes: boolean;
  /** The config, as an object or as JSON. */
  declare config: ConfigInput | string | undefined;
  /** An object with `balance()` and `change()`, which makes the game use your site's own money. */
  declare wallet: Wallet | undefined;
  /** An object with `load()` and `save()`, which keeps the save in your own storage. */
  declare store: Store | undefined;
  /** Headers for each request to `store-url`. */
  declare headers: HeadersInit | undefined;

  readonly #keeper = new Keeper(this);

  /** Resolves when the save has loaded and its pets are on the field. */
  get ready(): Promise<void> {
    return this.#keeper.settled({ pictures: true });
  }

  /** Every pet, including those in the inventory and those that have died. */
  get pets(): PetSummary[] {
    return this.#keeper.state?.pets.map(summaryOf) ?? [];
  }

  /** The visitor's balance. */
  get money(): number {
    return this.#keeper.setup.game?.money ?? 0;
  }

  /** The visitor's score: the total for the pets that have died or been given up. */
  get score(): number {
    return this.#keeper.state?.score ?? 0;
  }

  /** Buys a pet at the price of its species. */
  async adopt({ species, name, sex }: { species: string; name?: string; sex?: string | null }): Promise<PetSummary> {
    const id = newId();
    await this.#keeper.performAndStore({ type: 'adopt', id, species, name, sex });
    return this.pets.find((pet) => pet.id === id)!;
  }

  /** Feeds, washes, brushes, pets or plays with a pet. An item that the inventory lacks is bought first. */
  async care(id: string, action: CareAction, item?: string): Promise<CareResult | undefined> {
    const events = await this.#keeper.performAndStore({ type: 'care', id, action, item });
    return events.filter((event) => event.type === 'care').map(careResultOf)[0];
  }

  /** Has a pet make these moves once, after any already queued. Resolves when they end, or the pet leaves the field. */
  async enqueue(id: string, moves: MoveList): Promise<void> {
    const { field } = this.#keeper;
    const parsed = parseMoves(moves);
    if (!field.sprites.has(id)) await this.ready;
    return field.enqueue(id, parsed);
  }

  /** Stops all motion. */
  pause(): void {
    this.#keeper.field.hold('pause', true);
  }

  /** Resumes motion from where it stopped. */
  resume(): void {
    this.#keeper.field.hold('pause', false);
  }

  /** Returns the whole game as a save code. */
  exportSave(): string {
    const keeper = this.#keeper;
    if (!keeper.allowsCodes) keeper.refuse('noCodes');
    const state = keeper.state ?? keeper.refuse('noGame');
    return writeCode('SAVE', { ...state, writers: {} });
  }

  /** Replaces the game with the one in a save code. A bad code changes nothing. */
  async importSave(code: string): Promise<void> {
    await this.#keeper.performAndStore({ type: 'importSave', code });
  }

  protected override firstUpdated(): void {
    warnOnce(nearMisses('pet-keeper', this.getAttributeNames(), PetKeeper.observedAttributes), this);
  }

  protected override willUpdate(changed: PropertyValues): void {
    this.#keeper.setup.propertiesChanged(changed);
  }

  protected override render(): TemplateResult {
    const keeper = this.#keeper;
    const { playing, setup, say } = keeper;
    return html`<div class="frame ${this.roam ? 'roam' : ''}" role="group" aria-label=${say('keeper')}>
      <slot name="header"></slot>
      ${renderMessages(keeper)}
      ${renderStage(keeper)}
      ${playing ? renderToolbar(keeper) : setup.game?.renderInsteadOfToolbar?.()}
      <slot name="footer"></slot>
    </div>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'pet-keeper': PetKeeper;
  }
}
