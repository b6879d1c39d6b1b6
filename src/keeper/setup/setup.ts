import type { PropertyValues, ReactiveController } from '@lit/reactive-element';
import { DEFAULT_CONFIG, MAX_PETS } from '../core/config.ts';
// The config's reader and the actions both use it, and a file of its own would weigh more than it does.
import '../core/names.ts';
import { fire } from '../events.ts';
import { browserHome } from '../game/browser-home.ts';
import { Game, type Audience } from '../game/game.ts';
import { NOWHERE, type Home } from '../game/store.ts';
import type { PetKeeper } from '../pet-keeper.ts';
import { claimTags, watchTags } from './child-tags.ts';
import type { Loaded } from './load-config.ts';

const SAVE_SETTINGS = ['saveKey', 'storeUrl', 'store', 'readonly'];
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

/** Turns the element's attributes, properties and child tags into a running game, and again when they change. */
export class Setup implements ReactiveController {
  game: Game | undefined;
  /** The store has answered, even if with no save. */
  loaded = false;
  /** Settles when the latest start has. */
  started: Promise<void> | undefined;
  readonly #host: PetKeeper;
  readonly #audience: Audience;
  #run: AbortController | undefined;
  #stale = true;
  #configProblems: string[] = [];

  constructor(host: PetKeeper, audience: Audience) {
    this.#host = host;
    this.#audience = audience;
    host.addController(this);
  }

  /** The mistakes in the config, and in the attributes as they are now. */
  get problems(): string[] {
    const { maxPets, maxSize } = this.#host;
    const limits = Object.entries({ 'max-pets': maxPets, 'max-size': maxSize });
    const wrong = limits.filter(([, value]) => value != null && !(value >= 1));
    return [...this.#configProblems, ...wrong.map(([attribute]) => `${attribute} must be a number of 1 or more.`)];
  }

  hostConnected(): void {
    this.#restart();
  }

  hostDisconnected(): void {
    this.#run?.abort();
  }

  review(changed: PropertyValues): void {
    const any = (names: string[]) => names.some((name) => changed.has(name));
    if (any(SAVE_SETTINGS)) this.#stale = true;
    // A token that has just come may open a store that refused us.
    if (changed.has('headers') && this.game?.journal.refused) void this.game.refresh();
    if (this.#host.hasUpdated && this.#host.isConnected && any([...SAVE_SETTINGS, ...RULE_SETTINGS])) this.#restart();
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
    const { wallet, maxPets, readonly } = host;
    const [{ config, problems, guessing = false }, home, payments] = await Promise.all([
      this.#loadConfig(signal),
      this.#findHome(),
      wallet && import('../game/purse.ts'),
    ]);
    if (signal.aborted) return;
    if (this.#stale) this.game = new Game(home, readonly, this.#audience);
    this.#stale = false;
    this.#configProblems = problems;
    for (const message of this.problems) fire(host, 'pet-error', { code: 'config', message });
    const game = this.game!;
    const switches = {
      // Pets do not suffer where nobody can care for them, or under rules that are only a guess.
      simulation: !isOff(host.simulation) && (readonly || !isOff(host.controls)) && !guessing,
      death: !isOff(host.death),
      scoring: !isOff(host.scoring),
      maxPets: maxPets! >= 1 ? Math.floor(maxPets!) : MAX_PETS,
    };
    game.purse = payments && new payments.Purse(wallet!, (error) => this.#audience.trouble('wallet', error));
    // Actions must work once the network has gone, and waiting ones are about to be replayed.
    if (home.outbox && !readonly) await game.loadActions();
    if (signal.aborted) return;
    await game.start({ ...config, ...switches }, guessing, signal);
    this.loaded = true;
    host.requestUpdate();
  }

  async #loadConfig(signal: AbortSignal): Promise<Loaded> {
    const { config: property, configSrc: src, keepDefaults } = this.#host;
    const tags = claimTags(this.#host);
    if (!tags.length && !src && property == null) return { config: DEFAULT_CONFIG, problems: [] };
    return (await import('./load-config.ts')).loadConfig({ tags, src, property, keepDefaults }, signal);
  }

  async #findHome(): Promise<Home> {
    const host = this.#host;
    const key = host.saveKey || 'default';
    if (host.store) return { store: host.store, channel: `store:${key}` };
    if (host.storeUrl) return (await import('../game/server-home.ts')).serverHome(host.storeUrl, () => host.headers);
    return key === 'none' ? NOWHERE : browserHome(key);
  }
}
