import type { Config } from './config.ts';
import { wording } from './wording.ts';

export const REFUSALS = {
  noMoney: 'Not enough money: that costs {price}, and you have {money}.',
  noPet: 'That pet is no longer here.',
  petDead: '{name} has died.',
  petStored: '{name} is resting in the inventory.',
  noSpecies: 'There is no species called “{name}”. Choose from {allowed}.',
  noItem: 'There is no item called “{name}”.',
  noneLeft: 'You have no {name} left.',
  noAction: '“{name}” is not a kind of care. Choose from {allowed}.',
  wrongItem: 'The {name} cannot be used for that.',
  noName: 'Give the pet a name.',
  longName: 'A name may have 60 characters at most.',
  noSex: 'The sex must be female or male, or left out.',
  fieldFull: 'The field is full: it has room for {count}. Remove a pet to make room.',
  tooManyPets: 'A game may have 1,000 pets at most.',
  badNumber: 'A place or size must be a number, and a size from 16 to 2,000.',
  badMotion: 'That motion cannot be used: {reason}.',
  badAddress: 'A picture’s address must be http, https, relative or data:image.',
  saveFull: 'That would make the save larger than {size}.',
  notSaveCode: 'That is not a save code. A save code starts with “SAVE.”',
  notGiftCode: 'That is not a gift code. A gift code starts with “GIFT.”',
  codeDamaged: 'That code is cut short or mistyped. Copy all of it and try again.',
  codeNewer: 'That code is from a newer version of the game.',
  codeTooLarge: 'That code holds more than 2 MB.',
  giftUsed: 'That gift has already been redeemed here.',
  badAction: 'That action is malformed: {reason}.',
  idTaken: 'Another pet has the id “{id}”.',
  hubRefusal: 'That was refused: {reason}',
  noMember: 'There is no such member.',
  toSelf: 'That is your own game.',
  guestGift: 'Guests cannot give pets.',
  noOffer: 'That gift is no longer waiting.',
  tooManyOffers: '{name} has too many gifts waiting. Try again later.',
  visitedToday: 'You have visited {name} today. Come again tomorrow.',
};

/** An action that the game does not allow. Nothing has changed. */
export class Refusal extends Error {
  readonly code: keyof typeof REFUSALS;
  /** What filled the tokens of the message. */
  readonly values: Record<string, string | number>;

  constructor(config: Config, code: keyof typeof REFUSALS, values: Refusal['values'] = {}) {
    super(wording(REFUSALS, config)(code, values));
    this.code = code;
    this.values = values;
  }
}
