// The summary as charts. Bars are sized by SVG attributes, because a strict CSP refuses `style`.
import { html, svg, type TemplateResult } from 'lit';
import { DAY_MS } from '../../../../core/html-moments.ts';
import type { Summary } from '../../../../core/records/entry.ts';
import type { Words } from '../words.ts';
import { icon, type View } from './controls.ts';

const SPANS_IN_DAYS = [30, 90, 365];

const percent = (share: number): string => `${(share * 100).toFixed(3)}%`;

/** A day is already in the form's time zone, so it is read and written as UTC. */
const dayText = (words: Words, day: string | number): string =>
  words.date(day, { dateStyle: 'medium', timeZone: 'UTC' });

/** The chart ends today, unless that would leave it empty. */
function lastDayOf({ days }: Summary, span: number): number {
  const now = new Date();
  const today = Date.UTC(now.getFullYear(), now.getMonth(), now.getDate());
  const latest = Date.parse(days.at(-1)?.day ?? '') || today;
  return today - latest < span * DAY_MS ? Math.max(today, latest) : latest;
}

function renderDayChart({ words, chartDays: span }: View, summary: Summary): TemplateResult {
  const last = lastDayOf(summary, span);
  const first = last - (span - 1) * DAY_MS;
  const days = summary.days.filter(({ day }) => Date.parse(day) >= first);
  // An even top gives the middle line a whole number.
  const top = Math.ceil(Math.max(1, ...days.map(({ count }) => count)) / 2) * 2;
  const bars = days.map(({ day, count }) => {
    const place = (Date.parse(day) - first) / DAY_MS;
    return svg`<rect x=${percent((place + 0.12) / span)} width=${percent(0.76 / span)} y=${percent(1 - count / top)}
      height=${percent(count / top)} rx="2"><title>${dayText(words, day)}: ${words.number(count)}</title></rect>`;
  });
  const lines = ['0', '50%', '100%'].map((y) => svg`<line x2="100%" y1=${y} y2=${y}></line>`);
  return html`<div class="plot" aria-hidden="true" dir="ltr">
    <div class="scale">${[top, top / 2, 0].map((count) => html`<span>${words.number(count)}</span>`)}</div>
    <svg>${lines}${bars}</svg>
    <div class="dates">${[first, last].map((day) => html`<span dir="auto">${dayText(words, day)}</span>`)}</div>
  </div>`;
}

function renderDays(view: View, summary: Summary): TemplateResult {
  const { words } = view;
  const renderSpan = (span: number): TemplateResult => {
    const choose = (): void => {
      view.chartDays = span;
      view.changed();
    };
    return html`<button type="button" part="button" class="button quiet" aria-pressed=${span === view.chartDays}
      @click=${choose}>${words.number(span, { style: 'unit', unit: 'day', unitDisplay: 'long' })}</button>`;
  };
  const rows = summary.days.map(
    ({ day, count }) => html`<tr><th scope="row">${dayText(words, day)}</th><td>${words.number(count)}</td></tr>`,
  );
  return html`<div part="chart" class="card days">
    <div class="tools">
      <h3 id="days">${words.say('days')}</h3>
      <div class="spans" role="group" aria-labelledby="days">${SPANS_IN_DAYS.map(renderSpan)}</div>
    </div>
    ${renderDayChart(view, summary)}
    <details>
      <summary>${words.say('table')}</summary>
      <table class="counts" aria-labelledby="days">
        <thead><tr><th scope="col">${words.say('day')}</th><th scope="col">${words.say('entries')}</th></tr></thead>
        <tbody>${rows.reverse()}</tbody>
      </table>
    </details>
  </div>`;
}

const renderCard = (id: string, title: string, table: TemplateResult): TemplateResult =>
  html`<div part="chart" class="card"><h3 id=${id}><span dir="auto">${title}</span></h3>${table}</div>`;

/** The chart is the table itself, with a bar in each row. A share is of all entries, as one may choose several. */
function renderChoice({ words }: View, choice: Summary['choices'][number], id: string, total: number): TemplateResult {
  const rows = choice.counts.map(({ label, value, count }) => {
    const share = Math.min(count / total, 1);
    return html`<tr>
      <th scope="row">
        <span dir="auto">${label || value}</span>
        <svg class="meter" aria-hidden="true"><rect width=${percent(share)} height="100%"></rect></svg>
      </th>
      <td>${words.number(count)}</td>
      <td class="muted">${words.number(count / total, { style: 'percent' })}</td>
    </tr>`;
  });
  const headings = ['answer', 'entries', 'share'].map((key) => html`<th scope="col">${words.say(key)}</th>`);
  const table = html`<table class="counts choice" aria-labelledby=${id}>
    <thead><tr>${headings}</tr></thead>
    <tbody>${rows}</tbody>
  </table>`;
  return renderCard(id, choice.label || choice.name, table);
}

function renderNumber({ words }: View, number: Summary['numbers'][number], id: string): TemplateResult {
  const { label, name, count, sum, mean } = number;
  // A small mean would otherwise show as 0.
  const digits = Math.abs(mean) < 1 ? { maximumSignificantDigits: 3 } : undefined;
  const figures = {
    sum: words.number(sum),
    mean: count > 0 ? words.number(mean, digits) : '–',
    entries: words.number(count),
  };
  const rows = Object.entries(figures).map(
    ([key, text]) => html`<tr class=${key}><th scope="row">${words.say(key)}</th><td>${text}</td></tr>`,
  );
  return renderCard(
    id,
    label || name,
    html`<table class="counts figures" aria-labelledby=${id}><tbody>${rows}</tbody></table>`,
  );
}

export function renderSummary(view: View, summary: Summary): TemplateResult {
  const { words } = view;
  const { total, choices, numbers } = summary;
  if (!total) return html`<p class="empty">${icon('summary')}${words.say('empty.inbox')}</p>`;
  return html`<h2 class="total">${words.say('total', { entries: words.say('count', { count: total }) })}</h2>
    ${renderDays(view, summary)}
    <div class="cards">
      ${choices.map((choice, index) => renderChoice(view, choice, `choice-${index}`, total))}
      ${numbers.map((number, index) => renderNumber(view, number, `number-${index}`))}
    </div>`;
}
