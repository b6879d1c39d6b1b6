import { showDate } from '../datatypes/date.ts';
import { isRealDate } from '../html-moments.ts';
import type { Rule } from '../rule.ts';
import { dayOf } from './shared/moments.ts';
import { isRelativeDay, relativeDay } from './shared/today.ts';
import { notADate } from './shared/unreadable.ts';

/** Both ends are closed days. They are the same for a single day. */
type Period = [from: string, to: string];

const TAKES = 'takes dates like 2030-12-25 and periods like 2030-08-01..2030-08-14, with the earlier day first';

/**
 * Reads a day or a period. A period with one fixed end and one relative to today may become empty in time, which is no
 * mistake.
 */
function periodIn(written: string): Period | undefined {
  const ends = written.split('..').map((end) => end.trim());
  if (ends.length > 2 || !ends.every((end) => isRealDate(end) || isRelativeDay(end))) return undefined;
  const [from = '', to = from] = ends;
  const isBackwards = ends.every(isRealDate)
    ? from > to
    : ends.every(isRelativeDay) && relativeDay(from) > relativeDay(to);
  return isBackwards ? undefined : [from, to];
}

export const notOn: Rule<{ periods: Period[] }> = {
  messages: {
    notOn: '{date} is not available. Enter another date',
    'notOn.period': 'The days from {from} to {to} are not available. Enter another date',
  },
  // A template that lists bookings may leave a comma at the end, or have none to list.
  read(written) {
    if (written.length === 0) return TAKES;
    const periods: Period[] = [];
    for (const each of written.filter(Boolean)) {
      const period = periodIn(each);
      if (!period) return written.length > 1 ? `${TAKES} (not “${each}”)` : TAKES;
      periods.push(period);
    }
    return { periods };
  },
  validate(text, { params, scope: { locale, timeZone } }) {
    const day = dayOf(text, locale);
    if (!day) return notADate(locale);
    const isoOf = (end: string): string => (/^\d/.test(end) ? end : relativeDay(end, timeZone));
    const period = params.periods.find(([from, to]) => isoOf(from) <= day && day <= isoOf(to));
    if (!period) return true;

    const [from, to] = period.map((end) => showDate(isoOf(end), locale));
    return { valid: false, key: from === to ? undefined : 'period', params: { date: showDate(day, locale), from, to } };
  },
};
