// The failures of a comparing rule, such as `min`, when the text is no number or date. The rule's own message would not
// help.
import { exampleDate } from '../../datatypes/date.ts';
import type { FullContext, RuleAnswer, RuleResult } from '../../rule.ts';
import { numberOf } from './number-of.ts';

/** A failure that has the message of another rule, which shows how to write the value. */
export interface Unreadable extends RuleResult {
  wordedAs: 'number' | 'date';
}

export const NOT_A_NUMBER: Unreadable = { valid: false, wordedAs: 'number', params: { example: 12.5 } };

export function notADate(locale: string): Unreadable {
  return { valid: false, wordedAs: 'date', params: { example: exampleDate(locale) } };
}

/** Runs `test` on the number in `text`, and fails if there is none. */
export function testNumber(
  text: string,
  context: FullContext<unknown>,
  test: (amount: number) => RuleAnswer,
): RuleAnswer {
  const amount = numberOf(text, context);
  return Number.isNaN(amount) ? NOT_A_NUMBER : test(amount);
}
