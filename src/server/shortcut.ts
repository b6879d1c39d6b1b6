// Most fields of most posts are right, and have only common rules. This proves that without the cost of `judge`,
// which must be ready to wait at every step. It calls the same rules, and leaves all else, failures too, to `judge`.
import { readDatatype, type Datatype } from '../core/datatype.ts';
import type { Verdict } from '../core/judge.ts';
import type { FieldSpec } from '../core/markup/field-spec.ts';
import { read, type Input } from '../core/reading.ts';
import { keyOf, registry, type NamedRule } from '../core/registry.ts';
import type { FullContext, Params, RuleResult } from '../core/rule.ts';
import { paramsFor, ruleFor } from '../core/rule-list.ts';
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

/** They answer at once and change nothing, so it does no harm that `judge` asks again after a failure. */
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
  validate: NamedRule['validate'];
  refine: NamedRule['refine'];
  whenEmpty: boolean;
  params: Params;
  native: boolean;
}

const NONE: never[] = [];
const NO_META = Object.freeze({});

export class Shortcut {
  readonly #spec: FieldSpec;
  #steps?: Step[];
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
    for (const { refine, params } of this.#steps)
      if (refine) verdict.reading = refine(verdict.reading, spec, scope, params);
    return verdict;
  }

  /** Whether `judge` would be sure to find nothing wrong. */
  passes(spec: FieldSpec, { reading }: Verdict, scope: Scope): boolean {
    if (!this.#steps || reading.failure || reading.input.failure || spec.rules.length !== this.#steps.length)
      return false;
    const context = { params: NO_META, field: spec.name, reading, spec, scope, native: false } as FullContext;
    for (const { validate, whenEmpty, params, native } of this.#steps) {
      if (!reading.text && !whenEmpty) continue;
      context.params = params;
      context.native = native;
      const answer = validate(reading.text, context);
      if (answer !== true && !(answer as RuleResult).valid) return false;
    }
    return true;
  }

  #prepare(): void {
    const { rules, warnings, datatype } = this.#spec;
    const steps = rules.flatMap((use) => {
      const rule = ruleFor(use, {}) as NamedRule | undefined;
      if (!rule || !COMMON.has(rule.validate) || use.part !== undefined) return [];
      const { validate, refine, whenEmpty = false } = rule;
      return { validate, refine, whenEmpty, params: paramsFor(use, rule) as Params, native: !!use.native };
    });
    const type = datatype ? registry.datatypes.get(keyOf(datatype))! : undefined;
    const usable = steps.length === rules.length && !warnings.length && !(type && 'load' in type);
    this.#steps = usable ? steps : undefined;
    this.#datatype = type as Datatype | undefined;
    this.#preparedAt = definitions;
  }
}
