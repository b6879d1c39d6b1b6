// Lists a form's formulas, finds the author's mistakes in them, and puts them in the order of their dependencies.
import type { FormulaDefinition } from '../definition/definition.ts';
import { addToList, getOrCreate } from '../maps.ts';
import type { FieldModel } from '../model/field-model.ts';
import type { FormModel } from '../model/form-model.ts';
import { pathOf } from '../names.ts';
import { groupCycles } from './cycles.ts';
import { expressionOf, parseExpression } from './expression.ts';
import { addMistake, cycleAmong, unknownData, unknownName } from './formula-mistakes.ts';
import { TODAY, type ComputeFunction, type Formula } from './formula.ts';
import { NestedRepeats } from './nested-repeats.ts';
import { readsMeta, resolve, type Reference } from './operands.ts';

/** Gives the function that a script has set in place of a field's `compute` expression. */
export type FunctionFinder = (field: FieldModel) => ComputeFunction | undefined;

/**
 * A formula needs lists of fields, a list needs its fields, and a field needs the formulas that govern it.
 * Rows that read the same list share it, so the number of links grows no faster than the form.
 */
type Node = Formula | FieldModel | readonly Node[];

const isFormula = (node: Node): node is Formula => 'role' in node;
const isField = (node: Node): node is FieldModel => 'reading' in node;

function newFormula(role: Formula['role'], id: string, from: string, { source, tree }: FormulaDefinition): Formula {
  return { role, id, from, source, tree, fields: [], metaSources: [], mistakes: [] };
}

/** In the order of the fields that they govern. Conditions that govern none come last. */
function listFormulas(form: FormModel, functionOf?: FunctionFinder): Formula[] {
  const conditions = new Map<string, Formula>();
  for (const condition of form.definition.conditions) {
    const { id, field, row } = condition;
    conditions.set(id, newFormula('show-if', id, field ?? (row ? `${row}[_]` : ''), condition));
  }

  const formulas = new Set<Formula>();
  for (const field of form.fields) {
    const { id, name, compute, requiredIf, choices = [] } = field.definition;
    if (compute)
      formulas.add({ ...newFormula('compute', id, name, compute), fields: [field], function: functionOf?.(field) });
    if (requiredIf) formulas.add({ ...newFormula('required-if', id, name, requiredIf), fields: [field] });
    for (const conditionId of new Set([field.definition, ...choices].flatMap((each) => each.conditions))) {
      const condition = conditions.get(conditionId);
      condition?.fields.push(field);
      if (condition) formulas.add(condition);
    }
  }
  return [...new Set([...formulas, ...conditions.values()])];
}

class Planner {
  readonly #form: FormModel;
  readonly #formulas: Formula[];
  readonly #needs = new Map<Node, Node[]>();
  readonly #conditionsByFields = new Map<readonly FieldModel[], Formula[]>();
  /** The repeats that have no rows just now. The names in them cannot be checked. */
  readonly #emptyRepeats: Set<string | undefined>;
  #nestedRepeats?: NestedRepeats;

  constructor(form: FormModel, formulas: Formula[]) {
    this.#form = form;
    this.#formulas = formulas;
    const empty = form.definition.repeats.filter(({ rowCount }) => rowCount === 0);
    this.#emptyRepeats = new Set(empty.map(({ name }) => pathOf(name).at(-1)));
  }

  inOrder(): Formula[] {
    for (const formula of this.#formulas) this.#read(formula);
    const needsOf = (node: Node): readonly Node[] => (Array.isArray(node) ? node : (this.#needs.get(node) ?? []));
    return groupCycles<Node>(this.#formulas, needsOf).flatMap((group) => {
      const formulas = group.filter(isFormula);
      const cycle = group.length > 1 ? cycleAmong(group.filter(isField)) : undefined;
      if (cycle) for (const formula of formulas) addMistake(formula, cycle);
      return formulas;
    });
  }

  #read(formula: Formula): void {
    const { role, fields, source, tree } = formula;
    if (role !== 'required-if') for (const field of fields) addToList<Node, Node>(this.#needs, field, formula);
    if (formula.function) return;

    const parsed = tree ? expressionOf(tree) : parseExpression(source);
    if (!('names' in parsed)) {
      addMistake(formula, parsed);
      return;
    }
    formula.expression = parsed;
    if (role === 'compute' && fields[0]!.definition.kind !== 'text') {
      addMistake(formula, { text: 'needs a field with one text control to fill.' });
    }
    for (const name of parsed.names) this.#link(formula, name);
  }

  #link(formula: Formula, name: string): void {
    const reference = this.#resolve(formula, name);
    const { fields } = reference;
    // A count of rows depends only on the conditions that hide rows. Linking it to their fields would make a false
    // cycle when a row uses the count.
    const countsRows = reference.rowDepth !== undefined && formula.role === 'compute';
    addToList<Node, Node>(this.#needs, formula, countsRows ? this.#conditionsHiding(fields) : fields);
    if (readsMeta(reference)) formula.metaSources = formula.metaSources.concat(fields);

    const isUnknown =
      fields.length === 0 &&
      name !== TODAY &&
      !reference.isInOtherRows &&
      !pathOf(name).some((step) => this.#emptyRepeats.has(step));
    const mistake = isUnknown ? unknownName(name, formula.from, this.#form) : unknownData(name, reference);
    if (mistake) addMistake(formula, mistake);
  }

  #resolve(formula: Formula, name: string): Reference {
    const reference = resolve(name, formula.from, this.#form);
    if (reference.fields.length > 0 || reference.isInOtherRows) return reference;
    this.#nestedRepeats ??= new NestedRepeats(this.#form.fields);
    const repeat = this.#nestedRepeats.find(name, formula.from);
    if (repeat) (formula.repeats ??= new Map()).set(name, repeat);
    return repeat ?? reference;
  }

  #conditionsHiding(fields: readonly FieldModel[]): Formula[] {
    return getOrCreate(this.#conditionsByFields, fields, () => {
      const ids = new Set(fields.flatMap(({ definition }) => definition.conditions));
      return this.#formulas.filter(({ role, id }) => role === 'show-if' && ids.has(id));
    });
  }
}

/** The form's formulas, each after those whose results it reads. */
export function planFormulas(form: FormModel, functionOf?: FunctionFinder): Formula[] {
  return new Planner(form, listFormulas(form, functionOf)).inOrder();
}
