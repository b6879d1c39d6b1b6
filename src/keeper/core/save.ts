import type { Animal, CareAction, Config, Sex } from './config.ts';
import type { Point } from './path.ts';
import { wording } from './wording.ts';

/** A size in px. A side that is left out follows the picture's proportions; with neither, the picture's own size. */
export interface Size {
  width?: number;
  height?: number;
}

export interface Pet {
  id: string;
  name: string;
  species: string;
  sex: Sex;
  happiness: number;
  /** The pet's own clock: the milliseconds that it has lived. */
  age: number;
  /** When each need was last met, on the pet's clock. */
  met: Partial<Record<CareAction, number>>;
  /** When each action, and each `+item`, last added happiness. Entries go as their cooldown ends. */
  rewarded: Record<string, number>;
  /** Its place on the field; with none, the field picks one. */
  spot: Point | null;
  miserableDays: number;
  death: 'neglect' | 'age' | null;
  /** What its death scored. */
  score: number;
  stored: boolean;
  gift: boolean;
  unnamed: boolean;
  /** The name of a motion, or a list of moves; empty for that of its species. */
  motion: string;
  size: Size | null;
  /** Each is identified by the number of the `droppingHours` period at whose end it was left. */
  droppings: number[];
}

export interface PastPet {
  name: string;
  species: string;
  how: 'sell' | 'gift' | 'release';
  score: number;
  /** A gift's code, kept so that the giver can look it up again. */
  code?: string;
}

export interface Decor extends Point {
  id: string;
  item: string;
}

export interface Save {
  /** The latest time that the game has reached, in ms since 1970. */
  at: number;
  /** The time of the last action or page load. */
  seen: number;
  /** The game time in ms, which stops when an absence outlasts `maxAwayDays`. The allowance follows this clock. */
  clock: number;
  money: number;
  score: number;
  pets: Pet[];
  past: PastPet[];
  items: Record<string, number>;
  decor: Decor[];
  /** The gifts that this save has redeemed. */
  gifts: string[];
  sizes: Size[];
  /** By place (`field` or a view): a built-in name, an address or `none`. */
  backgrounds: Record<string, string>;
  recentBackgrounds: string[];
  options: { sound: boolean; motion: boolean; holiday: boolean };
  /** For each page load that recently wrote to the save, the number of its last action, so that none is applied twice. */
  writers: Record<string, number>;
}

export const PET_DEFAULTS = {
  spot: null,
  miserableDays: 0,
  death: null,
  score: 0,
  stored: false,
  gift: false,
  unnamed: false,
  motion: '',
  size: null,
  droppings: [],
} satisfies Partial<Pet>;

export const FIRST_PET = { firstName: 'Clover' };

export const isOnField = (pet: Pet): boolean => !pet.death && !pet.stored;

export const newPet = (id: string, animal: Animal, config: Config): Pet => ({
  ...PET_DEFAULTS,
  id,
  name: animal.name ?? wording(FIRST_PET, config)('firstName'),
  species: animal.species,
  sex: animal.sex ?? null,
  happiness: config.rules.startHappiness,
  age: 0,
  met: Object.fromEntries(Object.keys(config.rules.needs).map((need) => [need, 0])),
  rewarded: {},
  spot: animal.spot ?? null,
  unnamed: !animal.name,
  motion: animal.motion ?? '',
});

/** The game that a new visitor starts with. */
export const newGame = (config: Config, now: number): Save => ({
  at: now,
  seen: now,
  clock: 0,
  money: config.startMoney,
  score: 0,
  pets: config.animals.map((animal, index) => ({
    ...newPet(now.toString(36).slice(-5) + index, animal, config),
    stored: index >= config.maxPets,
  })),
  past: [],
  items: {},
  decor: [],
  gifts: [],
  sizes: [],
  backgrounds: {},
  recentBackgrounds: [],
  options: { sound: false, motion: true, holiday: false },
  writers: {},
});
