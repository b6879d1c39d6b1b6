// A save as text. A pet is a row, with only what differs from the defaults spelled out.
import { hashOf } from './chance.ts';
import { MAX_BYTES, MAX_PETS } from './config.ts';
import { PET_DEFAULTS, type Pet, type Save } from './save.ts';

const VERSION = 1;

/** Why a save cannot be read. */
export class SaveError extends Error {
  readonly code: 'damaged' | 'newer' | 'tooLarge';

  constructor(code: SaveError['code']) {
    super(`The save is ${{ damaged: 'damaged', newer: 'from a newer version', tooLarge: 'over 2 MB' }[code]}`);
    this.code = code;
  }
}

type Check = (value: unknown) => boolean;

const isText: Check = (value) => typeof value === 'string';
const isFlag: Check = (value) => typeof value === 'boolean';
const between =
  (least: number, most = 1e16): Check =>
  (value) =>
    typeof value === 'number' && value >= least && value <= most;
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

type Times = Record<string, number>;
type Row = [string, string, string, Pet['sex'], number, number, Times, Times, Partial<Pet>];

/** Turns times on a pet's clock into how long ago they were, which is shorter, and back again. */
const flipped = (times: Times, age: number): Times =>
  Object.fromEntries(Object.entries(times).map(([key, time]) => [key, age - time]));

function rowOf({ id, name, species, sex, happiness, age, met, rewarded, ...rest }: Pet): Row {
  const differs = ([key, value]: [string, unknown]) =>
    JSON.stringify(value) !== JSON.stringify(PET_DEFAULTS[key as keyof typeof rest]);
  const others = Object.fromEntries(Object.entries(rest).filter(differs));
  return [id, name, species, sex, happiness, age, flipped(met, age), flipped(rewarded, age), others];
}

function petOf([id, name, species, sex, happiness, age, met, rewarded, others]: Row): Pet {
  const times = { met: flipped(met, age), rewarded: flipped(rewarded, age) };
  return { ...PET_DEFAULTS, ...others, id, name, species, sex, happiness, age, ...times };
}

export const writeSave = (save: Save): string =>
  JSON.stringify({ version: VERSION, ...save, pets: save.pets.map(rowOf) });

/** Throws a SaveError unless `text` is a whole, sound save. */
export function readSave(text: string): Save {
  if (text.length > MAX_BYTES) throw new SaveError('tooLarge');
  let newer = false;
  try {
    const { version, ...stored } = JSON.parse(text);
    newer = version > VERSION;
    const save: Save = { ...stored, pets: stored.pets.map(petOf) };
    const distinct = new Set(save.pets.map((pet) => pet.id)).size === save.pets.length;
    const living = save.pets.filter((pet) => !pet.death).length;
    if (version === VERSION && isSave(save) && distinct && living <= MAX_PETS) return save;
  } catch {
    // Whatever could not be taken apart is damaged.
  }
  throw new SaveError(newer ? 'newer' : 'damaged');
}

export const checksumOf = (text: string): string => hashOf(text).toString(36);

/** A save as a code that survives email and chat, and shows when it has been cut short. */
export function writeCode(kind: 'SAVE' | 'GIFT', save: Save): string {
  const text = writeSave(save);
  const bytes = Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join('');
  return `${kind}.${btoa(bytes).replaceAll('=', '')}.${checksumOf(text)}`;
}
