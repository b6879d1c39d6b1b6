import { set, type Tag } from '../../markup/tree.ts';

/** `yes` and `no` ask whether a box is ticked or a field is filled in. The others are the words of an expression. */
export type Test = 'is' | 'isnt' | 'has' | 'gt' | 'gte' | 'lt' | 'lte' | 'yes' | 'no';

export interface Term {
  name: string;
  test: Test;
  value: string;
  /** The value is written as a number, with no quotes. */
  isNumber?: boolean;
}

export interface Condition {
  /** `and` asks for all of the terms, and `or` for any. */
  joiner: 'and' | 'or';
  terms: Term[];
}

export const CONDITION_ATTRIBUTES = ['show-if', 'data-show-if', 'required-if'] as const;
export type ConditionAttribute = (typeof CONDITION_ATTRIBUTES)[number];

/** A pattern for a field's name in an expression, such as `rows.ticket.price`. */
export const NAME = String.raw`[\p{L}_][\p{L}\p{M}\p{N}_.-]*`;
const VALUE = String.raw`'(?<text>(?:[^'\\]|\\.)*)'|(?<number>-?[\d.]+)`;
const COMPARISON = String.raw`(?<name>${NAME}) (?<test>is|isnt|has|gte?|lte?) (?:${VALUE})`;
const TERM = new RegExp(
  String.raw`(?:${COMPARISON}|(?<not>not )?(?<flag>${NAME}))(?: (?<joiner>and|or) (?!$)|$)`,
  'guy',
);

function termFrom({ name, test, text, number, not, flag }: Record<string, string | undefined>): Term {
  if (flag) return { name: flag, test: not ? 'no' : 'yes', value: '' };
  const value = number ?? text!.replace(/\\(.)/g, '$1');
  return { name: name!, test: test as Test, value, isNumber: number !== undefined };
}

/** Parses a condition. Returns undefined unless it is simple terms that are all joined by `and`, or all by `or`. */
export function conditionOf(target: Tag, attribute: ConditionAttribute = 'show-if'): Condition | undefined {
  const expression = target.attributes[attribute] ?? '';
  const matches = [...expression.matchAll(TERM)];
  const joiners = new Set(matches.flatMap(({ groups }) => groups!.joiner ?? []));
  if (matches.map(([text]) => text).join('') !== expression || joiners.size > 1) return undefined;
  return { joiner: joiners.has('or') ? 'or' : 'and', terms: matches.map(({ groups }) => termFrom(groups!)) };
}

function expressionOf({ name, test, value, isNumber }: Term): string {
  if (test === 'yes') return name;
  if (test === 'no') return `not ${name}`;
  const isBare = isNumber && /^-?[\d.]+$/.test(value);
  return `${name} ${test} ${isBare ? value : `'${value.replace(/['‘’\\]/g, '\\$&')}'`}`;
}

export function setCondition(
  target: Tag,
  { joiner, terms }: Condition,
  attribute: ConditionAttribute = 'show-if',
): void {
  set(target, { [attribute]: terms.map(expressionOf).join(` ${joiner} `) });
}
