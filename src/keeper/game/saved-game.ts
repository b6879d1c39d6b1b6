import { ACTION_SHAPES, readAction } from '../core/action-shapes.ts';
import { act, type Action } from '../core/actions.ts';
import type { SocialAction } from '../core/community.ts';
import { DEFAULT_CONFIG, type Config } from '../core/config.ts';
import { isOnField, newGame, type Save } from '../core/save.ts';
import { advance, DAY, visit, type GameEvent, type Step } from '../core/simulation.ts';
import { askToPersist } from './browser-store.ts';
import { waitAtMost, type Game, type GameListener, type Performed } from './game.ts';
import { SaveExchange } from './save-exchange.ts';
import { NOT_SAVED, type Entry, type SaveLocation, type TimeStep } from './store.ts';
import { SLOW_SERVER_MS, Sync } from './sync.ts';
import type { Payments } from './wallet.ts';

const LONGEST_WAIT_MS = 600_000;
/** For this long after a new game is made, a config that arrives late may replace it. */
const LATE_CONFIG_MS = 60_000;
const MAX_WRITERS = 8;
/** Stands in for the save's money when a wallet pays, so that the game never refuses for lack of it. */
const UNLIMITED_MONEY = 1e9;

const giveSameNewGame = (a: Config, b: Config): boolean =>
  JSON.stringify(newGame(a, 0)) === JSON.stringify(newGame(b, 0));

/** A game that this page runs, by its own clock, and keeps as a save. */
export class SavedGame implements Game {
  config = DEFAULT_CONFIG;
  payments: Payments | undefined;
  readonly #location: SaveLocation;
  readonly #listener: GameListener;
  readonly #readonly: boolean;
  readonly #sync: Sync;
  readonly #exchange: SaveExchange;
  #createdAt = NaN;
  #incomplete = false;
  /** This page load has not yet been recorded in the game as a visit. */
  #needsVisitStep = false;
  #askedToPersist = false;
  #lastPurchase: Promise<unknown> = Promise.resolve();
  #signal: AbortSignal | undefined;
  #timer = 0;

  constructor(location: SaveLocation, readonly: boolean, listener: GameListener) {
    this.#location = location;
    this.#readonly = readonly;
    this.#listener = listener;
    const backend = {
      channel: location.channel,
      outbox: readonly ? undefined : location.outbox,
      isInBrowser: location.isInBrowser,
      step: (save: Save | undefined, entry: Entry) => this.#step(save ?? this.#createGame(entry.now), entry),
      replayFailed: (entry: Entry, refusal: Error) => this.#sync.refuse(entry, refusal),
      exchange: (reload: boolean) => this.#exchange.run(reload && location !== NOT_SAVED),
    };
    this.#sync = new Sync(backend, listener);
    this.#exchange = new SaveExchange(readonly ? { store: location.store } : location, this.#sync, listener);
  }

  get state(): Save | undefined {
    return this.#sync.journal.state;
  }

  get money(): number {
    return this.payments?.balance ?? this.state?.money ?? 0;
  }

  /** The store holds a save that cannot be read, so nothing is written. */
  get isBlocked(): boolean {
    return this.#exchange.blocked;
  }

  /** The game's time is more than a day ahead of the device's clock, so no time passes in it. */
  get isAheadOfClock(): boolean {
    return this.state !== undefined && this.state.at - Date.now() > DAY;
  }

  async start(config: Config, incomplete: boolean, signal: AbortSignal): Promise<void> {
    const sync = this.#sync;
    const startChanged = this.state !== undefined && !giveSameNewGame(config, this.config);
    this.config = config;
    this.#incomplete = incomplete;
    this.#signal = signal;
    // An incomplete config could refuse waiting actions that the whole one allows.
    sync.sendsForOthers = !incomplete;
    sync.listen(() => this.refresh(), signal);
    signal.addEventListener('abort', () => clearTimeout(this.#timer));

    await sync.open();
    if (signal.aborted) return;
    // A framework sets its config a moment after the element starts, and the first game should be made from it.
    if (startChanged && this.#isUnplayed) sync.journal.state = undefined;
    this.#needsVisitStep = !this.#readonly && !incomplete;
    await this.#catchUp();
  }

  async refresh(): Promise<void> {
    await this.#sync.run({ reload: true });
    await this.#catchUp();
  }

  credentialsChanged(): void {
    if (this.#sync.retryMs < Infinity) void this.refresh();
  }

  async readBalance(): Promise<void> {
    await this.payments?.read();
  }

  async perform(given: Action | SocialAction): Promise<Performed> {
    const action: Action = readAction(ACTION_SHAPES, given, this.config);
    // Only the browser's own storage has `setAside`.
    if (this.#location.setAside && !this.#askedToPersist) askToPersist();
    this.#askedToPersist = true;
    if (!this.payments) return this.#deliver(this.#sync.add(action, Date.now()));

    // One action is paid for before the next is priced.
    const performed = this.#lastPurchase.then(() => this.#payAndDeliver(action, this.payments!));
    this.#lastPurchase = performed.catch(() => {});
    return performed;
  }

  /** Lets time pass again from the device's date, after the game has been ahead of it. */
  resetClock(): Promise<void> {
    return this.#takeTimeStep({ type: 'resetClock' });
  }

  async #payAndDeliver(action: Action, payments: Payments): Promise<Performed> {
    const refund = await payments.charge((money) => act({ ...this.state!, money }, this.config, action, 0).events);
    let entry: Entry;
    try {
      entry = this.#sync.add(action, Date.now());
    } catch (refusal) {
      await refund();
      throw refusal;
    }
    return this.#deliver(entry, refund);
  }

  #deliver(entry: Entry, refund?: () => Promise<void>): Promise<Performed> {
    return this.#sync.deliver(entry, async (outcome: GameEvent[] | Error) => {
      this.#scheduleTick();
      await (outcome instanceof Error ? refund?.() : this.payments?.credit(outcome));
    });
  }

  async #takeTimeStep(step: TimeStep): Promise<void> {
    const { stored } = await this.#deliver(this.#sync.add(step, Date.now()));
    if (this.#exchange.loaded) await waitAtMost(SLOW_SERVER_MS, stored);
  }

  #createGame(now: number): Save {
    this.#createdAt = now;
    return newGame(this.config, now);
  }

  /** This page has just begun the game, and nobody has played it. */
  get #isUnplayed(): boolean {
    const { at, clock, writers } = this.state!;
    return at - clock === this.#createdAt && clock < LATE_CONFIG_MS && Object.keys(writers).length === 0;
  }

  #step(save: Save, entry: Entry): Step {
    if (!this.payments) return this.#stepWithOwnMoney(save, entry);
    // The wallet has been charged by now, and the save's own money stays as it was.
    const { state, events } = this.#stepWithOwnMoney({ ...save, money: UNLIMITED_MONEY }, entry);
    return { state: { ...state, money: save.money }, events };
  }

  #stepWithOwnMoney(save: Save, { action, now, writer, number }: Entry): Step {
    if (action.type === 'wait') return advance(save, this.config, now);
    if (action.type === 'visit') return visit(save, this.config, now);
    const { state, events } =
      action.type === 'resetClock'
        ? { state: { ...save, at: now, seen: now }, events: [] }
        : act(save, this.config, action as Action, now);
    const others = Object.entries(state.writers).filter(([key]) => key !== writer);
    const writers = Object.fromEntries([...others, [writer, number]].slice(-MAX_WRITERS));
    return { state: { ...state, writers }, events };
  }

  /** Brings the game up to now. Apart from the first visit, it saves only if a pet has died or an allowance is due. */
  async #catchUp(): Promise<void> {
    const { journal } = this.#sync;
    // Do not start a new game while the server is out of reach, as it may hold one.
    const mayBeginGame = !this.#readonly && (this.#exchange.loaded || this.#location.isInBrowser);
    if (this.#needsVisitStep && (journal.state || mayBeginGame)) {
      this.#needsVisitStep = false;
      return this.#takeTimeStep({ type: 'visit' });
    }
    if (this.#incomplete && mayBeginGame) journal.state ??= this.#createGame(Date.now());
    if (journal.state) {
      const { state, events } = advance(journal.state, this.config, Date.now());
      if (events.length > 0 && !this.#readonly) return this.#takeTimeStep({ type: 'wait' });
      journal.state = state;
    }
    this.#scheduleTick();
    await this.payments?.read();
    this.#listener.changed([]);
  }

  /** Sets the game's only timer, for the next time that a pet's day ends, or sooner. */
  #scheduleTick(): void {
    clearTimeout(this.#timer);
    if (!this.#signal || this.#signal.aborted) return;
    const { state } = this;
    const { retryMs } = this.#sync;
    const running = state?.options.holiday ? [] : (state?.pets.filter(isOnField) ?? []);
    const wait = Math.min(LONGEST_WAIT_MS, retryMs, ...running.map((pet) => DAY - (pet.age % DAY)));
    const tick = () => (retryMs < Infinity ? this.refresh() : this.#catchUp());
    this.#timer = window.setTimeout(tick, Math.max(wait, 1000));
  }
}
