import { datatypeOptions } from '../datatype.ts';
import type { FieldSpec } from '../markup/field-spec.ts';
import type { Markup } from '../markup/markup.ts';
import type { Mistake } from '../mistakes.ts';
import { decimalMarkOf, isExact } from '../numbers.ts';
import { keyOf, registry } from '../registry.ts';
import type { RuleUse } from '../rule-list.ts';
import { relativeDay } from '../rules/dates/today.ts';
import { valueOfReference } from './columns.ts';
import type { Expression } from './expression.ts';
import { decimal, fixed } from './fraction.ts';
import type { Finder, Member } from './member.ts';
import { resolve, scaleOf, type Reference } from './operands.ts';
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
  /** The nested repeats that it names, as they were when it was planned. */
  repeats?: Map<string, Reference<Field>>;
  /** Missing when there are mistakes. */
  expression?: Expression;
  mistakes: Mistake[];
}

/** The name of the present day, unless a field has taken it. */
export const TODAY = 'today';

/** `watcher` comes to depend on what is read. A formula with a mistake is empty. */
export function evaluate<Field extends Member, Watcher>(
  { expression, from, fields, choices, repeats }: Formula<Field>,
  finder: Finder<Field, Watcher>,
  watcher?: Watcher,
): Value {
  const lookUp = (name: string): Value => {
    const repeat = repeats?.get(name);
    // A row that is hidden does not count, so the watcher has to hear of that.
    if (repeat && watcher) for (const { spec } of repeat.fields) finder.find(spec.name, '', watcher);
    const reference = repeat ?? resolve(name, from, finder, watcher);
    if (name !== TODAY || reference.fields.length) return valueOfReference(reference, name, from);
    const governed = fields[0] ?? [...choices.keys()][0];
    return textItem(relativeDay(TODAY, governed?.timeZone), 'text');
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

/** What a control of `type` holds for a result. Until the field's datatype has loaded, that is the plain number. */
export function shownText(result: Value, field: Member, type = field.spec.type): string {
  const { locale } = field;
  const spec = { ...field.spec, type };
  const options = datatypeOptions(spec, field);
  const entry = registry.datatypes.get(keyOf(spec.datatype ?? ''));
  const datatype = entry && 'format' in entry && !entry.mistake?.(options) ? entry : undefined;
  const item = result instanceof Map || Array.isArray(result) ? undefined : result;
  const scale = scaleOf(field);
  const wantsNumber = datatype?.numeric || scale !== undefined || spec.type === 'number';
  const amount = (item?.kind === 'number' || wantsNumber) && item?.amount;

  if (amount) {
    const plain = scale === undefined ? decimal(amount, datatype ? CURRENCY_PLACES : 0) : fixed(amount, scale);
    if (!datatype?.numeric) return options.canonical ? plain : plain.replace('.', decimalMarkOf(spec, locale));
    // A number that a double cannot hold goes as text, so that the field refuses it and does not round it.
    if (!options.canonical) return datatype.format(isExact(plain.replace('-', '')) ? +plain : plain, options);
    const parsed = datatype.parse(plain, options);
    return parsed.ok ? parsed.canonical : plain;
  }
  // A text control cannot hold a line break, nor a number control words.
  const text = spec.type === 'number' ? '' : textOf(result).trim();
  const parsed = text && !options.canonical && datatype?.parse(text, options);
  if (parsed && parsed.ok) return datatype!.format(parsed.value, options);
  return spec.type === 'textarea' ? text : text.replace(/[\r\n]+/g, ' ');
}

const REQUIRED: RuleUse = { name: 'required', key: 'required', written: [] };

/** The rules of a field whose `required-if` does or does not hold. */
export function rulesRequiring({ rules }: FieldSpec, required: boolean): RuleUse[] {
  const others = rules.filter((use) => use !== REQUIRED);
  return required ? [REQUIRED, ...others] : others;
}
