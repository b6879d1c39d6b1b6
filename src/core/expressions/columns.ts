// Gathers the fields that a name covers, row by row.
import { pathOf } from '../names.ts';
import type { Member } from './member.ts';
import { cellOfField, isIndex, type Reference } from './operands.ts';
import { flagItem, type Cell, type Value } from './value.ts';

/** `rows[0][qty]` is in the row `rows.0`. */
function rowOf(name: string): string {
  const path = pathOf(name);
  return path.slice(0, path.findLastIndex(isIndex) + 1).join('.');
}

/** A field's cell, and all that could make it out of date. */
interface Memo extends Pick<Member, 'spec' | 'verdict' | 'hidden'> {
  field: Member;
  pending: unknown;
  row: string;
  cell: Cell;
}

/** By the list of fields, and then by what is read of them. */
const columns = new WeakMap<readonly Member[], Map<string, { memos: Memo[]; cells: Map<string, Cell> }>>();

const isCurrent = (memo: Memo | undefined, field: Member): memo is Memo =>
  memo?.field === field &&
  memo.verdict === field.verdict &&
  memo.pending === field.verdict.pending &&
  memo.spec === field.spec &&
  memo.hidden === field.hidden;

function cellOfRow(memos: Memo[]): Cell {
  // A hidden input beside a checkbox of the same name is how servers ask for an "off" value.
  const hasBox = memos.some(({ spec }) => spec.type === 'checkbox');
  const counted = memos.filter(({ hidden, spec }) => !hidden && !(hasBox && spec.type === 'hidden'));
  return counted.length > 1 ? counted.flatMap(({ cell }) => cell ?? []) : (counted[0]?.cell ?? null);
}

/** A cell for each row. Only changed fields are read again, and while none has changed it is the very same map. */
function cellsOf(reference: Reference<Member>): Map<string, Cell> {
  const { fields, rest } = reference;
  const known = columns.get(fields) ?? columns.set(fields, new Map()).get(fields)!;
  const last = known.get(`${rest}`);
  if (last?.memos.length === fields.length && fields.every((field, at) => isCurrent(last.memos[at], field)))
    return last.cells;

  const rows = new Map<string, Memo[]>();
  const memos = fields.map((field, at): Memo => {
    const { spec, verdict, hidden } = field;
    const old = last?.memos[at];
    if (isCurrent(old, field)) return old;
    const cell = cellOfField(field, reference);
    return { field, spec, verdict, hidden, pending: verdict.pending, row: rowOf(spec.name), cell };
  });
  for (const memo of memos) if (!rows.get(memo.row)?.push(memo)) rows.set(memo.row, [memo]);
  const cells = new Map([...rows].map(([row, own]) => [row, cellOfRow(own)]));
  known.set(`${rest}`, { memos, cells });
  return cells;
}

const counts = new WeakMap<readonly Member[], { shown: Member[]; rows: Map<string, Cell> }>();

/** A true cell for each row that has a field on show. It is the very same map while the same fields are. */
function shownRowsOf(fields: readonly Member[], rowDepth: number): Map<string, Cell> {
  const shown = fields.filter(({ hidden }) => !hidden);
  const last = counts.get(fields);
  if (last?.shown.length === shown.length && shown.every((field, at) => field === last.shown[at])) return last.rows;
  const rows = new Map(shown.map(({ spec }) => [pathOf(spec.name).slice(0, rowDepth).join('.'), flagItem(true)]));
  counts.set(fields, { shown, rows });
  return rows;
}

/** The value of `name`, as seen from the field named `from`. */
export function valueOfReference(reference: Reference<Member>, name: string, from: string): Value {
  const { fields, rowDepth } = reference;
  if (rowDepth) return shownRowsOf(fields, rowDepth);
  const cells = cellsOf(reference);
  const [row = ''] = cells.keys();
  const isOne = cells.size === 1 && (!row || `${rowOf(from)}.`.startsWith(`${row}.`) || pathOf(name).some(isIndex));
  return isOne ? cells.get(row)! : cells;
}
