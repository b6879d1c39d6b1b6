// Checks the shape of a save that has been read from text.
import { MAX_PETS } from './config.ts';
import type { Save } from './save.ts';

type Check = (value: unknown) => boolean;

const isText: Check = (value) => typeof value === 'string';
const isFlag: Check = (value) => typeof value === 'boolean';
const between =
  (min: number, max = 1e16): Check =>
  (value) =>
    typeof value === 'number' && value >= min && value <= max;
const isNumber = between(-1e16);
const isCount = between(0);
const oneOf =
  (...values: unknown[]): Check =>
  (value) =>
    values.includes(value);
const optional =
  (check: Check): Check =>
  (value) =>
    value == null || check(value);
const listOf =
  (check: Check): Check =>
  (value) =>
    Array.isArray(value) && value.every(check);
const recordOf =
  (check: Check): Check =>
  (value) =>
    typeof value === 'object' && !!value && Object.values(value).every(check);
const shape =
  (checks: Record<string, Check>): Check =>
  (value) =>
    !!value && Object.entries(checks).every(([key, check]) => check((value as Record<string, unknown>)[key]));

const isSize = shape({ width: optional(between(1)), height: optional(between(1)) });
const POINT = { x: isNumber, y: isNumber };

const isPet = shape({
  id: isText,
  name: isText,
  species: isText,
  sex: oneOf('female', 'male', null),
  happiness: between(0, 100),
  age: between(0, 1e14),
  met: recordOf(isCount),
  rewarded: recordOf(isCount),
  spot: optional(shape(POINT)),
  miserableDays: isCount,
  death: oneOf('neglect', 'age', null),
  score: isNumber,
  stored: isFlag,
  gift: isFlag,
  unnamed: isFlag,
  motion: isText,
  size: optional(isSize),
  droppings: listOf(isCount),
});

const isSave = shape({
  at: isCount,
  seen: isCount,
  clock: isCount,
  money: isCount,
  score: isNumber,
  pets: listOf(isPet),
  past: listOf(
    shape({
      name: isText,
      species: isText,
      how: oneOf('sell', 'gift', 'release'),
      score: isNumber,
      code: optional(isText),
    }),
  ),
  items: recordOf(isCount),
  decor: listOf(shape({ id: isText, item: isText, ...POINT })),
  gifts: listOf(isText),
  sizes: listOf(isSize),
  backgrounds: recordOf(isText),
  recentBackgrounds: listOf(isText),
  options: shape({ sound: isFlag, motion: isFlag, holiday: isFlag }),
  writers: recordOf(isCount),
});

export const isValidSave = (save: Save): boolean =>
  isSave(save) &&
  new Set(save.pets.map((pet) => pet.id)).size === save.pets.length &&
  save.pets.filter((pet) => !pet.death).length <= MAX_PETS;
