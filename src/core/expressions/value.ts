// What an expression works with, and how one kind of value stands in for another.
import { decimal, ONE, plus, readFraction, ZERO, type Fraction } from './fraction.ts';

export interface Item {
  /** `quoted` is text from the expression itself, and `choice` the value of an option. */
  kind: 'number' | 'flag' | 'text' | 'quoted' | 'choice';
  text: string;
  /** What it counts as in arithmetic, if anything. */
  amount?: Fraction;
}

/** Empty, one item, or the choices of a group. */
export type Cell = Item | null | Item[];

/** A name that covers a repeat has a cell for each row, under the row's path: `rows.0`. */
export type Value = Cell | Map<string, Cell>;

export const numberItem = (amount: Fraction | undefined): Item | null =>
  amount
    ? {
        kind: 'number',
        amount,
        get text() {
          return decimal(amount);
        },
      }
    : null;

export const flagItem = (on: boolean): Item => ({ kind: 'flag', text: `${on}`, amount: on ? ONE : ZERO });

export const textItem = (text: string, kind: Item['kind']): Item | null =>
  text ? { kind, text, amount: readFraction(text.trim()) } : null;

/** Takes in a script's or a server's value. Objects and NaN are empty. */
export function cellOf(value: unknown): Cell {
  if (Array.isArray(value)) return value.flatMap((each) => (Array.isArray(each) ? [] : (cellOf(each) ?? [])));
  if (typeof value === 'number' || typeof value === 'bigint') return numberItem(readFraction(`${value}`));
  if (typeof value === 'boolean') return flagItem(value);
  return typeof value === 'string' ? textItem(value, 'text') : null;
}

export const itemsOf = (value: Value): Item[] =>
  (value instanceof Map ? [...value.values()] : [value]).flatMap((cell) => cell ?? []);

export const isUnticked = ({ kind, text }: Item): boolean => kind === 'flag' && text === 'false';

/** Empty, zero and an unticked box are false. A list is true when it has anything, and rows when any row is. */
export function isTrue(value: Value): boolean {
  if (value instanceof Map) return [...value.values()].some(isTrue);
  if (Array.isArray(value)) return value.length > 0;
  return !!value && (value.kind === 'flag' ? !isUnticked(value) : value.amount?.[0] !== 0n);
}

export const totalOf = (items: Item[]): Fraction | undefined =>
  items.reduce<Fraction | undefined>((total, { amount }) => (total && amount ? plus(total, amount) : total), ZERO);

/** A group's choices count as their total. */
export const amountOf = (cell: Cell): Fraction | undefined =>
  Array.isArray(cell) ? (cell.some(({ amount }) => amount) ? totalOf(cell) : undefined) : cell?.amount;

const rowOrder = new Intl.Collator('en', { numeric: true });

export function textOf(value: Value): string {
  const ordered = value instanceof Map ? new Map([...value].sort(([a], [b]) => rowOrder.compare(a, b))) : value;
  return itemsOf(ordered)
    .map(({ text }) => text)
    .join(', ');
}

/** The cell of `row`, or of the row around it. */
function cellAt(value: Value, row: string): Cell {
  if (!(value instanceof Map)) return value;
  while (row && !value.has(row)) row = row.slice(0, Math.max(0, row.lastIndexOf('.')));
  return value.get(row) ?? null;
}

/** Does `work` once, or for each row if any of `values` covers rows. The most deeply nested rows set the pace. */
export function byRow(values: Value[], work: (...cells: Cell[]) => Cell): Value {
  const depthOf = (rows: Map<string, Cell>) => rows.keys().next().value?.split('.').length ?? Infinity;
  const [rows] = values.filter((value) => value instanceof Map).sort((a, b) => depthOf(b) - depthOf(a) || 0);
  if (!rows) return work(...(values as Cell[]));
  return new Map([...rows.keys()].map((row) => [row, work(...values.map((value) => cellAt(value, row)))]));
}
