import type { Drawing } from './drawing.ts';
import { feed, play, sparkle } from './marks.ts';

/** Pictures by item name, and by item type for an item that has none of its own. */
export const items: Record<string, Drawing> = { food: feed, toy: play, decor: sparkle };
