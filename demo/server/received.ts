import { escapeHtml, htmlResponse } from './route.ts';

/** The page that shows a visitor what their post held. */
export function receivedPage(data: FormData): Response {
  const rows = [...data].map(([name, value]) => {
    const text = typeof value === 'string' ? value : `${value.name} (${value.size} bytes)`;
    const shown = /password/i.test(name) ? '•'.repeat(Math.min(text.length, 40)) : text;
    return `<tr><th scope="row">${escapeHtml(name)}</th><td>${escapeHtml(shown)}</td></tr>`;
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
<table class="site-table">
<thead><tr><th scope="col">Name</th><th scope="col">Value</th></tr></thead>
<tbody>${rows.join('')}</tbody>
</table>
</main>
</html>`);
}
