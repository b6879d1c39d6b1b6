// Text that was typed in one of the builder's boxes and could not be used. It is kept in its tag's notes until it is fixed.
import { setNote, type Tag } from '../../markup/tree.ts';

export interface Refusal {
  /** The label of the box. */
  label: string;
  text: string;
  problem: string;
}

const PREFIX = 'refused ';

export function refusalOf(owner: Tag, key: string): Refusal | undefined {
  const note = owner.notes?.[PREFIX + key];
  return note === undefined ? undefined : (JSON.parse(note) as Refusal);
}

export const setRefusal = (owner: Tag, key: string, refusal: Refusal | undefined): void =>
  setNote(owner, PREFIX + key, refusal && JSON.stringify(refusal));

const keysOf = (owner: Tag): string[] =>
  Object.keys(owner.notes ?? {})
    .filter((name) => name.startsWith(PREFIX))
    .map((name) => name.slice(PREFIX.length));

export const refusalsOf = (owner: Tag): Refusal[] => keysOf(owner).map((key) => refusalOf(owner, key)!);

/** Clears the refusals whose keys begin with `start`. Call when their boxes are removed. */
export function clearRefusals(owner: Tag, start: string): void {
  for (const key of keysOf(owner)) if (key.startsWith(start)) setRefusal(owner, key, undefined);
}
