import type { Verdict } from './judge.ts';
import type { FieldSpec } from './markup/field-spec.ts';
import type { Values } from './names.ts';
import type { NamedRule } from './registry.ts';
import type { RuleAnswer } from './rule.ts';

/** Another field, as a rule or an expression sees it. */
export interface Peer {
  readonly spec: FieldSpec;
  readonly verdict: Verdict;
  /** Hidden by a condition. */
  readonly hidden: boolean;
}

/** What a `remote` rule asks. */
export interface RemoteQuestion {
  url: string;
  /** The field's name. */
  field: string;
  value: string;
  readonly values: Values;
  signal: AbortSignal;
}

/** The form around a field. The browser, the server and `createValidator` each supply their own. */
export interface Scope {
  readonly locale: string;
  readonly timeZone?: string;
  /** An attribute of the field, or else of the form. */
  setting(name: string): string | undefined;
  /** Rules defined for this form alone, by `keyOf` their name. */
  readonly formRules?: Map<string, NamedRule>;
  /** The fields that `name` means from here. */
  find(name: string): readonly Peer[];
  readonly values: Values;
  /** Answers `remote` rules in place of the network. */
  remote?(question: RemoteQuestion): RuleAnswer | PromiseLike<RuleAnswer>;
  /** How long the first asynchronous rule waits, in case the visitor is still typing. */
  readonly debounceMs?: number;
}
