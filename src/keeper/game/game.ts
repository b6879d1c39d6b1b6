import type { act, Action } from '../core/actions.ts';
import { DEFAULT_CONFIG, type Config } from '../core/config.ts';
import { isOnField, newGame, type Save } from '../core/save.ts';
import { advance, DAY, visit, type GameEvent, type Step } from '../core/simulation.ts';
import { Journal, type SaveTrouble } from './journal.ts';
import type { Purse } from './purse.ts';
import { NOWHERE, type Entry, type Home } from './store.ts';

const LONGEST_WAIT_MS = 600_000;
const RETRY_MS = 30_000;
const LATE_CONFIG_MS = 60_000;
const MAX_WRITERS = 8;

export interface Audience {
  changed(events: GameEvent[]): void;
  trouble(kind: SaveTrouble | 'wallet', error: unknown): Error;
  inStep(): void;
}

export const newId = (): string => crypto.getRandomValues(new Uint32Array(1))[0]!.toString(36);

const openingOf = (config: Config) => JSON.stringify(newGame(config, 0));

/** Runs one game: its actions in turn, its clock, and word to and from other tabs. */
export class Game {
  config = DEFAULT_CONFIG;
  purse: Purse | undefined;
  readonly journal: Journal;
  readonly #home: Home;
  readonly #audience: Audience;
  readonly #readonly: boolean;
  readonly #writer = `w${newId()}`;
  #entries = 0;
  #begunAt = NaN;
  #act: typeof act | undefined;
  #askedToPersist = false;
  #turns: Promise<unknown> = Promise.resolve();
  #channel: BroadcastChannel | undefined;
  #signal: AbortSignal | undefined;
  #timer = 0;

  constructor(home: Home, readonly: boolean, audience: Audience) {
    this.#home = home;
    this.#readonly = readonly;
    this.#audience = audience;
    this.journal = new Journal(readonly ? { store: home.store } : home, {
      step: async (save, entry) => {
        const before = save ?? this.#begin(entry.now);
        if (!this.purse) return this.#step(before, entry);
        // The wallet has been charged by now, and the save's own money stays as it was.
        const { state, events } = await this.#step({ ...before, money: 1e9 }, entry);
        return { state: { ...state, money: before.money }, events };
      },
      trouble: (kind, error) => audience.trouble(kind, error),
      inStep: (written) => {
        if (written) this.#channel?.postMessage(0);
        audience.inStep();
      },
    });
  }

  get state(): Save | undefined {
    return this.journal.state;
  }

  get money(): number {
    return this.purse?.balance ?? this.state?.money ?? 0;
  }

  /** Loads the save and keeps it current until `signal` aborts. With `guessing`, the config is not the site's own. */
  start(config: Config, guessing: boolean, signal: AbortSignal): Promise<void> {
    const { journal } = this;
    const refresh = () => this.refresh();
    const channel = this.#home.channel ? new BroadcastChannel(`fieldkeeper:${this.#home.channel}`) : undefined;
    channel?.addEventListener('message', refresh, { signal });
    window.addEventListener('online', refresh, { signal });
    document.addEventListener('visibilitychange', () => document.hidden || refresh(), { signal });
    signal.addEventListener('abort', () => {
      channel?.close();
      this.#channel = undefined;
      clearTimeout(this.#timer);
    });
    this.#channel = channel;
    this.#signal = signal;
    return this.#inTurn(async () => {
      const late = !!this.state && openingOf(config) !== openingOf(this.config);
      this.config = config;
      // Rules that are only a guess would refuse waiting actions that the site's own allow.
      await (this.state ? this.#reload() : journal.open(!guessing));
      if (this.#readonly) return this.#passTime();
      // A framework sets its config a moment after the element starts.
      if (late && this.#untouched) journal.state = undefined;
      if (!guessing) return void (await this.#commit({ type: 'visit' }));
      journal.state ??= this.#begin(Date.now());
      return this.#passTime();
    });
  }

  /** Reads the store again, and sends it whatever is waiting. */
  refresh(): Promise<void> {
    return this.#inTurn(() => this.#reload().then(() => this.#passTime()));
  }

  perform(action: Action): Promise<GameEvent[]> {
    return this.#inTurn(async () => {
      const act = await this.loadActions();
      // Safari clears the storage of a site that goes unvisited, unless it has agreed not to.
      if (this.#home.setAside && !this.#askedToPersist) void navigator.storage?.persist?.().catch(() => {});
      this.#askedToPersist = true;
      const rehearse = (money: number) => act({ ...this.state!, money }, this.config, action, 0).events;
      const commit = () => this.#commit(action);
      return this.purse?.charge(rehearse, commit) ?? commit();
    });
  }

  async loadActions(): Promise<typeof act> {
    return (this.#act ??= (await import('../core/actions.ts')).act);
  }

  #begin(now: number): Save {
    this.#begunAt = now;
    return newGame(this.config, now);
  }

  /** This page has just begun the game, and nobody has played it. */
  get #untouched(): boolean {
    const { at, clock, writers } = this.state!;
    return at - clock === this.#begunAt && clock < LATE_CONFIG_MS && !Object.keys(writers).length;
  }

  #inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.#turns.then(work);
    this.#turns = result.catch(() => {}).then(() => this.#windClock());
    return result;
  }

  async #reload(): Promise<void> {
    if (this.#home !== NOWHERE) await this.journal.load();
  }

  async #step(save: Save, { action, now, writer, number }: Entry): Promise<Step> {
    if (action.type === 'wait') return advance(save, this.config, now);
    // A write whose answer was lost has been taken already.
    if (action.type === 'visit' || save.writers[writer]! >= number) return visit(save, this.config, now);
    const { state, events } = (await this.loadActions())(save, this.config, action, now);
    const others = Object.entries(state.writers).filter(([key]) => key !== writer);
    const writers = Object.fromEntries([...others, [writer, number]].slice(-MAX_WRITERS));
    return { state: { ...state, writers }, events };
  }

  async #commit(action: Entry['action']): Promise<GameEvent[]> {
    const entry = { action, now: Date.now(), writer: this.#writer, number: ++this.#entries };
    const events = await this.journal.commit(entry).catch((refusal: unknown) => {
      // The refusal may have come from a newer save, which should now be shown.
      this.#audience.changed([]);
      throw refusal;
    });
    await this.purse?.credit(events);
    this.#audience.changed(events);
    return events;
  }

  /** Time alone is not worth a write, unless it brought a death or money, or other entries are waiting. */
  async #passTime(): Promise<void> {
    const { state: before, journal } = this;
    if (before) {
      const { state, events } = advance(before, this.config, Date.now());
      const due = events.length || (journal.waiting.length && !journal.blocked);
      if (due && !this.#readonly) return void (await this.#commit({ type: 'wait' }));
      journal.state = state;
    }
    await this.purse?.read();
    this.#audience.changed([]);
  }

  /** The one timer: for the end of the next pet's day, or sooner. */
  #windClock(): void {
    clearTimeout(this.#timer);
    if (!this.#signal || this.#signal.aborted) return;
    const { state, journal } = this;
    const running = state?.options.holiday ? [] : (state?.pets.filter(isOnField) ?? []);
    const longest = journal.waiting.length ? RETRY_MS : LONGEST_WAIT_MS;
    const wait = Math.min(longest, ...running.map((pet) => DAY - (pet.age % DAY)));
    this.#timer = window.setTimeout(() => this.#inTurn(() => this.#passTime()), Math.max(wait, 1000));
  }
}
