import type { Drawing } from './drawing.ts';
import * as decor from './items/decor.ts';
import * as foods from './items/foods.ts';
import * as grooming from './items/grooming.ts';
import * as tokens from './items/tokens.ts';
import * as toys from './items/toys.ts';
import { feed, play } from './marks.ts';

/** Pictures by item name, and by item type for an item that has none of its own. */
export const items: Record<string, Drawing> = {
  ...foods,
  ...toys,
  ...grooming,
  ...decor,
  ...tokens,
  food: feed,
  toy: play,
  decor: decor.flowers,
};
