// One member's game, from when its row is read until it is written.
import type { Selectable } from 'kysely';
import { carePayIn } from '../../../src/keeper/core/community.ts';
import { MAX_BYTES, type Config } from '../../../src/keeper/core/config.ts';
import type { GameReply } from '../../../src/keeper/core/hub-replies.ts';
import { isValidSave } from '../../../src/keeper/core/save-checks.ts';
import { readSave, writeSave } from '../../../src/keeper/core/save-format.ts';
import type { Save } from '../../../src/keeper/core/save.ts';
import { advance, round, type Step } from '../../../src/keeper/core/simulation.ts';
import { Failure } from '../failure.ts';
import type { Tables } from '../store/tables.ts';
import { utcDayOf } from '../time.ts';
import { searchTextOf } from './identity.ts';

export type MemberRow = Selectable<Tables['members']>;
type Events = GameReply['events'];

const MAX_WAITING_EVENTS = 50;
/** Room for 1,000 pets. It is far below what can be read, because time and returning gifts make a save grow too. */
const MAX_SAVE_BYTES = 500_000;

const sizeOf = (state: Save): number => Buffer.byteLength(writeSave(state));

/** Refuses a save that is too large, unless it is no larger than it was `before`. */
export function checkSize(state: Save, before?: Save): void {
  const size = sizeOf(state);
  if (size <= MAX_SAVE_BYTES || (before && size <= sizeOf(before))) return;
  throw new Failure(409, 'A save on the hub may be 500 kB at most.', 'saveFull', { size: '500 kB' });
}

/** The latest events. A death is the last to be dropped. */
function latestEvents(events: Events): Events {
  const deaths = events.filter(({ type }) => type === 'death');
  const others = events.filter(({ type }) => type !== 'death');
  const kept = new Set([...others, ...deaths].slice(-MAX_WAITING_EVENTS));
  return events.filter((event) => kept.has(event));
}

function nextDeathIn(state: Save, config: Config): number | null {
  const ages = new Map(state.pets.map(({ id, age }) => [id, age]));
  const { events } = advance(state, config, Number.MAX_SAFE_INTEGER);
  const waits = events.flatMap((event) => (event.type === 'death' ? event.pet.age - ages.get(event.pet.id)! : []));
  return waits.length > 0 ? Math.ceil(state.at + Math.min(...waits)) : null;
}

/** The columns of a member's row that follow from their name and their game. */
export function memberColumnsOf(name: string, state: Save, config: Config) {
  const save = writeSave(state);
  // A save that cannot be read again would lock its member out for good.
  if (!isValidSave(state) || save.length > MAX_BYTES) throw new Error('The change would have damaged a save.');
  return {
    name,
    search: searchTextOf(name),
    score: state.score,
    pets: state.pets.filter((pet) => !pet.death).length,
    next_death: nextDeathIn(state, config),
    save,
  };
}

export class MemberGame {
  readonly id: number;
  readonly sub: string;
  name: string;
  isHidden: boolean;
  state: Save;
  /** The events that have not been sent to the member yet. */
  events: Events;
  readonly #config: Config;
  readonly #today: number;
  #carePaid: number;

  constructor(row: MemberRow, config: Config, now: number) {
    this.id = row.id;
    this.sub = row.sub;
    this.name = row.name;
    this.isHidden = row.hidden === 1;
    this.state = readSave(row.save);
    this.events = JSON.parse(row.events) as Events;
    this.#config = config;
    // Another hub's clock may have passed midnight already.
    this.#today = Math.max(utcDayOf(now), row.care_day);
    this.#carePaid = row.care_day === this.#today ? row.care_paid : 0;
  }

  get carePayLeft(): number {
    return Math.max(0, round(this.#config.dailyCarePay - this.#carePaid));
  }

  apply({ state, events }: Step): void {
    this.state = state;
    this.events.push(...events);
    this.#carePaid = round(this.#carePaid + carePayIn(events));
  }

  /** Removes the waiting events and returns them, for a reply. */
  takeEvents(): Events {
    return this.events.splice(0);
  }

  toColumns() {
    return {
      ...memberColumnsOf(this.name, this.state, this.#config),
      hidden: this.isHidden ? 1 : 0,
      care_day: this.#today,
      care_paid: this.#carePaid,
      events: JSON.stringify(latestEvents(this.events)),
    } as const;
  }
}
