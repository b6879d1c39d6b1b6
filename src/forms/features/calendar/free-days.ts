// Finds the days that a field's rules accept.
import type { RuleUse } from '../../../core/definition/definition.ts';
import type { FieldModel } from '../../../core/model/field-model.ts';
import { RuleRun } from '../../../core/model/rule-run.ts';
import { readTypedValue } from '../../../core/model/typed-value.ts';
import { dayOf } from '../../../core/rules/shared/moments.ts';
import { dateLimitsOf } from '../picker-limits/date-limits.ts';
import { dayAt, FIRST_DAY, isoOf, LAST_DAY, type Day } from './days.ts';

/** How far to look for a free day, in each direction. */
const SEARCHED_DAYS = 3 * 366;

/** A site's rules that have answered with a promise, though they were not defined as `async`. */
const slowRules = new WeakSet<RuleUse>();

/** Runs the field's synchronous rules on a day. Asynchronous rules and warnings run only when the day is chosen. */
export function isFree(field: FieldModel, day: Day): boolean {
  if (day < FIRST_DAY || day > LAST_DAY) return false;
  if (field.skipped) return true;
  const { definition, boundRules } = field;
  const reading = readTypedValue(definition, { entries: [isoOf(day)] }, boundRules, field);
  return boundRules.rules.every((rule) => {
    if (rule.isWarning || rule.isAsync || slowRules.has(rule.use)) return true;
    const run = new RuleRun([rule], definition, reading, field, 0);
    if (run.pending) slowRules.add(rule.use);
    run.stop();
    // A check that could not be made has not refused the day.
    return run.failures.every(({ retry }) => retry);
  });
}

/** The days that the calendar can show. If the field's bounds leave none, it shows all. */
export function dayRangeOf(field: FieldModel): { first: Day; last: Day } {
  const { min, max } = dateLimitsOf(field);
  const first = Math.max(dayAt(min), FIRST_DAY);
  const last = Math.min(dayAt(max), LAST_DAY);
  return first <= last ? { first, last } : { first: FIRST_DAY, last: LAST_DAY };
}

export function clampToRange(field: FieldModel, day: Day): Day {
  const { first, last } = dayRangeOf(field);
  return Math.min(Math.max(day, first), last);
}

/** The first free day from `wanted` on, or else the last before it. */
export function freeDayNear(field: FieldModel, wanted: Day): Day {
  const { first, last } = dayRangeOf(field);
  const start = clampToRange(field, wanted);
  for (let day = start; day <= Math.min(last, start + SEARCHED_DAYS); day++) if (isFree(field, day)) return day;
  for (let day = start - 1; day >= Math.max(first, start - SEARCHED_DAYS); day--) if (isFree(field, day)) return day;
  return start;
}

export function dayIn({ reading, locale }: FieldModel): Day | undefined {
  const iso = dayOf(reading.text, locale);
  return iso === undefined ? undefined : dayAt(Date.parse(iso));
}

/** The date of the field that this one must come after or before, such as the arrival of a departure. */
export function otherEndOf(field: FieldModel): { day: Day; label: string } | undefined {
  for (const { name, other: otherName } of field.boundRules.rules) {
    if (otherName === undefined || (name !== 'after' && name !== 'before')) continue;
    const [other] = field.find(otherName);
    const day = other && !other.hidden ? dayIn(other) : undefined;
    if (other && day !== undefined) return { day, label: other.definition.label };
  }
}
