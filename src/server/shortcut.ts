// `judge` looks up a field's rules each time, and must be ready to wait at every step. Most fields have only common
// rules, which never wait. This looks those up once and calls them directly, and leaves any other field to `judge`.
import { readDatatype, type Datatype } from '../core/datatype.ts';
import { failureOf, type Verdict } from '../core/judge.ts';
import type { FieldSpec } from '../core/markup/field-spec.ts';
import { read, type Input } from '../core/reading.ts';
import { keyOf, registry, type NamedRule } from '../core/registry.ts';
import type { FieldError, Failure, FullContext, Params, RuleResult } from '../core/rule.ts';
import { paramsFor, ruleFor, type RuleUse } from '../core/rule-list.ts';
import { max, min, range } from '../core/rules/bounds.ts';
import { checked } from '../core/rules/checked.ts';
import { email } from '../core/rules/email.ts';
import { equal } from '../core/rules/equal.ts';
import { length, maxLength, minLength } from '../core/rules/length.ts';
import { step } from '../core/rules/native/step.ts';
import { url } from '../core/rules/native/url.ts';
import { integer, number } from '../core/rules/number.ts';
import { pattern } from '../core/rules/pattern.ts';
import { required } from '../core/rules/required.ts';
import type { Scope } from '../core/scope.ts';

/** They answer at once, never throw, and have no `meta`. */
const COMMON = new Set<unknown>(
  [
    required,
    integer,
    number,
    min,
    max,
    range,
    length,
    minLength,
    maxLength,
    pattern,
    email,
    equal,
    checked,
    step,
    url,
  ].map(({ validate }) => validate),
);

/** Counts a site's definitions, any of which may have replaced a rule or a datatype. */
let definitions = 0;
registry.listeners.add(() => definitions++);

interface Step {
  use: RuleUse;
  rule: NamedRule;
  validate: NamedRule['validate'];
  whenEmpty: boolean;
  params: Params;
  native: boolean;
}

const MAX_MESSAGES = 20;
const NONE: never[] = [];
const NO_META = Object.freeze({});

export class Shortcut {
  readonly #spec: FieldSpec;
  /** The message of each failure so far, or `null` for one that quotes the value. */
  readonly #messages = new Map<string, string | null>();
  #steps?: Step[];
  #refining: Step[] = [];
  #datatype?: Datatype;
  #preparedAt = -1;

  constructor(spec: FieldSpec) {
    this.#spec = spec;
  }

  /** What `judge` gives with `readOnly`, or nothing if it takes `judge` to know. */
  read(spec: FieldSpec, input: Input, scope: Scope): Verdict | undefined {
    if (this.#preparedAt !== definitions) this.#prepare();
    if (!this.#steps) return;
    const verdict = { reading: read(spec, input), failures: NONE, warnings: NONE, meta: NO_META };
    if (this.#datatype) {
      try {
        return readDatatype(this.#datatype, spec, scope, verdict).next().done ? verdict : undefined;
      } catch {
        // A site's own datatype has thrown, and `judge` has a message for that.
        return;
      }
    }
    for (const { rule, params } of this.#refining) verdict.reading = rule.refine!(verdict.reading, spec, scope, params);
    return verdict;
  }

  /** Runs the rules on a verdict that `read` gave. Tells whether it could, and has filled the verdict in. */
  check(spec: FieldSpec, verdict: Verdict, scope: Scope): boolean {
    const { reading } = verdict;
    // `required-if` may have added a rule.
    if (!this.#steps || spec.rules.length !== this.#steps.length) return false;
    const unreadable = reading.input.failure ?? reading.failure;
    if (unreadable) {
      verdict.failures = [unreadable];
      return true;
    }

    const context = { params: NO_META, field: spec.name, reading, spec, scope, native: false } as FullContext;
    for (const step of this.#steps) {
      if (!reading.text && !step.whenEmpty) continue;
      context.params = step.params;
      context.native = step.native;
      const answer = step.validate(reading.text, context) as boolean | RuleResult;
      if (answer === true || (answer && answer.valid)) continue;
      if (scope.setting('show-errors') !== undefined) return false;
      verdict.failures = [failureOf(step.use, step.rule, step.params, answer || { valid: false })];
      break;
    }
    return true;
  }

  /** The words that `word` has for a failure whatever was typed, if it has any such. */
  messageFor(failure: Failure, word: (text: string) => FieldError): string | null | undefined {
    if (!this.#steps || this.#datatype) return;
    const { rule, written, key, message, params } = failure;
    let signature = `${rule} ${written} ${key} ${message}`;
    for (const name in params) signature += ` ${params[name]}`;
    if (!this.#messages.has(signature) && this.#messages.size < MAX_MESSAGES) {
      const unquoted = word('').message;
      this.#messages.set(signature, unquoted === word('?').message ? unquoted : null);
    }
    return this.#messages.get(signature);
  }

  #prepare(): void {
    const { rules, warnings, datatype } = this.#spec;
    const steps = rules.flatMap((use) => {
      const rule = ruleFor(use, {}) as NamedRule | undefined;
      if (!rule || !COMMON.has(rule.validate) || use.part !== undefined) return [];
      const { validate, whenEmpty = false } = rule;
      return { use, rule, validate, whenEmpty, params: paramsFor(use, rule) as Params, native: !!use.native };
    });
    const type = datatype ? registry.datatypes.get(keyOf(datatype))! : undefined;
    const usable = steps.length === rules.length && !warnings.length && !(type && 'load' in type);
    this.#steps = usable ? steps : undefined;
    this.#refining = steps.filter(({ rule }) => rule.refine);
    this.#datatype = type as Datatype | undefined;
    this.#messages.clear();
    this.#preparedAt = definitions;
  }
}
