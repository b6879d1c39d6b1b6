// Times in a form's own time zone.
import { remember } from '../../../src/core/remember.ts';
import type { Settings } from './settings.ts';

/** Swedish writes times as ISO 8601 does, with a space for the `T`. */
const formatIn = remember(
  (timeZone) =>
    new Intl.DateTimeFormat('sv', { timeZone: timeZone || undefined, dateStyle: 'short', timeStyle: 'medium' }),
);

/** The local time, as in `2027-03-04 17:00:00`. Without a time zone, it uses the server's. */
export const wallTime = (time: number | string, timeZone = ''): string => formatIn(timeZone).format(new Date(time));

/** A date alone closes the form when that day ends. */
export function hasClosed({ closes, timeZone }: Settings): boolean {
  if (!closes) return false;
  if (/(?:Z|[+-]\d\d:\d\d)$/.test(closes)) return Date.now() >= Date.parse(closes.replace(' ', 'T'));
  const end = closes.includes(':') ? closes.replace('T', ' ') : `${closes} 24:00`;
  return wallTime(Date.now(), timeZone) >= end;
}
