// How a locale writes dates in one calendar, learnt from what `Intl` prints.
import { dateConventionOf, orEnglish, type DateSegment } from '../../conventions.ts';
import { DAY_MS } from '../../html-moments.ts';
import { getOrCreate } from '../../maps.ts';
import { remember } from '../../remember.ts';
import { normalizeTypedIn } from './typed-text.ts';

export interface Calendar {
  /** Prints a date with its full year. */
  formatter: Intl.DateTimeFormat;
  /** The months in whose dates each word appears. A filler, such as `de` or `年`, appears in all twelve. */
  monthsByWord: Map<string, Set<number>>;
  yearAt(time: number): number;
  /** The start of that day in UTC, if there is such a day. */
  timeOf(year: number, month: number, day: number): number | undefined;
}

type Arithmetic = Pick<Calendar, 'yearAt' | 'timeOf'>;

/** Calendars with twelve numbered months and one era. A locale that asks for another gets the Gregorian. */
const SUPPORTED_CALENDAR = /^(?:buddhist|persian|islamic|indian)/;

const IN_FIGURES: Intl.DateTimeFormatOptions = { year: 'numeric', month: '2-digit', day: '2-digit' };

/** Locales that every engine writes alike, by the segment that comes first. */
const FALLBACK_LOCALES = { day: 'en-GB', month: 'en-US', year: 'fr-CA' };

const BUDDHIST_YEARS_AHEAD = 543;

/** In days since 1970: from about the year 700 to about 9900. */
const FIRST_SEARCHED_DAY = -460_000;
const LAST_SEARCHED_DAY = 2_900_000;

/** Between them, these print every form of a month's name. */
const STYLES_WITH_NAMES: Intl.DateTimeFormatOptions[] = [
  { dateStyle: 'medium' },
  { dateStyle: 'long' },
  { month: 'short' },
  { month: 'long' },
  { year: 'numeric', month: 'short', day: 'numeric' },
];

export const MONTHS: readonly number[] = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12];

/** Accents, and Arabic's hamza, vowel signs and stretching line. */
const OPTIONAL_MARKS = /[\u0300-\u036f\u064b-\u065f]|\u0640/g;

/** Letters that people type in each other's place: the dotless i, and Arabic and Persian forms of yeh, kaf and heh. */
const LIKE_LETTERS: Record<string, string> = {
  '\u0131': 'i',
  '\u0649': '\u064a',
  '\u06cc': '\u064a',
  '\u06a9': '\u0643',
  '\u0629': '\u0647',
};

/** A text without case or accents, so that `MARZ` finds `März`. */
export function foldLetters(text: string): string {
  return text
    .toLowerCase()
    .normalize('NFD')
    .replace(OPTIONAL_MARKS, '')
    .replace(/\p{L}/gu, (letter) => LIKE_LETTERS[letter] ?? letter);
}

export const wordsIn = (text: string): string[] => foldLetters(text).match(/[\p{L}\p{M}]+/gu) ?? [];

/** A date as one number that grows with time, such as 14041213. */
const dateNumber = (year: number, month: number, day: number): number => year * 10_000 + month * 100 + day;

/** `Intl` is not asked, because some engines use the Julian calendar before 1582. */
function gregorianTimeOf(year: number, month: number, day: number): number | undefined {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.getTime() : undefined;
}

/** `Intl` can print a date but not read one, so the day is found by binary search. */
function searchForTime(wanted: number, dateNumberAt: (time: number) => number): number | undefined {
  let low = FIRST_SEARCHED_DAY;
  let high = LAST_SEARCHED_DAY;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (dateNumberAt(middle * DAY_MS) < wanted) low = middle + 1;
    else high = middle;
  }
  return dateNumberAt(low * DAY_MS) === wanted ? low * DAY_MS : undefined;
}

function arithmeticOf(calendar: string): Arithmetic {
  const formatter = new Intl.DateTimeFormat('en', { calendar, timeZone: 'UTC' });
  function dateNumberAt(time: number): number {
    const parts = formatter.formatToParts(time);
    const numberOf = (type: DateSegment) => Number(parts.find((part) => part.type === type)!.value);
    return dateNumber(numberOf('year'), numberOf('month'), numberOf('day'));
  }
  return {
    yearAt: (time) => Math.floor(dateNumberAt(time) / 10_000),
    timeOf(year, month, day) {
      if (calendar === 'gregory') return gregorianTimeOf(year, month, day);
      if (calendar === 'buddhist') return gregorianTimeOf(year - BUDDHIST_YEARS_AHEAD, month, day);
      return searchForTime(dateNumber(year, month, day), dateNumberAt);
    },
  };
}

/** Prints a day of each month in every style, and notes the words that come out. */
function learnWords(
  formatters: Intl.DateTimeFormat[],
  arithmetic: Arithmetic,
  locale: string,
): Calendar['monthsByWord'] {
  const monthsByWord: Calendar['monthsByWord'] = new Map();
  const year = arithmetic.yearAt(Date.UTC(2020, 0));
  for (const month of MONTHS) {
    const time = arithmetic.timeOf(year, month, 15);
    const printed = formatters.map((formatter) => formatter.format(time)).join(' ');
    for (const word of wordsIn(normalizeTypedIn(printed, locale))) {
      getOrCreate(monthsByWord, word, () => new Set()).add(month);
    }
  }
  return monthsByWord;
}

function orderOf(formatter: Intl.DateTimeFormat): DateSegment[] {
  const types = formatter.formatToParts(0).map(({ type }) => type);
  return types.filter((type) => type === 'year' || type === 'month' || type === 'day');
}

/**
 * The locale to write numeric dates in. It is a fallback if the engine lacks `locale`, or orders its dates differently
 * from our table.
 */
function localeOfFiguresIn(locale: string): string {
  const { orders } = dateConventionOf(locale);
  const ownOrder = orderOf(new Intl.DateTimeFormat(orEnglish(locale), IN_FIGURES)).join();
  return orders.some((order) => order.join() === ownOrder) ? locale : FALLBACK_LOCALES[orders[0]![0]!];
}

function learnCalendar(locale: string, calendar: string): Calendar {
  const formatterIn = (tag: string, options: Intl.DateTimeFormatOptions) =>
    new Intl.DateTimeFormat(orEnglish(tag), { ...options, calendar, timeZone: 'UTC' });
  const localeOfFigures = localeOfFiguresIn(locale);
  const formatter = formatterIn(localeOfFigures, IN_FIGURES);
  const arithmetic = arithmeticOf(calendar);
  const allFormatters = (): Intl.DateTimeFormat[] => [
    formatter,
    formatterIn(localeOfFigures, { dateStyle: 'short' }),
    formatterIn(localeOfFigures, {}),
    ...STYLES_WITH_NAMES.map((style) => formatterIn(locale, style)),
  ];
  let monthsByWord: Calendar['monthsByWord'] | undefined;
  return {
    ...arithmetic,
    formatter,
    // Learning the words is slow, and most dates are typed without any.
    get monthsByWord() {
      return (monthsByWord ??= learnWords(allFormatters(), arithmetic, locale));
    },
  };
}

function calendarNamesOf(locale: string): string[] {
  const { region, calendar: askedFor } = new Intl.Locale(locale);
  // Saudi Arabia uses both, and engines differ in which they name. A page and its server must not.
  if (region === 'SA' && !askedFor) return ['gregory', 'islamic-umalqura'];
  const calendar = askedFor
    ? new Intl.DateTimeFormat(`en-u-ca-${askedFor}`).resolvedOptions().calendar
    : dateConventionOf(locale).calendar;
  return SUPPORTED_CALENDAR.test(calendar) ? [calendar, 'gregory'] : ['gregory'];
}

/** The calendars that a locale's dates are read in. They are shown in the first. */
export const calendarsOf = remember((locale) => calendarNamesOf(locale).map((name) => learnCalendar(locale, name)));
