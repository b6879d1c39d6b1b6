// `createValidator`: validates data by fields that are described in code, with no markup.
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { DEFINITION_VERSION, type FormDefinition } from './definition/definition.ts';
import { defineField, inputOfValue, type FieldDescription } from './definition/description.ts';
import { localeOf } from './locale.ts';
import { addToList } from './maps.ts';
import { say } from './messages.ts';
import type { CrossChecks } from './model/cross-check.ts';
import { FormModel } from './model/form-model.ts';
import { ruleMistakesIn } from './model/mistakes.ts';
import { isIndex, isListName, pathOf, valueAt, type Values } from './names.ts';
import type { FieldError, Remote } from './rule.ts';
import { explain } from './spelling.ts';

export interface ValidatorOptions<V extends object = Values> extends CrossChecks<V> {
  locale?: string;
  timeZone?: string;
  /** Answers `remote` rules in place of the network. */
  remote?: Remote;
  showErrors?: 'all';
}

export interface Validation<V extends object = Values> {
  valid: boolean;
  /** The typed values of the described fields. They are sure to fit their type only when `valid` is true. */
  values: V;
  errors: FieldError[];
  warnings: FieldError[];
}

export interface Validator<V extends object = Values> extends StandardSchemaV1<Values, V> {
  validate(data: object): Promise<Validation<V>>;
}

/** Gives a function that looks up what `data` holds under a field's name. */
function readerOf(data: unknown): (name: string) => unknown {
  if (!(data instanceof FormData || data instanceof URLSearchParams)) return (name) => valueAt(Object(data), name);
  // `getAll` would go through the whole post for each field.
  const posted = new Map<string, unknown[]>();
  data.forEach((value, name) => addToList(posted, name, value));
  return (name) => {
    const values = posted.get(name) ?? [];
    return values.length > 1 || isListName(name) ? values : values[0];
  };
}

function throwFirstMistake({ fields }: FormModel): void {
  for (const field of fields) {
    const mistakes = ruleMistakesIn(field);
    if (mistakes.length > 0) throw new TypeError(`Field “${field.name}”: ${mistakes.map(explain).join(' ')}`);
  }
}

function issueOf({ field, message }: FieldError): StandardSchemaV1.Issue {
  const path = field ? pathOf(field).map((step) => (isIndex(step) ? Number(step) : step)) : [];
  return { message, path };
}

/**
 * Validates data as a form with these fields would, with no DOM. A field is its `rules`, or an object.
 * The type of the values is `V`, which is inferred from `schema` or `check` if it is not given.
 */
export function createValidator<V extends object = Values>(
  descriptions: Record<string, string | FieldDescription>,
  options: ValidatorOptions<V> = {},
): Validator<V> {
  const { timeZone, remote, showErrors } = options;
  const locale = localeOf(options.locale ?? '');

  function modelOf(data: unknown): FormModel {
    const valueIn = readerOf(data);
    const fields = Object.entries(descriptions).map(([name, description]) =>
      defineField(name, typeof description === 'string' ? { rules: description } : description, locale, valueIn(name)),
    );
    const settings = { 'show-errors': showErrors };
    const definition: FormDefinition = {
      version: DEFINITION_VERSION,
      locale,
      settings,
      fields,
      repeats: [],
      conditions: [],
      buttons: [],
    };
    const model = new FormModel(definition, { timeZone, remote, storesCheckErrors: true });
    for (const field of model.fields) field.setInput(inputOfValue(valueIn(field.name), field.definition));
    model.setCrossChecks(options as CrossChecks);
    return model;
  }

  async function validate(data: unknown): Promise<Validation<V>> {
    const model = modelOf(data);
    throwFirstMistake(model);
    await model.validate();
    if (model.crossCheck?.fault) throw model.crossCheck.fault.error;
    const { errors, values, fields } = model;
    return {
      valid: errors.length === 0,
      values: values as V,
      errors,
      warnings: fields.flatMap((field) => field.warnings),
    };
  }

  async function validateAsStandard(data: unknown): Promise<StandardSchemaV1.Result<V>> {
    if (typeof data !== 'object' || !data) return { issues: [{ message: say('invalid', locale) }] };
    const { valid, values, errors } = await validate(data);
    return valid ? { value: values } : { issues: errors.map(issueOf) };
  }

  return { validate, '~standard': { version: 1, vendor: 'fieldkeeper', validate: validateAsStandard } };
}
