import { orEnglish } from '../conventions.ts';
import { remember } from '../remember.ts';
import type { Rule } from '../rule.ts';
import { dayOf } from './shared/moments.ts';
import { notADate } from './shared/unreadable.ts';

/** In the order of `getUTCDay`. */
const NAMES = ['sunday', 'monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday'];

const nameWriterOf = remember(
  (locale) => new Intl.DateTimeFormat(orEnglish(locale), { weekday: 'long', timeZone: 'UTC' }),
);
const listWriterOf = remember((locale) => new Intl.ListFormat(orEnglish(locale), { type: 'disjunction' }));

/** Reads a name or its first letters, as in `Tuesdays`, `tues.` or `tu`. It is -1 for any other text. */
function weekdayNamed(written: string): number {
  const start = written
    .trim()
    .toLowerCase()
    .replace(/s?\.?$/, '');
  return start.length < 2 ? -1 : NAMES.findIndex((name) => name.startsWith(start));
}

/** Reads `mon`, or a run such as `fri..sun` or `mon-fri`. */
function weekdaysIn(written: string): number[] | undefined {
  const ends = written.split(/\.\.|[-–]/).map(weekdayNamed);
  if (ends.length > 2 || ends.includes(-1)) return undefined;
  const first = ends[0]!;
  const length = ((ends.at(-1)! - first + 7) % 7) + 1;
  return Array.from({ length }, (_, index) => (first + index) % 7);
}

export function showWeekdays(days: number[], locale: string): string {
  // 1 January 2023 was a Sunday.
  return listWriterOf(locale).format(days.map((day) => nameWriterOf(locale).format(Date.UTC(2023, 0, 1 + day))));
}

export const weekdays: Rule<{ days: number[] }> = {
  messages: { weekdays: 'Enter a date that falls on a {days}' },
  read(written) {
    const runs = written.filter(Boolean).map(weekdaysIn);
    if (runs.length === 0 || !runs.every((run) => run !== undefined)) return 'takes days like mon,tue or mon..fri';
    return { days: [...new Set(runs.flat())] };
  },
  validate(text, { params, scope: { locale } }) {
    const day = dayOf(text, locale);
    if (!day) return notADate(locale);
    if (params.days.includes(new Date(day).getUTCDay())) return true;
    return { valid: false, params: { days: showWeekdays(params.days, locale) } };
  },
};
