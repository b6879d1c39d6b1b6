import type { StandardSchemaV1 } from '@standard-schema/spec';
import { crossCheck, fieldAtPath, type CrossChecks } from './cross-check.ts';
import { FieldGraph } from './field-graph.ts';
import { judge, type Verdict } from './judge.ts';
import { localeOf } from './locale.ts';
import type { FieldSpec } from './markup/field-spec.ts';
import { say, word } from './messages.ts';
import { mistakesIn } from './mistakes.ts';
import { explain } from './spelling.ts';
import { isListName, nest, pathOf, valueAt, type Values } from './names.ts';
import type { Input } from './reading.ts';
import type { Failure, FieldError } from './rule.ts';
import type { Peer, Scope } from './scope.ts';
import { inputOf, specOf, type FieldDescription } from './validator/description.ts';

export interface ValidatorOptions extends CrossChecks, Pick<Scope, 'timeZone' | 'remote'> {
  locale?: string;
  showErrors?: 'all';
}

export interface Validation {
  valid: boolean;
  /** The typed values of the described fields. */
  values: Values;
  errors: FieldError[];
  warnings: FieldError[];
}

export interface Validator extends StandardSchemaV1<Values> {
  validate(data: Values | FormData | URLSearchParams): Promise<Validation>;
}

interface Field extends Peer {
  spec: FieldSpec;
  input: Input;
  verdict: Verdict;
  crossFailures: Failure[];
}

/** Looks up what `data` holds under a field's name. */
function readerOf(data: unknown): (name: string) => unknown {
  if (!(data instanceof FormData || data instanceof URLSearchParams)) return (name) => valueAt(Object(data), name);
  // `getAll` would go through the whole post for each field.
  const posted = new Map<string, unknown[]>();
  data.forEach((value, name) => posted.get(name)?.push(value) ?? posted.set(name, [value]));
  return (name) => {
    const values = posted.get(name) ?? [];
    return values.length > 1 || isListName(name) ? values : values[0];
  };
}

const valuesOf = (fields: Field[]): Values =>
  nest(fields.map(({ spec, verdict }) => [spec.name, verdict.reading.value]));

async function judgeAll(
  fields: Field[],
  graph: FieldGraph<Field>,
  locale: string,
  options: ValidatorOptions,
): Promise<void> {
  const scopeOf = ({ name, attributes }: FieldSpec, values: Values): Scope => ({
    locale,
    values,
    timeZone: options.timeZone,
    remote: options.remote,
    setting: (key) => (key === 'show-errors' ? options.showErrors : attributes.get(key)),
    find: (other) => graph.find(other, name),
  });
  const pass = async (values: Values, readOnly?: boolean) => {
    const verdicts = fields.map(({ spec, input }) => judge(spec, input, scopeOf(spec, values), readOnly));
    await Promise.all(verdicts.map(({ pending }) => pending));
    // A check that ran out of time may still be at work.
    for (const { stopper } of verdicts) stopper?.abort();
    fields.forEach((field, at) => (field.verdict = verdicts[at]!));
  };

  // Every field is read before any is judged, since a rule may look at one that comes later.
  await pass({}, true);
  const suspect = fields.find(({ verdict }) => verdict.suspect)?.spec;
  if (suspect) {
    const around = { ...scopeOf(suspect, {}), fieldNames: () => fields.map(({ spec }) => spec.name) };
    throw new TypeError(`Field “${suspect.name}”: ${mistakesIn(suspect, around, false).map(explain).join(' ')}`);
  }
  await pass(valuesOf(fields));
}

/** Judges data as a form with these fields would, with no DOM. A field is its `rules`, or an object. */
export function createValidator(
  descriptions: Record<string, string | FieldDescription>,
  options: ValidatorOptions = {},
): Validator {
  const locale = localeOf(options.locale ?? '');

  async function validate(data: unknown): Promise<Validation> {
    const graph = new FieldGraph<Field>();
    const valueIn = readerOf(data);
    const fields = Object.entries(descriptions).map(([name, description]) => {
      const value = valueIn(name);
      const spec = specOf(name, typeof description === 'string' ? { rules: description } : description, value);
      const field = { spec, input: inputOf(value), hidden: false, crossFailures: [] } as unknown as Field;
      graph.add(field, name);
      return field;
    });
    await judgeAll(fields, graph, locale, options);

    const values = valuesOf(fields);
    const loose: FieldError[] = [];
    for (const { field: path, rule, message } of await crossCheck(values, options)) {
      const field = fieldAtPath(path, (name) => graph.find(name));
      if (field) field.crossFailures.push({ rule, params: {}, exact: message });
      else loose.push({ field: path, rule, params: {}, message });
    }
    const worded = (pick: (field: Field) => Failure[]) =>
      fields.flatMap((field) =>
        pick(field).map((failure) => word(failure, field.spec, field.input.entries.join(' ').trim(), { locale })),
      );
    const errors = [
      ...worded(({ verdict, crossFailures }) => (verdict.failures.length ? verdict.failures : crossFailures)),
      ...loose,
    ];
    return { valid: !errors.length, values, errors, warnings: worded(({ verdict }) => verdict.warnings) };
  }

  async function validateAsStandard(data: unknown): Promise<StandardSchemaV1.Result<Values>> {
    if (typeof data !== 'object' || !data) return { issues: [{ message: say('invalid', locale) }] };
    const { valid, values, errors } = await validate(data);
    const stepsTo = (field: string) => pathOf(field).map((step) => (/^\d+$/.test(step) ? +step : step));
    return valid
      ? { value: values }
      : { issues: errors.map(({ field, message }) => ({ message, path: field ? stepsTo(field) : [] })) };
  }

  return { validate, '~standard': { version: 1, vendor: 'fieldkeeper', validate: validateAsStandard } };
}
