// Finds a repeat that stands in a row or a group by its own name, for `count(guests)`.
import { FieldGraph } from '../field-graph.ts';
import { pathOf } from '../names.ts';
import type { Member } from './member.ts';
import { isIndex, isInAnotherRow, type Reference } from './operands.ts';

export class NestedRepeats<Field extends Member> {
  /** A field is listed under each repeat that it is in, with the count of steps that name its row there. */
  readonly #graph = new FieldGraph<{ field: Field; depth: number }>();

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
    const fields = isInAnotherRow(found[0].field, name, from) ? [] : found.map(({ field }) => field);
    return { fields, rest: [], rowDepth: found[0].depth, absent: !fields[0] };
  }
}
