// What staff can do to a member's game, with a staff token or in the admin pages.
import { randomUUID } from 'node:crypto';
import * as v from 'valibot';
import { key, readAction, text, type ActionIn } from '../../../src/keeper/core/action-shapes.ts';
import { finish } from '../../../src/keeper/core/actions.ts';
import { named, type Config } from '../../../src/keeper/core/config.ts';
import { adopt, checkedName, checkPetLimit, isFieldFull } from '../../../src/keeper/core/ownership.ts';
import type { Pet } from '../../../src/keeper/core/save.ts';
import { advance, DAY } from '../../../src/keeper/core/simulation.ts';
import { Turn } from '../../../src/keeper/core/turn.ts';
import { Failure } from '../failure.ts';
import type { Change } from './change.ts';
import { addCoins, AMOUNT } from './coins.ts';
import type { MemberGame } from './member-game.ts';
import { logChange, type Staff } from './staff-log.ts';

/** A revived pet has at least this, whatever a new one starts with. */
const REVIVED_HAPPINESS = 50;

const STAFF_SHAPES = {
  grant: v.object({
    member: key,
    species: v.optional(text),
    name: v.optional(text),
    item: v.optional(text),
    coins: v.optional(AMOUNT),
  }),
  renamePet: v.object({ member: key, id: text, name: text }),
  revive: v.object({ member: key, id: text }),
  removePet: v.object({ member: key, id: text }),
  hide: v.object({ member: key, hidden: v.optional(v.boolean('true or false'), true) }),
};

export type StaffAction = ActionIn<typeof STAFF_SHAPES>;

export const isStaffAction = (input: unknown): boolean =>
  v.is(v.object({ type: v.picklist(Object.keys(STAFF_SHAPES)) }), input);

/** Throws the Refusal `badAction`. */
export const readStaffAction = (input: unknown, config: Config): StaffAction => readAction(STAFF_SHAPES, input, config);

/** It is a gift, so it costs nothing and sells for nothing. On a full field it waits in the inventory. */
function grantPet(turn: Turn, species: string, name: string | undefined): Pet {
  const { config } = turn;
  const stored = isFieldFull(turn);
  const freeShop = { ...config, maxPets: Infinity, species: config.species.map((each) => ({ ...each, price: 0 })) };
  const adoption = new Turn(turn, freeShop);
  adopt(adoption, { id: randomUUID(), species, name });
  turn.state = adoption.state;
  return Object.assign(turn.state.pets.at(-1)!, { gift: true, stored });
}

function grant(turn: Turn, { species, name, item, coins }: Extract<StaffAction, { type: 'grant' }>): string {
  const done: string[] = [];
  if (species !== undefined) done.push(`Granted the ${species} “${grantPet(turn, species, name).name}”.`);
  if (item !== undefined) {
    turn.stock(turn.item(item).name, 1);
    done.push(`Granted the item “${item}”.`);
  }
  if (coins) {
    addCoins(turn, coins);
    done.push(`${coins > 0 ? 'Granted' : 'Took'} ${Math.abs(coins)} in coins.`);
  }
  if (done.length === 0) turn.refuse('badAction', { reason: 'a grant needs “species”, “item” or “coins”' });
  return done.join(' ');
}

/** The pet comes back with its needs met and at least half of its life ahead, so that it does not die again at once. */
function revive(turn: Turn, pet: Pet): void {
  const { config, state } = turn;
  if (!pet.death) throw new Failure(409, `${pet.name} is alive.`, 'petAlive', { name: pet.name });
  checkPetLimit(turn);
  const lifespanDays = (named(config.species, pet.species)?.lifespanYears ?? Infinity) * config.rules.daysPerYear;
  const age = Math.min(pet.age, Math.floor(lifespanDays / 2) * DAY);
  state.score -= pet.score;
  Object.assign(pet, {
    stored: isFieldFull(turn),
    death: null,
    score: 0,
    happiness: Math.max(pet.happiness, config.rules.startHappiness, REVIVED_HAPPINESS),
    miserableDays: 0,
    age,
    met: Object.fromEntries(Object.keys(config.rules.needs).map((need) => [need, age])),
    rewarded: {},
  } satisfies Partial<Pet>);
}

/** Applies the action, and returns its description for the log. */
function carryOut(turn: Turn, game: MemberGame, action: StaffAction): string {
  if (action.type === 'grant') return grant(turn, action);
  if (action.type === 'hide') {
    game.isHidden = action.hidden;
    return action.hidden ? 'Hid the member from the leaderboard.' : 'Showed the member on the leaderboard.';
  }
  const pet = turn.state.pets.find(({ id }) => id === action.id) ?? turn.refuse('noPet');
  const which = `the ${pet.species} “${pet.name}”`;
  switch (action.type) {
    case 'renamePet':
      Object.assign(pet, { name: checkedName(turn, action.name), unnamed: false });
      return `Renamed ${which} to “${pet.name}”.`;
    case 'revive':
      revive(turn, pet);
      // The member need not hear of a death that has been undone.
      game.events = game.events.filter((event) => event.type !== 'death' || event.pet.id !== pet.id);
      return `Revived ${which}.`;
    case 'removePet':
      turn.state.pets = turn.state.pets.filter((each) => each !== pet);
      return `Removed ${which}.`;
  }
}

/** Unlike the member's own actions, this does not end the member's absence. */
export async function takeStaffAction(change: Change, staff: Staff, action: StaffAction): Promise<void> {
  const game = change.gameOf(action.member);
  game.apply(advance(game.state, change.config, change.now));
  const turn = new Turn({ state: game.state, events: [] }, change.config);
  const done = carryOut(turn, game, action);
  game.apply(finish(turn));
  await logChange(change.trx, change.keeper, staff, game.sub, done);
}
