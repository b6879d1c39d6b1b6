import type { RuleResult } from '../core/rule.ts';
import {
  adapt,
  attributeOptions,
  controlsOf,
  namedArguments,
  mapAnswer,
  type AdapterOptions,
  type Options,
} from './adapter.ts';

export interface FormValidationInput {
  element: HTMLElement;
  elements: HTMLElement[];
  field: string;
  value: string;
  options: Options;
}

type Answer = RuleResult | null | undefined;

/** Defines a rule from a FormValidation validator. */
export function fromFormValidation(
  name: string,
  factory: () => { validate(input: FormValidationInput): Answer | PromiseLike<Answer> },
  { override, options: defaults }: AdapterOptions = {},
): void {
  adapt(
    name,
    (value, context) => {
      const elements = [...controlsOf(context.scope)];
      const element = elements[0]!;
      const options = {
        ...defaults,
        ...attributeOptions(element, 'data-fv-', name, '___'),
        ...namedArguments(context.params.args),
      };
      const answer = factory().validate({ element, elements, field: context.field, value, options });
      return mapAnswer(
        answer,
        (result) =>
          result == null || {
            // In FormValidation, `valid: null` means that the validator does not apply.
            valid: result.valid !== false,
            message: result.message || (options.message as string | undefined),
            meta: result.meta,
            params: options,
          },
      );
    },
    { override },
  );
}
