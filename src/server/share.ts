import { choiceOf, takesMany } from './input.ts';
import type { WrittenField } from './read-form.ts';

export interface Shares {
  /** The values of each field, in the fields' order. */
  shares: unknown[][];
  /** Whether every value found a field. The rest go to the last one, which will refuse them. */
  exact: boolean;
}

/** Deals out the values that were posted under one name among the fields that have it. A post keeps the page's order. */
export function shareOut(values: readonly unknown[], fields: WrittenField[]): Shares {
  let next = 0;
  const shares = fields.map((field) => {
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
  const last = fields.findLastIndex(({ twin }) => !twin);
  if (shares[last]) shares[last] = shares[last].concat(values.slice(next));
  return { shares, exact: next === values.length };
}
