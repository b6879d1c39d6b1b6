// What each type of input can hold, by HTML's value sanitization.
import { isRealDate } from '../core/markup/split-field.ts';

const TIME = /^(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{1,3})?)?$/;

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

/** The inputs that hold text of one form only. Any other text cannot have come from them. */
export const FORMS = new Map<string, (text: string) => boolean>([
  ['date', isDate],
  ['month', (text) => isDate(`${text}-01`)],
  ['week', isWeek],
  ['time', (text) => TIME.test(text)],
  [
    'datetime-local',
    (text) => isDate(text.slice(0, text.indexOf('T'))) && TIME.test(text.slice(text.indexOf('T') + 1)),
  ],
  ['color', (text) => /^#[\da-f]{6}$/i.test(text)],
]);

export const withoutLineBreaks = (text: string): string => (/[\r\n]/.test(text) ? text.replace(/[\r\n]/g, '') : text);

/** A post has CRLF where the page has LF. */
export const withPlainLineBreaks = (text: string): string =>
  text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
