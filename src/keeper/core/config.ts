import type { Move, Point } from './path.ts';
import { BUILT_IN_SPECIES } from './species.ts';

export const CARE_ACTIONS = ['feed', 'wash', 'brush', 'pet', 'play'] as const;
export type CareAction = (typeof CARE_ACTIONS)[number];

export type ItemType = 'food' | 'toy' | 'soap' | 'brush' | 'decor';
export type Sex = 'female' | 'male' | null;

export const BUILT_IN_BACKGROUNDS = ['meadow', 'beach', 'forest', 'snow', 'night', 'room'];

export const MAX_PETS = 1000;
export const MAX_NAME = 60;
export const MAX_BYTES = 2_000_000;

export interface Need {
  everyDays: number;
  decay: number;
}

export interface Rules {
  startHappiness: number;
  needs: Partial<Record<CareAction, Need>>;
  actions: Record<CareAction, { happiness: number; text?: string }>;
  careCooldownHours: number;
  miserableDays: number;
  maxAwayDays: number;
  scoreWeight: number;
  daysPerYear: number;
  /** A pet leaves a dropping this often; never when 0. */
  droppingHours: number;
  maxDroppings: number;
}

export interface Species {
  name: string;
  price: number;
  lifespanYears: number;
  /** The name of a motion. */
  motion: string;
  /** The site set `motion` itself, so pets of this species only follow it, and never sit, greet or sleep. */
  namesMotion?: boolean;
  width?: number;
  height?: number;
  src?: string;
  srcWalk?: string;
  srcHappy?: string;
  srcSad?: string;
  frames?: number;
  frameMs?: number;
  facing?: 'left' | 'right';
  pixelated?: boolean;
}

export interface Item {
  name: string;
  type: ItemType;
  price: number;
  happiness: number;
  text?: string;
  src?: string;
}

/** A pet that a new visitor starts with. If it has no name, the visitor is asked for one. */
export interface Animal {
  species: string;
  name?: string;
  sex?: Sex;
  spot?: Point;
  /** The name of a motion, or a list of moves. */
  motion?: string;
}

/** A whole, checked config. `readConfig` makes one. */
export interface Config {
  startMoney: number;
  allowance: number;
  carePay: number;
  resale: number;
  rules: Rules;
  species: Species[];
  items: Item[];
  motions: Map<string, Move[]>;
  animals: Animal[];
  labels: Map<string, string>;
  /** The labels of the page's language, for those that the site does not give. */
  language?: Map<string, string>;
  simulation: boolean;
  death: boolean;
  scoring: boolean;
  /** How many pets may be on the field. */
  maxPets: number;
  /** On a hub, the most that care pays one member in a day. */
  dailyCarePay: number;
  /** On a hub, visitors who are not signed in may play under a nickname. */
  guests: boolean;
}

const items = (type: ItemType, ...stock: [name: string, price: number, happiness?: number][]): Item[] =>
  stock.map(([name, price, happiness = 0]) => ({ type, name, price, happiness }));

export const DEFAULT_CONFIG: Config = {
  startMoney: 100,
  allowance: 10,
  carePay: 1,
  resale: 0.5,
  rules: {
    startHappiness: 80,
    needs: { feed: { everyDays: 1, decay: 1 }, wash: { everyDays: 3, decay: 1 }, play: { everyDays: 2, decay: 1 } },
    actions: {
      feed: { happiness: 5 },
      wash: { happiness: 3 },
      brush: { happiness: 2 },
      pet: { happiness: 2 },
      play: { happiness: 4 },
    },
    careCooldownHours: 4,
    miserableDays: 7,
    maxAwayDays: 5,
    scoreWeight: 100,
    daysPerYear: 30,
    droppingHours: 8,
    maxDroppings: 2,
  },
  species: Object.entries(BUILT_IN_SPECIES).map(([name, { price, lifespanYears, motion = 'wander' }]) => ({
    name,
    price,
    lifespanYears,
    motion,
  })),
  items: [
    ...items('food', ['apple', 2, 6], ['carrot', 2, 6], ['biscuit', 3, 7], ['fish', 5, 9], ['cake', 8, 14]),
    ...items('toy', ['ball', 12, 6], ['yarn', 12, 6], ['teddy', 20, 8], ['kite', 25, 10]),
    ...items('soap', ['soap', 3, 7]),
    ...items('brush', ['brush', 12, 5]),
    ...items('decor', ['flowers', 8], ['mushroom', 10], ['lantern', 18], ['pond', 35]),
  ],
  motions: new Map(),
  animals: [{ species: 'cat' }],
  labels: new Map(),
  simulation: true,
  death: true,
  scoring: true,
  maxPets: MAX_PETS,
  dailyCarePay: 30,
  guests: false,
};

export const named = <Entry extends { name: string }>(list: Entry[], name: string): Entry | undefined =>
  list.find((entry) => entry.name === name);
