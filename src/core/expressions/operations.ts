// The operators and functions of expressions.
import { DAY_MS, isRealDate } from '../html-moments.ts';
import { composed, isSameText } from '../same-text.ts';
import { compare, minus, over, plus, remainder, rounded, times, ZERO, type Fraction } from './fraction.ts';
import {
  amountOf,
  byRow,
  flagItem,
  isTrue,
  isUnticked,
  itemsOf,
  numberItem,
  textItem,
  textOf,
  totalOf,
  type Cell,
  type Item,
  type Value,
} from './value.ts';

export type Operation = (...values: Value[]) => Value;
type Arithmetic = (a: Fraction, b: Fraction) => Fraction | undefined;

const inEachRow =
  (work: (...cells: Cell[]) => Cell): Operation =>
  (...values) =>
    byRow(values, work);

const lenient = (work: Arithmetic) => (a: Cell, b: Cell) => numberItem(work(amountOf(a) ?? ZERO, amountOf(b) ?? ZERO));

const strict = (work: Arithmetic): Operation =>
  inEachRow((a, b) => {
    const [left, right] = [amountOf(a), amountOf(b)];
    return numberItem(left && right && work(left, right));
  });

/** Only quoted words join. Otherwise a slip of the visitor's finger would turn a sum into text. */
function add(a: Cell, b: Cell): Cell {
  const joins = itemsOf(a)
    .concat(b ?? [])
    .some(({ kind, amount }) => kind === 'quoted' && !amount);
  return joins ? { kind: 'quoted', text: textOf(a) + textOf(b) } : lenient(plus)(a, b);
}

const isChoices = (cell: Cell): boolean =>
  Array.isArray(cell) && cell.length > 0 && cell.every(({ kind }) => kind === 'choice');

function shareOne(some: Item[], others: Item[]): boolean {
  const texts = new Set(some.map(({ text }) => composed(text)));
  return others.some(({ text }) => texts.has(composed(text)));
}

function same(a: Cell, b: Cell): boolean {
  if (isChoices(a) && isChoices(b)) return shareOne(itemsOf(a), itemsOf(b));
  if (Array.isArray(a)) return a.length ? a.some((item) => same(item, b)) : same(null, b);
  if (Array.isArray(b)) return same(b, a);
  const either = (kind: Item['kind']) => a?.kind === kind || b?.kind === kind;
  const isYesOrNo = (item: Item | null) => !item || item.kind === 'flag' || /^(?:true|false)$/.test(item.text);
  const says = (item: Item | null) => !!item && item.text !== 'false';
  if (either('flag') && isYesOrNo(a) && isYesOrNo(b)) return says(a) === says(b);
  if (!a || !b) return a === b;
  if (a.amount && b.amount && (either('number') || either('flag'))) return !compare(a.amount, b.amount);
  return isSameText(a.text, b.text);
}

function has(whole: Cell, part: Cell): boolean {
  if (!isTrue(whole) && !amountOf(whole)) return false;
  if (Array.isArray(whole) || whole?.kind === 'choice') return !!part && same(whole, part);
  const plain = (cell: Cell) => composed(textOf(cell)).toLowerCase();
  return !!plain(part) && plain(whole).includes(plain(part));
}

/** Numbers have an order, and so have dates and times, which fields hold in ISO form. */
function order(a: Cell, b: Cell): number | undefined {
  const [left, right] = [amountOf(a), amountOf(b)];
  if (left && right) return compare(left, right);
  const [first, second] = [textOf(a), textOf(b)];
  if ([first, second].every((text) => /^(?:\d{4}-W?|\d\d:)\d\d/.test(text)))
    return +(first > second) - +(first < second);
}

const comparison = (holds: (sign: number) => boolean): Operation =>
  inEachRow((a, b) => {
    const sign = order(a, b);
    return sign === undefined ? null : flagItem(holds(sign));
  });

/** Rows and choices that are empty are passed over, but an empty operand makes the result empty. */
const extreme =
  (sign: number): Operation =>
  (...values) => {
    const lists = values.map((value) => itemsOf(value).filter((item) => order(item, item) === 0));
    if (lists.some((items) => !items.length)) return null;
    const best = lists.flat().reduce((sofar, item) => (order(item, sofar) === sign ? item : sofar));
    return numberItem(best.amount) ?? best;
  };

function round(value: Cell, places: Cell = numberItem(ZERO)): Cell {
  const [amount, count] = [amountOf(value), amountOf(places)];
  return numberItem(amount && count && rounded(amount, Number(count[0]) / Number(count[1])));
}

function dayOf(cell: Cell): bigint | undefined {
  const date = /^\d{4}-\d\d-\d\d(?=T|$)/.exec(textOf(cell))?.[0] ?? '';
  if (isRealDate(date)) return BigInt(Date.parse(date) / DAY_MS);
}

function days(from: Cell, to: Cell): Cell {
  const [first, last] = [dayOf(from), dayOf(to)];
  return first === undefined || last === undefined ? null : numberItem([last - first, 1n]);
}

const count: Operation = (...values) =>
  textItem(`${values.flatMap(itemsOf).filter((item) => !isUnticked(item)).length}`, 'number');

/** By the symbol that jsep knows. `<<` stands for `has`, whose place among the operators it shares. */
export const OPERATORS = new Map<string, Operation>([
  ['+', inEachRow(add)],
  ['-', inEachRow(lenient(minus))],
  ['*', strict(times)],
  ['/', strict(over)],
  ['%', strict(remainder)],
  ['==', inEachRow((a, b) => flagItem(same(a, b)))],
  ['!=', inEachRow((a, b) => flagItem(!same(a, b)))],
  ['<', comparison((sign) => sign < 0)],
  ['<=', comparison((sign) => sign <= 0)],
  ['>', comparison((sign) => sign > 0)],
  ['>=', comparison((sign) => sign >= 0)],
  ['<<', inEachRow((a, b) => flagItem(has(a, b)))],
  ['&&', inEachRow((a, b) => flagItem(isTrue(a) && isTrue(b)))],
  ['||', inEachRow((a, b) => flagItem(isTrue(a) || isTrue(b)))],
  ['!', (value) => flagItem(!isTrue(value!))],
]);

export interface Builtin {
  run: Operation;
  least: number;
  most: number;
  /** A right use, for the message about a wrong one. */
  example: string;
}

export const FUNCTIONS = new Map<string, Builtin>(
  Object.entries({
    sum: {
      run: (...values) => numberItem(totalOf(values.flatMap(itemsOf))),
      least: 1,
      most: Infinity,
      example: 'sum(rows.qty)',
    },
    min: { run: extreme(-1), least: 1, most: Infinity, example: 'min(qty, 10)' },
    max: { run: extreme(1), least: 1, most: Infinity, example: 'max(qty, 1)' },
    count: { run: count, least: 1, most: Infinity, example: 'count(extras)' },
    round: { run: inEachRow(round), least: 1, most: 2, example: 'round(price, 2)' },
    if: {
      run: inEachRow((test, yes, no = null) => (isTrue(test) ? yes : no)),
      least: 2,
      most: 3,
      example: 'if(member, 5, 10)',
    },
    days: { run: inEachRow(days), least: 2, most: 2, example: 'days(arrival, departure)' },
  } satisfies Record<string, Builtin>),
);
