import { evenOutIn } from '../numerals.ts';
import { MAX_TYPED_LENGTH } from '../typed-text.ts';
import { calendarsOf, wordsIn, type Calendar } from './calendar.ts';

const ISO = /^\d{4}-\d\d-\d\d$/;
const ORDINAL = /(?<=\d)(?:(?:st|nd|rd|th)(?: of)?|er|º|°)(?!\p{L})/giu;
const YEARS_AHEAD = 30;
/** Eight digits with no separator count as a date only this near to now, or `20121104` might be read as a day in 1104. */
const NEAR_YEARS = 200;

type Figures = Partial<Record<string, string>>;

/** The months that all of `words` fit. A word may be cut short, as in `Sept`. */
function monthsFitting(words: string[], calendar: Calendar): number[] {
  let months = Array.from({ length: 12 }, (_, at) => at + 1);
  for (const word of words) {
    const known = calendar.words.get(word);
    const longer = known || word.length < 3 ? [] : [...calendar.words].filter(([name]) => name.startsWith(word));
    months = months.filter((month) => known?.has(month) || longer.some(([, fits]) => fits.has(month)));
  }
  return months;
}

const inOrder = (order: string | undefined, numbers: string[]): Figures =>
  Object.fromEntries([...(order ?? '')].map((part, at) => [part, numbers[at]]));

/** Says which number is the year, the month and the day. It leaves them out when the locale does not settle it. */
function arrange(numbers: string[], months: number[], orders: string[]): Figures {
  const [first = '', , third = ''] = numbers;
  const usual = orders[0]!;
  if (months.length === 1 && numbers.length === 2) {
    if (first.length <= 2 && numbers[1]!.length <= 2 && usual[0] === 'y') return {};
    return { m: `${months[0]}`, ...inOrder(first.length > 2 ? 'yd' : 'dy', numbers) };
  }
  if (months.length < 12) return {};
  if (numbers.length === 1 && first.length === 8) {
    const split = usual[0] === 'y' ? /(....)(..)(..)/ : /(..)(..)(....)/;
    return inOrder(usual, split.exec(first)!.slice(1));
  }
  if (numbers.length !== 3) return {};
  if (first.length > 2) return inOrder(orders.find((order) => order[0] === 'y') ?? 'ymd', numbers);
  return inOrder(third.length > 2 ? orders.find((order) => order[2] === 'y') : usual, numbers);
}

/** Reads a date as people write it in `locale`, and gives it as `2026-03-04`. */
export function readDate(typed: string, locale: string): string | undefined {
  if (typed.length > MAX_TYPED_LENGTH) return;
  const text = evenOutIn(typed, locale).replace(ORDINAL, ' ');
  if (/[^\p{L}\p{M}\p{P}\d ]|[:%?*]/u.test(text)) return;
  const numbers = text.match(/\d+/g) ?? [];
  const words = wordsIn(text);

  const own = calendarsOf(locale);
  const readings = [...own, ...(words.length ? calendarsOf('en') : [])].flatMap((calendar) => {
    const months = monthsFitting(words, calendar);
    const { y = '', m, d } = ISO.test(text) ? inOrder('ymd', numbers) : arrange(numbers, months, own[0]!.orders);
    if (!m || !d || m.length > 2 || d.length > 2 || (y.length !== 2 && y.length !== 4)) return [];
    const thisYear = calendar.yearAt(Date.now());
    const latest = thisYear + YEARS_AHEAD;
    const year = y.length === 2 ? latest - ((latest - +y) % 100) : +y;
    const distance = y.length === 2 ? 0 : Math.abs(year - thisYear);
    if (year < (ISO.test(text) ? 1 : 1000) || (numbers.length === 1 && distance > NEAR_YEARS)) return [];
    return { time: calendar.timeOf(year, +m, +d), distance };
  });
  // In Thailand 2569 and 2026 are the same year: the calendar meant is the one in which the year is nearer to now.
  const time = readings.sort((a, b) => a.distance - b.distance)[0]?.time;
  const iso = time === undefined ? '' : new Date(time).toISOString().slice(0, 10);
  return ISO.test(iso) ? iso : undefined;
}
