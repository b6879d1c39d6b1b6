// Gathers the fields that a name covers, row by row.
import { addToList, getOrCreate } from '../maps.ts';
import type { FieldModel } from '../model/field-model.ts';
import { isIndex, pathOf } from '../names.ts';
import { cellOfField, type Reference } from './operands.ts';
import { flagItem, type Cell, type Value } from './value.ts';

/** `rows[0][qty]` is in the row `rows.0`. */
function rowOf(name: string): string {
  const path = pathOf(name);
  return path.slice(0, path.findLastIndex(isIndex) + 1).join('.');
}

/** A field's cell, and all that could make it out of date. */
interface CachedCell extends Pick<FieldModel, 'definition' | 'reading' | 'meta' | 'hidden'> {
  field: FieldModel;
  row: string;
  cell: Cell;
}

interface CachedColumn {
  cached: CachedCell[];
  cells: Map<string, Cell>;
}

/** By the list of fields, and then by what is read of them. */
const columns = new WeakMap<readonly FieldModel[], Map<string, CachedColumn>>();

const isCurrent = ({ field, definition, reading, meta, hidden }: CachedCell): boolean =>
  reading === field.reading && meta === field.meta && definition === field.definition && hidden === field.hidden;

function readCell(field: FieldModel, reference: Reference): CachedCell {
  const { definition, reading, meta, hidden } = field;
  return { field, definition, reading, meta, hidden, row: rowOf(field.name), cell: cellOfField(field, reference) };
}

function cellOfRow(sameName: CachedCell[]): Cell {
  const counted = sameName.filter(({ field, hidden }) => !hidden && !field.form.isTwin(field));
  return counted.length > 1 ? counted.flatMap(({ cell }) => cell ?? []) : (counted[0]?.cell ?? null);
}

/**
 * A cell for each row. Only changed fields are read again. If none has changed, it returns the same map, so results can
 * be cached.
 */
function cellsOf(reference: Reference): Map<string, Cell> {
  const known = getOrCreate(columns, reference.fields, () => new Map());
  const key = reference.rest.join();
  const last = known.get(key);
  if (last?.cached.every(isCurrent)) return last.cells;

  const cached = reference.fields.map((field, index) => {
    const before = last?.cached[index];
    return before && isCurrent(before) ? before : readCell(field, reference);
  });
  const rows = new Map<string, CachedCell[]>();
  for (const each of cached) addToList(rows, each.row, each);
  const cells = new Map([...rows].map(([row, sameName]) => [row, cellOfRow(sameName)]));
  known.set(key, { cached, cells });
  return cells;
}

const shownRows = new WeakMap<readonly FieldModel[], { shown: FieldModel[]; rows: Map<string, Cell> }>();

/** A `true` cell for each row that has a shown field. It returns the same map until other fields are shown. */
function shownRowsOf(fields: readonly FieldModel[], rowDepth: number): Map<string, Cell> {
  const shown = fields.filter(({ hidden }) => !hidden);
  const last = shownRows.get(fields);
  if (last?.shown.length === shown.length && shown.every((field, index) => field === last.shown[index]))
    return last.rows;
  const rows = new Map(shown.map(({ name }) => [pathOf(name).slice(0, rowDepth).join('.'), flagItem(true)]));
  shownRows.set(fields, { shown, rows });
  return rows;
}

/** The value of `name`, as seen from the field named `from`. */
export function valueOfReference(reference: Reference, name: string, from: string): Value {
  if (reference.rowDepth) return shownRowsOf(reference.fields, reference.rowDepth);
  const cells = cellsOf(reference);
  if (cells.size !== 1) return cells;
  const [row = ''] = cells.keys();
  // A repeat that happens to have one row is still a column, except from inside that row or by its number.
  const meansOneCell = !row || `${rowOf(from)}.`.startsWith(`${row}.`) || pathOf(name).some(isIndex);
  return meansOneCell ? cells.get(row)! : cells;
}
