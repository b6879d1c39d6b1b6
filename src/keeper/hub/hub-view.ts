import type { LitElement, ReactiveController } from 'lit';
import { DEFAULT_CONFIG, type Config } from '../core/config.ts';
import { readConfig } from '../core/read-config.ts';
import { wording, type Say } from '../core/wording.ts';
import { fire } from '../events.ts';
import { LABELS, type Label } from '../labels.ts';
import { loadLabels, localeOf, watchLocale } from '../languages/index.ts';

/** What a card or a leaderboard has asked the hub for, with the keeper's config as the hub gives it. */
export interface Loaded<Data> {
  data: Data;
  config: unknown;
}

/** Gives nothing while the tag lacks an attribute that it needs. */
type Ask<Data> = () => Promise<Loaded<Data>> | undefined;

/** Loads what a tag shows from a hub, and the words to show it in. It loads again when the language changes. */
export class HubView<Data> implements ReactiveController {
  data: Data | undefined;
  config: Config = DEFAULT_CONFIG;
  /** Why the last load failed, as the visitor reads it. */
  problem = '';
  /** Settles when the latest load has been drawn. */
  loading: Promise<void> = Promise.resolve();
  readonly say: Say<Label> = (key, values) => wording(LABELS, this.config)(key, values);
  readonly #host: LitElement;
  readonly #ask: Ask<Data>;
  #connection: AbortController | undefined;
  #loadCount = 0;

  constructor(host: LitElement, ask: Ask<Data>) {
    this.#host = host;
    this.#ask = ask;
    host.addController(this);
  }

  get locale(): string {
    return localeOf(this.#host);
  }

  hostConnected(): void {
    this.#connection = new AbortController();
    const { signal } = this.#connection;
    const retry = () => this.problem && this.load();
    window.addEventListener('online', retry, { signal });
    watchLocale(this.#host, () => this.load(), signal);
  }

  hostDisconnected(): void {
    this.#connection?.abort();
  }

  /** Clears what is shown and loads again. Call when the keeper or the member has changed. */
  restart(): void {
    this.data = undefined;
    this.problem = '';
    void this.load();
  }

  load(ask: Ask<Data> = this.#ask): Promise<void> {
    this.loading = this.#load(ask, ++this.#loadCount);
    return this.loading;
  }

  async #load(ask: Ask<Data>, count: number): Promise<void> {
    const [language, [answer]] = await Promise.all([loadLabels(this.locale), Promise.allSettled([ask()])]);
    if (count !== this.#loadCount) return this.loading;
    const loaded = answer.status === 'fulfilled' ? answer.value : undefined;
    this.config = { ...(loaded ? readConfig(loaded.config).config : this.config), language };
    if (loaded) this.data = loaded.data;
    this.problem = answer.status === 'rejected' ? this.say('unloaded', { reason: answer.reason.message }) : '';
    if (this.problem) fire(this.#host, 'pet-error', { code: 'unloaded', message: this.problem });
    this.#host.requestUpdate();
    await this.#host.updateComplete;
  }
}
