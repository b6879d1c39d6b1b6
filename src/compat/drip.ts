import type { Values } from '../core/names.ts';
import { adapt, namedArguments, parseLiteral, mapAnswer, type Options } from './adapter.ts';

export interface DripOptions {
  /** Rules that run first, each with its argument, as in `{ number: true, min: 3 }`. */
  depends?: Options | string[];
  override?: boolean;
  mapArgsToParams?(args: never, validator: { getLabel(field: string): string }): unknown;
  /** Skips an empty value. The default is `true`. */
  implicit?: boolean;
}

function dependencies(depends: Options | string[]): string[] {
  if (Array.isArray(depends)) return depends;
  return (
    Object.entries(depends)
      // A field's text is always a string.
      .filter(([rule, args]) => args !== false && rule !== 'string')
      .map(([rule, args]) =>
        args === true ? rule : `${rule}:${typeof args === 'object' ? Object.values(args ?? {}) : args}`,
      )
  );
}

/** What drip's rule list would hold: `true`, one value, a list, or an object. */
function argumentsOf(written: string[]): unknown {
  const named = namedArguments(written);
  if (Object.keys(named).length) return named;
  return written.length > 1 ? written.map(parseLiteral) : parseLiteral(written[0] ?? 'true');
}

/** Defines a rule from a drip-form-validator test. */
export function fromDrip(
  name: string,
  test: (
    value: never,
    params: never,
    field: string,
    values: Values,
  ) => boolean | string | PromiseLike<boolean | string>,
  { depends = [], override, mapArgsToParams, implicit = true }: DripOptions = {},
): void {
  adapt(
    name,
    (_, { params: { args }, reading, field, values, scope }) => {
      const getLabel = (other: string) => scope.find(other)[0]?.definition.label || other;
      const given = argumentsOf(args);
      const params = mapArgsToParams?.(given as never, { getLabel }) ?? (given === true ? {} : given);
      return mapAnswer(test(reading.value as never, params as never, field, values), (answer) => ({
        valid: answer === true,
        message: typeof answer === 'string' ? answer : undefined,
        params: { ...Object(params) },
      }));
    },
    { override, depends: dependencies(depends), whenEmpty: !implicit },
  );
}
