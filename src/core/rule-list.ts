import type { Mistake } from './mistake.ts';
import { keyOf, registry, type NamedRule, type OnDemand } from './registry.ts';
import { remember } from './remember.ts';
import type { Params } from './rule.ts';
import type { Scope } from './scope.ts';

/** One rule as a field names it. */
export interface RuleUse {
  name: string;
  key: string;
  written: string[];
  /** Set for a native constraint, with `part` when it is on one of several text controls. */
  native?: boolean;
  part?: number;
  message?: string;
}

export const useOf = (name: string, ...written: string[]): RuleUse => ({ name, key: keyOf(name), written });

/** Reads `required|length:2,40`. `pattern` takes the rest of the text, bars and commas included. */
export const parseRules = remember((text): readonly RuleUse[] => {
  const uses: RuleUse[] = [];
  for (const { 0: rule, index } of text.matchAll(/[^|]+/g)) {
    const colon = rule.indexOf(':');
    const use = useOf((colon < 0 ? rule : rule.slice(0, colon)).trim());
    if (use.name) uses.push(use);
    if (colon < 0) continue;
    if (use.key === 'pattern') {
      use.written = [text.slice(index + colon + 1).trim()];
      break;
    }
    use.written = rule
      .slice(colon + 1)
      .split(',')
      .map((parameter) => parameter.trim());
  }
  return uses;
});

export interface BoundRule {
  use: RuleUse;
  rule: NamedRule;
  params: Params;
}

const bound = new WeakMap<RuleUse, BoundRule>();

/** Finds the rule that `use` names, and reads its parameters. */
export function bind(use: RuleUse, { formRules }: Pick<Scope, 'formRules'>): BoundRule | OnDemand | Mistake {
  const rule = formRules?.get(use.key) ?? registry.rules.get(use.key);
  if (!rule) {
    const choices = () =>
      [...registry.rules, ...(formRules ?? [])].map(([key, { name }]) => (keyOf(name) === key ? name : key));
    return { text: `There is no rule “${use.name}”.`, wrong: use.name, choices, early: true };
  }
  if ('load' in rule) return rule;
  if (bound.get(use)?.rule !== rule) {
    const params =
      rule.read?.(use.written) ??
      Object.fromEntries(rule.params?.map((name: string, at: number) => [name, use.written[at]]) ?? []);
    if (typeof params === 'string')
      return { text: `The rule “${rule.name}” ${params}, but was given “${use.written}”.` };
    bound.set(use, { use, rule, params });
  }
  return bound.get(use)!;
}
