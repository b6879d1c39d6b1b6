// The rows of a list, and where each stands. Labels may wrap, so a row's height is a guess until it has been drawn.
import { getOrCreate } from '../../../core/maps.ts';
import type { Offer } from './offers.ts';

export interface Row {
  /** A group's heading has none. */
  offer?: Offer;
  group: HTMLOptGroupElement | undefined;
  /** How many offers there are up to and with this row. */
  position: number;
  height?: number;
}

/** A group stays together, at the place of its first offer. */
export function rowsOf(offers: readonly Offer[]): Row[] {
  const blocks = new Map<Element, Offer[]>();
  let ungrouped: Offer[] | undefined;
  for (const offer of offers) {
    if (offer.group) {
      getOrCreate(blocks, offer.group, () => []).push(offer);
      ungrouped = undefined;
    } else {
      (ungrouped ??= getOrCreate(blocks, offer.option, () => [])).push(offer);
    }
  }

  const rows: Row[] = [];
  let position = 0;
  for (const block of blocks.values()) {
    const { group } = block[0]!;
    if (group) rows.push({ group, position });
    for (const offer of block) rows.push({ offer, group, position: ++position });
  }
  return rows;
}

/** The height of the rows from `start` up to `end`. */
export function heightOf(rows: readonly Row[], start: number, end: number, estimatedHeight: number): number {
  let height = 0;
  for (let index = start; index < end; index++) height += rows[index]!.height ?? estimatedHeight;
  return height;
}

/** The index of the row that is `distance` below the top of the list. */
export function rowAt(rows: readonly Row[], distance: number, estimatedHeight: number): number {
  let index = 0;
  for (let bottom = 0; index < rows.length - 1; index++) {
    bottom += rows[index]!.height ?? estimatedHeight;
    if (bottom > distance) break;
  }
  return index;
}
