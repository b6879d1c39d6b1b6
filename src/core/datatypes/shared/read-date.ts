import { dateConventionOf, type DateSegment } from '../../conventions.ts';
import { calendarsOf, foldLetters, MONTHS, wordsIn, type Calendar } from './calendar.ts';
import { MAX_TYPED_LENGTH, normalizeTypedIn } from './typed-text.ts';
import { weekdaysOf } from './weekdays.ts';

const ISO_DATE = /^\d{4}-\d\d-\d\d$/;
const ISO_ORDER: DateSegment[] = ['year', 'month', 'day'];
const ORDINAL_SUFFIX = /(?<=\d)(?:(?:st|nd|rd|th)(?: of)?|er|º|°)(?!\p{L})/giu;
const NOT_IN_A_DATE = /[^\p{L}\p{M}\p{P}\d ]|[:%?*]/u;
const MIN_ABBREVIATION_LENGTH = 3;

/** A two-digit year means the latest such year that is at most this far ahead. */
const MAX_YEARS_AHEAD = 30;

/** Eight digits with no separator are a date only this near to now, or `20121104` might be read as a day in 1104. */
const MAX_YEARS_AWAY_UNSEPARATED = 200;

/** A year further from now is most likely a typo, or of another calendar: 1447 is also the Islamic year of 2026. */
const MAX_YEARS_AWAY = 300;

interface DateReading {
  iso: string;
  hasDoubtfulYear: boolean;
}

/** The digits of each segment, as typed. */
type Segments = Partial<Record<DateSegment, string>>;

interface TypedDate {
  numbers: string[];
  words: string[];
  isIso: boolean;
}

/** What a typed date means in one calendar. */
interface Candidate {
  /** Missing when the calendar has no such day. */
  time: number | undefined;
  yearsAway: number;
}

/** Whether `word` is the first letter of `name` and some of its consonants, as `Mrz` is of `März`. */
function isContraction(word: string, name: string): boolean {
  return /^[a-z][^aeiouy]+$/.test(word) && new RegExp(`^${[...word].join('.*')}`).test(name);
}

/** A word may be cut short, as in `Sept`, or contracted, or have `ae` for `ä`. */
function monthsFittingWord(word: string, { monthsByWord }: Calendar): Set<number> {
  const known = monthsByWord.get(word) ?? monthsByWord.get(word.replace('ae', 'a'));
  if (known) return known;
  if (word.length < MIN_ABBREVIATION_LENGTH) return new Set();
  const monthsWhere = (fits: (name: string) => boolean): Set<number> =>
    new Set([...monthsByWord].flatMap(([name, months]) => (fits(name) ? [...months] : [])));
  const started = monthsWhere((name) => name.startsWith(word));
  return started.size > 0 ? started : monthsWhere((name) => isContraction(word, name));
}

/** The months that fit every word. With no words, or only fillers, that is all twelve. */
function monthsFitting(words: string[], calendar: Calendar): number[] {
  const fitting = words.map((word) => monthsFittingWord(word, calendar));
  return MONTHS.filter((month) => fitting.every((months) => months.has(month)));
}

function inOrder(order: DateSegment[], numbers: string[]): Segments {
  return Object.fromEntries(order.map((segment, index) => [segment, numbers[index]]));
}

const mustBeYear = (digits: string): boolean => digits.length > 2;

/** Says which number is the year, the month and the day. It gives none of them when the locale does not settle it. */
function arrange(numbers: string[], months: number[], orders: DateSegment[][]): Segments {
  const [first = '', second = '', third = ''] = numbers;
  const usualOrder = orders[0]!;
  const usuallyStartsWithYear = usualOrder[0] === 'year';

  const hasNamedMonth = months.length === 1;
  if (hasNamedMonth && numbers.length === 2) {
    const month = String(months[0]);
    if (mustBeYear(first)) return { year: first, month, day: second };
    if (usuallyStartsWithYear && !mustBeYear(second)) return {};
    return { day: first, month, year: second };
  }
  if (months.length < MONTHS.length) return {};

  if (numbers.length === 1 && first.length === 8) {
    const widths = usuallyStartsWithYear ? /(\d{4})(\d\d)(\d\d)/ : /(\d\d)(\d\d)(\d{4})/;
    return inOrder(usualOrder, widths.exec(first)!.slice(1));
  }
  if (numbers.length !== 3) return {};
  if (mustBeYear(first)) return inOrder(orders.find((order) => order[0] === 'year') ?? ISO_ORDER, numbers);
  if (mustBeYear(third)) return inOrder(orders.find((order) => order[2] === 'year') ?? [], numbers);
  return inOrder(usualOrder, numbers);
}

function fullYearOf(digits: string, thisYear: number): number {
  if (digits.length === 4) return Number(digits);
  const latest = thisYear + MAX_YEARS_AHEAD;
  return latest - ((latest - Number(digits)) % 100);
}

function readInCalendar(typed: TypedDate, calendar: Calendar, orders: DateSegment[][]): Candidate | undefined {
  const { numbers, words, isIso } = typed;
  const segments = isIso ? inOrder(ISO_ORDER, numbers) : arrange(numbers, monthsFitting(words, calendar), orders);
  const { year = '', month, day } = segments;
  if (!month || !day || month.length > 2 || day.length > 2) return undefined;
  if (year.length !== 2 && year.length !== 4) return undefined;

  const thisYear = calendar.yearAt(Date.now());
  const fullYear = fullYearOf(year, thisYear);
  const earliestYear = isIso ? 1 : 1000;
  if (fullYear < earliestYear) return undefined;

  const yearsAway = year.length === 2 ? 0 : Math.abs(fullYear - thisYear);
  if (numbers.length === 1 && yearsAway > MAX_YEARS_AWAY_UNSEPARATED) return undefined;
  return { time: calendar.timeOf(fullYear, Number(month), Number(day)), yearsAway };
}

/** In Arabic, people also write an Islamic date in the shape of an ISO date. */
const looksIslamic = (iso: string, locale: string): boolean => /^ar\b/i.test(locale) && /^1[34]/.test(iso);

function readPlainDate(text: string, locale: string): DateReading | undefined {
  const typed: TypedDate = { numbers: text.match(/\d+/g) ?? [], words: wordsIn(text), isIso: ISO_DATE.test(text) };
  const ownCalendars = calendarsOf(locale);
  const { orders } = dateConventionOf(locale);
  // The English names of months are understood in every locale.
  const calendars = typed.words.length > 0 ? [...ownCalendars, ...calendarsOf('en')] : ownCalendars;
  const candidates = calendars.flatMap((calendar) => readInCalendar(typed, calendar, orders) ?? []);

  // In Thailand 2569 and 2026 are the same year. Take the calendar in which the typed year is nearest to now.
  const [nearest] = candidates.sort((a, b) => a.yearsAway - b.yearsAway);
  if (nearest?.time === undefined) return undefined;
  const iso = new Date(nearest.time).toISOString().slice(0, 10);
  if (!ISO_DATE.test(iso)) return undefined;
  const isSurelyGregorian = typed.isIso && !looksIslamic(iso, locale);
  return { iso, hasDoubtfulYear: !isSurelyGregorian && nearest.yearsAway > MAX_YEARS_AWAY };
}

/** Reads a date that has a weekday beside it, if the two agree. */
function readBesideWeekday(text: string, locale: string): DateReading | undefined {
  const folded = foldLetters(text);
  for (const [name, day] of weekdaysOf(locale)) {
    if (!folded.includes(name)) continue;
    const reading = readPlainDate(folded.replace(name, ' '), locale);
    if (reading && new Date(reading.iso).getUTCDay() === day) return reading;
  }
  return undefined;
}

/** Like `readDate`, but also gives a date whose year is in doubt. */
export function readAnyDate(written: string, locale: string): DateReading | undefined {
  if (written.length > MAX_TYPED_LENGTH) return undefined;
  const text = normalizeTypedIn(written, locale).replace(ORDINAL_SUFFIX, ' ');
  if (NOT_IN_A_DATE.test(text)) return undefined;
  return readPlainDate(text, locale) ?? readBesideWeekday(text, locale);
}

/** Reads a date as people write it in `locale`, and gives it as `2026-03-04`. */
export function readDate(written: string, locale: string): string | undefined {
  const reading = readAnyDate(written, locale);
  return reading?.hasDoubtfulYear ? undefined : reading?.iso;
}
