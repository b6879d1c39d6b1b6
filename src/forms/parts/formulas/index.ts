// `compute`, `show-if`, `data-show-if` and `required-if`: keeps each formula's result on the page.
import { css } from '@lit/reactive-element/css-tag.js';
import { holds, type Formula } from '../../../core/expressions/formula.ts';
import { planFormulas } from '../../../core/expressions/plan.ts';
import type { Mistake } from '../../../core/mistakes.ts';
import type { Field } from '../../field/field.ts';
import type { LiveForm, Watcher } from '../../form/live-form.ts';
import { adoptLooks } from '../../looks.ts';
import { explainLater } from '../wording.ts';
import { compute, functionOf, setComputed } from './computed.ts';
import { forgetChoices, setShown } from './shown.ts';
import { requiredIf, setRequired } from './required.ts';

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

/** The formulas of one form. Each is a watcher, so a change reaches just those that read it. */
class Formulas {
  readonly #live: LiveForm;
  #watchers = new Map<Formula<Field>, Watcher>();
  /** The watchers that write to each field, and must do so again when something else has. */
  #keepers = new Map<Field, Watcher[]>();
  /** How many results in a row have led to a watcher's next run. A function's cycle shows in no other way. */
  readonly #rounds = new WeakMap<Watcher, number>();
  #running?: Watcher;
  #explained = new Set<Element>();

  constructor(live: LiveForm) {
    this.#live = live;
  }

  /** Reads the markup anew, and takes back what formulas that have gone had done. */
  plan(): void {
    const live = this.#live;
    const before = this.#watchers;
    const formulas = planFormulas(live.fields, live.region as Element, live.graph);
    this.#watchers = new Map();
    this.#keepers = new Map();
    const governing = new Map<unknown, Formula<Field>[]>();
    for (const formula of formulas) {
      const { role, element, fields, choices } = formula;
      const watcher: Watcher = { check: () => this.#run(formula, watcher) };
      this.#watchers.set(formula, watcher);
      governing.set(element, [...(governing.get(element) ?? []), formula]);
      if (role === 'compute' && functionOf(fields[0]!)) formula.mistakes = [];
      for (const field of role === 'compute' ? fields : choices.keys())
        this.#keepers.set(field, [...(this.#keepers.get(field) ?? []), watcher]);
    }
    for (const [old, watcher] of before) {
      live.graph.forget(watcher);
      this.#undo(
        old,
        governing.get(old.element)?.find(({ role }) => role === old.role),
      );
    }
    this.runAll();
    // A part that is on its way, such as a repeat's, may yet give fields the names that are asked for.
    live.loader.afterLoading(this.#explain);
  }

  runAll(): void {
    for (const watcher of this.#watchers.values()) this.#live.enqueue(watcher);
  }

  keep(field: Field): void {
    for (const watcher of this.#keepers.get(field) ?? []) if (watcher !== this.#running) this.#live.enqueue(watcher);
  }

  #undo(old: Formula<Field>, heir?: Formula<Field>): void {
    const live = this.#live;
    const kept = new Set(heir?.fields);
    const fields = old.fields.filter((field) => !kept.has(field));
    if (old.role === 'show-if')
      setShown(live, { ...old, fields, choices: heir ? new Map() : old.choices }, true, !heir);
    else for (const field of fields) (old.role === 'compute' ? setComputed : setRequired)(field, false);
  }

  #run(formula: Formula<Field>, watcher: Watcher): void {
    const live = this.#live;
    const { graph } = live;
    const field = formula.fields[0]!;
    const rounds = this.#rounds.get(watcher) ?? 0;
    if (!this.#watchers.has(formula)) return;
    this.#rounds.delete(watcher);
    graph.forget(watcher);
    this.#running = watcher;

    let changed = false;
    if (formula.role === 'required-if') setRequired(field, holds(formula, graph, watcher));
    else if (formula.role === 'show-if') changed = setShown(live, formula, holds(formula, graph, watcher), true);
    else {
      if (rounds > this.#watchers.size + SPARE_ROUNDS && functionOf(field)) {
        formula.mistakes = [CYCLE];
        this.#explain();
      }
      changed = compute(formula, watcher);
    }
    this.#running = undefined;
    for (const each of changed ? governedBy(formula) : [])
      graph.eachDependant(each, (next) => this.#rounds.set(next, rounds + 1));
  }

  readonly #explain = (): void => {
    const found = new Map<Element, Mistake[]>([...this.#explained].map((element) => [element, []]));
    this.#explained = new Set();
    for (const { element, mistakes } of this.#watchers.keys()) {
      if (!mistakes[0]) continue;
      const place = (element as Element).closest('select') ?? (element as Element);
      found.set(place, [...(found.get(place) ?? []), ...mistakes]);
      this.#explained.add(place);
    }
    for (const [element, mistakes] of found) explainLater(this.#live, element, mistakes, 'formulas');
  };
}

export function attach(live: LiveForm): void {
  const { hooks } = live;
  const formulas = new Formulas(live);
  adoptLooks(live.root, looks);
  hooks.scan.add(() => formulas.plan());
  // A field that is read anew must not lose its message in the moment before its formula runs.
  hooks.read.add((field) => requiredIf.has(field) && setRequired(field, true));
  hooks.change.add((field) => formulas.keep(field));
  hooks.edit.add(forgetChoices);
  hooks.reset.add(() => {
    live.fields.forEach(forgetChoices);
    formulas.runAll();
  });
  formulas.plan();
}
