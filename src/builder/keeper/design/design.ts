import { CARE_ACTIONS } from '../../../keeper/core/config.ts';
import { readConfig } from '../../../keeper/core/index.ts';
import * as v from 'valibot';
import { TAG } from '../../markup/stored-tag.ts';
import { find } from '../../markup/tree.ts';

/** The game that an empty `<pet-keeper>` gives. A snippet spells out only what differs from it. */
export const DEFAULTS = readConfig({}).config;

/** What the keeper gives a species that is not built in, unless its tag says otherwise. */
export const OWN_SPECIES_DEFAULTS = { price: 40, lifespanYears: 12, motion: 'wander' };

export const BACKGROUND_NAMES = ['beach', 'forest', 'night', 'room', 'snow', 'none'];

/** The numbers of a design that `<pet-rules>` takes. */
export const RULE_ATTRIBUTES = [
  ['startMoney', 'start-money'],
  ['allowance', 'allowance'],
  ['startHappiness', 'start-happiness'],
  ['miserableDays', 'miserable-days'],
  ['maxAwayDays', 'max-away-days'],
] as const;

const SPECIES = v.object({
  name: v.string(),
  /** Its name in the design's source, by which its tag is found after it has been renamed. */
  sourceName: v.optional(v.string()),
  price: v.number(),
  lifespanYears: v.number(),
  motion: v.string(),
  /** The name of the pet of this species that new visitors are given. Empty lets them name it. */
  starter: v.optional(v.string()),
  /** Left out for a built-in species. */
  picture: v.optional(
    v.object({
      address: v.string(),
      /** The chosen file, as a `data:` address. Empty if only an address was given. */
      data: v.string(),
      embedded: v.boolean(),
      height: v.optional(v.number()),
      facing: v.picklist(['left', 'right']),
    }),
  ),
});

/** A place on the drawing pad, the time taken to reach it, and the time spent there. */
const STOP = v.object({ x: v.number(), y: v.number(), ms: v.number(), wait: v.number() });
const MOTION = v.object({
  name: v.string(),
  sourceName: v.optional(v.string()),
  stops: v.pipe(v.array(STOP), v.minLength(2)),
});

export const KEEPER_DESIGN = v.object({
  /** The markup that the design was read from. The snippet is this, with the edits made to it. */
  source: v.optional(
    v.pipe(
      TAG,
      v.check((root) => find(root, 'pet-keeper') !== undefined),
    ),
  ),
  saveKey: v.optional(v.string()),
  species: v.pipe(v.array(SPECIES), v.minLength(1)),
  motions: v.array(MOTION),
  background: v.string(),
  startMoney: v.number(),
  allowance: v.number(),
  itemPrices: v.record(v.string(), v.number()),
  startHappiness: v.number(),
  miserableDays: v.number(),
  maxAwayDays: v.number(),
  death: v.boolean(),
  care: v.array(
    v.object({
      name: v.picklist(CARE_ACTIONS),
      happiness: v.number(),
      needed: v.boolean(),
      everyDays: v.number(),
      decay: v.number(),
    }),
  ),
});

export type KeeperDesign = v.InferOutput<typeof KEEPER_DESIGN>;
export type SpeciesDesign = v.InferOutput<typeof SPECIES>;
export type Picture = NonNullable<SpeciesDesign['picture']>;
export type Motion = v.InferOutput<typeof MOTION>;
export type Stop = v.InferOutput<typeof STOP>;

export function builtInSpecies(name: string): SpeciesDesign {
  const { price, lifespanYears, motion } = DEFAULTS.species.find((each) => each.name === name)!;
  return { name, price, lifespanYears, motion };
}

export function firstDesign(): KeeperDesign {
  const { startMoney, allowance, rules } = DEFAULTS;
  const { startHappiness, miserableDays, maxAwayDays, needs, actions } = rules;
  return {
    species: [{ ...builtInSpecies('cat'), starter: '' }, builtInSpecies('dog'), builtInSpecies('rabbit')],
    motions: [],
    background: '',
    startMoney,
    allowance,
    itemPrices: {},
    startHappiness,
    miserableDays,
    maxAwayDays,
    death: true,
    care: CARE_ACTIONS.map((name) => ({
      name,
      happiness: actions[name].happiness,
      needed: name in needs,
      ...(needs[name] ?? { everyDays: 2, decay: 1 }),
    })),
  };
}

/** A name that no other game on a site has been saved under. */
export const freshSaveKey = (): string => `game-${Math.random().toString(36).slice(2, 8)}`;

export const isTaken = (name: string, taken: string[]): boolean =>
  taken.some((other) => other.toLowerCase() === name.toLowerCase());

/** `stem`, or that with the first number that makes it free. */
export function freeName(stem: string, taken: string[]): string {
  let name = stem;
  for (let count = 2; isTaken(name, taken); count++) name = `${stem} ${count}`;
  return name;
}
