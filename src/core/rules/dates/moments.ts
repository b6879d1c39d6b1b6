import { readDate } from '../../datatypes/dates/read-date.ts';
import { MOMENT_TYPES } from '../../html-moments.ts';

/** `09:00` and `09:00:00` are the same time. */
const sortable = (moment: string): string => moment.replace(/\D/g, '').padEnd(17, '0');

const isDay = (moment: string): boolean => /^\d{4}-\d\d-\d\d$/.test(moment);

/** Whether the text is a real date, month, week or time in HTML's spelling. With four digits of year, each sorts as text. */
export const isMoment = (text: string): boolean =>
  !/^\d{5}/.test(text) && Object.values(MOMENT_TYPES).some((holds) => holds(text));

/** A date as people write it, or a time, week or month as a control gives it, in HTML's spelling. */
export const momentOf = (text: string, locale: string): string | undefined =>
  readDate(text, locale) ?? (isMoment(text) ? text : undefined);

/** Gives -1, 0 or 1. Beside a plain date, a date and time counts as its day. */
export function compare(a: string, b: string): number {
  const [first, second] = [a, b].map((moment) => sortable(isDay(a) || isDay(b) ? moment.slice(0, 10) : moment));
  return +(first! > second!) - +(first! < second!);
}

/** Whether one can be told to come before the other: a time of day and a date cannot. */
export const areComparable = (a: string, b: string): boolean => {
  const kindOf = (moment: string) =>
    moment
      .slice(0, 10)
      .replace(/\d/g, '')
      .slice(0, moment[2] === ':' ? 1 : 2);
  return kindOf(a) === kindOf(b);
};
