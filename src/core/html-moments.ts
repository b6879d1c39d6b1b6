// How HTML's controls spell a date, a month, a week or a time.
export const DAY_MS = 86_400_000;

const TIME = /^(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{1,3})?)?$/;

/** Whether the text is like `2026-03-04`, and there is such a day. */
export function isRealDate(iso: string): boolean {
  if (!/^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])$/.test(iso)) return false;
  // A day that its month lacks runs over into the next.
  const day = +iso.slice(8);
  return day < 29 || new Date(iso).getUTCDate() === day;
}

/** Browsers take years of up to six digits. The calendar repeats every 400 years. */
function isDate(text: string): boolean {
  if (text.length === 10) return isRealDate(text) && !text.startsWith('0000');
  const [, year, rest] = /^(\d{4,6})(-\d\d-\d\d)$/.exec(text) ?? [];
  return Number(year) > 0 && isRealDate(`${2000 + (Number(year) % 400)}${rest}`);
}

/** A year has a week 53 when it starts or ends on a Thursday. */
function isWeek(text: string): boolean {
  const [, year, week] = /^(\d{4,6})-W(\d\d)$/.exec(text) ?? [];
  const isThursday = (day: string) => new Date(`${2000 + (Number(year) % 400)}-${day}`).getUTCDay() === 4;
  return Number(year) > 0 && Number(week) > 0 && Number(week) <= (isThursday('01-01') || isThursday('12-31') ? 53 : 52);
}

function isDateAndTime(text: string): boolean {
  const [, date = '', time = ''] = /^([\d-]{10,12})T(.{5,12})$/.exec(text) ?? [];
  return isDate(date) && TIME.test(time);
}

/** For each type of input, whether it can hold a text. */
export const MOMENT_TYPES: Record<string, (text: string) => boolean> = {
  date: isDate,
  month: (text) => text.length < 10 && isDate(`${text}-01`),
  week: isWeek,
  time: (text) => TIME.test(text),
  'datetime-local': isDateAndTime,
};
