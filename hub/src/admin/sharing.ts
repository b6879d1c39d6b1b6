// What an owner copies to their own site.
import { html } from 'hono/html';
import { notice, type Html } from './layout.ts';

const LOOPBACK = /^https?:\/\/(?:localhost|127\.|\[::1\])/;
const ONLY_HERE =
  'This address works on this computer only. For others, open the hub at its public address, or set HUB_URL.';

export const warningIfLocal = (origin: string): Html | false => LOOPBACK.test(origin) && notice('warning', ONLY_HERE);

/** It is hidden until admin.js shows it and makes it work. */
export const copyButton = (id: string, what: string): Html =>
  html`<button type="button" data-copy="${id}" hidden>Copy the ${what}</button> <span class="hint" role="status"></span>`;

export function snippetBox(id: string, label: string, snippet: string, rows: number): Html {
  // prettier-ignore
  const box = html`<textarea id="${id}" class="snippet code" rows="${rows}" aria-label="${label}" readonly>${snippet}</textarea>`;
  return html`${box} ${copyButton(id, label.toLowerCase())}`;
}
