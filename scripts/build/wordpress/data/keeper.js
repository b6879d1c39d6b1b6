// What the plugin's PHP needs to know of the pet game.
import { BUILT_IN_BACKGROUNDS, DEFAULT_CONFIG, MAX_PETS } from '../../../../src/keeper/core/config.ts';

export default {
  species: DEFAULT_CONFIG.species.map(({ name }) => name),
  backgrounds: BUILT_IN_BACKGROUNDS,
  maxPets: MAX_PETS,
};
