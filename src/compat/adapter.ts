// What the adapters share: a rule that sees its controls, and options written in markup.
import type { FieldModel } from '../core/model/field-model.ts';
import { keyOf } from '../core/names.ts';
import { addRule, registry } from '../core/registry.ts';
import type { FullContext, OtherField, Rule, RuleAnswer, RuleDefinition, Scope } from '../core/rule.ts';
import type { Control } from '../forms/controls.ts';
import type { FieldController } from '../forms/controllers/field-controller.ts';

export type Options = Record<string, unknown>;

export interface AdapterOptions {
  /** Replaces a rule of the same name. */
  override?: boolean;
  /** The validator's own options, for every field that does not set them. */
  options?: Options;
}

type Context = FullContext<{ args: string[] }>;

/** The controls of a field: a rule's own (`context.scope`) or another. Only a field on a page has controls. */
export const controlsOf = (field: Scope | OtherField): readonly Control[] =>
  ((field as FieldModel).owner as FieldController).controls;

/** Registers an adapted validator as a rule. It runs on an empty value too, as it would in its own library. */
export function adapt(
  name: string,
  validate: (text: string, context: Context) => RuleAnswer | PromiseLike<RuleAnswer>,
  more: Partial<Rule<{ args: string[] }>> = {},
): void {
  const rule: Rule<{ args: string[] }> = { whenEmpty: true, read: (args) => ({ args }), validate, ...more };
  // `addRule` is typed for public rules, whose context omits the internals that every rule gets at run time.
  addRule(registry.rules, name, rule as unknown as RuleDefinition);
}

/** Converts `true`, `false` and plain numbers to those types. Other text stays as it is. */
export function parseLiteral(text: string): unknown {
  if (text === 'true' || text === 'false') return text === 'true';
  return `${+text}` === text ? +text : text;
}

/** The `key=value` pairs among a rule's parameters. */
export const namedArguments = (args: string[]): Options =>
  Object.fromEntries(
    args.flatMap((arg) => {
      const [, key, value] = /^([\w-]+)=([^]*)/.exec(arg) ?? [];
      return key ? [[key, parseLiteral(value!)]] : [];
    }),
  );

/**
 * Reads options from attributes called `<prefix><name><separator><option>`. Dashes in the name are optional, and each
 * option's key is in camel case.
 */
export function attributeOptions(control: Element, prefix: string, name: string, separator: string): Options {
  const start = new RegExp(`^${prefix}${[...keyOf(name).replace(/\W/g, '')].join('-?')}${separator}(.+)`);
  return Object.fromEntries(
    [...control.attributes].flatMap((attribute) => {
      const option = start.exec(attribute.name)?.[1]?.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
      return option ? [[option, option === 'message' ? attribute.value : parseLiteral(attribute.value)]] : [];
    }),
  );
}

/** Maps an answer that may be a promise, and waits only if it is. */
export const mapAnswer = <Answer, Result>(
  answer: Answer | PromiseLike<Answer>,
  map: (answer: Answer) => Result,
): Result | Promise<Result> =>
  typeof Object(answer).then === 'function' ? Promise.resolve(answer).then(map) : map(answer as Answer);

/**
 * Returns the first answer that `start` calls back with. A synchronous answer is not wrapped in a promise, so the field
 * is never pending.
 */
export function fromCallback(start: (answer: (result: RuleAnswer) => void) => void): RuleAnswer | Promise<RuleAnswer> {
  let immediate: RuleAnswer | undefined;
  let resolveLater: ((result: RuleAnswer) => void) | undefined;
  start((result) => {
    if (resolveLater) resolveLater(result);
    else immediate ??= result;
  });
  return immediate ?? new Promise((resolve) => (resolveLater = resolve));
}
