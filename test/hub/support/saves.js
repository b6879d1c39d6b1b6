import { DEFAULT_CONFIG } from '../../../src/keeper/core/config.ts';
import { newGame, writeSave } from '../../../src/keeper/core/index.ts';
import { DAY } from '../../../src/keeper/core/simulation.ts';

/** The save of a member who last played `days` ago, as a store holds it. `change` may alter it first. */
export function saveFrom(days, change = () => {}) {
  const save = newGame(DEFAULT_CONFIG, Date.now() - days * DAY);
  change(save);
  return writeSave(save);
}
