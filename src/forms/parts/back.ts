// Refills a form after Back. Browsers find controls again by their place in the form, so generated controls make them
// lose track: Firefox leaves those empty, and Chromium the whole form. `setFormValue` state goes astray the same way.
import type { LiveForm } from '../form/live-form.ts';
import { contentsOf, fill, keptFields } from './draft/contents.ts';
import { noteSecrets } from './secrets.ts';

/** Each `Map` of a draft's contents, as its entries. */
type Saved = [fields: [string, string[]][], rows: [string, number][]];

const attached = new WeakSet<LiveForm>();

/** This form, in this entry of the tab's history where the browser names one. */
function keyOf({ fields }: LiveForm): string {
  const entry = (globalThis as { navigation?: { currentEntry?: { key: string } | null } }).navigation?.currentEntry;
  const names = fields.slice(0, 3).map(({ spec }) => spec.name);
  return `fieldkeeper-back-1:${entry?.key ?? ''}:${location.pathname}${location.search}:${names}`;
}

function save(live: LiveForm, key: string): void {
  live.checkAll();
  const { fields, rows } = contentsOf(live);
  for (const [name, { controls }] of keptFields(live)) {
    const off = (controls[0]!.getAttribute('autocomplete') ?? live.form?.getAttribute('autocomplete')) === 'off';
    if (off) fields.delete(name);
  }
  if (live.fields.some(({ dirty }) => dirty)) sessionStorage.setItem(key, JSON.stringify([[...fields], [...rows]]));
  else sessionStorage.removeItem(key);
}

function restore(live: LiveForm, key: string): void {
  const [fields, rows] = JSON.parse(sessionStorage.getItem(key) ?? '[]') as Saved | [];
  sessionStorage.removeItem(key);
  if (fields) fill(live, { fields: new Map(fields), rows: new Map(rows) }, true);
}

function unlessBlocked(work: () => void): void {
  try {
    work();
  } catch {
    // Storage that is blocked or full leaves Back as the browser has it.
  }
}

export async function remember(live: LiveForm, cameBack?: boolean): Promise<void> {
  if (attached.has(live)) return;
  attached.add(live);
  noteSecrets(live);
  if (cameBack && document.readyState === 'loading')
    await new Promise((resolve) => live.listen('DOMContentLoaded' as 'change', resolve, document));
  await live.settled();
  const generates = live.fields.some(({ ownsControls }) => ownsControls) || live.region.querySelector('val-repeat');
  if (live.attributes.has('draft') || !generates) return;
  const key = keyOf(live);
  if (cameBack) unlessBlocked(() => restore(live, key));
  live.listen('pagehide' as 'change', () => unlessBlocked(() => save(live, key)), window);
}
