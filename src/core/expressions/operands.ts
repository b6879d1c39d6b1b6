// What a name in an expression stands for.
import { pathOf } from '../names.ts';
import { numberIn } from '../reading.ts';
import { ONE, readFraction, rounded } from './fraction.ts';
import { choicesOf, offersChoices, postedBy, type Finder, type Member } from './member.ts';
import { cellOf, flagItem, numberItem, textItem, type Cell } from './value.ts';

export interface Reference<Field> {
  fields: readonly Field[];
  /** What follows the field's name: nothing, the name of a `data-*` attribute, or `meta` and a path. */
  rest: string[];
  /** Set when the name is a repeat's own: so many steps of a field's name make the name of its row. */
  rowDepth?: number;
  /** Other rows have the name, and the one that asks has not. */
  absent?: boolean;
}

export const isIndex = (step: string): boolean => /^\d+$/.test(step);

/** A name that a row lacks is found in all the others, which it means only if it names their repeat. */
export function isInAnotherRow(found: Member, name: string, from: string): boolean {
  const [there, here] = [pathOf(found.spec.name), pathOf(from)];
  const fork = there.findIndex((step, at) => step !== here[at]);
  return fork > 0 && isIndex(there[fork]!) && isIndex(here[fork] ?? '') && !pathOf(name).includes(there[fork - 1]!);
}

const rowFields = new WeakMap<readonly Member[], readonly Member[]>();

/** Those of the fields under a name that are in its rows. `under` never changes a list that it has given. */
function inRows<Field extends Member>(fields: readonly Field[]): readonly Field[] {
  const found = rowFields.get(fields) ?? fields.filter(({ spec }) => isIndex(pathOf(spec.name)[1]!));
  rowFields.set(fields, found);
  return found as readonly Field[];
}

/** The longest start of `name` that is a field's name wins. */
export function resolve<Field extends Member, Watcher>(
  name: string,
  from: string,
  finder: Finder<Field, Watcher>,
  watcher?: Watcher,
): Reference<Field> {
  const steps = pathOf(name);
  for (let end = steps.length; end > 0; end--) {
    const fields = finder.find(steps.slice(0, end).join('.'), from, watcher);
    if (!fields[0]) continue;
    return isInAnotherRow(fields[0], name, from)
      ? { fields: [], rest: [], absent: true }
      : { fields, rest: steps.slice(end) };
  }
  return { fields: steps.length > 1 ? [] : inRows(finder.under(name, watcher)), rest: [], rowDepth: 2 };
}

/** `unitPrice` and `unit-price` both mean `data-unit-price`. */
export const dataAttribute = (rest: string[]): string =>
  `data-${rest.join('.').replace(/(?<=[a-z\d])[A-Z]/g, '-$&')}`.toLowerCase();

export const readsMeta = ({ rest }: Reference<unknown>): boolean => rest[0] === 'meta' && rest.length > 1;

/** The `scale` attribute, if it is usable. */
export function scaleOf({ spec }: Member): number | undefined {
  const scale = spec.attributes.get('scale')?.trim() ?? '';
  if (/^(?:1?\d|20)$/.test(scale)) return +scale;
}

function ownValue(field: Member): Cell {
  const { spec, verdict, locale } = field;
  const { text, value, input, failure } = verdict.reading;
  if (spec.kind === 'box') return value ? { kind: 'flag', text, amount: readFraction(text) ?? ONE } : flagItem(false);
  if (/^(?:boxes|multiple|file)$/.test(spec.kind))
    return input.entries.flatMap((entry) => textItem(entry, 'choice') ?? []);
  if (!text || value === null || failure) return null;
  if (offersChoices(spec)) return textItem(text, 'choice');

  const isNumber = typeof value === 'number';
  const exact = readFraction(isNumber ? `${value}` : (numberIn(text, spec, locale) ?? ''));
  const scale = scaleOf(field);
  const amount = exact && scale !== undefined ? rounded(exact, scale) : exact;
  // A result that reads as a number was one, unless it is a code with a leading zero.
  const wasNumber = amount && spec.attributes.has('compute') && !/^0\d/.test(text);
  return isNumber || wasNumber ? numberItem(amount) : { kind: 'text', text, amount };
}

function dataValue(field: Member, attribute: string): Cell {
  const { spec, verdict } = field;
  const choices = choicesOf(field);
  // Where two post the same, the first counts.
  const byValue = new Map([...choices].reverse().map((choice) => [postedBy(choice), choice]));
  const chosen = offersChoices(spec)
    ? verdict.reading.input.entries.flatMap((entry) => byValue.get(entry) ?? [])
    : choices;
  const items = chosen.flatMap((choice) => textItem(choice.getAttribute(attribute)?.trim() ?? '', 'text') ?? []);
  return spec.kind === 'boxes' || spec.kind === 'multiple' ? items : (items[0] ?? null);
}

export function cellOfField(field: Member, reference: Reference<Member>): Cell {
  const { rest } = reference;
  if (!rest.length) return ownValue(field);
  if (!readsMeta(reference)) return dataValue(field, dataAttribute(rest));
  const own = (holder: unknown, key: string) =>
    holder && typeof holder === 'object' && Object.hasOwn(holder, key) ? Reflect.get(holder, key) : undefined;
  return cellOf(rest.slice(1).reduce(own, field.verdict.meta));
}
