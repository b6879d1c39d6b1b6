// A row of unticked boxes posts nothing. At the end of its repeat it leaves no gap, so the server has to be told of it.
import { ROW_COUNTS } from '../../../core/definition/rows.ts';
import type { FormModel } from '../../../core/model/form-model.ts';
import { stepsOf } from '../../../core/names.ts';

/** Every prefix of `name`, with dots between its steps. The rows that it is in, such as `rows.2`, are among them. */
const beginningsOf = (name: string): string[] => stepsOf(name).map((_, at, steps) => steps.slice(0, at + 1).join('.'));

/** The entry that a post with these `names` needs for the server to find every row, if it needs one. */
export function rowCountsEntry(model: FormModel, names: Iterable<string>): [name: string, value: string] | undefined {
  const grown = model.definition.repeats.filter(
    ({ rowCount, min, conditions }) => rowCount > min && model.areMet(conditions),
  );
  if (grown.length === 0) return undefined;
  const posted = new Set([...names].flatMap(beginningsOf));
  const counts = grown
    .filter(({ name, rowCount }) => !posted.has([...stepsOf(name), rowCount - 1].join('.')))
    .map(({ name, rowCount }) => [name, rowCount]);
  return counts.length > 0 ? [ROW_COUNTS, JSON.stringify(Object.fromEntries(counts))] : undefined;
}
