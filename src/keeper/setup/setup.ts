import type { PropertyValues, ReactiveController } from 'lit';
import type { Config } from '../core/config.ts';
import { fire } from '../events.ts';
import { prefetchArt } from '../field/gallery.ts';
import { browserLocation } from '../game/browser-store.ts';
import type { Game } from '../game/game.ts';
import { SavedGame } from '../game/saved-game.ts';
import { serverLocation } from '../game/server-store.ts';
import { NOT_SAVED, withTimeout, type SaveLocation } from '../game/store.ts';
import { Payments } from '../game/wallet.ts';
import { subjectOf } from '../hub/request.ts';
import type { Keeper } from '../keeper.ts';
import { loadLabels, localeOf, watchLocale } from '../languages/index.ts';
import { Notifications } from '../notifications.ts';
import type { PetKeeper } from '../pet-keeper.ts';
import { isLimit, isOff } from './attributes.ts';
import { claimTags, watchTags } from './child-tags.ts';
import { loadConfig } from './load-config.ts';
import { pageParsed } from './page-parsed.ts';

/** A change to one of these opens another save. */
const SAVE_SETTINGS = ['saveKey', 'storeUrl', 'store', 'readonly', 'hub', 'member'];
/** A change to one of these restarts the same game under new rules. */
const RULE_SETTINGS = [
  'config',
  'configSrc',
  'keepDefaults',
  'simulation',
  'death',
  'scoring',
  'controls',
  'maxPets',
  'wallet',
];

/** Turns the element's attributes, properties and child tags into a running game, and again when they change. */
export class Setup implements ReactiveController {
  game: Game | undefined;
  /** The first attempt to load the game has ended, in success or failure. */
  loaded = false;
  /** Resolves when the latest start has finished. */
  started: Promise<void> | undefined;
  readonly #host: PetKeeper;
  readonly #keeper: Keeper;
  #run: AbortController | undefined;
  #needsNewGame = true;
  #configProblems: string[] = [];

  constructor(keeper: Keeper) {
    this.#keeper = keeper;
    this.#host = keeper.host;
    this.#host.addController(this);
  }

  /** The mistakes in the config, and in the attributes as they are now. */
  get problems(): string[] {
    const { maxPets, maxSize } = this.#host;
    const limits = Object.entries({ 'max-pets': maxPets, 'max-size': maxSize });
    const wrong = limits.filter(([, value]) => value != null && !isLimit(value));
    return [...this.#configProblems, ...wrong.map(([attribute]) => `${attribute} must be a number of 1 or more.`)];
  }

  hostConnected(): void {
    this.#restart();
  }

  hostDisconnected(): void {
    this.#run?.abort();
  }

  propertiesChanged(changed: PropertyValues): void {
    const host = this.#host;
    const anyChanged = (names: string[]) => names.some((name) => changed.has(name));
    const isOtherMember = changed.has('token') && subjectOf(changed.get('token')) !== subjectOf(host.token);
    const isOtherGame = isOtherMember || anyChanged(SAVE_SETTINGS);
    if (isOtherGame) this.#needsNewGame = true;
    else if (anyChanged(['headers', 'token'])) this.game?.credentialsChanged();
    if (host.hasUpdated && host.isConnected && (isOtherGame || anyChanged(RULE_SETTINGS))) this.#restart();
  }

  /** Discards the open game and opens it again, for example after a guest has joined. */
  reopen(): void {
    this.#needsNewGame = true;
    this.#restart();
  }

  #restart(): void {
    this.#run?.abort();
    this.#run = new AbortController();
    this.started = this.#start(this.#run.signal).catch((error: unknown) => {
      this.#configProblems = [`The keeper could not start: ${(error as Error).message}`];
      this.#host.requestUpdate();
    });
  }

  async #start(signal: AbortSignal): Promise<void> {
    const host = this.#host;
    // While the page is parsed, child tags and the scripts that set properties are still to come.
    await pageParsed();
    await host.updateComplete;
    if (signal.aborted) return;
    watchTags(host, () => this.#restart(), signal);
    watchLocale(host, () => this.#restart(), signal);

    const { wallet, config: property, configSrc: src, keepDefaults } = host;
    const notifications = this.#needsNewGame ? new Notifications(this.#keeper) : this.#keeper.notifications;
    const [{ config, problems, incomplete }, language, game] = await Promise.all([
      loadConfig({ tags: claimTags(host), src, property, keepDefaults }, signal).then((loaded) => {
        if (!host.hub) prefetchArt(loaded.config, host.roam ? undefined : host.background);
        return loaded;
      }),
      loadLabels(localeOf(host)),
      this.#needsNewGame ? this.#openGame(notifications) : this.game!,
    ]);
    if (signal.aborted) return;

    if (game !== this.game) this.#keeper.panel?.close();
    this.#keeper.notifications = notifications;
    this.game = game;
    this.#needsNewGame = false;
    this.#configProblems = problems;
    for (const message of this.problems) fire(host, 'pet-error', { code: 'config', message });
    // A listener may have removed the keeper.
    if (signal.aborted) return;

    if (game instanceof SavedGame) {
      game.payments = wallet && new Payments(wallet, (error) => notifications.reportProblem('wallet', error));
    }
    await game.start({ ...this.#withAttributes(config, incomplete), language }, incomplete, signal);
    this.loaded = true;
    host.requestUpdate();
  }

  async #openGame(notifications: Notifications): Promise<Game> {
    const { hub, readonly } = this.#host;
    if (!hub) return new SavedGame(this.#saveLocation(), readonly, notifications);
    const { openHubGame } = await import('../hub/index.ts');
    return openHubGame(this.#keeper, notifications);
  }

  /** Applies the settings that the element's attributes give. */
  #withAttributes(config: Config, incomplete: boolean): Config {
    const { simulation, controls, readonly, death, scoring, maxPets } = this.#host;
    // Pets must not decline where nobody can care for them. A read-only keeper shows a game that is played elsewhere.
    const canBeCaredFor = readonly || !isOff(controls);
    return {
      ...config,
      simulation: config.simulation && !isOff(simulation) && canBeCaredFor && !incomplete,
      death: config.death && !isOff(death),
      scoring: config.scoring && !isOff(scoring),
      maxPets: isLimit(maxPets) ? Math.floor(maxPets) : config.maxPets,
    };
  }

  #saveLocation(): SaveLocation {
    const host = this.#host;
    const key = host.saveKey || 'default';
    if (host.store) return { store: withTimeout(host.store), channel: `store:${key}` };
    if (host.storeUrl) return serverLocation(host.storeUrl, () => host.headers);
    return key === 'none' ? NOT_SAVED : browserLocation(key);
  }
}
