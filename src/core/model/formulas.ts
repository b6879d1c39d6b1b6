// Keeps the results of a form's `compute`, `show-if` and `required-if` in its model.
import { reportFault } from '../check-failed.ts';
import type { FieldDefinition } from '../definition/definition.ts';
import { evaluate, textOfResult, type Formula } from '../expressions/formula.ts';
import { planFormulas, type FunctionFinder } from '../expressions/plan.ts';
import { cellOf, isTrue, type Value } from '../expressions/value.ts';
import type { Mistake } from '../spelling.ts';
import type { FieldModel } from './field-model.ts';
import type { FormModel, Watcher } from './form-model.ts';
import { enteredFieldsBehind } from './formula-sources.ts';

export interface FormulaOptions {
  functionOf?: FunctionFinder;
  /** Called when a formula's result is in the model, and before any rule has seen it. */
  onResult?(formula: Formula, result: Value): void;
  /** Called before a field's input is read, when the formulas that govern it have run. It may set that input. */
  beforeReading?(field: FieldModel): void;
  /** Called when a mistake has shown only in running a formula. */
  onMistake?(): void;
}

/**
 * A compute function's dependencies are unknown until it runs. It counts as a cycle after this many more passes than
 * there are formulas.
 */
const SPARE_PASSES = 100;

const CYCLE: Mistake = { text: 'Its compute function is in a cycle: its result changes a value that it reads.' };

/** A formula as a watcher, so that a change reaches just the formulas that read it. */
class Task implements Watcher {
  formula: Formula;
  isDue = true;
  /** Its result is left out of its field, because a wrong answer has made it negative. */
  isWithheld = false;
  /** The definition of its first field when it last ran. */
  definition: FieldDefinition | undefined;

  constructor(formula: Formula) {
    this.formula = formula;
  }

  outdate(): void {
    this.isDue = true;
  }
}

const isRefusedAsNegative = ({ role, fields }: Formula): boolean =>
  role === 'compute' && fields[0]!.reading.failure?.key === 'negative';

const keyOfFormula = ({ role, id }: Formula): string => `${role} ${id}`;

/**
 * Whether the task's last result still holds after the form has changed, so that a new row does not recompute all the
 * others.
 */
const isSameComputation = ({ formula: old, definition }: Task, formula: Formula): boolean =>
  formula.role === 'compute' &&
  old.expression === formula.expression &&
  old.function === formula.function &&
  definition === formula.fields[0]!.definition &&
  old.repeats === undefined &&
  formula.repeats === undefined;

export class Formulas {
  readonly #form: FormModel;
  readonly #options: FormulaOptions;
  #tasks: Task[] = [];

  constructor(form: FormModel, options: FormulaOptions = {}) {
    this.#form = form;
    this.#options = options;
    this.plan();
  }

  /** In running order. */
  get all(): Formula[] {
    return this.#tasks.map(({ formula }) => formula);
  }

  /** Reads the form's definition anew. */
  plan(): void {
    const form = this.#form;
    const gone = new Map(this.#tasks.map((task) => [keyOfFormula(task.formula), task]));
    this.#tasks = planFormulas(form, this.#options.functionOf).map((formula) => {
      const task = gone.get(keyOfFormula(formula));
      if (!task) return new Task(formula);
      gone.delete(keyOfFormula(formula));
      if (!isSameComputation(task, formula)) task.isDue = true;
      else if (formula.function) formula.mistakes = task.formula.mistakes;
      task.formula = formula;
      return task;
    });
    for (const task of gone.values()) {
      form.forget(task);
      if (task.formula.role === 'show-if') form.setCondition(task.formula.id, true, []);
    }
  }

  beforeReading(field: FieldModel): void {
    this.#options.beforeReading?.(field);
  }

  /** Has every formula run again, as when a site has defined a datatype. */
  outdateAll(): void {
    for (const task of this.#tasks) task.outdate();
  }

  /**
   * Runs the formulas that are due. If the model is not live, it stops at an asynchronous check or download, and
   * returns the promise for that.
   */
  runDue(): Promise<unknown> | undefined {
    const waiting = this.#runPasses() ?? this.#reviewNegativeResults();
    return waiting ?? this.#form.readInputs() ?? this.#runPasses(true);
  }

  /**
   * A total that a wrong answer has made negative is left empty, since the visitor cannot correct it there.
   * It comes back when every answer behind it is right, whether or not their values have changed.
   */
  #reviewNegativeResults(): Promise<unknown> | undefined {
    const form = this.#form;
    const negatives = this.#tasks.filter(({ isWithheld, formula }) => isWithheld || isRefusedAsNegative(formula));
    if (negatives.length === 0) return undefined;
    const computes = this.all.filter(({ role }) => role === 'compute');
    const byField = new Map(computes.map((formula) => [formula.fields[0]!, formula]));

    for (const task of negatives) {
      const sources = enteredFieldsBehind(task.formula, form, byField);
      for (const field of sources) field.check();
      const checking = form.isLive ? undefined : form.pendingResults(sources);
      if (checking) return checking;
      const isAnyWrong = sources.some(({ failures }) => failures.length > 0);
      if (isAnyWrong && !task.isWithheld) this.#withhold(task);
      else if (!isAnyWrong && task.isWithheld) this.#run(task);
    }
  }

  #withhold(task: Task): void {
    task.isWithheld = true;
    task.formula.fields[0]!.setComputedText('');
    this.#options.onResult?.(task.formula, null);
  }

  /**
   * Runs formulas until none is due. `skipsWithheld` is for the pass after results were withheld, which must not bring
   * them back.
   */
  #runPasses(skipsWithheld = false): Promise<unknown> | undefined {
    const form = this.#form;
    for (let passes = 0; this.#tasks.some(({ isDue }) => isDue); passes++) {
      for (const task of this.#tasks) {
        const { formula } = task;
        const downloading = this.#needsInputsRead(formula) ? form.readInputs() : undefined;
        if (downloading) return downloading;
        if (skipsWithheld && task.isWithheld) task.isDue = false;
        if (!task.isDue) continue;

        for (const field of formula.metaSources) field.check();
        const checking = form.isLive ? undefined : form.pendingResults(formula.metaSources);
        if (checking) return checking;

        if (formula.function && passes > this.#tasks.length + SPARE_PASSES) {
          formula.mistakes = [CYCLE];
          this.#options.onMistake?.();
          passes = 0;
        }
        this.#run(task);
      }
      const downloading = form.readInputs();
      if (downloading) return downloading;
    }
  }

  /**
   * A condition cannot read a field that it governs, so that field can wait. A select with a condition on each option
   * is then read once, and not once for each.
   */
  #needsInputsRead({ role, fields }: Formula): boolean {
    const { unread } = this.#form.work;
    return !(role === 'show-if' && unread.length === 1 && unread[0] === fields[0]);
  }

  #run(task: Task): void {
    const form = this.#form;
    const { formula } = task;
    const { role, fields, expression } = formula;
    task.isDue = false;
    task.isWithheld = false;
    task.definition = fields[0]?.definition;
    form.forget(task);
    const result = this.#resultOf(task);
    // A condition with a mistake hides nothing and requires nothing, so the form can still be filled in.
    if (role === 'show-if') form.setCondition(formula.id, !expression || isTrue(result), fields);
    else if (role === 'required-if') fields[0]!.setRequiredByCondition(isTrue(result));
    else if (fields[0]!.definition.kind === 'text') fields[0]!.setComputedText(textOfResult(result, fields[0]!));
    this.#options.onResult?.(formula, result);
  }

  #resultOf(task: Task): Value {
    const { formula } = task;
    if (!formula.function || formula.mistakes.length > 0) return evaluate(formula, this.#form, task);
    try {
      return cellOf(formula.function.call(undefined, this.#form.valuesSeenBy(task, formula.fields[0])));
    } catch (error) {
      reportFault(error);
      return null;
    }
  }
}
