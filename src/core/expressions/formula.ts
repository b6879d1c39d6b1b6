import { datatypeOptions } from '../datatype.ts';
import type { FieldSpec } from '../markup/field-spec.ts';
import type { Markup } from '../markup/markup.ts';
import type { Mistake } from '../mistakes.ts';
import { separatorsOf } from '../numbers.ts';
import { keyOf, registry } from '../registry.ts';
import type { RuleUse } from '../rule-list.ts';
import type { Expression } from './expression.ts';
import { decimal, fixed } from './fraction.ts';
import type { Finder, Member } from './member.ts';
import { resolve, scaleOf, valueOfReference } from './operands.ts';
import { isTrue, textItem, textOf, type Value } from './value.ts';

/** One expression in its place in a form. */
export interface Formula<Field> {
  role: 'compute' | 'show-if' | 'required-if';
  source: string;
  /** Where it is written. */
  element: Markup;
  /** Names are looked up as from a field of this name, so in its row first. */
  from: string;
  /** The field that it computes or requires, or those that it hides. */
  fields: Field[];
  /** The options, radio buttons and checkboxes that it hides, in fields that stay. */
  choices: Map<Field, Markup[]>;
  /** Missing when there are mistakes. */
  expression?: Expression;
  mistakes: Mistake[];
}

/** The name of the present day, unless a field has taken it. */
export const TODAY = 'today';

function today(timeZone?: string): Value {
  const format = new Intl.DateTimeFormat('en', { timeZone, year: 'numeric', month: '2-digit', day: '2-digit' });
  const parts = Object.fromEntries(format.formatToParts().map(({ type, value }) => [type, value]));
  return textItem(`${parts.year}-${parts.month}-${parts.day}`, 'text');
}

/** `watcher` comes to depend on what is read. A formula with a mistake is empty. */
export function evaluate<Field extends Member, Watcher>(
  { expression, from, fields, choices }: Formula<Field>,
  finder: Finder<Field, Watcher>,
  watcher?: Watcher,
): Value {
  const lookUp = (name: string): Value => {
    const reference = resolve(name, from, finder, watcher);
    if (name === TODAY && !reference.fields.length) return today([...fields, ...choices.keys()][0]?.timeZone);
    return valueOfReference(reference, name, from);
  };
  return expression?.evaluate(lookUp) ?? null;
}

/** A condition with a mistake hides nothing and requires nothing, so the form can still be filled in. */
export function holds<Field extends Member, Watcher>(
  formula: Formula<Field>,
  finder: Finder<Field, Watcher>,
  watcher?: Watcher,
): boolean {
  return formula.expression ? isTrue(evaluate(formula, finder, watcher)) : formula.role === 'show-if';
}

/** The most decimal places that any currency has. Fewer would round money before its datatype does. */
const CURRENCY_PLACES = 4;

/** What a computed field shows for a result. Until its datatype has loaded, that is the plain number. */
export function shownText(result: Value, field: Member): string {
  const { spec, locale } = field;
  const entry = spec.datatype ? registry.datatypes.get(keyOf(spec.datatype)) : undefined;
  const datatype = entry && 'format' in entry ? entry : undefined;
  const options = datatypeOptions(spec, field);
  const item = result instanceof Map || Array.isArray(result) ? undefined : result;
  const scale = scaleOf(field);
  const wantsNumber = datatype?.numeric || scale !== undefined || spec.type === 'number';
  const amount = (item?.kind === 'number' || wantsNumber) && item?.amount;

  if (!amount) {
    // A text control cannot hold a line break.
    const text = textOf(result)
      .trim()
      .replace(/[\r\n]+/g, spec.type === 'textarea' ? '\n' : ' ');
    if (spec.type === 'number') return '';
    const parsed = text && !datatype?.numeric && datatype?.parse(text, options);
    return parsed && parsed.ok && spec.type === 'text' ? datatype!.format(parsed.value, options) : text;
  }
  const plain = scale === undefined ? decimal(amount, datatype ? CURRENCY_PLACES : 0) : fixed(amount, scale);
  if (spec.type === 'number' || (spec.type === 'hidden' && !spec.datatype)) return plain;
  // A double may not hold it, and the datatypes read text exactly.
  if (datatype?.numeric) return datatype.format(`${+plain}` === decimal(amount, scale) ? +plain : plain, options);
  return plain.replace('.', separatorsOf(locale).decimal);
}

const REQUIRED: RuleUse = { name: 'required', key: 'required', written: [] };

/** The rules of a field whose `required-if` does or does not hold. */
export function rulesRequiring({ rules }: FieldSpec, required: boolean): RuleUse[] {
  const others = rules.filter((use) => use !== REQUIRED);
  return required ? [REQUIRED, ...others] : others;
}
