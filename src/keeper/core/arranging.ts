// The actions that place pets and decorations, and change sizes, motions, backgrounds and options.
import { isImageAddress } from './address.ts';
import { BUILT_IN_MOTIONS } from './motions.ts';
import { parseMoves } from './moves.ts';
import { checkFieldHasSpace } from './ownership.ts';
import type { Point } from './path.ts';
import type { Save, Size } from './save.ts';
import type { Turn } from './turn.ts';
import { titleOf } from './wording.ts';

const MAX_RECENT = 4;
export const SIDE = { min: 16, max: 2000 };

export const isSide = (px: number): boolean => px >= SIDE.min && px <= SIDE.max;

/** The list with `entry` first, and no entry twice. */
const withRecent = <Entry>(list: Entry[], entry: Entry): Entry[] =>
  [entry, ...list.filter((each) => JSON.stringify(each) !== JSON.stringify(entry))].slice(0, MAX_RECENT);

function checkedSpot(turn: Turn, { x, y }: Point): Point {
  const isUsable = Math.abs(x) + Math.abs(y) < 1e6;
  if (!isUsable) turn.refuse('badNumber');
  // `|| 0` turns -0 into 0, which is what a save reads back.
  return { x: Math.round(x) || 0, y: Math.round(y) || 0 };
}

/** Moves a pet, or brings it back from the inventory. */
export function place(turn: Turn, { id, spot }: { id: string; spot: Point }): void {
  const pet = turn.livingPet(id);
  if (pet.stored) checkFieldHasSpace(turn);
  Object.assign(pet, { stored: false, spot: checkedSpot(turn, spot) });
}

export function store(turn: Turn, { id }: { id: string }): void {
  turn.livingPet(id).stored = true;
}

/** Moves the decoration with this id, or else sets a new one out from the inventory. */
export function decorate(turn: Turn, { id, item, spot }: { id: string; item: string; spot: Point }): void {
  const { state } = turn;
  const placed = state.decor.find((each) => each.id === id);
  if (placed) {
    Object.assign(placed, checkedSpot(turn, spot));
    return;
  }
  if (turn.item(item).type !== 'decor') turn.refuse('wrongItem', { name: titleOf(turn.config, 'item', item) });
  turn.stock(item, -1);
  state.decor.push({ id, item, ...checkedSpot(turn, spot) });
}

export function putAway(turn: Turn, { id }: { id: string }): void {
  const { decor } = turn.state;
  const index = decor.findIndex((each) => each.id === id);
  if (index < 0) return;
  turn.stock(decor[index]!.item, 1);
  decor.splice(index, 1);
}

/** Changes a pet's size, its motion or both. */
export function restyle(turn: Turn, { id, size, motion }: { id: string; size?: Size; motion?: string }): void {
  const pet = turn.livingPet(id);
  if (size) {
    const sides = Object.entries({ width: size.width, height: size.height }).filter(([, side]) => side != null);
    if (!sides.every(([, side]) => isSide(side!))) turn.refuse('badNumber');
    pet.size = Object.fromEntries(sides);
    turn.state.sizes = withRecent(turn.state.sizes, pet.size);
  }
  if (motion === undefined) return;
  try {
    if (motion && !BUILT_IN_MOTIONS.includes(motion) && !turn.config.motions.has(motion)) parseMoves(motion);
  } catch (error) {
    turn.refuse('badMotion', { reason: (error as Error).message });
  }
  pet.motion = motion;
}

/** `picture` is a built-in name, `none`, an address when `own`, or empty for the site's default. */
export function setBackground(turn: Turn, choice: { place: string; picture: string; own?: boolean }): void {
  const { state } = turn;
  const { place, picture, own } = choice;
  if (picture && !isImageAddress(picture)) turn.refuse('badAddress');
  state.backgrounds = { ...state.backgrounds, [place]: picture };
  if (own) state.recentBackgrounds = withRecent(state.recentBackgrounds, picture);
}

export function setOptions({ state }: Turn, { options }: { options: Partial<Save['options']> }): void {
  const given = Object.entries(options).filter(([, isOn]) => isOn !== undefined);
  Object.assign(state.options, Object.fromEntries(given));
}
