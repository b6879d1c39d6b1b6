import { exampleDate, showDate } from '../../datatypes/dates/date.ts';
import type { Reading } from '../../reading.ts';
import type { Rule } from '../../rule.ts';
import { areComparable, compare, isMoment, momentOf } from './moments.ts';
import { isRelativeDay, relativeDay } from './today.ts';

const isDay = (written: string): boolean => /^\d{4}-\d\d-\d\d$|^today *(?:[-+] *\d|$)/i.test(written);
const numberOf = ({ value }: Reading): number => (typeof value === 'number' ? value : NaN);

const orderRule = (sign: 1 | -1): Rule<{ other: string }> => ({
  read: ([other, surplus]) =>
    other && !surplus && (!isDay(other) || isMoment(other) || isRelativeDay(other))
      ? { other }
      : 'takes the name of a field, a date like 2030-12-31, today or today-18y',
  refersTo: ({ other }) => (isDay(other) ? undefined : other),
  validate(text, { params: { other }, reading, scope }) {
    const { locale } = scope;
    const peer = isDay(other) ? undefined : scope.find(other)[0]!;
    const label = peer && (peer.spec.label || peer.spec.name);
    if (peer?.hidden) return true;
    if (peer && typeof reading.value === 'number') {
      const wrong = (reading.value - numberOf(peer.verdict.reading)) * sign <= 0;
      return !wrong || { valid: false, key: 'number', params: { other: label } };
    }

    const own = momentOf(text, locale);
    const day = !peer && (isRelativeDay(other) ? relativeDay(other, scope.timeZone) : other);
    // Another field that is empty or wrong has its own message.
    const bound = day || momentOf(peer!.verdict.reading.text, locale);
    if (!own || (bound && !areComparable(own, bound)))
      return { valid: false, key: 'unread', params: { example: exampleDate(locale) } };
    if (!bound || compare(own, bound) === sign) return true;
    return {
      valid: false,
      key: own.includes(':') && peer ? 'time' : undefined,
      params: { other: label ?? showDate(bound, locale) },
    };
  },
});

export const after = orderRule(1);
export const before = orderRule(-1);
