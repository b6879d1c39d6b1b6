import type { FieldSpec } from './markup/field-spec.ts';
import type { Values } from './names.ts';
import type { Reading } from './reading.ts';
import type { RuleUse } from './rule-list.ts';
import type { Scope } from './scope.ts';

export type Params = Record<string, unknown>;
export type Meta = Record<string, unknown>;

/** What is wrong with a field, ready to show. */
export interface FieldError {
  field: string;
  rule: string;
  params: Params;
  message: string;
}

/** What is wrong with a field, not yet in words. `key` picks a variant of the rule's message. */
export interface Failure {
  rule: string;
  params: Params;
  key?: string;
  /** Words from outside, such as the server's, shown just as they are. */
  exact?: string;
  /** The rule's own words for this case. */
  message?: string;
  /** The rule's own words for any case, used when no catalogue has them. */
  fallback?: string;
  /** The rule's name as the author wrote it, which may be an alias. */
  written?: string;
  /** The check could not be made, so the next submit tries again. */
  retry?: boolean;
}

export interface RuleResult {
  valid: boolean;
  message?: string;
  key?: string;
  meta?: Meta;
  /** More values for the message to fill in. */
  params?: Params;
}

/** A pass, a failure, or the message of a failure. */
export type RuleAnswer = boolean | string | RuleResult;

export interface RuleContext<P = Params> {
  params: P;
  /** The field's name. */
  field: string;
  /** The form's typed values. A rule runs again when one that it read changes. */
  readonly values: Values;
  /** Aborted when the answer is no longer wanted. */
  readonly signal: AbortSignal;
}

export type Validate = (value: string, context: RuleContext) => RuleAnswer | PromiseLike<RuleAnswer>;

export interface RuleDefinition {
  params?: string[];
  depends?: string[];
  message?: string;
  whenEmpty?: boolean;
  async?: boolean;
  override?: boolean;
  validate: Validate;
}

/** What our own rules see besides the public context. */
export interface FullContext<P = Params> extends RuleContext<P> {
  reading: Reading;
  spec: FieldSpec;
  scope: Scope;
  /** The rule stands for a native constraint, and so follows HTML to the letter. */
  native: boolean;
}

export interface Rule<P = Params> extends Omit<RuleDefinition, 'validate'> {
  /** Turns the written parameters into `params`, or says what the rule takes, as in "takes one number". */
  read?(written: string[]): P | string;
  /** The other field that these parameters name. */
  refersTo?(params: P): string | undefined;
  /** Gives a field with no datatype the typed value that this rule implies, before any rule runs. */
  refine?(reading: Reading, spec: FieldSpec, scope: Scope, params: P): Reading;
  /** The key of another rule that takes this use of it over. */
  variant?(use: RuleUse): string | false;
  /** It reads the text as a number. */
  numeric?: boolean;
  /** It comes with every form. It answers at once, and reads neither `values` nor `signal`. */
  common?: boolean;
  validate(text: string, context: FullContext<P>): RuleAnswer | PromiseLike<RuleAnswer>;
}
