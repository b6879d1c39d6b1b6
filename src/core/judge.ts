import { datatypeOptions } from './datatype.ts';
import type { FieldSpec } from './markup/field-spec.ts';
import type { Mistake } from './mistake.ts';
import { asDatatype, asNumber, read, tidyText, type Input, type Reading } from './reading.ts';
import { keyOf, registry } from './registry.ts';
import type { Failure, FullContext, Meta, Params, RuleAnswer } from './rule.ts';
import { bind, parseRules, type BoundRule, type RuleUse } from './rule-list.ts';
import './rules/common.ts';
import type { Scope } from './scope.ts';

export const TIMEOUT_MS = 10_000;

export interface Verdict {
  reading: Reading;
  failures: Failure[];
  warnings: Failure[];
  meta: Meta;
  mistakes: Mistake[];
  /** Present while a check runs or code loads. The verdict is filled in by the time that it resolves; it never rejects. */
  pending?: Promise<void>;
  /** Present while it waits for code, not for a check. */
  loading?: Promise<unknown>;
  /** It was pending at some time, so judging again is not free. */
  waited?: boolean;
}

/** Work that yields whatever it must wait for, so that a field with nothing to wait for is judged at once. */
type Steps<Result = void> = Generator<PromiseLike<unknown>, Result, unknown>;

/** Thrown by a rule, or for it, when its check could not be made. */
export class CheckFailed extends Error {
  readonly rule: string;

  constructor(rule: 'timeout' | 'unavailable' | 'error') {
    super(rule);
    this.rule = rule;
  }
}

function inTime<Result>(work: PromiseLike<Result>): Promise<Result> {
  let timer: ReturnType<typeof setTimeout>;
  return new Promise<Result>((resolve, reject) => {
    timer = setTimeout(() => reject(new CheckFailed('timeout')), TIMEOUT_MS);
    work.then(resolve, reject);
  }).finally(() => clearTimeout(timer));
}

const downloads = new WeakSet<object>();

/** Marks the failure of a download as one that the visitor can do something about. */
export function download<Result>(loading: Promise<Result>): Promise<Result> {
  const marked = loading.catch(() => Promise.reject(new CheckFailed('unavailable')));
  downloads.add(marked);
  return marked;
}

class Context implements FullContext {
  declare params: Params;
  declare field: string;
  declare reading: Reading;
  declare spec: FieldSpec;
  declare scope: Scope;
  declare native: boolean;

  constructor({ params, use }: BoundRule, reading: Reading, spec: FieldSpec, scope: Scope) {
    this.params = params;
    this.field = spec.name;
    this.reading = reading;
    this.spec = spec;
    this.scope = scope;
    this.native = !!use.native;
  }

  get values() {
    return this.scope.values;
  }

  get signal() {
    return this.scope.signal;
  }
}

/** Lists the rules in running order, each after those that it depends on. */
function* gather(
  uses: readonly RuleUse[],
  scope: Scope,
  verdict: Verdict,
  found: BoundRule[] = [],
  within: string[] = [],
): Steps<BoundRule[]> {
  for (const use of uses) {
    let entry = bind(use, scope);
    if ('load' in entry) {
      yield download(entry.load());
      entry = bind(use, scope);
    }
    if ('text' in entry) verdict.mistakes.push(entry);
    if (!('rule' in entry) || within.includes(use.key)) continue;

    const other = entry.rule.refersTo?.(entry.params);
    if (other && !scope.find(other).length) {
      const text = `The rule “${use.name}” names the field “${other}”, which this form does not have.`;
      verdict.mistakes.push({ text, wrong: other, choices: () => scope.fieldNames(), early: true });
      continue;
    }
    const { depends } = entry.rule;
    if (depends) yield* gather(depends.flatMap(parseRules), scope, verdict, found, [...within, use.key]);
    found.push(entry);
  }
  return found;
}

function* run(rules: BoundRule[], failures: Failure[], spec: FieldSpec, scope: Scope, verdict: Verdict): Steps {
  const { reading } = verdict;
  const all = (spec.attributes.get('show-errors') ?? scope.formAttribute('show-errors'))?.toLowerCase() === 'all';
  const failed = (name: string) => failures.some(({ rule }) => keyOf(rule) === keyOf(name.split(':')[0]!));

  for (const entry of rules) {
    const { use, rule, params } = entry;
    if (failures.length && (!all || rule.async || failed(rule.name) || rule.depends?.some(failed))) continue;
    const text = use.part === undefined ? reading.text : tidyText(reading.input.entries[use.part] ?? '', spec);
    if (!text && !rule.whenEmpty) continue;

    if (rule.async && scope.debounce) yield scope.debounce();
    let answer = rule.validate(text, new Context(entry, reading, spec, scope));
    if ((answer as PromiseLike<RuleAnswer> | undefined)?.then)
      answer = (yield answer as PromiseLike<RuleAnswer>) as RuleAnswer;
    if (answer === true) continue;

    const result = typeof answer === 'string' ? { valid: false, message: answer } : Object(answer);
    Object.assign(verdict.meta, result.meta);
    if (result.valid) continue;
    failures.push({
      rule: rule.name,
      written: use.name,
      params: { ...params, ...result.params },
      key: result.key,
      message: use.message ?? result.message,
      fallback: rule.message,
    });
  }
}

function* readDatatype(name: string, spec: FieldSpec, scope: Scope, verdict: Verdict): Steps {
  let datatype = registry.datatypes.get(keyOf(name));
  if (datatype && 'load' in datatype) {
    yield download(datatype.load());
    datatype = registry.datatypes.get(keyOf(name));
  }
  if (!datatype || 'load' in datatype) {
    verdict.mistakes.push({
      text: `There is no datatype “${name}”.`,
      wrong: name,
      choices: () => registry.datatypes.keys(),
      early: true,
    });
    return;
  }
  const { reading } = verdict;
  if (datatype.numeric) reading.value = null;
  if (!reading.text || reading.failure) return;
  const options = datatypeOptions(spec, scope);
  const preparing = datatype.prepare?.(reading.text, options);
  if (preparing) yield download(preparing);
  verdict.reading = asDatatype(reading, name, datatype, options);
}

function* steps(spec: FieldSpec, scope: Scope, verdict: Verdict, readOnly: boolean): Steps {
  const { failures, warnings } = verdict;
  try {
    const rules = yield* gather(spec.rules, scope, verdict);
    const cautions = spec.warnings.length ? yield* gather(spec.warnings, scope, verdict) : [];
    if (spec.datatype) yield* readDatatype(spec.datatype, spec, scope, verdict);
    else if (spec.type === 'number' || spec.type === 'range' || rules.some(({ rule }) => rule.numeric)) {
      verdict.reading = asNumber(verdict.reading, spec, scope.locale);
    }
    if (readOnly) return;

    const unreadable = verdict.reading.input.failure ?? verdict.reading.failure;
    if (unreadable) return void failures.push(unreadable);
    // The sort is stable, so each kind keeps the author's order.
    if (rules.some(({ rule }) => rule.async)) rules.sort((a, b) => +!!a.rule.async - +!!b.rule.async);
    yield* run(rules, failures, spec, scope, verdict);
    if (cautions.length && !failures.length) yield* run(cautions, warnings, spec, scope, verdict);
  } catch (error) {
    // CheckFailed is told by its shape, because the rule may come from another copy of the library.
    const rule = (error as Partial<CheckFailed> | undefined)?.rule;
    if (!rule) (globalThis.reportError ?? console.error)(error);
    if (!readOnly) failures.push({ rule: rule ?? 'error', params: {}, retry: true });
  }
}

/**
 * Takes a field's input along its one road: text, datatype, rules, failures.
 * With `readOnly` it stops at the typed value, as for a field that is skipped.
 */
export function judge(spec: FieldSpec, input: Input, scope: Scope, readOnly = false): Verdict {
  const verdict: Verdict = { reading: read(spec, input), failures: [], warnings: [], meta: {}, mistakes: [] };
  const work = steps(spec, scope, verdict, readOnly);
  let step = work.next();
  if (step.done) return verdict;

  const { signal } = scope;
  const finish = async () => {
    while (!step.done) {
      const waiting = inTime(step.value).then(
        (result) => () => work.next(result),
        (error: unknown) => () => work.throw(error),
      );
      verdict.loading = downloads.has(step.value) ? waiting : undefined;
      const resume = await waiting;
      if (signal.aborted) break;
      step = resume();
    }
    verdict.pending = verdict.loading = undefined;
  };
  verdict.waited = true;
  verdict.pending = finish();
  return verdict;
}
