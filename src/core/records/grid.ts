// Lays records out as the rows of one table.
import { byColumn, type Answer } from './answer.ts';

export interface Grid {
  labels: string[];
  rows: (Answer | undefined)[][];
}

/** One column for each field that any record has, since a form changes and a condition leaves fields out. */
export function gridOf(records: readonly { answers: Answer[] }[]): Grid {
  const labels = new Map<string, string>();
  const cells = records.map(({ answers }) => byColumn(answers));
  for (const row of cells) for (const [column, { label }] of row) labels.set(column, label);
  const columns = [...labels.keys()];
  return { labels: [...labels.values()], rows: cells.map((row) => columns.map((column) => row.get(column))) };
}
