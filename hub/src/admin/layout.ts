// The frame of every admin page, and the pieces that they share. `html` escapes whatever is put into it.
import type { Context } from 'hono';
import { html } from 'hono/html';

export type Html = ReturnType<typeof html>;

export interface Field {
  name: string;
  label: string;
  hint?: string;
  value?: string;
  /** An `<input>` type, or `textarea`. */
  type?: string;
  autocomplete?: string;
  rows?: number;
  isCode?: boolean;
  errors?: string[];
}

interface Frame {
  title: string;
  /** The path of the header's link that this page belongs to. Without it there are no links, as before signing in. */
  section?: string;
  hasErrors?: boolean;
}

const SECTIONS = { '/admin/': 'Forms', '/admin/keepers': 'Keepers', '/admin/deliveries': 'Deliveries' };

export const links = (paths: Record<string, string>, current: string): Html[] =>
  Object.entries(paths).map(
    ([path, text]) => html`<a href="${path}" aria-current="${path === current ? 'page' : 'false'}">${text}</a>`,
  );

export function page({ title, section, hasErrors }: Frame, content: Html): Html {
  const navigation = html`<nav aria-label="Hub">${links(SECTIONS, section ?? '')}</nav>
    <form method="post" action="/admin/sign-out"><button class="quiet">Sign out</button></form>`;
  return html`<!doctype html>
    <html lang="en">
      <meta charset="utf-8" />
      <meta name="viewport" content="width=device-width, initial-scale=1" />
      <title>${hasErrors ? 'Error: ' : ''}${title} · Fieldkeeper</title>
      <link rel="icon" href="/admin/assets/icon.svg" />
      <link rel="stylesheet" href="/admin/assets/page.css" />
      <link rel="stylesheet" href="/admin/assets/admin.css" />
      <script type="module" src="/admin/assets/admin.js"></script>
      <body class="admin">
        <header><span class="brand">Fieldkeeper</span>${section && navigation}</header>
        <main class="${section ? 'wide' : 'card'}">${content}</main>
      </body>
    </html>`;
}

interface Tabbed {
  kind: 'Form' | 'Keeper';
  name: string;
  state: string | undefined;
  /** The text of each tab, by its path. */
  tabs: Record<string, string>;
  current: string;
  hasErrors: boolean;
}

/** One of the pages of a form or a keeper. */
export function tabbedPage({ kind, name, state, tabs, current, hasErrors }: Tabbed, content: Html): Html {
  return page(
    { title: `${tabs[current]} · ${name}`, section: kind === 'Form' ? '/admin/' : '/admin/keepers', hasErrors },
    html`<div class="heading">
        <h1>${name}</h1>
        ${state && html`<span class="badge">${state}</span>`}
      </div>
      <nav class="tabs" aria-label="${kind}">${links(tabs, current)}</nav>
      ${content}`,
  );
}

export const notice = (kind: 'done' | 'warning' | 'error', content: Html | string): Html =>
  html`<div class="notice ${kind}" role="${kind === 'error' ? 'alert' : 'status'}">${content}</div>`;

export const list = (items: string[]): Html =>
  html`<ul>
    ${items.map((item) => html`<li>${item}</li>`)}
  </ul>`;

export function field({ name, label, hint, value = '', type = 'text', errors = [], ...rest }: Field): Html {
  const isWrong = errors.length > 0;
  const attributes = html`id="${name}" name="${name}" aria-describedby="${name}-notes" aria-invalid="${String(isWrong)}"
  autocomplete="${rest.autocomplete ?? 'off'}"
  ${rest.isCode && html`class="code" spellcheck="false" autocapitalize="off"`}`;
  // A line break right after the start tag is dropped, so the value's own is kept.
  // prettier-ignore
  const control = type === 'textarea'
    ? html`<textarea ${attributes} rows="${rest.rows ?? 3}">\n${value}</textarea>`
    : html`<input ${attributes} type="${type}" value="${value}" />`;
  return html`<div class="field">
    <label for="${name}">${label}</label>
    <div id="${name}-notes">
      ${hint && html`<p class="hint">${hint}</p>`} ${errors.map((error) => html`<p class="mistake">${error}</p>`)}
    </div>
    ${control}
  </div>`;
}

export const checkbox = ({ name, label, hint }: Field, isChecked: boolean): Html =>
  html`<div class="field">
    <label><input type="checkbox" name="${name}" aria-describedby="${name}-notes" ${isChecked && 'checked'} /> ${label}</label>
    <p class="hint" id="${name}-notes">${hint}</p>
  </div>`;

/** A button in a form of its own, which posts to `path`. */
export function postButton(path: string, text: string, { kind = 'plain', label = text } = {}): Html {
  return html`<form method="post" action="${path}"><button class="${kind}" aria-label="${label}">${text}</button></form>`;
}

export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${count.toLocaleString('en')} ${count === 1 ? one : many}`;

/** admin.js rewrites the time in the reader's own time zone. */
export function timeElement(time: number): Html {
  const iso = new Date(time).toISOString();
  return html`<time datetime="${iso}">${iso.slice(0, 16).replace('T', ' ')} UTC</time>`;
}

/** Reads text fields from a posted form, with LF line endings. A field that was not posted is empty. */
export async function postedFields<Name extends string>(c: Context, ...names: Name[]): Promise<Record<Name, string>> {
  const body = await c.req.parseBody().catch((): Record<string, unknown> => ({}));
  const textAt = (name: Name): string => (typeof body[name] === 'string' ? body[name].replace(/\r\n?/g, '\n') : '');
  return Object.fromEntries(names.map((name) => [name, textAt(name)])) as Record<Name, string>;
}
