// The actions that add, rename and remove pets.
import { readCode, writeCode } from './codes.ts';
import { MAX_PETS, named, type Config } from './config.ts';
import { isTooLong, sexFrom, normalizeName } from './names.ts';
import { isOnField, newGame, newPet, type PastPet, type Pet } from './save.ts';
import { scoreOf } from './simulation.ts';
import type { Turn } from './turn.ts';
import { capitalised, titleOf } from './wording.ts';

const MAX_PAST = 200;

export function checkedName(turn: Turn, typed: unknown): string {
  const name = normalizeName(typed);
  if (!name) turn.refuse('noName');
  if (isTooLong(name)) turn.refuse('longName');
  return name;
}

export const isFieldFull = ({ state, config }: Turn): boolean => state.pets.filter(isOnField).length >= config.maxPets;

export function checkFieldHasSpace(turn: Turn): void {
  if (isFieldFull(turn)) turn.refuse('fieldFull', { count: turn.config.maxPets });
}

export function checkPetLimit(turn: Turn): void {
  if (turn.state.pets.filter((pet) => !pet.death).length >= MAX_PETS) turn.refuse('tooManyPets');
}

function addPet(turn: Turn, pet: Pet): void {
  if (turn.state.pets.some(({ id }) => id === pet.id)) turn.refuse('idTaken', { id: pet.id });
  turn.state.pets.push(pet);
  turn.events.push({ type: 'adopt', pet });
}

export function adopt(turn: Turn, choice: { id: string; species: string; name?: string; sex?: string | null }): void {
  const { config } = turn;
  const allowed = config.species.map(({ name }) => name).join(', ');
  const species = named(config.species, choice.species) ?? turn.refuse('noSpecies', { name: choice.species, allowed });
  const name = checkedName(turn, choice.name ?? capitalised(titleOf(config, 'species', species.name)));
  const sex = sexFrom(choice.sex);
  if (sex === undefined) turn.refuse('noSex');
  checkPetLimit(turn);
  checkFieldHasSpace(turn);
  turn.pay(-species.price, 'buy');
  addPet(turn, newPet(choice.id, { species: species.name, name, sex }, config));
}

export function rename(turn: Turn, { id, name }: { id: string; name: string }): void {
  Object.assign(turn.livingPet(id), { name: checkedName(turn, name), unnamed: false });
}

/** Adding 1e-9 keeps a product such as 100 × 0.29 from being rounded down to 28. */
export const salePriceOf = (pet: Pet, config: Config): number =>
  pet.gift ? 0 : Math.floor((named(config.species, pet.species)?.price ?? 0) * config.resale + 1e-9);

/** Giving up an unhappy pet costs points. Giving up a happy one earns none. */
export const givingUpScoreOf = (pet: Pet, config: Config): number => Math.min(0, scoreOf(pet, config));

/** A gift is a save that holds one pet. The pet gets a new id when it arrives, so the old one identifies the gift. */
function giftCodeOf({ id, name, species, sex, happiness, age }: Pet, { config, state }: Turn): string {
  const pet = { ...newPet(id, { name, species, sex }, config), happiness, age, met: {} };
  return writeCode('GIFT', { ...newGame(config, state.at), money: 0, pets: [pet] });
}

export function recordPastPet({ state }: Turn, past: PastPet): void {
  state.past = [...state.past, past].slice(-MAX_PAST);
  state.score += past.score;
}

/** Sells, gives away or releases a pet. */
export function giveUp(turn: Turn, { id, how }: { id: string; how: PastPet['how'] }): void {
  const { state, config } = turn;
  const pet = turn.livingPet(id);
  const past: PastPet = { name: pet.name, species: pet.species, how, score: givingUpScoreOf(pet, config) };
  if (how === 'gift') past.code = giftCodeOf(pet, turn);
  if (how === 'sell') turn.pay(salePriceOf(pet, config), 'sell');
  state.pets = state.pets.filter((each) => each !== pet);
  recordPastPet(turn, past);
}

export function redeem(turn: Turn, { id, code }: { id: string; code: string }): void {
  const { state, config } = turn;
  const { pets } = readCode('GIFT', code, config);
  const { id: gift, name, species, sex, happiness, age } = pets[0] ?? turn.refuse('codeDamaged');

  if (state.gifts.includes(gift)) turn.refuse('giftUsed');
  checkPetLimit(turn);
  state.gifts.push(gift);
  const pet = newPet(id, { name: checkedName(turn, name), species, sex }, config);
  addPet(turn, { ...pet, happiness, age, met: {}, gift: true, stored: isFieldFull(turn) });
}
