// A save as text. To keep it short, each pet is an array, and fields that have their default value are left out.
import { MAX_BYTES } from './config.ts';
import { isValidSave } from './save-checks.ts';
import { PET_DEFAULTS, type Pet, type Save } from './save.ts';

const VERSION = 1;

const REASONS = { damaged: 'damaged', newer: 'from a newer version', tooLarge: 'over 2 MB' };

/** Why a save cannot be read. */
export class SaveError extends Error {
  readonly code: 'damaged' | 'newer' | 'tooLarge';

  constructor(code: SaveError['code']) {
    super(`The save is ${REASONS[code]}`);
    this.code = code;
  }
}

type Times = Record<string, number>;
type Row = [string, string, string, Pet['sex'], number, number, Times, Times, Partial<Pet>];

/** Turns times on a pet's clock into how long ago they were, which is shorter, and back again. */
const countedBackFrom = (times: Times, age: number): Times =>
  Object.fromEntries(Object.entries(times).map(([key, time]) => [key, age - time]));

function rowOf({ id, name, species, sex, happiness, age, met, rewarded, ...rest }: Pet): Row {
  const differs = ([key, value]: [string, unknown]) =>
    JSON.stringify(value) !== JSON.stringify(PET_DEFAULTS[key as keyof typeof rest]);
  const others = Object.fromEntries(Object.entries(rest).filter(differs));
  return [id, name, species, sex, happiness, age, countedBackFrom(met, age), countedBackFrom(rewarded, age), others];
}

function petOf([id, name, species, sex, happiness, age, met, rewarded, others]: Row): Pet {
  const times = { met: countedBackFrom(met, age), rewarded: countedBackFrom(rewarded, age) };
  return { ...PET_DEFAULTS, ...others, id, name, species, sex, happiness, age, ...times };
}

export const writeSave = (save: Save): string =>
  JSON.stringify({ version: VERSION, ...save, pets: save.pets.map(rowOf) });

/** Throws a SaveError unless `text` is a complete, valid save. */
export function readSave(text: string): Save {
  if (text.length > MAX_BYTES) throw new SaveError('tooLarge');
  let newer = false;
  try {
    const { version, ...stored } = JSON.parse(text);
    newer = version > VERSION;
    const save: Save = { ...stored, pets: stored.pets.map(petOf) };
    if (version === VERSION && isValidSave(save)) return save;
  } catch {
    // Text that is not JSON, or has no list of pets, is reported as damaged below.
  }
  throw new SaveError(newer ? 'newer' : 'damaged');
}
