// Turbo and htmx cache a copy of the markup, in which our additions would look like the author's. So the form itself is
// kept,
// and takes its copy's place when the page comes back.
import type { FormController } from '../../controllers/form-controller.ts';
import { onRedraw, type RedrawEvent } from './events.ts';

const CACHE_KEY = 'data-val-cached';
/** Turbo and htmx each cache ten pages, and a page may have several forms. */
const MAX_KEPT = 30;

/** By their keys, the oldest first. */
const kept = new Map<string, Element>();
const hadSummary = new WeakSet<Element>();

function restoreForms({ detail }: RedrawEvent<'turbo:before-render' | 'htmx:historyRestore'>): void {
  for (const copy of (detail.newBody ?? document).querySelectorAll(`[${CACHE_KEY}]`)) {
    const original = kept.get(copy.getAttribute(CACHE_KEY)!);
    if (!original || original === copy) continue;
    for (const input of original.querySelectorAll<HTMLInputElement>('input[type=password]')) input.value = '';
    copy.replaceWith(original);
  }
}

function keep(form: FormController, element: Element): void {
  // htmx's cache outlives the page, so a count would repeat.
  const key = element.getAttribute(CACHE_KEY) ?? String(Math.random());
  form.quietly(() => element.setAttribute(CACHE_KEY, key));
  kept.delete(key);
  kept.set(key, element);
  if (kept.size > MAX_KEPT) kept.delete(kept.keys().next().value!);
  if (form.summary.element) hadSummary.add(element);
  // These listeners are never removed, since a page may come back while no form is on show. Adding them twice has no
  // effect.
  onRedraw('turbo:before-render', restoreForms);
  onRedraw('htmx:historyRestore', restoreForms);
}

export function restoreAfterCaching(form: FormController): void {
  const element = form.host ?? form.element;
  if (!element) return;
  if (hadSummary.delete(element)) form.loader.afterLoading(() => form.summary.show());
  onRedraw('turbo:before-cache', () => keep(form, element), form.signal);
  onRedraw('htmx:beforeHistorySave', () => keep(form, element), form.signal);
}
