// The rules of a game that a hub keeps for many members. The hub applies them, and the browser uses them to predict its answer.
import * as v from 'valibot';
import { ACTION_SHAPES, key, readAction, text, type ActionIn } from './action-shapes.ts';
import { act, finish, type Action } from './actions.ts';
import { BUILT_IN_BACKGROUNDS, type Config } from './config.ts';
import { checkPetLimit, givingUpScoreOf, isFieldFull, recordPastPet } from './ownership.ts';
import { clamp } from './path.ts';
import { isOnField, PET_DEFAULTS, type Decor, type Pet, type Save } from './save.ts';
import { advance, round, visit, type GameEvent, type Step } from './simulation.ts';
import { Turn } from './turn.ts';

const MEMBER_SHAPES = {
  // Codes could copy pets and coins.
  ...v.omit(v.object(ACTION_SHAPES), ['importSave', 'redeem']).entries,
  part: v.object({ id: text, how: v.picklist(['sell', 'release'], 'sell or release') }),
  give: v.object({ id: text, to: key }),
  accept: v.object({ id: key }),
  decline: v.object({ id: key }),
  visit: v.object({ member: key, id: text }),
};

/** All that a member can send to a hub. */
export type MemberAction = ActionIn<typeof MEMBER_SHAPES>;
/** An action that reaches another member. */
export type SocialAction = Exclude<MemberAction, Action>;

/** Throws the Refusal `badAction`. */
export const readMemberAction = (input: unknown, config: Config): MemberAction =>
  readAction(MEMBER_SHAPES, input, config);

export const isSocial = (action: Action | SocialAction): action is SocialAction =>
  ['give', 'accept', 'decline', 'visit'].includes(action.type);

/** Takes a member's own action. Care pays no more than `carePayLeft`. */
export function actWithCappedPay(save: Save, config: Config, action: Action, now: number, carePayLeft: number): Step {
  return act(save, { ...config, carePay: clamp(carePayLeft, 0, config.carePay) }, action, now);
}

export const carePayIn = (events: GameEvent[]): number =>
  events.reduce((sum, event) => sum + (event.type === 'pay' && event.reason === 'care' ? event.amount : 0), 0);

/** Takes a pet out of the giver's game. Until it is accepted or sent home, it exists only in the offer, and does not age. */
export function offerPet(save: Save, config: Config, id: string, now: number): Step & { pet: Pet } {
  const turn = new Turn(visit(save, config, now), config);
  const pet = turn.livingPet(id);
  turn.state.pets = turn.state.pets.filter((each) => each !== pet);
  return { ...finish(turn), pet };
}

/** Adds a pet to the game. If another pet there has its id, it takes the offer's id. */
function addArrivingPet(turn: Turn, pet: Pet, offerId: string): Pet {
  checkPetLimit(turn);
  const isTaken = (id: string) => turn.state.pets.some((each) => each.id === id);
  const id = [pet.id, offerId].find((each) => !isTaken(each)) ?? turn.refuse('idTaken', { id: offerId });
  const arrived = { ...pet, id, stored: pet.stored || isFieldFull(turn) };
  turn.state.pets.push(arrived);
  return arrived;
}

/** The receiver's side of an accepted offer. */
export function acceptPet(save: Save, config: Config, offer: { id: string; pet: Pet }, now: number): Step {
  const turn = new Turn(visit(save, config, now), config);
  const gift = { ...offer.pet, gift: true, stored: false, unnamed: false, spot: null, droppings: [] };
  turn.events.push({ type: 'adopt', pet: addArrivingPet(turn, gift, offer.id) });
  return finish(turn);
}

/** The giver's side of an accepted offer. It does not count as a visit by the giver, who may be away. */
export function recordGift(save: Save, config: Config, pet: Pet, now: number): Step {
  const turn = new Turn(advance(save, config, now), config);
  recordPastPet(turn, { name: pet.name, species: pet.species, how: 'gift', score: givingUpScoreOf(pet, config) });
  return finish(turn);
}

/** The giver's side of an offer that was declined or taken back. */
export function returnPet(save: Save, config: Config, offer: { id: string; pet: Pet }, now: number): Step {
  const turn = new Turn(advance(save, config, now), config);
  addArrivingPet(turn, offer.pet, offer.id);
  return finish(turn);
}

/** The host's side of a visit. It cheers the pet, but meets no need and pays nobody. */
export function receiveVisit(save: Save, config: Config, id: string, now: number): Step & { pet: Pet } {
  const turn = new Turn(advance(save, config, now), config);
  const pet = turn.livingPet(id);
  if (pet.stored) turn.refuse('noPet');
  const before = pet.happiness;
  pet.happiness = clamp(round(before + Math.max(0, config.rules.actions.pet.happiness)), 0, 100);
  if (pet.happiness > before) pet.miserableDays = 0;
  return { ...finish(turn), pet };
}

/** What other people may see of a pet. */
export type PublicPet = Pick<
  Pet,
  'id' | 'name' | 'species' | 'sex' | 'happiness' | 'age' | 'met' | 'spot' | 'motion' | 'size'
>;

function publicPetOf({ id, name, species, sex, happiness, age, met, spot, motion, size }: Pet): PublicPet {
  return { id, name, species, sex, happiness, age, met, spot, motion, size };
}

export const petFromPublic = (pet: PublicPet): Pet => ({ ...PET_DEFAULTS, rewarded: {}, ...pet });

/** What other people may see of a game. */
export interface PublicField {
  score: number;
  pets: PublicPet[];
  decor: Decor[];
  /** A built-in name, or empty. A picture's address is left out, as its server could log who came to look. */
  background: string;
}

export function publicFieldOf({ score, pets, decor, backgrounds }: Save): PublicField {
  const background = BUILT_IN_BACKGROUNDS.find((name) => name === backgrounds.field) ?? '';
  return { score, pets: pets.filter(isOnField).map(publicPetOf), decor, background };
}
