// The one place where rules run.
import { failureOfThrown, TIMEOUT_MS, withTimeout } from '../check-failed.ts';
import type { FieldDefinition } from '../definition/definition.ts';
import { say } from '../messages.ts';
import { keyOf, type Values } from '../names.ts';
import { trimText, type Reading } from '../reading.ts';
import type { Failure, FullContext, Meta, Params, RuleAnswer, Scope } from '../rule.ts';
import type { Unreadable } from '../rules/shared/unreadable.ts';
import type { BoundRule } from './bound-rules.ts';

const NO_FAILURES: readonly Failure[] = [];
/** The rules whose failure says how to write a number or a date. */
const READING_RULES = ['number', 'integer', 'numeric', 'date'];
export const NO_META: Meta = Object.freeze({});

export const isPromiseLike = <Result>(answer: unknown): answer is PromiseLike<Result> =>
  typeof (answer as PromiseLike<Result> | undefined)?.then === 'function';

/**
 * One run of a field's rules on one reading. It ends at once unless a rule answers with a promise.
 * It is also the context of the built-in rules, which saves making an object for each.
 */
export class RuleRun implements FullContext {
  failures = NO_FAILURES;
  warnings = NO_FAILURES;
  meta = NO_META;
  /** Present while it waits. The results are filled in by the time that it resolves, and it never rejects. */
  pending: Promise<void> | undefined;
  /** It has had to wait, so to run it again would cost time. */
  hasWaited = false;

  readonly definition: FieldDefinition;
  readonly reading: Reading;
  readonly scope: Scope;
  params: Params = NO_META;
  native = false;

  #debounceMs: number;
  #endDebounce: (() => void) | undefined;
  #abort: AbortController | undefined;

  /** The first slow rule waits for `debounceMs`, in case the visitor is still typing. */
  constructor(rules: BoundRule[], definition: FieldDefinition, reading: Reading, scope: Scope, debounceMs: number) {
    this.definition = definition;
    this.reading = reading;
    this.scope = scope;
    this.#debounceMs = debounceMs;

    const unreadable = reading.input.failure ?? reading.failure;
    if (unreadable) {
      this.failures = [unreadable];
      return;
    }
    const waiting = this.#runFrom(rules, 0);
    if (!waiting) return;
    this.hasWaited = true;
    this.pending = waiting.then(() => {
      this.pending = undefined;
    });
  }

  get field(): string {
    return this.definition.name;
  }

  get values(): Values {
    return this.scope.values;
  }

  get signal(): AbortSignal {
    return (this.#abort ??= new AbortController()).signal;
  }

  skipDebounce(): void {
    this.#debounceMs = 0;
    this.#endDebounce?.();
  }

  /** Says that the answers are no longer wanted. */
  stop(): void {
    this.#abort?.abort();
    this.#endDebounce?.();
  }

  #runFrom(rules: BoundRule[], start: number): Promise<void> | undefined {
    const { text: whole, input } = this.reading;
    for (let index = start; index < rules.length; index++) {
      const rule = rules[index]!;
      const { segment } = rule;
      const text = segment === undefined ? whole : trimText(input.entries[segment] ?? '', this.definition);
      if (!this.#isDue(rule) || (!text && !rule.whenEmpty)) continue;
      if (rule.isAsync && this.#debounceMs > 0) return this.#runAfterDebounce(rules, index);

      try {
        const answer = rule.validate(text, this.#contextFor(rule));
        if (answer === true) continue;
        if (isPromiseLike<RuleAnswer>(answer)) return this.#runAfterAnswer(answer, rules, index);
        this.#record(rule, answer);
      } catch (error) {
        this.#addFailure(rule, failureOfThrown(error));
        return undefined;
      }
    }
  }

  async #runAfterDebounce(rules: BoundRule[], index: number): Promise<void> {
    const { signal } = this;
    await new Promise<void>((resolve) => {
      const timer = setTimeout(resolve, this.#debounceMs);
      this.#endDebounce = () => {
        clearTimeout(timer);
        resolve();
      };
    });
    this.#debounceMs = 0;
    if (!signal.aborted) await this.#runFrom(rules, index);
  }

  async #runAfterAnswer(answer: PromiseLike<RuleAnswer>, rules: BoundRule[], index: number): Promise<void> {
    const { signal } = this;
    const rule = rules[index]!;
    try {
      this.#record(rule, await withTimeout(answer, rule.timeoutMs ?? TIMEOUT_MS, signal));
    } catch (error) {
      if (!signal.aborted) this.#addFailure(rule, failureOfThrown(error));
      return;
    }
    if (!signal.aborted) await this.#runFrom(rules, index + 1);
  }

  #isDue(rule: BoundRule): boolean {
    if (rule.other !== undefined && this.scope.find(rule.other).length === 0) return false;
    if (rule.isWarning && this.failures.length > 0) return false;
    const earlier = rule.isWarning ? this.warnings : this.failures;
    return earlier.length === 0 || this.#runsAfter(earlier, rule);
  }

  /** After a failure only `show-errors="all"` goes on, and then only with the quick rules that do not need it. */
  #runsAfter(earlier: readonly Failure[], rule: BoundRule): boolean {
    if (rule.isAsync || !/all/i.test(this.scope.setting('show-errors') ?? '')) return false;
    return !earlier.some((failure) => rule.prerequisites.includes(keyOf(failure.rule)));
  }

  #contextFor({ params, isNative, isBuiltIn }: BoundRule): FullContext {
    this.params = params;
    this.native = isNative;
    return isBuiltIn ? this : this.#copyOfContext();
  }

  /** A site's rule may keep its context, or spread it, so it gets an object of its own. */
  #copyOfContext(): FullContext {
    const { params, field, reading, definition, scope, native } = this;
    const getSignal = (): AbortSignal => this.signal;
    return {
      params,
      field,
      reading,
      definition,
      scope,
      native,
      get values() {
        return scope.values;
      },
      get signal() {
        return getSignal();
      },
    };
  }

  #record(rule: BoundRule, answer: RuleAnswer): void {
    if (answer === true) return;
    const result: Partial<Unreadable> = typeof answer === 'string' ? { message: answer } : answer || {};
    if (result.meta) this.meta = { ...this.meta, ...result.meta };
    if (result.valid) return;
    if (result.wordedAs && rule.isBuiltIn && result.wordedAs !== rule.name) {
      this.#addUnreadable(rule, result.wordedAs, { ...rule.params, ...result.params });
      return;
    }
    this.#addFailure(rule, {
      rule: rule.name,
      written: rule.use.name,
      params: { ...rule.params, ...result.params },
      key: result.key,
      message: rule.use.message ?? result.message,
      fallback: rule.message,
    });
  }

  /** Under `show-errors="all"`, several rules may be unable to read the text. One message is enough. */
  #addUnreadable(rule: BoundRule, wordedAs: string, params: Params): void {
    const earlier = rule.isWarning ? this.warnings : this.failures;
    if (earlier.some((failure) => failure.key === 'unread' || READING_RULES.includes(failure.rule))) return;
    const { locale } = this.scope;
    this.#addFailure(rule, {
      rule: rule.name,
      written: rule.use.name,
      params,
      key: 'unread',
      // The language's catalogue may arrive later.
      get message() {
        return say(wordedAs, locale, params);
      },
    });
  }

  #addFailure({ isWarning }: BoundRule, failure: Failure): void {
    if (isWarning) this.warnings = [...this.warnings, failure];
    else this.failures = [...this.failures, failure];
  }
}
