import { htmlResponse } from './route.ts';

const escapeHtml = (text: string): string => text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);

type Entry = [name: string, value: unknown];

/** `{rows: [{qty: 2}]}` gives `rows[0][qty]` and 2. */
const flatten = ([name, value]: Entry): Entry[] =>
  typeof value === 'object' && value && !(value instanceof File)
    ? Object.entries(value).flatMap(([key, inner]) => flatten([`${name}[${key}]`, inner]))
    : [[name, value]];

/** The page that shows a visitor what their post held. */
export function receivedPage(entries: Entry[], note: string): Response {
  const rows = entries.flatMap(flatten).map(([name, value]) => {
    const text = value instanceof File ? `${value.name} (${value.size} bytes)` : `${value ?? ''}`;
    const shown = /password/i.test(name) ? '•'.repeat(Math.min(text.length, 40)) : text;
    return `<tr><th scope="row">${escapeHtml(name)}</th><td><bdi>${escapeHtml(shown)}</bdi></td></tr>`;
  });
  return htmlResponse(`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Received – Fieldkeeper</title>
<link rel="icon" href="/icon.svg">
<link rel="stylesheet" href="/site.css">
<header class="site-header"><a href="/">Fieldkeeper</a></header>
<main class="narrow">
<h1>The server received this</h1>
<p class="lead">${note}</p>
<table class="site-table">
<thead><tr><th scope="col">Name</th><th scope="col">Value</th></tr></thead>
<tbody>${rows.join('')}</tbody>
</table>
</main>
</html>`);
}
