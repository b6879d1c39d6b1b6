// The pages that a visitor sees at the hub.
import { escapeHtml } from '../../../src/core/definition/html.ts';
import type { Published } from '../../../src/core/publish/publish.ts';

const RIGHT_TO_LEFT = /^(?:ar|he|fa|ur|ps|yi|dv|ckb)\b/i;

/** `head` and `body` are HTML. */
function page(lang: string, title: string, head: string, body: string): string {
  return `<!doctype html>
<html lang="${escapeHtml(lang)}" dir="${RIGHT_TO_LEFT.test(lang) ? 'rtl' : 'ltr'}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)}</title>
<link rel="icon" href="/admin/assets/icon.svg">
<link rel="stylesheet" href="/admin/assets/page.css">
${head}
<main class="card">
${body}
</main>
</html>`;
}

const LIBRARY = `<link rel="stylesheet" href="/fieldkeeper/fieldkeeper.css">
<script type="module" src="/fieldkeeper/fieldkeeper.js"></script>`;

/** `cafe-order` becomes `Cafe order`. */
const titleFor = (name: string): string => name[0]!.toUpperCase() + name.slice(1).replace(/[-_]+/g, ' ');

export function formPage(
  name: string,
  { lang, title = titleFor(name), hasHeading, markup, styles }: Published,
): string {
  const heading = hasHeading ? '' : `<h1>${escapeHtml(title)}</h1>\n`;
  return page(lang, title, `${LIBRARY}\n${styles}`, heading + markup);
}

export function messagePage(lang: string, message: string, advice?: string): string {
  const more = advice ? `\n<p>${escapeHtml(advice)}</p>` : '';
  return page(lang, message, '', `<h1 class="message">${escapeHtml(message)}</h1>${more}`);
}

/** `words` is the default thank-you, for a form that has none of its own. */
export const thanksPage = ({ lang, thanks, styles }: Published, words: string): string =>
  thanks ? page(lang, words, styles, `<div class="message">${thanks}</div>`) : messagePage(lang, words);
