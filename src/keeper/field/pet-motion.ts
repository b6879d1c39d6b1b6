// Which motion a pet has, and whether anybody chose it.
import { DEFAULT_CONFIG, named, type Config } from '../core/config.ts';
import { BUILT_IN_MOTIONS } from '../core/motions.ts';
import { parseMoves } from '../core/moves.ts';
import type { Move } from '../core/path.ts';
import type { Pet } from '../core/save.ts';

/** A pet's own motion, or that of its species if it has none or the site has since removed it. */
export function motionOf({ motion, species }: Pet, config: Config): string | Move[] {
  try {
    return config.motions.get(motion) ?? (BUILT_IN_MOTIONS.includes(motion) ? motion : parseMoves(motion));
  } catch {
    const usual = named(config.species, species)?.motion ?? 'wander';
    return config.motions.get(usual) ?? usual;
  }
}

/** Neither the site nor the visitor has chosen the pet's motion, so it follows the habits of its species. */
export function followsHabits(pet: Pet, config: Config): boolean {
  const species = named(config.species, pet.species);
  const builtIn = species?.src ? undefined : named(DEFAULT_CONFIG.species, pet.species);
  const usual = builtIn?.motion ?? 'wander';
  if (species?.namesMotion || motionOf(pet, config) !== usual) return false;
  // The Looks view saves the usual motion's name along with any new size, so that name alone does not show a choice.
  const siteNamesIt = config.animals.some((animal) => animal.species === pet.species && animal.motion === usual);
  return !(pet.motion === usual && siteNamesIt);
}
