import { adapt, fieldOf, whenAnswered, type AdapterOptions } from './adapter.ts';

/** Defines a rule from a function of the control and the rule's parameters. */
export function fromElementRule(
  name: string,
  test: (element: HTMLInputElement, args: string[]) => unknown,
  { override }: Pick<AdapterOptions, 'override'> = {},
): void {
  adapt(name, (_, context) => whenAnswered(test(fieldOf(context).controls[0]!, context.params.args), Boolean), {
    override,
  });
}
