import { adapt, controlsOf, mapAnswer, type AdapterOptions } from './adapter.ts';

/** Defines a rule from a function of the control and the rule's parameters. */
export function fromElementRule(
  name: string,
  test: (element: HTMLInputElement, args: string[]) => unknown,
  { override }: Pick<AdapterOptions, 'override'> = {},
): void {
  adapt(name, (_, context) => mapAnswer(test(controlsOf(context.scope)[0]!, context.params.args), Boolean), {
    override,
  });
}
