// `min`, `max` and `range`, when what they are given is not a number.
import { showDate } from '../../datatypes/dates/date.ts';
import type { Rule } from '../../rule.ts';
import { areComparable, compare, isMoment, momentOf } from './moments.ts';
import { isRelativeDay, relativeDay } from './today.ts';

type Name = 'min' | 'max';

const boundsRule = (...names: Name[]): Rule<Partial<Record<Name, string>>> => ({
  read: (written) =>
    written.length === names.length && written.every((bound) => isMoment(bound) || isRelativeDay(bound))
      ? Object.fromEntries(written.map((bound, at) => [names[at], bound]))
      : `takes numbers, or dates like 2030-12-31 or today, for “${names}”`,
  validate(text, { params, scope: { locale, timeZone } }) {
    const own = momentOf(text, locale);
    const bounds = names
      .map((name) => params[name]!)
      .map((each) => (isMoment(each) ? each : relativeDay(each, timeZone)));
    const kept = bounds.map(
      (bound, at) => !!own && areComparable(own, bound) && compare(own, bound) !== (names[at] === 'min' ? -1 : 1),
    );
    const overnight = /^\d\d:/.test(bounds[0]!) && bounds[0]! > bounds[1]!;
    if (overnight ? kept.some(Boolean) : kept.every(Boolean)) return true;
    const shown = bounds.map((bound, at) => [names[at], showDate(bound, locale)]);
    return { valid: false, key: 'date', params: Object.fromEntries(shown) };
  },
});

export const min = boundsRule('min');
export const max = boundsRule('max');
export const range = boundsRule('min', 'max');
