// The controls for what a date's rules ask: a day, days of the week, and closed dates.
import { html, nothing } from 'lit';
import { button, menu, removeButton, tickBox, type Options } from '../../widgets/controls.ts';
import { endsOf, ISO_DAY, isReversed } from '../design/closed-days.ts';

type Change = (value: string) => void;

const DAYS: Options = [
  ['today', 'Today'],
  ['today-1d', 'Yesterday'],
  ['today+1w', 'A week from today'],
  ['today+1y', 'A year from today'],
  ['today-18y', '18 years ago'],
  ['today-21y', '21 years ago'],
];
const WEEKDAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];

const today = (): string => new Date().toISOString().slice(0, 10);

/** A half-typed day changes nothing, and the box shows the day in use again when it is left. */
function dayBox(label: string, day: string, change: Change): unknown {
  const pick = ({ target }: { target: HTMLInputElement }) => {
    // While 2020 is being typed, the year is 0002, 0020 and 0202.
    if (ISO_DAY.test(target.value) && target.value >= '1000') change(target.value);
  };
  const restore = ({ target }: { target: HTMLInputElement }) => {
    target.value = day;
  };
  return html`<label class="box"><span>${label}</span>
    <input type="date" .value=${day} @change=${pick} @blur=${restore}></label>`;
}

/** `peers` are the form's other dates. */
export function dayPicker(label: string, value: string, peers: Options, change: Change): unknown {
  const isFixed = ISO_DAY.test(value);
  return html`${menu(label, value, [...DAYS, ...peers, [isFixed ? value : today(), 'A set day']], change)}
    ${isFixed ? dayBox('Day', value, change) : nothing}`;
}

export function weekdayPicker(label: string, value: string, change: Change): unknown {
  const codeOf = (day: string) => day.trim().slice(0, 3).toLowerCase();
  const open = value.split(',').map(codeOf);
  const tick = (day: string, ticked: boolean) => {
    const next = WEEKDAYS.filter((each) => (each === day ? ticked : open.includes(codeOf(each))));
    // With no day open, no date could be given.
    change(next.length > 0 ? next.map(codeOf).join(',') : value);
  };
  return html`<div class="ticks whole" role="group" aria-label=${label}>
    ${WEEKDAYS.map((day) => tickBox(day, open.includes(codeOf(day)), (ticked) => tick(day, ticked)))}
  </div>`;
}

export function closedDatesPicker(value: string, change: Change): unknown {
  const periods = value.split(',');
  const rows = periods.map((period, at) => {
    const [from, to] = endsOf(period);
    const problem = isReversed(period) ? 'The last day is before the first' : '';
    // Days in the wrong order are kept too, since the user may be about to change the other one.
    const put = (first: string, last: string) =>
      change(periods.with(at, last === first ? first : `${first}..${last}`).join(','));
    return html`<div class="line whole" role="group" aria-label="Closed period ${at + 1}">
      ${dayBox('First closed day', from, (day) => put(day, from === to ? day : to))}
      ${dayBox('Last closed day', to, (day) => put(from, day))}
      ${removeButton(`closed period ${at + 1}`, () => change(periods.toSpliced(at, 1).join(',')), periods.length < 2)}
    </div>
    <p class="problem whole" aria-live="polite">${problem}</p>`;
  });
  const add = () => change([...periods, today()].join(','));
  return html`${rows}
    <p class="hint whole">These days cannot be chosen here. A stay may still begin before them and end after them.</p>
    <div class="whole">${button('Add closed days', add, { icon: 'add' })}</div>`;
}
