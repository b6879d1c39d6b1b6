// Finds a repeat that stands in a row or a group by its own name, for `count(guests)`.
import { getOrCreate } from '../maps.ts';
import { FieldGraph, NameIndex } from '../model/field-graph.ts';
import type { FieldModel } from '../model/field-model.ts';
import { isIndex, pathOf } from '../names.ts';
import { isInAnotherRow, type Reference } from './operands.ts';

/** A field, with the name of one repeat that it is in. `rowDepth` is as in `Reference`. */
interface Membership {
  name: string;
  field: FieldModel;
  rowDepth: number;
}

function membershipsOf(field: FieldModel): Membership[] {
  const path = pathOf(field.name);
  return path.flatMap((step, index) =>
    index > 1 && isIndex(step) ? { name: path.slice(0, index).join('.'), field, rowDepth: index + 1 } : [],
  );
}

export class NestedRepeats {
  readonly #graph: FieldGraph<Membership>;
  /** Rows that ask for the same repeat get the same list. */
  readonly #lists = new Map<readonly Membership[], FieldModel[]>();

  constructor(fields: readonly FieldModel[]) {
    const memberships = fields.flatMap(membershipsOf);
    this.#graph = new FieldGraph(memberships, new NameIndex(memberships));
  }

  find(name: string, from: string): Reference | undefined {
    const found = this.#graph.find(name, from);
    const [first] = found;
    if (!first) return undefined;
    const { rowDepth } = first;
    if (isInAnotherRow(first.field, name, from)) return { fields: [], rest: [], rowDepth, isInOtherRows: true };
    return { fields: getOrCreate(this.#lists, found, () => found.map(({ field }) => field)), rest: [], rowDepth };
  }
}
