import type { act, Action } from '../core/actions.ts';
import { DEFAULT_CONFIG } from '../core/config.ts';
import { isOnField, newGame, type Save } from '../core/save.ts';
import { advance, DAY, visit, type GameEvent, type PayReason, type Step } from '../core/simulation.ts';
import { Journal, type SaveTrouble } from './journal.ts';
import { NOWHERE, type Entry, type Home } from './store.ts';

const LONGEST_WAIT_MS = 600_000;
const RETRY_MS = 30_000;
const MAX_WRITERS = 8;

/** The site's own money. */
export interface Wallet {
  balance(): number | Promise<number>;
  /** `amount` is negative for a purchase, which is cancelled if this rejects or gives `false`. */
  change(amount: number, reason: PayReason): unknown;
}

export interface Audience {
  wallet(): Wallet | undefined;
  /** `events` is missing when nothing but the clocks moved. */
  changed(events?: GameEvent[]): void;
  trouble(kind: SaveTrouble | 'wallet', error: unknown): void;
  saved(): void;
}

export const newId = (): string => crypto.getRandomValues(new Uint32Array(1))[0]!.toString(36);

/** Runs one game: its actions in turn, its clock, its money, and word to and from other tabs. */
export class Game {
  config = DEFAULT_CONFIG;
  readonly journal: Journal;
  readonly #home: Home;
  readonly #audience: Audience;
  readonly #readonly: boolean;
  readonly #writer = newId();
  #entries = 0;
  #act: typeof act | undefined;
  #balance = 0;
  /** This page began the game and nobody has played, so a config that arrives late may begin it again. */
  #untouched = false;
  #turns: Promise<unknown> = Promise.resolve();
  #channel: BroadcastChannel | undefined;
  #signal: AbortSignal | undefined;
  #timer = 0;

  constructor(home: Home, readonly: boolean, audience: Audience) {
    this.#home = home;
    this.#readonly = readonly;
    this.#audience = audience;
    this.journal = new Journal(readonly ? { store: home.store } : home, {
      step: (save, entry) => this.#step(save, entry),
      trouble: audience.trouble,
      saved: () => {
        this.#channel?.postMessage(0);
        audience.saved();
      },
    });
  }

  get state(): Save | undefined {
    return this.journal.state;
  }

  get money(): number {
    return this.#audience.wallet() ? this.#balance : (this.state?.money ?? 0);
  }

  /** Loads the save and keeps it current until `signal` aborts. With `guessing`, the config is not the site's own. */
  start(signal: AbortSignal, guessing: boolean): Promise<void> {
    const { journal } = this;
    const refresh = () => document.hidden || void this.#refresh();
    const channel = this.#home.channel ? new BroadcastChannel(`fieldkeeper:${this.#home.channel}`) : undefined;
    channel?.addEventListener('message', () => this.#refresh(), { signal });
    document.addEventListener('visibilitychange', refresh, { signal });
    window.addEventListener('online', refresh, { signal });
    signal.addEventListener('abort', () => {
      channel?.close();
      this.#channel = undefined;
      clearTimeout(this.#timer);
    });
    this.#channel = channel;
    this.#signal = signal;
    return this.#inTurn(async () => {
      if (this.#untouched) journal.state = undefined;
      else if (!journal.state) await journal.open();
      else if (this.#home !== NOWHERE) await journal.load();
      this.#untouched = !journal.state && !this.#readonly;
      if (guessing && this.#untouched) journal.state = newGame(this.config, Date.now());
      if (this.#readonly || guessing) await this.#passTime([]);
      else await this.#commit({ type: 'visit' });
    });
  }

  perform(action: Action): Promise<GameEvent[]> {
    return this.#inTurn(async () => {
      await this.loadActions();
      this.#untouched = false;
      // Safari clears the storage of a site that goes unvisited, unless it has agreed not to.
      if (this.#home.setAside && action.type !== 'care') void navigator.storage?.persist?.().catch(() => {});
      const wallet = this.#audience.wallet();
      if (!wallet) return this.#commit(action);
      await this.readBalance();
      const { events } = this.#act!({ ...this.state!, money: this.#balance }, this.config, action, this.state!.at);
      const price = events.find((event) => event.type === 'pay' && event.amount < 0);
      if (price?.type !== 'pay') return this.#commit(action);
      if ((await wallet.change(price.amount, price.reason)) === false) throw new Error('The payment was refused.');
      return this.#commit(action).catch(async (refusal: unknown) => {
        await this.#credit(-price.amount, 'refund');
        throw refusal;
      });
    });
  }

  async loadActions(): Promise<void> {
    this.#act ??= (await import('../core/actions.ts')).act;
  }

  #inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.#turns.then(work);
    this.#turns = result.catch(() => {}).then(() => this.#windClock());
    return result;
  }

  async #step(stored: Save | undefined, { action, now, writer, number }: Entry): Promise<Step> {
    const save = stored ?? newGame(this.config, now);
    if (action.type === 'wait') return advance(save, this.config, now);
    // A write whose answer was lost has been taken already.
    if (action.type === 'visit' || save.writers[`w${writer}`]! >= number) return visit(save, this.config, now);
    await this.loadActions();
    // A wallet has been charged by now, and the save's own money stays as it was.
    const wallet = this.#audience.wallet();
    const { state, events } = this.#act!(wallet ? { ...save, money: 1e15 } : save, this.config, action, now);
    const others = Object.entries(state.writers).filter(([key]) => key !== `w${writer}`);
    const writers = Object.fromEntries([...others, [`w${writer}`, number]].slice(-MAX_WRITERS));
    return { state: { ...state, writers, money: wallet ? save.money : state.money }, events };
  }

  async #commit(action: Entry['action']): Promise<GameEvent[]> {
    const entry = { action, now: Date.now(), writer: this.#writer, number: ++this.#entries };
    const events = await this.journal.commit(entry).catch((refusal: unknown) => {
      // The refusal may have come from a newer save, which should now be shown.
      this.#audience.changed();
      throw refusal;
    });
    for (const event of events)
      if (event.type === 'pay' && event.amount > 0) await this.#credit(event.amount, event.reason);
    await this.readBalance();
    this.#audience.changed(events);
    return events;
  }

  async #credit(amount: number, reason: PayReason): Promise<void> {
    try {
      await this.#audience.wallet()?.change(amount, reason);
    } catch (error) {
      this.#audience.trouble('wallet', error);
    }
  }

  async readBalance(): Promise<void> {
    try {
      this.#balance = Number(await this.#audience.wallet()?.balance()) || 0;
    } catch (error) {
      this.#audience.trouble('wallet', error);
    }
  }

  #refresh(): Promise<void> {
    return this.#inTurn(async () => {
      if (this.#home !== NOWHERE) await this.journal.load();
      if (Object.keys(this.state?.writers ?? {}).length) this.#untouched = false;
      await this.#passTime([]);
    });
  }

  /** Time alone is not worth a write, unless it brought a death or money, or other entries are waiting. */
  async #passTime(news?: GameEvent[]): Promise<void> {
    const before = this.state;
    if (before) {
      const { state, events } = advance(before, this.config, Date.now());
      if (!this.#readonly && events.length + this.journal.waiting.length)
        return void (await this.#commit({ type: 'wait' }));
      this.journal.state = state;
      if (state.pets.some((pet, index) => pet.happiness !== before.pets[index]!.happiness)) news = [];
    }
    await this.readBalance();
    this.#audience.changed(news);
  }

  /** The one timer: for the end of the next pet's day, or sooner. */
  #windClock(): void {
    clearTimeout(this.#timer);
    if (!this.#signal || this.#signal.aborted) return;
    const { state, journal } = this;
    const running = state?.options.holiday ? [] : (state?.pets.filter(isOnField) ?? []);
    const longest = journal.waiting.length && !journal.blocked ? RETRY_MS : LONGEST_WAIT_MS;
    const wait = Math.min(longest, ...running.map((pet) => DAY - (pet.age % DAY)));
    this.#timer = window.setTimeout(() => this.#inTurn(() => this.#passTime()), Math.max(wait, 1000));
  }
}
