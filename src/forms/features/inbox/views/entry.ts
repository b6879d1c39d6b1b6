// One entry in full.
import { html, nothing, type TemplateResult } from 'lit';
import type { Answer } from '../../../../core/records/answer.ts';
import type { Entry, EntryFile } from '../../../../core/records/entry.ts';
import { filePathOf } from '../api.ts';
import { button, icon, renderDownload, renderMoves, renderPager, type View } from './controls.ts';

const EMAIL = /^([^\s@,;:<>()[\]"\\\p{C}]{1,64})@([\p{L}\p{M}\p{N}-]{1,63}(?:\.[\p{L}\p{M}\p{N}-]{1,63}){1,8})$/u;

/** Gives a link only for one address alone. It is encoded, so that a visitor cannot add a recipient or a body. */
function mailtoOf({ text }: Answer): string | undefined {
  const [, name, domain] = EMAIL.exec(text.trim()) ?? [];
  return name && domain && `mailto:${encodeURIComponent(name)}@${encodeURIComponent(domain)}`;
}

/** Each of these files, with its number in the entry. */
type NumberedFiles = [number: number, file: EntryFile][];

/** Finds the files that each answer names. `others` are the files that no answer names. */
function groupFiles({ answers, files }: Entry): { byAnswer: Map<Answer, NumberedFiles>; others: NumberedFiles } {
  const byAnswer = new Map<Answer, NumberedFiles>();
  let others: NumberedFiles = [...files.entries()];
  for (const answer of answers) {
    const names = [answer.value].flat();
    const own = others.filter(([, { field, name }]) => field === answer.name && names.includes(name));
    if (own.length === 0 || own.length < names.length) continue;
    // Several fields may have one name, and the rest of the files are then for the later fields.
    const taken = own.slice(0, names.length);
    byAnswer.set(answer, taken);
    others = others.filter((each) => !taken.includes(each));
  }
  return { byAnswer, others };
}

function renderFiles(view: View, entry: Entry, files: NumberedFiles): TemplateResult {
  const { mailbox, words } = view;
  // Two signatures have the same file name, so only their questions tell them apart.
  const hasSeveralQuestions = new Set(files.map(([, { field }]) => field)).size > 1;
  const items = files.map(([number, { field, name, size }]) => {
    const label = entry.answers.find((answer) => answer.name === field)?.label || field;
    const question = hasSeveralQuestions ? html`<div class="muted"><bdi>${label}</bdi></div>` : nothing;
    const url = mailbox.api.urlOf(filePathOf(entry, number));
    const content = html`<span dir="auto">${name}</span> <span class="muted size">${words.size(size)}</span>`;
    return html`<li>${question}${renderDownload(view, { url, name: { own: name }, content })}</li>`;
  });
  return html`<ul class="files">${items}</ul>`;
}

function renderText({ words }: View, answer: Answer): TemplateResult {
  const { text } = answer;
  if (!text.trim()) return html`<span class="muted">${words.say('blank')}</span>`;
  const mailto = mailtoOf(answer);
  return html`<span class="text" dir="auto">${mailto ? html`<a href=${mailto}>${text}</a>` : text}</span>`;
}

const renderRow = (label: string, content: TemplateResult): TemplateResult =>
  html`<div>
    <dt><span dir="auto">${label}</span></dt>
    <dd>${content}</dd>
  </div>`;

/** A row for each answer. An answer that is files shows their download links in place of their names. */
function renderAnswers(view: View, entry: Entry): TemplateResult[] {
  const { byAnswer, others } = groupFiles(entry);
  const rows = entry.answers.map((answer) => {
    const files = byAnswer.get(answer);
    return renderRow(answer.label || answer.name, files ? renderFiles(view, entry, files) : renderText(view, answer));
  });
  if (others.length > 0) rows.push(renderRow(view.words.say('files'), renderFiles(view, entry, others)));
  return rows;
}

const renderIgnored = ({ words }: View, { ignored }: Entry): TemplateResult =>
  html`<p class="ignored muted">
    ${words.say('ignored')} ${ignored.map((name) => html`<code dir="auto">${name}</code> `)}
  </p>`;

export function renderEntry(view: View, entry: Entry): TemplateResult {
  const { mailbox, words } = view;
  const { id, saved, answers, ignored, formVersion } = entry;
  const mailto = answers.map(mailtoOf).find(Boolean);
  const reply = html`<a part="button" class="button primary" href=${mailto}>${icon('reply')}${words.say('reply')}</a>`;
  const markUnread = (): void => {
    mailbox.close();
    void mailbox.mark([entry], false);
  };
  return html`<div class="tools" data-index=${mailbox.entries.findIndex((each) => each.id === id)}>
      ${button(words.say('back'), () => mailbox.close(), { icon: 'back', class: 'quiet' })}
      ${renderPager(
        view,
        (step) => mailbox.canStep(step),
        (step) => mailbox.step(step),
      )}
    </div>
    <article part="entry" class="card" aria-labelledby="title">
      <h2 id="title" tabindex="-1"><span dir="auto">${words.title(entry)}</span></h2>
      <p class="muted">
        <time datetime=${saved}>${words.date(saved, { dateStyle: 'long', timeStyle: 'short' })}</time> ·
        ${words.say('version', { number: formVersion })}
      </p>
      <div class="actions">
        ${mailto ? reply : nothing} ${button(words.say('markUnread'), markUnread, { icon: 'mail' })}
        ${renderMoves(view, [entry])}
      </div>
      <dl>${renderAnswers(view, entry)}</dl>
      ${ignored.length > 0 ? renderIgnored(view, entry) : nothing}
    </article>`;
}
