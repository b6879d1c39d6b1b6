// Does to a post what `compute`, `show-if`, `data-show-if` and `required-if` do to a live form.
import { judge, type Verdict } from '../judge.ts';
import type { FieldSpec } from '../markup/field-spec.ts';
import type { Markup } from '../markup/markup.ts';
import type { Scope } from '../scope.ts';
import { evaluate, holds, rulesRequiring, shownText, type Formula } from './formula.ts';
import { choicesOf, postedBy, type Finder, type Member } from './member.ts';
import { readsMeta, resolve } from './operands.ts';
import { planFormulas } from './plan.ts';

/** A field of one post. It is the scope of its own rules. */
export interface PostedField extends Member, Scope {
  spec: FieldSpec;
  verdict: Verdict;
  hidden: boolean;
  /** Its rules do not run, as for a disabled or read-only field. */
  readonly skipped?: boolean;
}

export interface Applied<Field> {
  /** The fields whose rules have run already, because a formula reads their `meta`. Their verdicts are final. */
  judged: Set<Field>;
  /** The conditions that do not hold. Each has the element that it hides. */
  unmet: Formula<Field>[];
}

/** The choices that a field still offers. Several may post the same value. */
class Offer {
  readonly #byValue = new Map<string, Set<Markup>>();

  constructor(field: Member) {
    for (const choice of choicesOf(field)) {
      const value = postedBy(choice);
      this.#byValue.set(value, (this.#byValue.get(value) ?? new Set<Markup>()).add(choice));
    }
  }

  /** Gives those values of `choices` that no other choice posts. */
  withdraw(choices: Markup[]): Set<string> {
    for (const choice of choices) this.#byValue.get(postedBy(choice))!.delete(choice);
    return new Set(choices.map(postedBy).filter((value) => !this.#byValue.get(value)!.size));
  }
}

/**
 * Call it when each field has been read (`judge` with `readOnly`, and no longer pending), and before the rules run.
 * It sets `hidden`, reads computed fields anew from their results, drops hidden choices, and adds `required` to specs.
 * Computed fields are to be checked though read-only, and hidden ones neither checked nor given as values.
 * To find the author's mistakes beforehand, look at the `mistakes` of what `planFormulas` gives.
 */
export async function applyFormulas<Field extends PostedField, Watcher>(
  fields: readonly Field[],
  region: Markup,
  finder: Finder<Field, Watcher>,
): Promise<Applied<Field>> {
  const judged = new Set<Field>();
  const unmet: Formula<Field>[] = [];
  const offers = new Map<Field, Offer>();

  async function read(field: Field, entries?: string[], readOnly = true): Promise<void> {
    field.verdict = judge(field.spec, entries ? { entries } : field.verdict.reading.input, field, readOnly);
    const { verdict } = field;
    await verdict.pending;
    // A check that ran out of time may still be at work.
    verdict.stopper?.abort();
  }

  async function runChecksFor({ expression, from }: Formula<Field>): Promise<void> {
    const references = expression?.names.map((name) => resolve(name, from, finder)).filter(readsMeta) ?? [];
    const due = new Set(references.flatMap(({ fields }) => fields));
    for (const field of due) {
      if (judged.has(field) || field.hidden || field.skipped || !field.verdict.reading.text) due.delete(field);
      else judged.add(field);
    }
    await Promise.all([...due].map((field) => read(field, undefined, false)));
  }

  async function hide(formula: Formula<Field>): Promise<void> {
    unmet.push(formula);
    for (const field of formula.fields) field.hidden = true;
    for (const [field, choices] of formula.choices) {
      if (!offers.has(field)) offers.set(field, new Offer(field));
      const dropped = offers.get(field)!.withdraw(choices);
      const { entries } = field.verdict.reading.input;
      const kept = entries.filter((entry) => !dropped.has(entry));
      if (kept.length < entries.length) await read(field, kept);
    }
  }

  for (const formula of planFormulas(fields, region, finder)) {
    const field = formula.fields[0]!;
    await runChecksFor(formula);
    if (formula.role === 'show-if') {
      if (!holds(formula, finder)) await hide(formula);
    } else if (formula.role === 'required-if') {
      field.spec = { ...field.spec, rules: rulesRequiring(field.spec, holds(formula, finder)) };
    } else await read(field, [shownText(evaluate(formula, finder), field)]);
  }
  return { judged, unmet };
}
