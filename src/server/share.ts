// Divides the values that were posted under one name among the fields that have that name.
import { holdsMany } from '../core/definition/definition.ts';
import { addToList } from '../core/maps.ts';
import type { FormModel } from '../core/model/form-model.ts';
import { choiceOf, quotaOf } from './input.ts';
import type { Layout, Slot } from './layout.ts';
import type { Post } from './post.ts';

type Share = readonly unknown[];

/** For each shared key, and each field's index, the values of each of the field's controls that has that key. */
export type Assignment = Map<string, Map<number, Share[]>>;

/** One control that is posted under a shared key. */
interface SharingControl {
  slot: Slot;
  isTwin: boolean;
  hidden: boolean;
}

function couldHavePosted({ slot, isTwin }: SharingControl, value: unknown): boolean {
  if (isTwin) return value === slot.definition.start?.[0];
  const choice = slot.definition.choices ? choiceOf(value, slot) : undefined;
  return choice === undefined || slot.offered[0]!.has(choice);
}

/**
 * A post keeps the page's order, so each field in turn takes what it can have posted.
 * `isExact` tells whether every value found a field. The rest go to the last one, which will refuse them.
 */
function shareOut(values: Share, controls: SharingControl[]): { shares: Share[]; isExact: boolean } {
  let next = 0;
  const shares = controls.map((control) => {
    const most = holdsMany(control.slot.definition) ? Infinity : 1;
    const hasRoomFor = quotaOf(control.slot.definition);
    const taken: unknown[] = [];
    while (
      next < values.length &&
      taken.length < most &&
      hasRoomFor(values[next]) &&
      couldHavePosted(control, values[next])
    ) {
      taken.push(values[next++]);
    }
    return taken;
  });
  const last = controls.findLastIndex(({ isTwin }) => !isTwin);
  if (last >= 0) shares[last] = shares[last]!.concat(values.slice(next));
  return { shares, isExact: next === values.length };
}

/** With script, hidden fields post nothing, so try the shown ones first. Without script, all fields post. */
function sharesOf(values: Share, controls: SharingControl[], conditionsAreKnown: boolean): Share[] {
  const mayBeHidden = ({ slot }: SharingControl): boolean => slot.definition.conditions.length > 0;
  if (!conditionsAreKnown && values.length < controls.length && controls.some(mayBeHidden)) {
    // Any of them may turn out to be the one that shows.
    return controls.map((control) => (control.isTwin ? shareOut(values, [control]).shares[0]! : values));
  }
  const shown = controls.filter(({ hidden }) => !hidden);
  const { shares, isExact } = shareOut(values, shown);
  if (shown.length === controls.length) return shares;
  if (!isExact) return shareOut(values, controls).shares;
  let turn = 0;
  return controls.map(({ hidden }) => (hidden ? [] : shares[turn++]!));
}

export function assignSharedValues(
  layout: Layout,
  post: Post,
  model: FormModel,
  conditionsAreKnown: boolean,
): Assignment {
  const assignment: Assignment = new Map();
  for (const [key, indexes] of layout.sharedKeys) {
    const controls = indexes.map((index): SharingControl => {
      const field = model.fields[index]!;
      return { slot: layout.slots[index]!, isTwin: model.isTwin(field), hidden: field.hidden };
    });
    const shares = sharesOf(post.take(key), controls, conditionsAreKnown);
    const byField = new Map<number, Share[]>();
    indexes.forEach((index, turn) => addToList(byField, index, shares[turn]!));
    assignment.set(key, byField);
  }
  return assignment;
}
