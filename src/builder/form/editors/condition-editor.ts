import { html, nothing } from 'lit';
import { choicesOf } from '../design/choices.ts';
import {
  conditionOf,
  setCondition,
  type Condition,
  type ConditionAttribute,
  type Term,
  type Test,
} from '../design/conditions.ts';
import { controlOf, fieldsIn, labelOf, nameOf } from '../design/field.ts';
import { kindOf } from '../design/kinds.ts';
import { dependsOn, isPlainName, referenceTo } from '../design/references.ts';
import { clearRefusals } from '../design/refusals.ts';
import { isRequired } from '../design/required.ts';
import { contains, has, type Tag } from '../../markup/tree.ts';
import { button, menu, removeButton, type Options } from '../../widgets/controls.ts';
import { textBox } from '../../widgets/text-box.ts';
import { attributeBox } from './attribute-controls.ts';
import { asNumber, settingBox } from './setting-box.ts';
import type { Bench } from './work.ts';

const WORDS: Record<Test, string> = {
  is: 'is',
  isnt: 'is not',
  has: 'includes',
  gt: 'is more than',
  gte: 'is at least',
  lt: 'is less than',
  lte: 'is at most',
  yes: 'is filled in',
  no: 'is empty',
};
const TICK_WORDS: Partial<Record<Test, string>> = { yes: 'is ticked', no: 'is not ticked' };
const ORDERINGS: Test[] = ['gt', 'gte', 'lt', 'lte'];

const JOINERS: Options<Condition['joiner']> = [
  ['and', 'All of these'],
  ['or', 'Any of these'],
];

const holdsNumber = (source: Tag): boolean => ['number', 'money', 'total'].includes(kindOf(source));

function testsFor(source: Tag): Test[] {
  const kind = kindOf(source);
  const choices = choicesOf(source);
  if (kind === 'checkbox') return ['yes', 'no'];
  if (kind === 'boxes' || has(controlOf(source), 'multiple')) return ['has'];
  if (holdsNumber(source)) return [...ORDERINGS, 'is', 'isnt'];
  if (choices.length > 0 && choices.every(({ value }) => /^\d+$/.test(value))) return ['is', 'isnt', ...ORDERINGS];
  return choices.length > 0 ? ['is', 'isnt', 'yes', 'no'] : ['is', 'isnt', 'has', 'yes', 'no'];
}

function termFor(source: Tag, name: string, test = testsFor(source)[0]!, value = ''): Term {
  const first = choicesOf(source)[0]?.value ?? (holdsNumber(source) ? '0' : '');
  return { name, test, value: value || first, isNumber: holdsNumber(source) || ORDERINGS.includes(test) };
}

/** Edits one condition of one tag. */
class ConditionEditor {
  readonly #bench: Bench;
  readonly #target: Tag;
  readonly #attribute: ConditionAttribute;
  /** The fields that the condition can ask about, by the name that it would give them. */
  readonly #sources: Map<string, Tag>;

  constructor(bench: Bench, target: Tag, attribute: ConditionAttribute) {
    const { design } = bench.work;
    // Being required does not change an answer, so two fields may each ask about the other.
    const isCircular = (field: Tag) =>
      attribute === 'required-if' ? contains(target, field) : dependsOn(design, field, target);
    const sources = fieldsIn(design).filter(
      (field) => isPlainName(nameOf(field)) && !['file', 'password'].includes(kindOf(field)) && !isCircular(field),
    );
    this.#bench = bench;
    this.#target = target;
    this.#attribute = attribute;
    this.#sources = new Map(sources.map((field) => [referenceTo(design, field, target), field]));
  }

  /** `noCondition` is the text of the option that removes the condition. */
  render(label: string, noCondition: string): unknown {
    const condition = conditionOf(this.#target, this.#attribute);
    if (!condition?.terms.every(({ name }) => this.#sources.has(name))) {
      return attributeBox(this.#bench, this.#target, this.#attribute, `${label} only if`);
    }
    if (this.#sources.size === 0) return nothing;

    const { terms } = condition;
    const chooseFirst = (name: string) =>
      this.#restructure({ ...condition, terms: name ? [this.#firstTerm(name), ...terms.slice(1)] : [] });
    const firstOptions: Options = [['', noCondition], ...this.#options('Only if ')];
    const add = () => {
      this.#restructure({ ...condition, terms: [...terms, this.#firstTerm([...this.#sources.keys()][0]!)] });
      void this.#bench.focus(`#${this.#attribute}-${terms.length} select`);
    };
    const join = (joiner: Condition['joiner']) => this.#restructure({ terms, joiner });
    return html`<div class="stack ${terms.length > 0 ? 'condition' : ''}" role="group" aria-label="${label}: when">
      <div class="line" id="${this.#attribute}-0">
        ${menu(label, terms[0]?.name ?? '', firstOptions, chooseFirst)}
        ${terms.length > 0 ? this.#comparison(condition, 0) : nothing}
      </div>
      ${terms.slice(1).map((_, at) => this.#furtherTerm(condition, at + 1))}
      ${
        terms.length > 0
          ? html`<div class="line ends">
              ${button('Add a condition', add, { icon: 'add', id: `add-${this.#attribute}` })}
              ${terms.length > 1 ? menu('Which must be true', condition.joiner, JOINERS, join) : nothing}
            </div>`
          : nothing
      }
    </div>`;
  }

  #options(prefix = ''): Options {
    return [...this.#sources].map(([name, field]) => [name, `${prefix}“${labelOf(this.#bench.work.design, field)}”`]);
  }

  #firstTerm(name: string): Term {
    return termFor(this.#sources.get(name)!, name);
  }

  /** Sets the condition after a change that may remove boxes, and clears any invalid text that they held. */
  #restructure(condition: Condition): void {
    this.#bench.edit(() => {
      setCondition(this.#target, condition, this.#attribute);
      clearRefusals(this.#target, this.#attribute);
    });
  }

  #furtherTerm(condition: Condition, at: number): unknown {
    const { terms, joiner } = condition;
    const choose = (name: string) => this.#restructure({ joiner, terms: terms.with(at, this.#firstTerm(name)) });
    const remove = () => {
      this.#restructure({ joiner, terms: terms.toSpliced(at, 1) });
      void this.#bench.focus(`#add-${this.#attribute}`);
    };
    return html`<div class="line" id="${this.#attribute}-${at}" role="group" aria-label="Condition ${at + 1}">
      ${menu(joiner === 'and' ? 'And if' : 'Or if', terms[at]!.name, this.#options(), choose)}
      ${this.#comparison(condition, at)} ${removeButton(`condition ${at + 1}`, remove)}
    </div>`;
  }

  #comparison(condition: Condition, at: number): unknown {
    const term = condition.terms[at]!;
    const source = this.#sources.get(term.name)!;
    const words = (test: Test) => (kindOf(source) === 'checkbox' && TICK_WORDS[test]) || WORDS[test];
    const tests = [...new Set([...testsFor(source), term.test])].map((test) => [test, words(test)] as const);
    const chooseTest = (test: Test) =>
      this.#restructure({
        ...condition,
        terms: condition.terms.with(at, termFor(source, term.name, test, term.value)),
      });
    return html`${menu('Test', term.test, tests, chooseTest)}${this.#answer(condition, at, source)}`;
  }

  #answer(condition: Condition, at: number, source: Tag): unknown {
    const term = condition.terms[at]!;
    if (term.test === 'yes' || term.test === 'no') return nothing;
    const apply = (value: string) =>
      setCondition(
        this.#target,
        { ...condition, terms: condition.terms.with(at, { ...term, value }) },
        this.#attribute,
      );
    const change = (value: string) => this.#bench.edit(() => apply(value));
    const choices: Options = choicesOf(source).map(({ value, words }) => [value, words]);
    if (choices.length > 0) return menu('Answer', term.value, choices, change);
    if (!term.isNumber) return textBox('Answer', term.value, change);
    const key = `${this.#attribute} ${at}`;
    return settingBox(this.#bench, {
      owner: this.#target,
      key,
      label: 'Amount',
      value: term.value,
      read: asNumber,
      apply,
    });
  }
}

export const conditionEditor = (bench: Bench, target: Tag, attribute: ConditionAttribute, label: string): unknown =>
  new ConditionEditor(bench, target, attribute).render(label, 'Always');

export function requiredIfEditor(bench: Bench, field: Tag): unknown {
  if (isRequired(field) && !has(field, 'required-if')) return nothing;
  return new ConditionEditor(bench, field, 'required-if').render('Require an answer', 'Never');
}
