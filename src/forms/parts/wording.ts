// What the parts that put words of their own on the page have in common.
import type { Mistake } from '../../core/mistakes.ts';
import { registry } from '../../core/registry.ts';
import { announce } from '../announce.ts';
import type { LiveForm } from '../form/live-form.ts';

/** Writes only what differs, because every write wakes observers. */
export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

export function speak(live: LiveForm, words: string | (() => string)): void {
  const speaker = live.host ?? live.fields.find(({ host }) => host)?.host;
  if (speaker) announce(speaker, typeof words === 'string' ? () => words : words);
}

/** Calls `redraw` when a catalogue arrives or a site replaces messages. */
export function whenWordsChange({ signal }: { signal: AbortSignal }, redraw: () => void): void {
  const listener = (changed: string) => changed === 'messages' && redraw();
  registry.listeners.add(listener);
  signal.addEventListener('abort', () => registry.listeners.delete(listener));
}

const explained = new WeakMap<Element, Map<unknown, string>>();

/** Shows an author's mistakes at `element`. The code for that is fetched only when there is one. */
export function explainLater(live: LiveForm, element: Element, mistakes: Mistake[], source = 'part'): void {
  const text = mistakes.map((mistake) => mistake.text).join();
  const before = explained.get(element) ?? new Map<unknown, string>();
  if (text === (before.get(source) ?? '')) return;
  explained.set(element, before.set(source, text));
  live.loader.hold(() =>
    import('./diagnostics.ts').then(({ explainAt }) => explainAt(live, element, source, mistakes)),
  );
}

/** The titles of the rows around `element`, outermost first. */
export function rowTitleOf(element: Element): string {
  const row = element.parentElement?.closest('[data-val-row]');
  return row ? [rowTitleOf(row), row.getAttribute('aria-label')].filter(Boolean).join(', ') : '';
}
