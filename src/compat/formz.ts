import { keyOf } from '../core/names.ts';
import type { RuleResult } from '../core/rule.ts';
import { adapt, fromCallback, namedArguments, type AdapterOptions, type Options } from './adapter.ts';

export interface FormZStates {
  result: { addError(key: string | { name: string; message?: string }, message?: string): void };
  configuration: { messages: Record<string, string>; options: Options };
  data: Options;
  validatorName: string;
}

/** Defines a rule from a FormZ validator. */
export function fromFormZ(
  name: string,
  validator: (value: string, callback: () => void, states: FormZStates) => void,
  { override, options, messages: defaults }: AdapterOptions & { messages?: Record<string, string> } = {},
): void {
  const start = keyOf(`message-${name}`);
  adapt(
    name,
    (value, { params, definition }) =>
      fromCallback((answer) => {
        // Attribute names have no case, so `message-even-tooSmall` is found by the key `tooSmall` all the same.
        const written = new Map(
          Object.entries(definition.attributes).map(([attribute, text]) => [keyOf(attribute), text]),
        );
        const messages = new Proxy(
          { ...defaults },
          { get: (own, key) => written.get(start + keyOf(String(key))) ?? own[key as string] },
        );
        let error: RuleResult | undefined;
        const data: Options = {};
        validator(value, () => answer({ valid: true, ...error, meta: data }), {
          result: {
            addError(key, message) {
              error ??=
                typeof key === 'string'
                  ? { valid: false, key, message }
                  : { valid: false, key: key.name, message: key.message };
            },
          },
          configuration: { messages, options: { ...options, ...namedArguments(params.args) } },
          data,
          validatorName: name,
        });
      }),
    { override },
  );
}
