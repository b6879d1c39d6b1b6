// Finds a repeat that stands in a row or a group by its own name, for `count(guests)`.
import { FieldGraph } from '../field-graph.ts';
import { pathOf } from '../names.ts';
import type { Member } from './member.ts';
import { isIndex, isInAnotherRow, type Reference } from './operands.ts';

export class NestedRepeats<Field extends Member> {
  /** A field is listed under each repeat that it is in, with the count of steps that name its row there. */
  readonly #graph = new FieldGraph<{ field: Field; depth: number }>();

  /** Rows that ask for the same repeat get the same list. */
  readonly #lists = new Map<unknown, Field[]>();

  constructor(fields: readonly Field[]) {
    for (const field of fields) {
      const path = pathOf(field.spec.name);
      path.forEach((step, at) => {
        if (at > 1 && isIndex(step)) this.#graph.add({ field, depth: at + 1 }, path.slice(0, at).join('.'));
      });
    }
  }

  find(name: string, from: string): Reference<Field> | undefined {
    const found = this.#graph.find(name, from);
    if (!found[0]) return;
    const rowDepth = found[0].depth;
    if (isInAnotherRow(found[0].field, name, from)) return { fields: [], rest: [], rowDepth, absent: true };
    const fields = this.#lists.get(found) ?? found.map(({ field }) => field);
    this.#lists.set(found, fields);
    return { fields, rest: [], rowDepth };
  }
}
