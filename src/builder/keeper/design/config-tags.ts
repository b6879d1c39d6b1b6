// The tag that stands for each piece of a design.
// Rich-text editors drop an empty tag, so a tag whose text the keeper ignores gets its name as text.
import { tag, type Tag } from '../../markup/tree.ts';
import { DEFAULTS, type KeeperDesign, type Motion, type Picture, type SpeciesDesign } from './design.ts';
import { movesOf } from './paths.ts';

/** Gives the `src` of a picture. */
export type SrcOf = (picture: Picture) => string;

/** An item's or an action's text is its sentence. A no-break space fills the tag and keeps the default sentence. */
const BLANK = '\xa0';

export const keeperTag = ({ saveKey, background, death }: KeeperDesign): Tag =>
  tag('pet-keeper', { 'save-key': saveKey, background, death: !death && 'off' });

export function speciesTag({ name, price, lifespanYears, motion, picture }: SpeciesDesign, srcOf: SrcOf): Tag {
  const own = picture && { src: srcOf(picture), height: picture.height, facing: picture.facing === 'left' && 'left' };
  // A species whose motion is written out keeps to it, and never sits, sleeps or fetches.
  const builtIn = picture ? undefined : DEFAULTS.species.find((each) => each.name === name);
  const chosen = motion === (builtIn?.motion ?? 'wander') ? undefined : motion;
  return tag('pet-species', { name, ...own, price, 'lifespan-years': lifespanYears, motion: chosen }, name);
}

export const motionTag = ({ name, stops }: Motion): Tag => tag('pet-motion', { name, moves: movesOf(stops) }, name);

export const animalTag = ({ name, starter }: SpeciesDesign): Tag =>
  tag('pet-animal', { name: starter, species: name }, starter || name);

export function needTags({ care }: KeeperDesign): Tag[] {
  const needs = care.filter(({ needed }) => needed);
  // With no need named, the usual ones would come back.
  if (needs.length === 0) return [tag('pet-need', { name: 'feed', decay: 0 }, 'feed')];
  return needs.map(({ name, everyDays, decay }) => tag('pet-need', { name, 'every-days': everyDays, decay }, name));
}

export const actionTags = ({ care }: KeeperDesign): Tag[] =>
  care.map(({ name, happiness }) => tag('pet-action', { name, happiness }, BLANK));

export const itemTag = (name: string, price: number): Tag => tag('pet-item', { name, price }, BLANK);
