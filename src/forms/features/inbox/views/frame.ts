// What stands around the list, an entry or the summary: the tabs, failures, Undo, and the question before a deletion.
import { html, nothing, type TemplateResult } from 'lit';
import { FOLDERS } from '../../../../core/records/entry.ts';
import type { Problem, Tab } from '../mailbox.ts';
import { button, icon, iconButton, renderMoves, type View } from './controls.ts';
import { renderEntry } from './entry.ts';
import { renderList } from './list.ts';
import { renderSummary } from './summary.ts';

const TABS: Tab[] = [...FOLDERS, 'summary'];
const BAD_HEADERS = `<val-inbox>: Its headers could not be read. Give a JSON object, as in headers='{"X-Token": "abc"}'.`;

type Content = TemplateResult | typeof nothing;

export function noticeText({ mailbox: { notice }, words }: View): string {
  return notice ? words.say(notice.action, { entries: words.subject(notice.entries) }) : '';
}

function renderTabs(view: View): TemplateResult {
  const { mailbox, words } = view;
  const renderTab = (tab: Tab): TemplateResult => {
    const show = (): void => {
      view.typed = undefined;
      mailbox.show(tab);
    };
    return html`<button type="button" aria-current=${tab === mailbox.tab ? 'true' : nothing} @click=${show}
      >${icon(tab)}<span>${words.say(tab)}</span></button>`;
  };
  return html`<div part="tabs" class="tabs" role="group" aria-label=${words.say('tabs')}>${TABS.map(renderTab)}</div>`;
}

function renderProblem({ words }: View, { error, entries }: Problem, action: TemplateResult): TemplateResult {
  const { kind, status, message } = error;
  const reason = kind === 'headers' ? BAD_HEADERS : message || words.say(`error.${kind}`, { status: `${status}` });
  // Opening this page again redirects to the sign-in. Coming back from that tab refreshes the inbox.
  const signIn = html`<a href=${location.href} target="_blank">${words.say('signIn')}</a>`;
  return html`<div class="problem">
    <p role="alert">
      ${entries && html`<strong>${words.say('unconfirmed', { entries: words.subject(entries) })}</strong>`}
      <span dir="auto">${reason}</span> ${kind === 'signIn' ? signIn : nothing}
    </p>
    ${action}
  </div>`;
}

function renderLoadProblem(view: View): Content {
  const { mailbox, words } = view;
  if (!mailbox.loadProblem) return nothing;
  return renderProblem(
    view,
    mailbox.loadProblem,
    button(words.say('retry'), () => void mailbox.refresh()),
  );
}

function renderActionProblem(view: View): Content {
  const { mailbox, words } = view;
  if (!mailbox.actionProblem) return nothing;
  const dismiss = iconButton('close', words.say('dismiss'), () => mailbox.dismiss('actionProblem'));
  return renderProblem(view, mailbox.actionProblem, dismiss);
}

function renderSelection(view: View): Content {
  const { mailbox, words } = view;
  const { selected } = mailbox;
  if (selected.length === 0 || mailbox.tab === 'summary') return nothing;
  const read = selected.some((entry) => !entry.read);
  return html`<div class="selection" role="group" aria-labelledby="selected">
    <p id="selected">${words.say('selected', { entries: words.number(selected.length) })}</p>
    ${button(words.say(read ? 'markRead' : 'markUnread'), () => void mailbox.mark(selected, read), { icon: 'mail' })}
    ${renderMoves(view, selected)}
  </div>`;
}

function renderNotice(view: View): Content {
  const { mailbox, words } = view;
  if (!mailbox.notice) return nothing;
  const undo = html`<button type="button" part="button" class="button primary undo"
    aria-keyshortcuts="Control+Z Meta+Z" @click=${() => mailbox.undo()}>${words.say('undo')}</button>`;
  return html`<div class="notice">
    <p>${noticeText(view)}</p>
    ${mailbox.canUndo ? undo : nothing} ${iconButton('close', words.say('dismiss'), () => mailbox.dismiss('notice'))}
  </div>`;
}

/** It stays at the foot of the screen, however long the list is. */
function renderBar(view: View): Content {
  const rows = [renderSelection(view), renderActionProblem(view), renderNotice(view)];
  return rows.every((row) => row === nothing) ? nothing : html`<div part="notice" class="bar">${rows}</div>`;
}

function renderDeleteDialog(view: View): TemplateResult {
  const { mailbox, words, entriesToDelete: entries = [] } = view;
  const forget = (): void => {
    view.entriesToDelete = undefined;
    view.changed();
  };
  const answer = ({ target }: Event, isYes: boolean): void => {
    // Closing gives the focus back to the button that asked.
    if (target instanceof Element) target.closest('dialog')!.close();
    forget();
    if (isYes) mailbox.delete(entries);
  };
  return html`<dialog role="alertdialog" aria-labelledby="question" aria-describedby="warning" @cancel=${forget}>
    <h2 id="question">${words.say('delete.question', { entries: words.subject(entries) })}</h2>
    <p id="warning">${words.say('delete.warning')}</p>
    <div class="actions">
      <button type="button" part="button" class="button" @click=${(event: Event) => answer(event, false)}
        >${words.say('cancel')}</button>
      <button type="button" part="button" class="button primary danger" @click=${(event: Event) => answer(event, true)}
        >${words.say('delete')}</button>
    </div>
  </dialog>`;
}

function renderContent(view: View): Content {
  const { tab, summary, openEntry, isAwaitingEntry, loadProblem } = view.mailbox;
  const waiting = loadProblem ? nothing : html`<p class="empty">${view.words.say('loading')}</p>`;
  if (tab === 'summary') return summary ? renderSummary(view, summary) : waiting;
  if (openEntry) return renderEntry(view, openEntry);
  return isAwaitingEntry ? waiting : renderList(view, waiting);
}

export function renderInbox(view: View): TemplateResult {
  return html`<div class="inbox">
      ${renderTabs(view)} ${renderLoadProblem(view)} ${renderContent(view)} ${renderBar(view)}
    </div>
    ${renderDeleteDialog(view)}
    <div aria-live="polite"></div>`;
}
