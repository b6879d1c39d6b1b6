import type { GameEvent } from './core/simulation.ts';
import { careResultOf, fire, summaryOf } from './events.ts';
import { newId, type Audience } from './game/game.ts';
import type { Keeper } from './keeper.ts';
import type { Label } from './labels.ts';

const STORE_TROUBLE = ['unsaved', 'offline', 'signIn'];

export interface Notice {
  text: string;
  offersCode?: boolean;
}

/** Passes on what happens in the game: to the visitor as notices and reactions, and to the page as events. */
export class Herald implements Audience {
  /** By kind, so that a trouble that comes again is shown once. */
  readonly notices = new Map<string, Notice>();
  readonly #keeper: Keeper;
  /** The troubles with the store that have been told. One that is dismissed does not come back at each retry. */
  readonly #told = new Set<string>();
  #gist = '';

  constructor(keeper: Keeper) {
    this.#keeper = keeper;
  }

  notify(kind: string, notice: Notice): void {
    this.notices.set(kind, notice);
    this.#keeper.update();
  }

  inStep(): void {
    for (const kind of this.#told) this.notices.delete(kind);
    this.#told.clear();
  }

  trouble(code: Label, cause: unknown): Error {
    const { setup, playable, say, host } = this.#keeper;
    const blocked = setup.game?.journal.blocked && playable && !['undone', 'wallet'].includes(code);
    const reason = (cause as Error | undefined)?.message || String(cause);
    // Someone who only looks has nothing to save, and nothing is tried again for them.
    const label = code === 'offline' && host.readonly ? 'noPart' : code;
    const text = say(label, { reason }) + (blocked ? ` ${say('notSaving')}` : '');
    const error = Object.assign(new Error(text, { cause }), { code });
    // Where there is no game, there is nothing to lose when the browser cannot save.
    if (this.#told.has(code) || (code === 'unsaved' && !playable)) return error;
    const ofStore = STORE_TROUBLE.includes(code);
    if (ofStore) this.#told.add(code);
    fire(host, 'pet-error', { code, message: text, error });
    this.notify(code, { text, offersCode: blocked || ofStore });
    return error;
  }

  changed(events: GameEvent[]): void {
    const { host, playable, state, update } = this.#keeper;
    update();
    const news = events.map((event) => this.#tell(event)).filter(Boolean);
    // Later news must not push a death aside.
    const kind = events.some(({ type }) => type === 'death') ? newId() : 'news';
    if (news.length && playable) this.notify(kind, { text: news.join(' ') });
    const detail = { pets: host.pets, money: host.money, score: host.score };
    // The clocks are always moving, but the writers change only with an action.
    const gist = JSON.stringify([detail, state?.writers]);
    if (gist === this.#gist) return;
    this.#gist = gist;
    fire(host, 'pet-change', detail);
  }

  /** Tells the page of an event, and gives what the visitor should hear of it. */
  #tell(event: GameEvent): string | undefined {
    const { host, say } = this.#keeper;
    if (event.type === 'away') return say(event.counted < event.days ? 'awayCapped' : 'away', event);
    if (event.type === 'pay') return event.reason === 'allowance' ? say('allowance', event) : '';
    const { death, name, score } = event.pet;
    const pet = summaryOf(event.pet);
    if (event.type === 'care') {
      fire(host, 'pet-care', careResultOf(event));
      import('./field/reaction.ts').then(({ showCare }) => showCare(this.#keeper, event)).catch(() => {});
    } else if (death) fire(host, 'pet-death', { pet, cause: death, score });
    else fire(host, 'pet-adopt', { pet });
    return death ? say(`death.${death}`, { name }) : '';
  }
}
