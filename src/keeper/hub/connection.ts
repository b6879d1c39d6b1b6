import { get, update } from 'idb-keyval';
import { DEFAULT_CONFIG, type Config } from '../core/config.ts';
import type { GuestReply, KeeperReply } from '../core/hub-replies.ts';
import { readConfig } from '../core/read-config.ts';
import { Refusal, REFUSALS } from '../core/refusal.ts';
import { titleOf } from '../core/wording.ts';
import { fire } from '../events.ts';
import { askToPersist, savesTable } from '../game/browser-store.ts';
import { waitAtMost } from '../game/game.ts';
import { failure, httpStatusOf } from '../game/store.ts';
import type { PetKeeper } from '../pet-keeper.ts';
import { askHub, errorReplyOf, hubAddress, subjectOf } from './request.ts';

/** How long to wait for a new token after `pet-token`, before asking the visitor to sign in. */
const NEW_TOKEN_MS = 1500;
/** The shortest time between two `pet-token` events. */
const TOKEN_PAUSE_MS = 25_000;
const CONFIG_LIFE_MS = 300_000;
const REFUSAL_STATUSES = [400, 409, 413];

const isRefusalCode = (code: string | undefined): code is Refusal['code'] =>
  code !== undefined && Object.hasOwn(REFUSALS, code);

/** What the browser keeps about a keeper on a hub. */
interface Remembered {
  version: 1;
  /** As the hub last gave it, for playing while that is out of reach. */
  config?: unknown;
  guestToken?: string;
}

/** Guests' tokens by keeper address. They are kept in memory too, in case storage is blocked. */
const guestTokens = new Map<string, string>();

/** One page's connection to a keeper on a hub: its config, and the token that says who is playing. */
export class Connection {
  readonly address: string;
  /** The hub's config, with the page's labels and language. */
  config = DEFAULT_CONFIG;
  /** Who was playing when the connection was made, if anyone. */
  readonly member: string | undefined;
  /** What the hub found wrong with the page's token, if the site made it wrongly. Signing in again would not help. */
  tokenMistake = '';
  readonly #host: PetKeeper;
  #hubConfig = DEFAULT_CONFIG;
  #pageConfig = DEFAULT_CONFIG;
  #configText = '';
  #configAskedAt = -Infinity;
  #tokenAskedAt = -Infinity;
  #onNewToken: (() => void) | undefined;

  static async open(host: PetKeeper): Promise<Connection> {
    const address = hubAddress(host.hub!);
    const stored = await get<Remembered>(`hub:${address}`, savesTable).catch(() => undefined);
    return new Connection(host, address, stored?.version === 1 ? stored : { version: 1 });
  }

  private constructor(host: PetKeeper, address: string, { config, guestToken }: Remembered) {
    this.#host = host;
    this.address = address;
    if (config) this.#useConfig(config);
    if (guestToken) guestTokens.set(address, guestToken);
    this.member = subjectOf(this.#token);
  }

  /** The page gives no token, so whoever plays is a guest. */
  get isGuest(): boolean {
    return !this.#host.token;
  }

  get #token(): string | undefined {
    return this.#host.token || guestTokens.get(this.address);
  }

  /** Only the labels and the language of the page's config are used. */
  usePageConfig(config: Config): void {
    this.#pageConfig = config;
    this.#combine();
  }

  /** Asks for the config, unless that was done a moment ago. */
  async loadConfig(): Promise<void> {
    if (Math.abs(Date.now() - this.#configAskedAt) < CONFIG_LIFE_MS) return;
    const { config } = await askHub<KeeperReply>(this.address, '');
    this.#configAskedAt = Date.now();
    if (this.#useConfig(config)) await this.#remember({ config });
  }

  tokenChanged(): void {
    this.#onNewToken?.();
  }

  /** Sends a request with the member's token. Throws a Refusal if the game forbids it, or else what `askHub` throws. */
  async ask<Reply>(path: string, body?: unknown): Promise<Reply> {
    const token = this.#token;
    // The page may have signed someone else in, who must not be sent this member's actions.
    if (!token || subjectOf(token) !== this.member) throw failure(401, 'there is no token');
    try {
      const reply = await askHub<Reply>(this.address, path, { token, body });
      this.#tokenAskedAt = -Infinity;
      this.tokenMistake = '';
      return reply;
    } catch (error) {
      if (httpStatusOf(error) !== 401) throw this.#asRefusal(error);
      if (!this.isGuest && this.#token === token) await this.#askForToken(error as Error);
      if (this.#token !== token) return this.ask(path, body);
      const { code, message = '' } = errorReplyOf(error);
      this.tokenMistake = !this.isGuest && code === 'badToken' ? message : '';
      throw error;
    }
  }

  async joinAsGuest(name: string): Promise<void> {
    const { token } = await askHub<GuestReply>(this.address, 'guests', { body: { name } }).catch((error: unknown) => {
      throw this.#asRefusal(error);
    });
    guestTokens.set(this.address, token);
    await this.#remember({ guestToken: token });
    askToPersist();
  }

  async #askForToken({ message }: Error): Promise<void> {
    // A page whose every token is wrong must not be asked to make them without end.
    if (performance.now() - this.#tokenAskedAt < TOKEN_PAUSE_MS) return;
    this.#tokenAskedAt = performance.now();
    const changed = new Promise<void>((resolve) => (this.#onNewToken = resolve));
    fire(this.#host, 'pet-token', { message });
    await waitAtMost(NEW_TOKEN_MS, changed);
  }

  /** The hub's refusals are in English, so one with a known code is worded again from the page's labels. */
  #asRefusal(error: unknown): unknown {
    if (!REFUSAL_STATUSES.includes(httpStatusOf(error)!)) return error;
    const { code, message, values } = errorReplyOf(error);
    if (!isRefusalCode(code)) {
      return new Refusal(this.config, 'hubRefusal', { reason: message ?? (error as Error).message });
    }
    const namesItem = ['noneLeft', 'wrongItem'].includes(code);
    const item = namesItem ? { name: titleOf(this.config, 'item', String(values?.name)) } : undefined;
    return new Refusal(this.config, code, { ...values, ...item });
  }

  /** Returns whether the config has changed. */
  #useConfig(input: unknown): boolean {
    const text = JSON.stringify(input);
    if (text === this.#configText) return false;
    this.#configText = text;
    this.#hubConfig = readConfig(input).config;
    this.#combine();
    return true;
  }

  #combine(): void {
    const { labels, language } = this.#pageConfig;
    this.config = { ...this.#hubConfig, labels: new Map([...this.#hubConfig.labels, ...labels]), language };
  }

  async #remember(values: Partial<Remembered>): Promise<void> {
    const merge = (stored?: Remembered): Remembered => ({ ...stored, ...values, version: 1 });
    await update<Remembered>(`hub:${this.address}`, merge, savesTable).catch(() => {});
  }
}
