import type { PropertyValues, ReactiveController } from 'lit';
import type { Config } from '../core/config.ts';
import { fire } from '../events.ts';
import { prefetchArt } from '../field/gallery.ts';
import { browserLocation } from '../game/browser-store.ts';
import { Game, type GameListener } from '../game/game.ts';
import { serverLocation } from '../game/server-store.ts';
import { NOT_SAVED, type SaveLocation } from '../game/store.ts';
import { Payments } from '../game/wallet.ts';
import type { PetKeeper } from '../pet-keeper.ts';
import { claimTags, watchTags } from './child-tags.ts';
import { loadConfig } from './load-config.ts';

/** A change to one of these opens another save. */
const SAVE_SETTINGS = ['saveKey', 'storeUrl', 'store', 'readonly'];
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

export const isOff = (value: unknown): boolean => /^(off|false|no|none|0)$/i.test(String(value));

/** Whether a value will do for `max-pets` or `max-size`. */
export const isLimit = (value: number | undefined): value is number => value !== undefined && value >= 1;

/** Turns the element's attributes, properties and child tags into a running game, and again when they change. */
export class Setup implements ReactiveController {
  game: Game | undefined;
  /** The store has answered, even if with no save. */
  loaded = false;
  /** Settles when the latest start has. */
  started: Promise<void> | undefined;
  readonly #host: PetKeeper;
  readonly #listener: GameListener;
  #run: AbortController | undefined;
  #needsNewGame = true;
  #configProblems: string[] = [];

  constructor(host: PetKeeper, listener: GameListener) {
    this.#host = host;
    this.#listener = listener;
    host.addController(this);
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
    const anyChanged = (names: string[]) => names.some((name) => changed.has(name));
    if (anyChanged(SAVE_SETTINGS)) this.#needsNewGame = true;
    // New headers may hold the token that the store asked for.
    if (changed.has('headers') && this.game?.journal.needsSignIn) void this.game.refresh();
    const isRunning = this.#host.hasUpdated && this.#host.isConnected;
    if (isRunning && anyChanged([...SAVE_SETTINGS, ...RULE_SETTINGS])) this.#restart();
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
    if (document.readyState === 'loading') {
      await new Promise((resolve) => document.addEventListener('DOMContentLoaded', resolve, { once: true }));
    }
    await host.updateComplete;
    if (signal.aborted) return;
    watchTags(host, () => this.#restart(), signal);

    const { wallet, readonly, config: property, configSrc: src, keepDefaults } = host;
    const tags = claimTags(host);
    const location = this.#saveLocation();
    const { config, problems, incomplete } = await loadConfig({ tags, src, property, keepDefaults }, signal);
    if (signal.aborted) return;
    prefetchArt(config, host.roam ? undefined : host.background);

    if (this.#needsNewGame) this.game = new Game(location, readonly, this.#listener);
    this.#needsNewGame = false;
    this.#configProblems = problems;
    for (const message of this.problems) fire(host, 'pet-error', { code: 'config', message });
    // A listener may have removed the keeper.
    if (signal.aborted) return;

    const game = this.game!;
    game.payments = wallet && new Payments(wallet, (error) => this.#listener.reportProblem('wallet', error));
    await game.start(this.#withAttributes(config, incomplete), incomplete, signal);
    this.loaded = true;
    host.requestUpdate();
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
    if (host.store) return { store: host.store, channel: `store:${key}` };
    if (host.storeUrl) return serverLocation(host.storeUrl, () => host.headers);
    return key === 'none' ? NOT_SAVED : browserLocation(key);
  }
}
