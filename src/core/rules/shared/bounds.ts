// What `min`, `max` and `range` have in common. Each compares numbers, dates and times, or lengths.
import { showDate } from '../../datatypes/date.ts';
import type { Rule } from '../../rule.ts';
import { numberOf } from './number-of.ts';
import { graphemeCount } from './graphemes.ts';
import { areComparable, compareMoments, isMoment, isTimeOfDay, looksLikeIsoDate, momentOf } from './moments.ts';
import { isWithin, isWrittenNumber, numberParameters, type Bounds } from './parameters.ts';
import { isRelativeDay, relativeDay } from './today.ts';
import { testNumber, notADate } from './unreadable.ts';

type BoundName = keyof Bounds;
type MomentBounds = Partial<Record<BoundName, string>>;

function satisfiesBound(moment: string | undefined, name: BoundName, bound: string): boolean {
  if (!moment || !areComparable(moment, bound)) return false;
  const order = compareMoments(moment, bound);
  return name === 'min' ? order >= 0 : order <= 0;
}

/** Such as from 22:00 to 06:00. */
function runsOverMidnight([first, second]: string[]): boolean {
  return first !== undefined && second !== undefined && isTimeOfDay(first) && first > second;
}

function momentBoundsRule(names: BoundName[]): Rule<MomentBounds> {
  return {
    read(written) {
      if (written.length !== names.length || !written.every((bound) => isMoment(bound) || isRelativeDay(bound))) {
        return `takes numbers, or dates like 2030-12-31 or today, for “${names.join()}”`;
      }
      return Object.fromEntries(names.map((name, index) => [name, written[index]]));
    },
    validate(text, { params, scope: { locale, timeZone } }) {
      const moment = momentOf(text, locale);
      const bounds = names.map((name) => {
        const written = params[name]!;
        return isMoment(written) ? written : relativeDay(written, timeZone);
      });
      if (!moment && bounds.every(looksLikeIsoDate)) return notADate(locale);
      const isSatisfied = (name: BoundName, index: number) => satisfiesBound(moment, name, bounds[index]!);
      const valid = runsOverMidnight(bounds) ? names.some(isSatisfied) : names.every(isSatisfied);
      if (valid) return true;

      const shown = Object.fromEntries(names.map((name, index) => [name, showDate(bounds[index]!, locale)]));
      return { valid: false, key: 'date', params: shown };
    },
  };
}

/** In `data-validation`, a text that is not a number is measured by its length. */
function amountOrLengthRule(names: BoundName[]): Rule<Bounds> {
  return {
    read: numberParameters(names),
    validate(text, context) {
      const amount = numberOf(text, context);
      if (!Number.isNaN(amount)) return isWithin(amount, context.params);
      return { valid: isWithin(graphemeCount(text), context.params), key: 'length' };
    },
  };
}

/** A rule whose parameters are the bounds with these names. */
export function boundsRule(...names: BoundName[]): Rule<Bounds> {
  const forMoments = momentBoundsRule(names);
  const forAmountOrLength = amountOrLengthRule(names);
  return {
    variant({ written, measuresText }) {
      if (!written.every(isWrittenNumber)) return forMoments;
      return measuresText ? forAmountOrLength : undefined;
    },
    read: numberParameters(names),
    validate: (text, context) => testNumber(text, context, (amount) => isWithin(amount, context.params)),
  };
}
