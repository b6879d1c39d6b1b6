import { html, LitElement, type PropertyValues, type TemplateResult } from 'lit';
import { nearMisses, warnOnce } from '../core/near-misses.ts';
import { writeCode } from './core/codes.ts';
import type { CareAction } from './core/config.ts';
import { parseMoves, type MoveList } from './core/moves.ts';
import type { ConfigInput } from './core/read-config.ts';
import { careResultOf, summaryOf, type CareResult, type PetSummary } from './events.ts';
import { cardStyles } from './field/card-styles.ts';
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
 * @csspart toolbar - The row of buttons that lead to the views.
 * @csspart panel - The open view.
 * @csspart notice - A message for the visitor.
 * @csspart diagnostic - A mistake in the config.
 * @cssprop --pet-height - The height of the field.
 * @cssprop --pet-accent - The colour of main buttons and of the open view's button.
 * @cssprop --pet-on-accent - The colour of text on the accent.
 * @cssprop --pet-surface - The colour behind the toolbar and the views.
 * @cssprop --pet-card - The colour of cards, buttons and popups.
 * @cssprop --pet-text - The colour of text.
 * @cssprop --pet-soft-text - The colour of lesser text.
 * @cssprop --pet-line - The colour of borders.
 * @cssprop --pet-radius - The rounding of the keeper's corners.
 * @cssprop --pet-z-index - How far above the page roaming pets are.
 * @fires {CustomEvent} pet-adopt - A pet was bought or a gift redeemed. `detail` is `{pet}`.
 * @fires {CustomEvent} pet-care - A pet was cared for. `detail` is `{pet, action, item, change, text}`.
 * @fires {CustomEvent} pet-change - The game loaded or changed, here or in another tab. `detail` is `{pets, money, score}`.
 * @fires {CustomEvent} pet-death - A pet died. `detail` is `{pet, cause, score}`.
 * @fires {CustomEvent} pet-error - An action was refused, or a save, config or picture failed. `detail` is `{code, message, error}`.
 * @fires {CustomEvent} pet-token - The hub has refused the token, so set a new one. `detail` is `{message}`.
 */
export class PetKeeper extends LitElement {
  static override styles = [frameStyles, fieldStyles, cardStyles];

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
   * Names the save, which a site's pages share. `none` saves nothing.
   * @attr save-key
   */
  declare saveKey: string | undefined;
  /**
   * Keeps the save at this address, by GET and PUT with ETags.
   * @attr store-url
   */
  declare storeUrl: string | undefined;
  /**
   * The address of a keeper on a hub, which then owns the game and its rules.
   * @attr hub
   */
  declare hub: string | undefined;
  /**
   * The token that your site has signed, which tells the hub who is playing.
   * @attr token
   */
  declare token: string | undefined;
  /**
   * Shows this member's field from the hub, as on a profile.
   * @attr member
   */
  declare member: string | undefined;
  /**
   * The address of a JSON config.
   * @attr config-src
   */
  declare configSrc: string | undefined;
  /**
   * With `off`, pets never decline.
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
   * With `none`, there are pets and popups but no game.
   * @attr controls
   */
  declare controls: string | undefined;
  /**
   * The field's default picture: a built-in name, an address, or `none`.
   * @attr background
   */
  declare background: string | undefined;
  /**
   * The largest side of a pet, in px.
   * @attr max-size
   */
  declare maxSize: number | undefined;
  /**
   * How many pets may be on the field.
   * @attr max-pets
   */
  declare maxPets: number | undefined;
  /**
   * Shows the field and popups only, and never writes.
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
   * The site's species and items join the built-in ones, and do not replace them.
   * @attr keep-defaults
   */
  declare keepDefaults: boolean;
  /**
   * Allows save and gift codes although there is a server store or a wallet.
   * @attr allow-codes
   */
  declare allowCodes: boolean;
  /** The config, as an object or as JSON. */
  declare config: ConfigInput | string | undefined;
  /** The site's own money. */
  declare wallet: Wallet | undefined;
  /** The site's own storage. */
  declare store: Store | undefined;
  /** Headers for each request to `store-url`. */
  declare headers: HeadersInit | undefined;

  readonly #keeper = new Keeper(this);

  /** Resolves when the save has loaded and its pets are on the field. */
  get ready(): Promise<void> {
    return this.#keeper.settled({ pictures: true });
  }

  /** Every pet, with those in the inventory and those that have died. */
  get pets(): PetSummary[] {
    return this.#keeper.state?.pets.map(summaryOf) ?? [];
  }

  /** The visitor's balance. */
  get money(): number {
    return this.#keeper.setup.game?.money ?? 0;
  }

  /** The sum of what past pets scored. */
  get score(): number {
    return this.#keeper.state?.score ?? 0;
  }

  /** Buys a pet at the price of its species. */
  async adopt({ species, name, sex }: { species: string; name?: string; sex?: string | null }): Promise<PetSummary> {
    const id = newId();
    await this.#keeper.performAndKeep({ type: 'adopt', id, species, name, sex });
    return this.pets.find((pet) => pet.id === id)!;
  }

  /** Feeds, washes, brushes, pets or plays with a pet. An item that the inventory lacks is bought first. */
  async care(id: string, action: CareAction, item?: string): Promise<CareResult | undefined> {
    const events = await this.#keeper.performAndKeep({ type: 'care', id, action, item });
    return events.filter((event) => event.type === 'care').map(careResultOf)[0];
  }

  /** Plays moves once, after any already queued. Resolves when they end, or when the pet leaves the field. */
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

  /** Lets motion go on from where it stopped. */
  resume(): void {
    this.#keeper.field.hold('pause', false);
  }

  /** The whole game as a save code. */
  exportSave(): string {
    const keeper = this.#keeper;
    if (!keeper.allowsCodes) keeper.refuse('noCodes');
    const state = keeper.state ?? keeper.refuse('noGame');
    return writeCode('SAVE', { ...state, writers: {} });
  }

  /** Replaces the game with the one in a save code. A bad code changes nothing. */
  async importSave(code: string): Promise<void> {
    await this.#keeper.performAndKeep({ type: 'importSave', code });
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
      ${playing ? renderToolbar(keeper) : setup.game?.renderDesk?.()}
      <slot name="footer"></slot>
    </div>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'pet-keeper': PetKeeper;
  }
}
