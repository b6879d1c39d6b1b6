// The Markdown reader, and how the site draws headings, tables and code.
import MarkdownIt, { type Token } from 'markdown-it';
import type { Outcome } from '../snippets/snippet.ts';
import { highlight } from './highlight.ts';

export const markdown = new MarkdownIt({ html: true });

const { escapeHtml } = markdown.utils;
const { rules } = markdown.renderer;

const LANGUAGE_NAMES: Record<string, string> = {
  js: 'JavaScript',
  ts: 'TypeScript',
  sh: 'Shell',
  nginx: 'nginx',
  svelte: 'Svelte',
  vue: 'Vue',
  text: 'Text',
};

/** What became of each fenced block that has our tags. */
export const outcomes = new WeakMap<Token, Outcome>();

export const attributeOf = (token: Token, name: string): string => String(token.attrGet(name) ?? '');

/** The words of an inline token, without their markup. */
export const wordsOf = (tokens: Token[] | null): string =>
  (tokens ?? [])
    .map(({ type, content }) => (type.endsWith('break') ? ' ' : type === 'html_inline' ? '' : content))
    .join('');

export function codeBox(code: string, language: string, note = ''): string {
  const name = escapeHtml(LANGUAGE_NAMES[language || 'text'] ?? language.toUpperCase());
  // Lines of HTML wrap. Other code scrolls, for which a keyboard needs a stop.
  const attributes = language === 'html' ? 'class="wraps"' : `tabindex="0" role="group" aria-label="${name} code"`;
  return `<div class="code">
<div class="bar"><span>${name}</span><span role="status"></span><button type="button" class="copy">Copy</button></div>
<pre ${attributes}><code>${highlight(code.trimEnd(), language)}</code></pre>
${note && `<p class="not-live">${markdown.renderInline(note)}</p>`}
</div>\n`;
}

rules.fence = (tokens, index) => {
  const token = tokens[index]!;
  const [language = ''] = token.info.trim().split(/\s+/);
  const outcome = outcomes.get(token);
  if (!outcome || 'obstacle' in outcome) return codeBox(token.content, language, outcome?.obstacle);

  const { id, title, caption, height, isWide, showsMistake } = outcome;
  return `<div class="snippet${isWide ? ' wide' : ''}"${showsMistake ? ' data-mistake' : ''}>
${codeBox(token.content, language)}<div class="live">
<div class="bar"><span>${caption}</span><button type="button" class="reload">Reload</button></div>
<iframe src="live/${id}.html" title="${escapeHtml(title)}" height="${height}" loading="lazy"></iframe>
</div>
</div>\n`;
};

rules.heading_close = (tokens, index) => {
  const { tag } = tokens[index]!;
  if (tag === 'h1') return '</h1>\n';
  const id = escapeHtml(attributeOf(tokens[index - 2]!, 'id'));
  const label = escapeHtml(`Link to “${wordsOf(tokens[index - 1]!.children)}”`);
  return `</${tag}><a class="anchor" href="#${id}" aria-label="${label}">#</a></div>\n`;
};

rules.heading_open = (tokens, index, options, _, renderer) =>
  (tokens[index]!.tag === 'h1' ? '' : '<div class="heading">') + renderer.renderToken(tokens, index, options);

rules.table_open = () => '<div class="table" tabindex="0" role="group" aria-label="Table"><table>\n';
rules.table_close = () => '</table></div>\n';

/** A longer cell keeps a width that can be read, and its table scrolls instead. */
const SHORT_CELL = 50;

// A strict CSP refuses the `style` that aligns a column. An empty corner cell is no header.
rules.th_open = rules.td_open = (tokens, index) => {
  const cell = tokens[index]!;
  if (!tokens[index + 1]!.content) cell.tag = tokens[index + 2]!.tag = 'td';
  const side = /right|center/.exec(attributeOf(cell, 'style'))?.[0];
  const kind = side ?? (wordsOf(tokens[index + 1]!.children).length > SHORT_CELL ? 'prose' : '');
  return `<${cell.tag}${kind && ` class="${kind}"`}>`;
};

/** A name as short as this is not broken at its hyphens. */
const SHORT_CODE = 24;

rules.code_inline = (tokens, index) => {
  const { content } = tokens[index]!;
  return `<code${content.length > SHORT_CODE ? ' class="long"' : ''}>${escapeHtml(content)}</code>`;
};
