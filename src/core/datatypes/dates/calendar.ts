// How a locale writes dates in one calendar, learnt from what Intl prints.
import { DAY_MS } from '../../html-moments.ts';
import { remember } from '../../remember.ts';
import { evenOutIn } from '../numerals.ts';

/** Calendars with twelve numbered months and one era. A locale that asks for another gets the Gregorian. */
const COUNTABLE = /^(?:buddhist|persian|islamic|indian)/;

export interface Calendar {
  /** Prints a date with its full year. */
  formatter: Intl.DateTimeFormat;
  /** The order of the parts, as in `dmy`: first in the short style, then in the plain numeric one. */
  orders: string[];
  /** The months in whose dates each word appears. A filler, such as `de` or `年`, appears in all twelve. */
  words: Map<string, Set<number>>;
  yearAt(time: number): number;
  /** The start of that day in UTC, if there is such a day. */
  timeOf(year: number, month: number, day: number): number | undefined;
}

/** Without case or accents, so that `MARZ` finds `März`. */
export const wordsIn = (text: string): string[] =>
  text
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .replaceAll('ı', 'i')
    .match(/[\p{L}\p{M}]+/gu) ?? [];

function countingIn(calendar: string): Pick<Calendar, 'yearAt' | 'timeOf'> {
  const numeric = new Intl.DateTimeFormat('en', { calendar, timeZone: 'UTC' });
  /** The date as one number that grows with time: 14041213. */
  const stampAt = (time: number): number => {
    const parts = numeric.formatToParts(time);
    const part = (type: string) => Number(parts.find((each) => each.type === type)!.value);
    return part('year') * 10_000 + part('month') * 100 + part('day');
  };
  return {
    yearAt: (time) => Math.floor(stampAt(time) / 10_000),
    timeOf(year, month, day) {
      if (calendar === 'gregory' || calendar === 'buddhist') {
        // Counted here, because some engines turn Julian before 1582.
        const date = new Date(0);
        date.setUTCFullYear(calendar === 'buddhist' ? year - 543 : year, month - 1, day);
        return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? +date : undefined;
      }
      // Intl only prints, so the day is found by halving the span from about the year 700 to 9900.
      const wanted = year * 10_000 + month * 100 + day;
      let [low, high] = [-460_000, 2_900_000];
      while (low < high) {
        const middle = Math.floor((low + high) / 2);
        if (stampAt(middle * DAY_MS) < wanted) low = middle + 1;
        else high = middle;
      }
      return stampAt(low * DAY_MS) === wanted ? low * DAY_MS : undefined;
    },
  };
}

function calendarIn(locale: string, calendar: string): Calendar {
  const formatterIn = (tag: string, options: Intl.DateTimeFormatOptions) =>
    new Intl.DateTimeFormat(tag, { ...options, calendar, timeZone: 'UTC' });
  // Engines with CLDR 42 put the month first in Canadian English, and would guess at 5/6/2027 where others refuse it.
  const forFigures = locale.replace(/^en(?=-CA\b)/i, 'fr');
  const counting = countingIn(calendar);
  const formatter = formatterIn(forFigures, { year: 'numeric', month: '2-digit', day: '2-digit' });
  const numeric = [formatterIn(forFigures, { dateStyle: 'short' }), formatterIn(forFigures, {})];
  const named: Intl.DateTimeFormatOptions[] = [
    { dateStyle: 'medium' },
    { dateStyle: 'long' },
    { month: 'short' },
    { month: 'long' },
    { year: 'numeric', month: 'short', day: 'numeric' },
  ];

  const words: Calendar['words'] = new Map();
  const printers = [formatter, ...numeric, ...named.map((options) => formatterIn(locale, options))];
  const year = counting.yearAt(Date.UTC(2020, 0));
  for (let month = 1; month <= 12; month++) {
    const time = counting.timeOf(year, month, 15);
    for (const word of wordsIn(evenOutIn(printers.map((printer) => printer.format(time)).join(' '), locale)))
      words.set(word, (words.get(word) ?? new Set<number>()).add(month));
  }
  const orders = numeric.map((printer) =>
    printer
      .formatToParts(0)
      .flatMap(({ type }) => (/^(?:day|month|year)$/.test(type) ? type[0] : []))
      .join(''),
  );
  return { ...counting, formatter, orders, words };
}

/** The locale's own calendar, then the Gregorian if that is another. */
export const calendarsOf = remember((locale): Calendar[] => {
  const { calendar } = new Intl.DateTimeFormat(locale).resolvedOptions();
  return [...(COUNTABLE.test(calendar) ? [calendar] : []), 'gregory'].map((each) => calendarIn(locale, each));
});
