// Decides which of a form's checks PHP makes, and names the rest.
import { calendarsOf } from '../../../src/core/datatypes/shared/calendar.ts';
import type { FormulaDefinition, RuleUse, Section } from '../../../src/core/definition/definition.ts';
import type { Formula } from '../../../src/core/expressions/formula.ts';
import { resolve } from '../../../src/core/expressions/operands.ts';
import { planFormulas } from '../../../src/core/expressions/plan.ts';
import { maskOf } from '../../../src/core/mask.ts';
import type { BoundRule } from '../../../src/core/model/bound-rules.ts';
import type { FieldModel } from '../../../src/core/model/field-model.ts';
import type { FormModel } from '../../../src/core/model/form-model.ts';
import { keyOf } from '../../../src/core/names.ts';
import { writtenIdOf } from '../../../src/server/layout.ts';
import { toPcre } from './pcre.ts';

/** As in wordpress/includes/Judge/Model/Datatypes.php. */
const DATATYPES = ['integer', 'decimal', 'currency', 'percent', 'date', 'email'];
/** As in wordpress/includes/Judge/Rules/Rules.php. */
// prettier-ignore
const RULES = [
  'required', 'checked', 'oneOf', 'equal', 'different', 'minItems', 'uniqueItems',
  'files', 'fileSize', 'fileType',
  'length', 'minLength', 'maxLength', 'email', 'url', 'pattern', 'digits', 'digitsBetween',
  'alpha', 'alphanumeric', 'plaintext', 'noHtml', 'password',
  'integer', 'number', 'numeric', 'exactNumber', 'min', 'max', 'range', 'exclusiveMinimum', 'exclusiveMaximum', 'step',
  'date', 'after', 'before', 'weekdays', 'notOn',
];

const DATE_RULES = ['date', 'after', 'before', 'weekdays', 'notOn'];
const BOUND_RULES = ['min', 'max', 'range'];
const ISO_TYPES = ['date', 'month', 'week', 'time', 'datetime-local'];

const FORMULA_NOTES: Record<Formula['role'], string> = {
  compute: 'only the browser works this out, so it is stored as it was sent.',
  'required-if': 'only the browser knows when this is required.',
  'show-if': 'only the browser knows when this, or one of its choices, is shown, so only the browser checks it.',
};

export const comparesDates = ({ name, params }: Pick<BoundRule, 'name' | 'params'>): boolean =>
  DATE_RULES.includes(name) || (BOUND_RULES.includes(name) && typeof (params.min ?? params.max) === 'string');

/** PHP knows only the Gregorian calendar, and a Thai or a Persian date is typed in another. */
function takesDateOfOtherCalendar({ definition, boundRules, locale }: FieldModel): boolean {
  const { kind, type, datatype = '' } = definition;
  if (kind === 'date' || ISO_TYPES.includes(type)) return false;
  return (keyOf(datatype) === 'date' || boundRules.rules.some(comparesDates)) && calendarsOf(locale).length > 1;
}

export class Coverage {
  readonly #model: FormModel;
  readonly #notes = new Set<string>();
  /** PHP keeps their text as it was posted, which may not be their value. */
  readonly #unparsed = new Set<FieldModel>();
  /** PHP cannot tell whether they are shown, or what they should hold. */
  readonly #unchecked = new Set<FieldModel>();
  readonly #browserFormulas = new Set<string>();
  readonly #rules = new Map<FieldModel, BoundRule[]>();

  /** `model` has one row in each repeat. */
  constructor(model: FormModel) {
    this.#model = model;
    for (const field of model.fields) this.#reviewDatatype(field);
    // The formulas are ordered so that each comes after those whose results it reads.
    for (const formula of planFormulas(model)) this.#reviewFormula(formula);
    for (const field of model.fields) this.#rules.set(field, this.#reviewRules(field));
  }

  get notes(): string[] {
    return [...this.#notes];
  }

  reads(field: FieldModel): boolean {
    return !this.#unparsed.has(field);
  }

  checks(field: FieldModel): boolean {
    return !field.isExempt && !this.#unchecked.has(field);
  }

  rulesOf(field: FieldModel): BoundRule[] {
    return this.#rules.get(field)!;
  }

  /** A copy, in which the formulas that PHP must not run have no tree. */
  withoutBrowserFormulas<Part extends Section>(section: Part): Part {
    const pruned = <Written extends FormulaDefinition>(role: Formula['role'], id: string, formula: Written): Written =>
      this.#browserFormulas.has(`${role} ${id}`) ? { ...formula, tree: undefined } : formula;
    return {
      ...section,
      fields: section.fields.map((field) => ({
        ...field,
        compute: field.compute && pruned('compute', field.id, field.compute),
        requiredIf: field.requiredIf && pruned('required-if', field.id, field.requiredIf),
      })),
      conditions: section.conditions.map((condition) => pruned('show-if', condition.id, condition)),
      repeats: section.repeats.map((repeat) => ({ ...repeat, pattern: this.withoutBrowserFormulas(repeat.pattern!) })),
    };
  }

  #note({ definition: { label, name } }: FieldModel, text: string): void {
    this.#notes.add(`“${label || name}”: ${text}`);
  }

  #isUnknown(field: FieldModel): boolean {
    return this.#unparsed.has(field) || this.#unchecked.has(field);
  }

  #reviewDatatype(field: FieldModel): void {
    const { datatype } = field.definition;
    const isCovered = !datatype || DATATYPES.includes(keyOf(datatype));
    if (isCovered && !takesDateOfOtherCalendar(field)) return;
    this.#unparsed.add(field);
    if (field.isExempt) return;
    if (isCovered) this.#note(field, 'only the browser reads a date in this language’s calendar.');
    else this.#note(field, `only the browser checks the datatype “${datatype}”.`);
    if (maskOf(field.definition)) this.#note(field, 'only the browser checks the mask.');
  }

  #reviewFormula({ role, id, from, fields, expression, repeats, metaSources }: Formula): void {
    const names = expression?.names ?? [];
    const sources = names.flatMap((name) => (repeats?.get(name) ?? resolve(name, from, this.#model)).fields);
    const needed = role === 'compute' ? fields.filter((field) => !this.reads(field)) : [];
    if (metaSources.length === 0 && ![...sources, ...needed].some((field) => this.#isUnknown(field))) return;

    this.#browserFormulas.add(`${role} ${writtenIdOf(id)}`);
    for (const field of fields) {
      if (role !== 'required-if') this.#unchecked.add(field);
      this.#note(field, FORMULA_NOTES[role]);
    }
  }

  #canRun({ name, params, other, isBuiltIn }: BoundRule, field: FieldModel): boolean {
    if (!isBuiltIn || !RULES.includes(name)) return false;
    if (name === 'required') return true;
    if (name === 'pattern' && toPcre(String(params.pattern)) === undefined) return false;
    return this.reads(field) && !(other !== undefined && field.find(other).some((each) => this.#isUnknown(each)));
  }

  #reviewRules(field: FieldModel): BoundRule[] {
    const rules = field.boundRules.rules.filter((rule) => !rule.isWarning && this.#canRun(rule, field));
    const isSkipped = (use: RuleUse): boolean => !rules.some((rule) => rule.use === use);
    const skipped = this.checks(field) ? field.definition.rules.filter(isSkipped) : [];
    for (const { name } of skipped) this.#note(field, `only the browser checks the rule “${name}”.`);
    return rules;
  }
}
