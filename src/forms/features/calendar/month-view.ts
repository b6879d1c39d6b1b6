// What the calendar's dialog shows: one month, and the ways to another.
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { say } from '../../../core/messages.ts';
import { dateOf, firstDayOf, monthOf, namesIn, weeksOf, type Day } from './days.ts';

/** How many years the list offers on each side of the one on show. */
const LISTED_YEARS = 120;

export interface MonthView {
  locale: string;
  label: string;
  /** The day that the arrow keys move. Its month is the one on show. */
  active: Day;
  chosen: Day | undefined;
  today: Day;
  otherEnd: { day: Day; label: string } | undefined;
  range: { first: Day; last: Day };
  isFree(day: Day): boolean;
  onDayClick(day: Day): void;
  onGridKey(event: KeyboardEvent): void;
  showMonth(month: number): void;
  clear(): void;
  close(): void;
}

const numbersFrom = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, index) => first + index);

function dayTemplate(day: Day, isFree: boolean, view: MonthView): TemplateResult {
  const { chosen, otherEnd } = view;
  const names = namesIn(view.locale);
  const isOtherEnd = day === otherEnd?.day;
  const isBetween = chosen !== undefined && otherEnd !== undefined && (day - chosen) * (day - otherEnd.day) < 0;
  return html`<td
    role="gridcell"
    tabindex=${day === view.active ? 0 : -1}
    class=${isOtherEnd ? 'other-end' : isBetween ? 'between' : nothing}
    aria-label=${isOtherEnd ? `${names.date(day)}, ${otherEnd.label}` : names.date(day)}
    aria-selected=${day === chosen}
    aria-disabled=${isFree ? nothing : 'true'}
    aria-current=${day === view.today ? 'date' : nothing}
    @click=${() => view.onDayClick(day)}
  >
    ${names.number(dateOf(day).getUTCDate())}
  </td>`;
}

function arrowTemplate(step: 1 | -1, view: MonthView): TemplateResult {
  const month = monthOf(view.active) + step;
  const isOutOfRange = month < monthOf(view.range.first) || month > monthOf(view.range.last);
  return html`<button
    class="arrow"
    aria-label=${say(step > 0 ? 'ui.calendar.next' : 'ui.calendar.previous', view.locale)}
    aria-disabled=${isOutOfRange ? 'true' : nothing}
    @click=${() => isOutOfRange || view.showMonth(month)}
  >
    <svg viewBox="0 0 20 20" aria-hidden="true"><path d=${step > 0 ? 'm7.5 4 6 6-6 6' : 'm12.5 4-6 6 6 6'} /></svg>
  </button>`;
}

/** Each of the `months` is an option, named by `nameOf`. */
function listTemplate(key: string, months: number[], nameOf: (day: Day) => string, view: MonthView): TemplateResult {
  const shown = monthOf(view.active);
  return html`<select
    aria-label=${say(key, view.locale)}
    @change=${({ target }: Event) => view.showMonth(Number((target as HTMLSelectElement).value))}
  >
    ${months.map(
      (month) => html`<option value=${month} .selected=${live(month === shown)}>${nameOf(firstDayOf(month))}</option>`,
    )}
  </select>`;
}

function listsTemplate(view: MonthView): TemplateResult[] {
  const names = namesIn(view.locale);
  const shown = monthOf(view.active);
  const first = monthOf(view.range.first);
  const last = monthOf(view.range.last);
  const yearOf = (month: number): number => Math.floor(month / 12);
  const year = yearOf(shown);
  const months = numbersFrom(Math.max(first, year * 12), Math.min(last, year * 12 + 11));
  const years = numbersFrom(Math.max(yearOf(first), year - LISTED_YEARS), Math.min(yearOf(last), year + LISTED_YEARS));
  const sameMonthByYear = years.map((each) => each * 12 + (shown % 12));
  const lists = [
    listTemplate('ui.calendar.month', months, names.month, view),
    listTemplate('ui.calendar.year', sameMonthByYear, names.year, view),
  ];
  return names.isYearFirst ? lists.reverse() : lists;
}

export function monthTemplate(view: MonthView): TemplateResult {
  const { locale, active } = view;
  const names = namesIn(locale);
  const month = monthOf(active);
  const weeks = weeksOf(month, locale);
  const isInMonth = (day: Day): boolean => monthOf(day) === month;
  const free = new Set(weeks.flat().filter((day) => isInMonth(day) && view.isFree(day)));
  const cellOf = (day: Day) => (isInMonth(day) ? dayTemplate(day, free.has(day), view) : html`<td></td>`);
  return html`<div class="sheet">
    <div class="label" aria-hidden="true">${view.label}</div>
    <div class="bar">${arrowTemplate(-1, view)}${listsTemplate(view)}${arrowTemplate(1, view)}</div>
    <div class="days">
      <table role="grid" aria-labelledby="month" @keydown=${view.onGridKey}>
        <thead>
          <tr>
            ${weeks[0]!.map((day) => html`<th scope="col" abbr=${names.weekday(day)}>${names.column(day)}</th>`)}
          </tr>
        </thead>
        <tbody>
          ${weeks.map((week) => html`<tr>${week.map(cellOf)}</tr>`)}
        </tbody>
      </table>
    </div>
    <div class="bar">
      <p aria-live="polite" aria-atomic="true">
        <span id="month">${names.monthAndYear(active)}</span> ${free.size > 0 ? '' : say('ui.calendar.full', locale)}
      </p>
      ${view.chosen !== undefined ? html`<button @click=${view.clear}>${say('ui.calendar.clear', locale)}</button>` : nothing}
      <button @click=${view.close}>${say('ui.calendar.close', locale)}</button>
    </div>
  </div>`;
}
