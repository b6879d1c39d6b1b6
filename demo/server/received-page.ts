import { rowsOf, type Entry } from './received-rows.ts';
import { htmlResponse } from './route.ts';

const escapeHtml = (text: string): string => text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** The page that shows a visitor what their post held. */
export function receivedPage(entries: Entry[], note: string): Response {
  const rows = rowsOf(entries).map(
    ({ name, text }) => `<tr><th scope="row">${escapeHtml(name)}</th><td><bdi>${escapeHtml(text)}</bdi></td></tr>`,
  );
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
