// One expression in its place in a form, and what its result looks like in a field.
import { datatypeOptions, type Datatype, type DatatypeOptions } from '../datatype.ts';
import type { FormulaDefinition } from '../definition/definition.ts';
import { MOMENT_TYPES } from '../html-moments.ts';
import { ownValue } from '../maps.ts';
import type { FieldModel } from '../model/field-model.ts';
import type { FormModel, Watcher } from '../model/form-model.ts';
import { datatypeOf } from '../model/typed-value.ts';
import type { Values } from '../names.ts';
import { decimalMarkOf, isExact } from '../numbers.ts';
import { relativeDay } from '../rules/shared/today.ts';
import type { Mistake } from '../spelling.ts';
import { valueOfReference } from './columns.ts';
import type { Expression } from './expression.ts';
import { decimal, fixed, type Fraction } from './fraction.ts';
import { resolve, scaleOf, type Reference } from './operands.ts';
import { textItem, textOf, type Value } from './value.ts';

export type ComputeFunction = (values: Values) => unknown;

export interface Formula extends FormulaDefinition {
  role: 'compute' | 'show-if' | 'required-if';
  /** The id of its condition, or of the field that it computes or makes required. */
  id: string;
  /** The field name from which its names are looked up, so that the same row is searched first. */
  from: string;
  /** The field that it computes or requires, or those that it hides or hides choices of. */
  fields: FieldModel[];
  /** A script's function, which takes the place of the source. */
  function?: ComputeFunction;
  /** Missing when there are mistakes. */
  expression?: Expression;
  /** The nested repeats that it names. */
  repeats?: Map<string, Reference>;
  /** The fields whose `meta` it reads, and whose rules must therefore run first. */
  metaSources: FieldModel[];
  mistakes: Mistake[];
}

/** The name of the present day, unless a field has taken it. */
export const TODAY = 'today';

/** `watcher` comes to depend on what is read. A formula with a mistake is empty. */
export function evaluate({ expression, from, repeats }: Formula, form: FormModel, watcher: Watcher): Value {
  const lookUp = (name: string): Value => {
    const repeat = repeats?.get(name);
    // Hidden rows are not counted, so the watcher must depend on each field of the repeat.
    if (repeat && form.isLive) for (const field of repeat.fields) form.find(field.name, '', watcher);
    const reference = repeat ?? resolve(name, from, form, watcher);
    if (name === TODAY && reference.fields.length === 0)
      return textItem(relativeDay(TODAY, form.options.timeZone), 'text');
    return valueOfReference(reference, name, from);
  };
  return expression?.evaluate(lookUp) ?? null;
}

/** The most decimal places that any currency has. Fewer would round money before its datatype does. */
const CURRENCY_PLACES = 4;

function textOfAmount(
  amount: Fraction,
  field: FieldModel,
  datatype: Datatype | undefined,
  options: DatatypeOptions,
): string {
  const scale = scaleOf(field);
  const plain = scale === undefined ? decimal(amount, datatype ? CURRENCY_PLACES : 0) : fixed(amount, scale);
  if (!datatype?.numeric) {
    return options.canonical ? plain : plain.replace('.', decimalMarkOf(field.definition, field.locale));
  }
  if (options.canonical) {
    const parsed = datatype.parse(plain, options);
    return parsed.ok ? parsed.canonical : plain;
  }
  // A number that a double cannot hold is passed as text, so that the field refuses it and does not round it.
  return datatype.format(isExact(plain.replace('-', '')) ? Number(plain) : plain, options);
}

/** What a control of `type` holds for a result. */
export function textOfResult(result: Value, field: FieldModel, type = field.definition.type): string {
  const options = datatypeOptions({ attributes: field.definition.attributes, type }, field);
  const named = datatypeOf(field.definition);
  const datatype = named?.mistake?.(options) ? undefined : named;
  const item = result instanceof Map || Array.isArray(result) ? null : result;
  const wantsNumber = item?.kind === 'number' || datatype?.numeric || scaleOf(field) !== undefined || type === 'number';

  if (wantsNumber && item?.amount) return textOfAmount(item.amount, field, datatype, options);

  const text = textOf(result).trim();
  // A number control cannot hold words, nor a date control anything but a date.
  if (!text || type === 'number' || ownValue(MOMENT_TYPES, type)?.(text) === false) return '';
  const parsed = options.canonical ? undefined : datatype?.parse(text, options);
  if (parsed?.ok) return datatype!.format(parsed.value, options);
  return type === 'textarea' ? text : text.replace(/[\r\n]+/g, ' ');
}
