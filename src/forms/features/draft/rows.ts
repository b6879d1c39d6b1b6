// Rows are stored by index, and one index may be a different row in each tab. So a repeat is always taken whole from
// one tab.
import type { Contents } from '../../controllers/contents.ts';

/** Whether `name` is the repeat's own, or that of a field or a repeat in one of its rows. */
export const isInRepeat = (name: string, repeat: string): boolean => name === repeat || name.startsWith(`${repeat}[`);

/** A copy that has the fields and row counts whose names pass `test`. */
export const filterContents = ({ fields, rows }: Contents, test: (name: string) => boolean): Contents => ({
  fields: new Map([...fields].filter(([name]) => test(name))),
  rows: new Map([...rows].filter(([name]) => test(name))),
});

export function withoutRepeats(contents: Contents, repeats: string[]): Contents {
  return filterContents(contents, (name) => !repeats.some((repeat) => isInRepeat(name, repeat)));
}

function isPastLastRow(name: string, rows: Contents['rows']): boolean {
  return [...name.matchAll(/\[(\d+)\]/g)].some(
    ({ 1: position, index }) => Number(position) >= (rows.get(name.slice(0, index)) ?? Infinity),
  );
}

/** Lays `over` on `under`, and leaves out the rows that `over` does not have. */
export function overlay(under: Contents, over: Contents): Contents {
  const { fields, rows } = filterContents(under, (name) => !isPastLastRow(name, over.rows));
  return { fields: new Map([...fields, ...over.fields]), rows: new Map([...rows, ...over.rows]) };
}
