// The answers that a computed field is worked out from.
import type { Formula } from '../expressions/formula.ts';
import { resolve } from '../expressions/operands.ts';
import type { FieldModel } from './field-model.ts';
import type { FormModel } from './form-model.ts';

/** A function may read any field. */
function fieldsReadBy({ expression, from, function: compute }: Formula, form: FormModel): readonly FieldModel[] {
  if (compute) return form.fields;
  return [...(expression?.names ?? [])].flatMap((name) => resolve(name, from, form).fields);
}

/**
 * The fields that the visitor fills in and that `formula` reads, directly or through the computed fields in `others`.
 */
export function enteredFieldsBehind(formula: Formula, form: FormModel, others: Map<FieldModel, Formula>): FieldModel[] {
  const reached = new Set(fieldsReadBy(formula, form));
  for (const field of reached) {
    const other = others.get(field);
    if (other) for (const source of fieldsReadBy(other, form)) reached.add(source);
  }
  return [...reached].filter((field) => !others.has(field));
}
