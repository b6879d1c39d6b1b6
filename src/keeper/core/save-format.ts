// A save as text. A pet is a row, with only what differs from the defaults spelled out.
import { hashOf } from './chance.ts';
import { MAX_BYTES } from './config.ts';
import { isSound } from './save-checks.ts';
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
    if (version === VERSION && isSound(save)) return save;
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
