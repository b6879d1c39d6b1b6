import type { RuleResult } from '../core/rule.ts';
import type { Control } from '../forms/controls.ts';
import {
  adapt,
  attributeOptions,
  controlsOf,
  namedArguments,
  mapAnswer,
  type AdapterOptions,
  type Options,
} from './adapter.ts';

/** A jQuery object, or on a page without jQuery, a stand-in with these members. */
export interface JQueryLike {
  length: number;
  val(): unknown;
  attr(name: string): string | undefined;
}

export interface BootstrapValidatorPlugin {
  html5Attributes?: Record<string, string>;
  validate(
    validator: { getFieldElements(name: string): JQueryLike },
    $field: JQueryLike,
    options: Options,
  ): boolean | RuleResult;
}

function wrap(controls: readonly Control[]): JQueryLike {
  const { jQuery } = window as { jQuery?: (elements: readonly Control[]) => JQueryLike };
  return (
    jQuery?.(controls) ?? {
      ...Object.fromEntries(controls.entries()),
      length: controls.length,
      val: () => controls[0]?.value,
      attr: (name) => controls[0]?.getAttribute(name) ?? undefined,
    }
  );
}

/** Defines a rule from a BootstrapValidator plugin. */
export function fromBootstrapValidator(
  name: string,
  plugin: BootstrapValidatorPlugin,
  { override, options: defaults }: AdapterOptions = {},
): void {
  adapt(
    name,
    (_, context) => {
      const controls = controlsOf(context.scope);
      const written = Object.entries(attributeOptions(controls[0]!, 'data-bv-', name, '-'));
      const options = {
        ...defaults,
        ...Object.fromEntries(written.map(([key, value]) => [plugin.html5Attributes?.[key] ?? key, value])),
        ...namedArguments(context.params.args),
      };
      const validator = {
        getFieldElements: (other: string) => wrap(context.scope.find(other).flatMap(controlsOf)),
      };
      return mapAnswer(plugin.validate(validator, wrap(controls), options), (answer) => {
        const { valid, message } = typeof answer === 'object' && answer ? answer : { valid: answer, message: '' };
        return { valid: !!valid, message: message || (options.message as string | undefined), params: options };
      });
    },
    { override },
  );
}
