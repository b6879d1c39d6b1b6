import type { Action } from '../core/actions.ts';
import { acceptPet, actWithCappedPay, carePayIn, isSocial, offerPet, readMemberAction } from '../core/community.ts';
import { returnPet, type SocialAction } from '../core/community.ts';
import type { Config } from '../core/config.ts';
import type { GameReply, Gift, Member, Offer, SearchReply, Visitor } from '../core/hub-replies.ts';
import { Refusal } from '../core/refusal.ts';
import { writeSave } from '../core/save-format.ts';
import type { Pet, Save } from '../core/save.ts';
import { DAY, visit, type Step } from '../core/simulation.ts';
import { waitAtMost, type Game, type Performed } from '../game/game.ts';
import { outboxFor } from '../game/outbox.ts';
import { keyOf, httpStatusOf, type Entry } from '../game/store.ts';
import { SLOW_SERVER_MS, Sync } from '../game/sync.ts';
import type { Keeper } from '../keeper.ts';
import type { Notifications } from '../notifications.ts';
import type { Connection } from './connection.ts';
import { JoinForm } from './join-form.ts';
import { errorReplyOf } from './request.ts';

/** How often a page in view looks for gifts and visitors. */
const POLL_MS = 60_000;

/** The page shows these events when it predicts an action, so it ignores them in the hub's answer. */
const PREDICTED = ['care', 'adopt'];

/** A member's game on a hub. The page predicts what each action will do, and the hub's answer then replaces that. */
export class MemberGame implements Game {
  readonly #keeper: Keeper;
  readonly #connection: Connection;
  readonly #notifications: Notifications;
  readonly #sync: Sync;
  readonly #joinForm: JoinForm;
  /** The pet that each `give` has taken out of the game. */
  readonly #givenPets = new WeakMap<Entry, Pet>();
  /** By their ids, the names of the members that a search has found. */
  readonly #foundNames = new Map<string, string>();
  /** The hub's last answer. */
  #reply: GameReply | undefined;
  #clockOffset = 0;
  #showsJoinForm = false;
  #signal: AbortSignal | undefined;
  #timer = 0;

  constructor(keeper: Keeper, connection: Connection, notifications: Notifications) {
    const { address, member } = connection;
    const name = `${address}#${member}`;
    this.#keeper = keeper;
    this.#connection = connection;
    this.#notifications = notifications;
    this.#joinForm = new JoinForm(keeper, connection);
    const backend = {
      channel: name,
      outbox: member && !keeper.host.readonly ? outboxFor(name) : undefined,
      step: (save: Save | undefined, entry: Entry) => this.#predict(save, entry),
      // Only the hub can refuse an entry. It may well have taken this one already.
      replayFailed: () => {},
      exchange: (reload: boolean) => this.#exchange(reload),
    };
    this.#sync = new Sync(backend, notifications);
  }

  get config(): Config {
    return this.#connection.config;
  }

  get state(): Save | undefined {
    // This browser may still have a copy of a guest's game that the hub has deleted.
    return this.#showsJoinForm ? undefined : this.#sync.journal.state;
  }

  get money(): number {
    return this.state?.money ?? 0;
  }

  get mistakes(): string[] {
    return [this.#connection.tokenMistake].filter(Boolean);
  }

  get mayGive(): boolean {
    return !this.#connection.isGuest;
  }

  get gifts(): Gift[] {
    return this.#reply?.gifts.filter(({ id }) => !this.#isAnswered(id)) ?? [];
  }

  get offers(): Offer[] {
    return this.#reply?.offers.filter(({ id }) => !this.#isAnswered(id)) ?? [];
  }

  /** Offers that the hub has yet to hear of. They cannot be taken back until it has given them an id. */
  get unsentOffers(): Offer[] {
    return this.#sync.journal.waiting.flatMap((entry) => {
      const { action } = entry;
      const pet = this.#givenPets.get(entry);
      if (action.type !== 'give' || !pet) return [];
      return { id: keyOf(entry), pet, to: action.to, toName: this.#foundNames.get(action.to) ?? action.to };
    });
  }

  get visitors(): Visitor[] {
    return this.#reply?.visitors ?? [];
  }

  async start(pageConfig: Config, _incomplete: boolean, signal: AbortSignal): Promise<void> {
    this.#connection.usePageConfig(pageConfig);
    this.#signal = signal;
    this.#sync.listen(() => this.refresh(), signal);
    signal.addEventListener('abort', () => clearTimeout(this.#timer));
    await this.#sync.open();
    this.#afterLoad();
  }

  async refresh(): Promise<void> {
    await this.#sync.run({ reload: true });
    this.#afterLoad();
  }

  credentialsChanged(): void {
    this.#connection.tokenChanged();
    if (this.#sync.retryMs < Infinity) void this.refresh();
  }

  readBalance(): Promise<void> {
    return waitAtMost(SLOW_SERVER_MS, this.refresh());
  }

  async perform(given: Action | SocialAction): Promise<Performed> {
    const action = readMemberAction(given, this.config);
    const add = () => this.#sync.add(action, Date.now() + this.#clockOffset);
    let entry: Entry;
    try {
      entry = add();
    } catch (refusal) {
      // The site may have paid coins in since the hub last answered.
      if ((refusal as Refusal).code !== 'noMoney') throw refusal;
      await this.readBalance();
      entry = add();
    }
    return this.#sync.deliver(entry, async () => this.#schedulePoll());
  }

  async findMembers(name: string): Promise<Member[]> {
    const { members } = await this.#connection.ask<SearchReply>(`members?${new URLSearchParams({ q: name })}`);
    for (const found of members) this.#foundNames.set(found.member, found.name);
    return members;
  }

  renderInsteadOfToolbar(): unknown {
    return this.#showsJoinForm ? this.#joinForm.render() : undefined;
  }

  #isAnswered(offerId: string): boolean {
    return this.#sync.journal.waiting.some(
      ({ action }) => (action.type === 'accept' || action.type === 'decline') && action.id === offerId,
    );
  }

  #predict(save: Save | undefined, entry: Entry): Step {
    if (!save) throw new Refusal(this.config, 'noPet');
    const action = entry.action as Action | SocialAction;
    const { state, events } = isSocial(action)
      ? this.#predictSocial(save, action, entry)
      : actWithCappedPay(save, this.config, action, entry.now, this.#carePayLeftFor(entry));
    // Deaths and allowances are announced only when the hub reports them. Care pay is kept, to count towards the cap.
    const isOwn = (event: Step['events'][number]) => PREDICTED.includes(event.type) || carePayIn([event]) > 0;
    return { state, events: events.filter(isOwn) };
  }

  #predictSocial(save: Save, action: SocialAction, entry: Entry): Step {
    const { config } = this;
    const { now } = entry;
    if (action.type === 'give') {
      const step = offerPet(save, config, action.id, now);
      this.#givenPets.set(entry, step.pet);
      return step;
    }
    const gift = this.#reply?.gifts.find(({ id }) => id === action.id);
    const offer = this.#reply?.offers.find(({ id }) => id === action.id);
    if (action.type === 'accept' && gift) return acceptPet(save, config, gift, now);
    if (action.type === 'decline' && offer) return returnPet(save, config, offer, now);
    return visit(save, config, now);
  }

  #carePayLeftFor(entry: Entry): number {
    const { journal } = this.#sync;
    const index = journal.waiting.indexOf(entry);
    const earlier = index < 0 ? journal.waiting : journal.waiting.slice(0, index);
    const reply = this.#reply;
    const isSameDay = reply && Math.floor(reply.state.at / DAY) === Math.floor(entry.now / DAY);
    const left = isSameDay ? reply.carePayLeft : this.config.dailyCarePay;
    return left - carePayIn(earlier.flatMap((each) => journal.eventsOf(each)));
  }

  async #exchange(reload: boolean): Promise<void> {
    const loadingConfig = this.#connection.loadConfig();
    const [config, game] = await Promise.allSettled([loadingConfig, this.#sendAndLoad(reload, loadingConfig)]);
    if (config.status === 'rejected') throw config.reason;
    const showedJoinForm = this.#showsJoinForm;
    const isUnknownGuest = game.status === 'rejected' && httpStatusOf(game.reason) === 401 && this.#connection.isGuest;
    this.#showsJoinForm = isUnknownGuest && this.config.guests && this.#keeper.playable;
    if (game.status === 'fulfilled') return;
    if (!this.#showsJoinForm) throw game.reason;
    // A guest's token never expires, so the hub refuses it only when it no longer has their game.
    if (!showedJoinForm && errorReplyOf(game.reason).code === 'badToken') this.#reportDeletedGame();
  }

  #reportDeletedGame(): void {
    const { panel, say } = this.#keeper;
    panel?.close();
    this.#notifications.notify('guest.deleted', { text: say('guest.deleted') });
    void this.#joinForm.takeOverFocus();
  }

  /** Sends the waiting entries before it loads the game, so that none is applied to a game that already has it. */
  async #sendAndLoad(reload: boolean, config: Promise<void>): Promise<void> {
    const { journal } = this.#sync;
    let needsLoad = reload || !this.#reply;
    while (journal.waiting.length > 0 || needsLoad) {
      const [entry] = journal.waiting;
      // Only the first load on a page counts as a visit, which ends the member's absence. `idle` requests do not.
      const path = this.#reply || !this.#keeper.playable ? 'me?idle' : 'me';
      const asking = entry ? this.#send(entry) : this.#connection.ask<GameReply>(path);
      const [reply] = await Promise.all([asking, config.catch(() => {})]);
      // A refusal shows that this page's game was out of date.
      needsLoad = !reply;
      if (reply) await this.#applyReply(reply, entry);
    }
  }

  /** Gives nothing if the hub refuses the entry. */
  async #send(entry: Entry): Promise<GameReply | undefined> {
    try {
      return await this.#connection.ask<GameReply>('me/actions', { key: keyOf(entry), action: entry.action });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.#sync.refuse(entry, error);
      this.#sync.journal.rebase();
      this.#notifications.redraw();
      return undefined;
    }
  }

  async #applyReply(reply: GameReply, entry: Entry | undefined): Promise<void> {
    const text = writeSave(reply.state);
    this.#reply = reply;
    this.#clockOffset = reply.state.at - Date.now();
    const confirmed = this.#sync.confirm(entry ? [entry] : [], text);
    this.#sync.journal.rebase(reply.state);
    this.#notifications.announce(reply.events.filter(({ type }) => !PREDICTED.includes(type)));
    await confirmed;
  }

  #afterLoad(): void {
    this.#schedulePoll();
    this.#notifications.changed([]);
  }

  #schedulePoll(): void {
    clearTimeout(this.#timer);
    if (this.#signal?.aborted || this.#showsJoinForm) return;
    const poll = () => {
      // A hidden page catches up when it comes into view.
      if (!document.hidden || this.#sync.journal.waiting.length > 0) void this.refresh();
    };
    this.#timer = window.setTimeout(poll, Math.min(POLL_MS, this.#sync.retryMs));
  }
}
