// `compute`, `show-if`, `data-show-if` and `required-if`: keeps each formula's result on the page.
import { css } from '@lit/reactive-element/css-tag.js';
import { holds, type Formula } from '../../../core/expressions/formula.ts';
import { planFormulas } from '../../../core/expressions/plan.ts';
import type { Mistake } from '../../../core/mistakes.ts';
import type { Field } from '../../field/field.ts';
import type { LiveForm, Watcher } from '../../form/live-form.ts';
import { adoptLooks } from '../../looks.ts';
import { explainLater } from '../explain-later.ts';
import { compute, functionOf, setComputed } from './computed.ts';
import { requiredIf, setRequired } from './required.ts';
import { forgetChoices, setShown } from './shown.ts';

// A site's `display` would otherwise beat the `hidden` attribute.
const looks = css`
  @layer fieldkeeper {
    :is([show-if], [data-show-if])[hidden] {
      display: none !important;
    }
    input[data-val-computed]:where(:not([class], [unstyled] *, [aria-invalid='true'])) {
      border-color: transparent;
      background: color-mix(in srgb, currentColor 8%, transparent);
      font-weight: 600;
      font-variant-numeric: tabular-nums;
    }
  }
`;

/** A chain of results longer than the form has formulas must be going round. This leaves it room to come to rest. */
const SPARE_ROUNDS = 100;

const CYCLE: Mistake = { text: 'Its compute function is in a cycle: its result changes a value that it reads.' };

const governedBy = ({ fields, choices }: Formula<Field>): Field[] => [...fields, ...choices.keys()];

/** A formula as a watcher, so that a change reaches just the formulas that read it. */
interface Running extends Watcher {
  formula: Formula<Field>;
  work?: unknown;
  /** How many results in a row have led to its next run. A function's cycle shows in no other way. */
  rounds: number;
}

function listUnder<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  if (!lists.get(key)?.push(item)) lists.set(key, [item]);
}

/** A new row must not have every other row computed again. */
const isSameSum = ({ formula: old, work }: Running, formula: Formula<Field>): boolean =>
  formula.role === 'compute' &&
  old.expression === formula.expression &&
  old.from === formula.from &&
  !(old.repeats ?? formula.repeats) &&
  old.fields[0] === formula.fields[0] &&
  work === functionOf(formula.fields[0]!);

/** The formulas of one form. */
class Formulas {
  readonly #live: LiveForm;
  #all = new Set<Running>();
  /** The formulas that write to each field, and must do so again when something else has. */
  #keepers = new Map<Field, Running[]>();
  #current?: Running;
  #explained = new Set<Element>();

  constructor(live: LiveForm) {
    this.#live = live;
  }

  /** Reads the markup anew, and takes back what formulas that have gone had done. */
  plan(): void {
    const live = this.#live;
    const gone = this.#all;
    const before = new Map<unknown, Running[]>();
    for (const running of gone) listUnder(before, running.formula.element, running);
    this.#all = new Set();
    this.#keepers = new Map();

    for (const formula of planFormulas(live.fields, live.region as Element, live.graph)) {
      const { role, element, fields, choices } = formula;
      const old = before.get(element)?.find((each) => each.formula.role === role);
      const running: Running = old ?? { formula, rounds: 0, check: () => this.#run(running) };
      const isSame = old && isSameSum(old, formula);
      if (old && gone.delete(old)) this.#undo(old.formula, formula);
      running.work = role === 'compute' ? functionOf(fields[0]!) : undefined;
      if (running.work) formula.mistakes = isSame ? running.formula.mistakes : [];
      running.formula = formula;
      this.#all.add(running);
      for (const field of role === 'compute' ? fields : choices.keys()) listUnder(this.#keepers, field, running);
      if (!isSame) live.enqueue(running);
    }
    for (const running of gone) {
      live.graph.forget(running);
      this.#undo(running.formula);
    }
    // A part that is on its way, such as a repeat's, may yet give fields the names that are asked for.
    live.loader.afterLoading(this.#explain);
  }

  keep(field: Field): void {
    for (const running of this.#keepers.get(field) ?? []) if (running !== this.#current) this.#live.enqueue(running);
  }

  /** Lets go of what `old` governed and `heir` does not. */
  #undo(old: Formula<Field>, heir?: Formula<Field>): void {
    const kept = new Set(heir?.fields);
    const fields = old.fields.filter((field) => !kept.has(field));
    if (old.role === 'show-if')
      setShown(this.#live, { ...old, fields, choices: heir ? new Map() : old.choices }, true, !heir);
    else for (const field of fields) (old.role === 'compute' ? setComputed : setRequired)(field, false);
  }

  #run(running: Running): void {
    const live = this.#live;
    const { graph } = live;
    const { formula, rounds } = running;
    if (!this.#all.has(running)) return;
    if (running.work && rounds > this.#all.size + SPARE_ROUNDS) {
      formula.mistakes = [CYCLE];
      this.#explain();
    }
    running.rounds = 0;
    graph.forget(running);

    let changed = false;
    this.#current = running;
    if (formula.role === 'compute') changed = compute(formula, running);
    else if (formula.role === 'show-if') changed = setShown(live, formula, holds(formula, graph, running), true);
    else setRequired(formula.fields[0]!, holds(formula, graph, running));
    this.#current = undefined;
    for (const field of changed ? governedBy(formula) : [])
      graph.eachDependant(field, (next) => 'rounds' in next && (next.rounds = rounds + 1));
  }

  readonly #explain = (): void => {
    const found = new Map<Element, Mistake[]>([...this.#explained].map((element) => [element, []]));
    this.#explained = new Set();
    for (const { formula } of this.#all) {
      const { element, mistakes } = formula;
      if (!mistakes[0]) continue;
      const place = (element as Element).closest('select') ?? (element as Element);
      found.set(place, [...(found.get(place) ?? []), ...mistakes]);
      this.#explained.add(place);
    }
    for (const [element, mistakes] of found) explainLater(this.#live, element, 'formulas', mistakes);
  };
}

export function attach(live: LiveForm): void {
  const { hooks } = live;
  const formulas = new Formulas(live);
  adoptLooks(live.root, looks);
  hooks.scan.add(() => formulas.plan());
  hooks.read.add((field) => {
    // It must not lose its message in the moment before its formula runs.
    if (requiredIf.has(field)) setRequired(field, true);
    formulas.keep(field);
    // An option's `data-*` may have changed, and the value not.
    live.graph.eachDependant(field, (watcher) => 'formula' in watcher && live.enqueue(watcher));
  });
  hooks.change.add((field) => formulas.keep(field));
  hooks.edit.add(forgetChoices);
  hooks.reset.add(() => {
    for (const field of live.fields) {
      forgetChoices(field);
      formulas.keep(field);
    }
  });
  formulas.plan();
}
