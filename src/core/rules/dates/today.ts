import { remember } from '../../remember.ts';

const RELATIVE = /^today(?:[-+]\d{1,4}[dwmy]){0,20}$/;
const FIRST_DAY = Date.parse('0001-01-01');
const LAST_DAY = Date.parse('9999-12-31');

const clockIn = remember((timeZone) => new Intl.DateTimeFormat('en', { timeZone: timeZone || undefined }));
const plain = (text: string): string => text.toLowerCase().replaceAll(' ', '');

export const isRelativeDay = (text: string): boolean => RELATIVE.test(plain(text));

/** A month or a year on from a day that the other month lacks is that month's last day. */
function addMonths(date: Date, months: number): void {
  const day = date.getUTCDate();
  date.setUTCMonth(date.getUTCMonth() + months + 1, 0);
  date.setUTCDate(Math.min(day, date.getUTCDate()));
}

/** The ISO date that `today` or `today-18y+1d` means in `timeZone`, or with none, where the code runs. */
export function relativeDay(text: string, timeZone = ''): string {
  const parts = clockIn(timeZone).formatToParts(Date.now());
  const part = (type: string) => Number(parts.find((each) => each.type === type)!.value);
  const date = new Date(Date.UTC(part('year'), part('month') - 1, part('day')));
  for (const [, count, unit] of plain(text).matchAll(/([-+]\d+)(.)/g)) {
    if (unit === 'd' || unit === 'w') date.setUTCDate(date.getUTCDate() + +count! * (unit === 'w' ? 7 : 1));
    else addMonths(date, +count! * (unit === 'y' ? 12 : 1));
  }
  // A bound beyond the years that can be typed is as good as the first or the last of them.
  return new Date(Math.min(Math.max(+date, FIRST_DAY), LAST_DAY)).toISOString().slice(0, 10);
}
