// Nothing leaves the frame. In place of a submit or a link, it shows what would have happened.
import type { ValSubmitEvent } from 'fieldkeeper';
import { rowsOf, type Entry } from '../../server/received-rows.ts';
import { make } from './make.ts';

const outcome = document.querySelector('#manual-outcome')!;

function show(words: string, entries: Entry[] = []): void {
  const rows = rowsOf(entries).map(({ name, text }) =>
    make('tr', {}, make('th', { scope: 'row' }, name), make('td', {}, make('bdi', {}, text))),
  );
  outcome.replaceChildren(make('p', {}, words));
  if (rows.length > 0) outcome.append(make('table', { class: 'site-table' }, make('tbody', {}, ...rows)));
}

function showUnsent(form: Element, entries: Entry[]): void {
  const action = (form.querySelector('[action]') ?? form).getAttribute('action');
  const what = entries.length > 0 ? 'this' : 'an empty form';
  show(`Nothing was sent. Your site would send ${what}${action ? ` to ${action}` : ''}.`, entries);
}

// The window hears an event last, after the snippet's own script.
addEventListener('val-submit', (event) => {
  const { values, formData } = (event as ValSubmitEvent).detail;
  const form = event.target as Element;
  const send = form.getAttribute('send');
  if (event.defaultPrevented)
    return show('Nothing was sent. The script took over, with these values.', Object.entries(values));
  // A record does arrive: it is kept in this browser.
  if (send === 'local') return;
  event.preventDefault();
  showUnsent(form, send === 'json' ? Object.entries(values) : [...formData]);
});

// This is a plain form, or a button that skips the checks.
addEventListener('submit', (event) => {
  const form = event.target as HTMLFormElement;
  if (event.defaultPrevented || form.getAttribute('method') === 'dialog') return;
  event.preventDefault();
  showUnsent(form, [...new FormData(form, event.submitter)]);
});

addEventListener('click', (event) => {
  const address = (event.target as Element).closest('a[href]:not([download])')?.getAttribute('href');
  if (!address || address.startsWith('#') || event.defaultPrevented) return;
  event.preventDefault();
  show(`On your site, this link would open ${address}.`);
});

for (const type of ['input', 'reset', 'val-invalid']) addEventListener(type, () => outcome.replaceChildren());
