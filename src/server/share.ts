// Deals out the values that were posted under one name among the fields that have it.
import { choiceOf, takesMany } from './input.ts';
import type { PostedField } from './posted-field.ts';
import type { PostedForm } from './posted-form.ts';

type Share = readonly unknown[];

/** By key and then by a field's place, a share for each of its controls that has that key. */
export type Deal = Map<string, Map<number, Share[]>>;

interface Shares {
  /** The values of each field, in the fields' order. */
  shares: Share[];
  /** Whether every value found a field. The rest go to the last one, which will refuse them. */
  exact: boolean;
}

/** A post keeps the page's order, so each field in turn takes what it can have posted. */
function shareOut(values: Share, fields: PostedField[]): Shares {
  let next = 0;
  const shares = fields.map(({ slot: { written: field } }) => {
    const { spec, offered, twin, controls } = field;
    const fits = (value: unknown) => {
      if (twin) return value === (controls[0]!.getAttribute('value') ?? '');
      const choice = offered[0] && !spec.parts ? choiceOf(value, field) : undefined;
      return choice === undefined || offered[0]!.has(choice);
    };
    const taken = new Set<unknown>();
    const from = next;
    while (
      next < values.length &&
      (next === from || takesMany(field)) &&
      !taken.has(values[next]) &&
      fits(values[next])
    )
      taken.add(values[next++]);
    return [...taken];
  });
  const last = fields.findLastIndex(({ slot }) => !slot.written.twin);
  if (shares[last]) shares[last] = shares[last].concat(values.slice(next));
  return { shares, exact: next === values.length };
}

/** With script, hidden fields post nothing. Without it, all do. */
function sharesOf(values: Share, fields: PostedField[], conditionsApplied: boolean): Share[] {
  if (!conditionsApplied && values.length < fields.length && fields.some(({ slot }) => slot.written.conditional)) {
    // Any of them may turn out to be the one that shows.
    return fields.map((field) => (field.slot.written.twin ? shareOut(values, [field]).shares[0]! : values));
  }
  const shown = fields.filter(({ hidden }) => !hidden);
  const { shares, exact } = shareOut(values, shown);
  if (shown.length === fields.length) return shares;
  let turn = 0;
  return exact ? fields.map(({ hidden }) => (hidden ? [] : shares[turn++]!)) : shareOut(values, fields).shares;
}

export function dealShared({ layout, post, fields }: PostedForm, conditionsApplied: boolean): Deal {
  const deal: Deal = new Map();
  for (const [key, places] of layout.shared) {
    const users = places.map((at) => fields[at]!);
    const shares = sharesOf(post.take(key), users, conditionsApplied);
    const byPlace = new Map<number, Share[]>(places.map((at) => [at, []]));
    places.forEach((at, turn) => byPlace.get(at)!.push(shares[turn]!));
    deal.set(key, byPlace);
  }
  return deal;
}

const isSameShare = (a: Share, b: Share): boolean => a.length === b.length && a.every((value, at) => value === b[at]);

/** The places of the fields that two deals of one post gave different values. */
export function fieldsChanged(before: Deal, after: Deal): Set<number> {
  const changed = new Set<number>();
  for (const [key, byPlace] of after) {
    for (const [at, shares] of byPlace) {
      const earlier = before.get(key)!.get(at)!;
      if (!shares.every((share, part) => isSameShare(share, earlier[part]!))) changed.add(at);
    }
  }
  return changed;
}
