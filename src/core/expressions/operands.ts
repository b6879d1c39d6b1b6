// What a name in an expression stands for.
import { holdsMany, type Attributes } from '../definition/definition.ts';
import { getOrCreate, ownValue } from '../maps.ts';
import type { FieldModel } from '../model/field-model.ts';
import type { FormModel, Watcher } from '../model/form-model.ts';
import { isIndex, pathOf } from '../names.ts';
import { numberIn } from '../numbers.ts';
import { ONE, readFraction, rounded } from './fraction.ts';
import { cellOf, flagItem, numberItem, textItem, type Cell } from './value.ts';

export interface Reference {
  fields: readonly FieldModel[];
  /** What follows the field's name: nothing, the name of a `data-*` attribute, or `meta` and a path. */
  rest: string[];
  /** Set when the name is that of a repeat: how many steps at the start of a field's name identify its row. */
  rowDepth?: number;
  /** Other rows have the name, but the row that asks has not. */
  isInOtherRows?: boolean;
}

/**
 * Whether `found` is in a sibling row of `from`. A look-up finds such fields when the row itself lacks the name, but
 * they count only if `name` includes the repeat's.
 */
export function isInAnotherRow(found: FieldModel, name: string, from: string): boolean {
  const there = pathOf(found.name);
  const here = pathOf(from);
  const fork = there.findIndex((step, index) => step !== here[index]);
  return fork > 0 && isIndex(there[fork]!) && isIndex(here[fork] ?? '') && !pathOf(name).includes(there[fork - 1]!);
}

const fieldsInRows = new WeakMap<readonly FieldModel[], readonly FieldModel[]>();

const inRows = (fields: readonly FieldModel[]): readonly FieldModel[] =>
  getOrCreate(fieldsInRows, fields, () => fields.filter(({ name }) => isIndex(pathOf(name)[1] ?? '')));

/**
 * Finds the fields that `name` refers to, by the longest prefix of it that is a field's name. If there is none, it
 * tries the name of a repeat.
 */
export function resolve(name: string, from: string, form: FormModel, watcher?: Watcher): Reference {
  const steps = pathOf(name);
  for (let end = steps.length; end > 0; end--) {
    const fields = form.find(steps.slice(0, end).join('.'), from, watcher);
    if (fields.length === 0) continue;
    if (isInAnotherRow(fields[0]!, name, from)) return { fields: [], rest: [], isInOtherRows: true };
    return { fields, rest: steps.slice(end) };
  }
  return { fields: steps.length > 1 ? [] : inRows(form.under(name, watcher)), rest: [], rowDepth: 2 };
}

/** `unitPrice` and `unit-price` both mean the attribute `data-unit-price`, whose key is `unit-price`. */
export const dataKeyOf = ({ rest }: Reference): string =>
  rest
    .join('.')
    .replace(/(?<=[a-z\d])[A-Z]/g, '-$&')
    .toLowerCase();

export const readsMeta = ({ rest }: Reference): boolean => rest[0] === 'meta' && rest.length > 1;

/** The `data-*` attributes of each of the field's choices, or of its control. */
export const allDataOf = ({ definition: { choices, data = {} } }: FieldModel): Attributes[] =>
  choices?.map((choice) => choice.data) ?? [data];

/** The `scale` attribute, if it is usable. */
export function scaleOf({ definition }: FieldModel): number | undefined {
  const scale = definition.attributes.scale?.trim() ?? '';
  return /^(?:1?\d|20)$/.test(scale) ? Number(scale) : undefined;
}

function valueCell(field: FieldModel): Cell {
  const { definition, reading, locale } = field;
  const { text, value, input, failure } = reading;
  if (definition.kind === 'box')
    return value ? { kind: 'flag', text, amount: readFraction(text) ?? ONE } : flagItem(false);
  if (holdsMany(definition) || definition.kind === 'file') {
    return input.entries.flatMap((entry) => textItem(entry, 'choice') ?? []);
  }
  if (!text || value === null || failure) return null;
  if (definition.choices) return textItem(text, 'choice');

  const isNumber = typeof value === 'number';
  const exact = readFraction(isNumber ? String(value) : (numberIn(text, definition, locale) ?? ''));
  const scale = scaleOf(field);
  const amount = exact && scale !== undefined ? rounded(exact, scale) : exact;
  // A result that reads as a number was one, unless it is a code with a leading zero.
  const isNumericResult = amount && definition.compute && !/^0\d/.test(text);
  return isNumber || isNumericResult ? numberItem(amount) : { kind: 'text', text, amount };
}

const chosenData = (field: FieldModel): Attributes[] =>
  field.definition.choices ? field.chosen.map(({ data }) => data) : allDataOf(field);

function dataCell(field: FieldModel, key: string): Cell {
  const { kind } = field.definition;
  const items = chosenData(field).flatMap((data) => textItem(ownValue(data, key)?.trim() ?? '', 'text') ?? []);
  return kind === 'boxes' || kind === 'multiple' ? items : (items[0] ?? null);
}

function metaCell({ meta }: FieldModel, path: string[]): Cell {
  const stepInto = (holder: unknown, key: string): unknown =>
    typeof holder === 'object' ? ownValue(holder as Record<string, unknown> | undefined, key) : undefined;
  return cellOf(path.reduce(stepInto, meta));
}

export function cellOfField(field: FieldModel, reference: Reference): Cell {
  if (reference.rest.length === 0) return valueCell(field);
  return readsMeta(reference) ? metaCell(field, reference.rest.slice(1)) : dataCell(field, dataKeyOf(reference));
}
