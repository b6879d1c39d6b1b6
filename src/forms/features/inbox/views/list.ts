// A page of entries as a table, under its search box and downloads.
import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { Entry } from '../../../../core/records/entry.ts';
import { gridOf } from '../../../../core/records/grid.ts';
import { PAGE_SIZE } from '../mailbox.ts';
import { excerpt } from '../words.ts';
import { icon, iconButton, renderDownload, renderPager, type View } from './controls.ts';

/** The other answers show only when the entry is opened. */
const MAX_COLUMNS = 4;
const CELL_LENGTH = 120;
/** A column gets less or more room by the length of its longest answer. */
const SHORT_ANSWER = 14;
const LONG_ANSWER = 40;

interface Column {
  label: string;
  texts: string[];
}

/** The first fields that any of these entries has an answer to. */
function columnsOf(entries: Entry[]): Column[] {
  const { labels, rows } = gridOf(entries);
  const columns: Column[] = [];
  for (const [index, label] of labels.entries()) {
    const texts = rows.map((row) => excerpt(row[index]?.text ?? '', CELL_LENGTH));
    if (texts.some(Boolean)) columns.push({ label: label || rows.find((row) => row[index])![index]!.name, texts });
    if (columns.length === MAX_COLUMNS) break;
  }
  return columns;
}

function widthOf({ label, texts }: Column): 'short' | 'long' | '' {
  const longest = Math.max(...texts.map(({ length }) => length));
  if (longest > LONG_ANSWER) return 'long';
  return Math.max(longest, label.length) <= SHORT_ANSWER ? 'short' : '';
}

/** Where there is no room for columns, the next answer and the longest of the rest stand under the first. */
function previewOf(texts: string[]): string[] {
  const [next, ...rest] = texts.filter(Boolean);
  const [longest] = rest.sort((a, b) => b.length - a.length);
  return [next, longest].filter((text) => text !== undefined);
}

/** Which entries are on show, or why there are none. */
export function pageText({ mailbox: { page }, words }: View): string {
  if (!page) return '';
  const { entries, total, listing, next } = page;
  if (total === 0) return words.say(listing.search ? 'empty.search' : `empty.${listing.folder}`);
  if (!next && listing.cursors.length === 0) return words.say('count', { count: total });
  // Entries may have come or gone since the earlier pages were read.
  const last = next ? Math.min(listing.cursors.length * PAGE_SIZE + entries.length, total) : total;
  return words.say('range', { first: Math.min(last - entries.length + 1, last), last, total });
}

function renderTools(view: View): TemplateResult {
  const { mailbox, words } = view;
  const { folder, search } = mailbox.listing;
  const textOf = ({ target }: Event): string => (target instanceof HTMLInputElement ? target.value : '');
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Enter' && !event.isComposing) view.search(textOf(event), 'now');
  };
  const onInput = (event: Event): void => {
    view.search(textOf(event), 'soon');
    view.changed();
  };
  const downloads = view.formats.map((format) =>
    renderDownload(view, {
      url: mailbox.api.urlOf(`entries.${format}`, { folder, q: search }),
      name: { fallback: `entries.${format}` },
      content: format.toUpperCase(),
      label: words.say('download', { format: format.toUpperCase() }),
    }),
  );
  return html`<div class="tools">
    <div class="search">
      ${icon('search')}
      <input part="search" type="search" dir="auto" enterkeyhint="search" aria-label=${words.say('search')}
        placeholder=${words.say('search')} .value=${view.typed ?? search} @input=${onInput} @keydown=${onKeyDown} />
    </div>
    ${mailbox.page?.total ? html`<div class="actions">${downloads}</div>` : nothing}
  </div>`;
}

function renderCheckbox(view: View, entries: Entry[], label: string): TemplateResult {
  const { mailbox } = view;
  const count = entries.filter(({ id }) => mailbox.selectedIds.has(id)).length;
  const isChecked = count === entries.length;
  return html`<label><input type="checkbox" aria-label=${label} .checked=${isChecked}
    .indeterminate=${count > 0 && !isChecked} @change=${() => mailbox.select(entries, !isChecked)} /></label>`;
}

function renderRow(view: View, entry: Entry, [title, ...others]: string[]): TemplateResult {
  const { mailbox, words } = view;
  const { id, read, saved, files, folder } = entry;
  const subject = words.title(entry);
  const destination = folder === 'inbox' ? 'bin' : 'inbox';
  const move = words.say(`move.${destination}`);
  const state = [mailbox.selectedIds.has(id) && 'selected', mailbox.busyIds.has(id) && 'busy'].filter(Boolean);

  // The whole row opens its entry for the pointer. For the keyboard, its first answer is a button.
  const onClick = ({ target, currentTarget: row }: Event): void => {
    if (!(target instanceof Element && row instanceof Element) || target.closest('.select, .move')) return;
    row.querySelector<HTMLElement>('.open')!.focus({ preventScroll: true });
    mailbox.open(entry);
  };
  const unread = html`<span class="dot"><span class="unseen">${words.say('unread')}, </span></span>`;
  const clip = html`<span role="img" aria-label=${words.say('files')}>${icon('file')}</span>`;
  const fullDate = words.date(saved, { dateStyle: 'long', timeStyle: 'short' });

  return html`<tr part=${read ? 'row' : 'row unread'} class=${state.join(' ')} data-id=${id} @click=${onClick}>
    <td class="select">${renderCheckbox(view, [entry], words.say('select', { entries: subject }))}</td>
    <th scope="row">
      <button type="button" class="open">${read ? nothing : unread}<span class="line" dir="auto"
        >${title || words.say('blank')}</span></button>
      <div class="preview">${previewOf(others).map((text) => html`<span class="line" dir="auto">${text}</span> `)}</div>
    </th>
    ${others.map((text) => html`<td class="answer"><span class="line" dir="auto">${text}</span></td>`)}
    <td class="received">
      ${files.length > 0 ? clip : nothing} <time datetime=${saved} title=${fullDate}>${words.shortDate(saved)}</time>
    </td>
    <td class="move">${iconButton(destination, `${move}: ${subject}`, () => mailbox.move([entry], destination), move)}</td>
  </tr>`;
}

function renderTable(view: View): TemplateResult {
  const { mailbox, words } = view;
  const { entries } = mailbox;
  const columns = columnsOf(entries);
  const [first, ...others] = columns;
  const heading = (label: string): TemplateResult => html`<span class="line" dir="auto">${label}</span>`;
  const row = (entry: Entry, index: number): TemplateResult =>
    renderRow(
      view,
      entry,
      columns.map(({ texts }) => texts[index]!),
    );
  // The rows are keyed, so that one which holds the focus stays while its entry does.
  return html`<table part="list" class="list" aria-label=${words.say(mailbox.tab)} aria-busy=${mailbox.isPageStale}>
    <thead>
      <tr>
        <td class="select">${renderCheckbox(view, entries, words.say('selectAll'))}</td>
        <th scope="col">${heading(first?.label ?? words.say('blank'))}</th>
        ${others.map((column) => html`<th scope="col" class="answer ${widthOf(column)}">${heading(column.label)}</th>`)}
        <th scope="col" class="received">${heading(words.say('received'))}</th>
        <th scope="col" class="move"><span class="unseen">${words.say('actions')}</span></th>
      </tr>
    </thead>
    <tbody>${repeat(entries, ({ id }) => id, row)}</tbody>
  </table>`;
}

function renderPage(view: View): TemplateResult {
  const { mailbox } = view;
  if (!mailbox.page!.total) return html`<p class="empty">${icon(mailbox.tab)}${pageText(view)}</p>`;
  const canTurnPage = (step: number): boolean => mailbox.canTurnPage(step);
  const turnPage = (step: number, { target }: Event): void => {
    // A new page is read from its top, so move the focus to the same button in the pager above the list.
    const topButtons =
      target instanceof Element ? target.closest('.inbox')!.querySelectorAll<HTMLElement>('.pager button') : [];
    if (canTurnPage(step)) topButtons[step > 0 ? 1 : 0]?.focus();
    void mailbox.turnPage(step);
  };
  const hasPages = canTurnPage(1) || canTurnPage(-1);
  const paging = html`<div class="paging">
    <p>${pageText(view)}</p>${hasPages ? renderPager(view, canTurnPage, turnPage) : nothing}
  </div>`;
  return html`${paging}${mailbox.entries.length > 0 ? renderTable(view) : nothing}${hasPages ? paging : nothing}`;
}

export const renderList = (view: View, waiting: unknown): TemplateResult =>
  html`${renderTools(view)}${view.mailbox.page ? renderPage(view) : waiting}`;
