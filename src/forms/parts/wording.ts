// What the parts that put words of their own on the page have in common.
import { registry } from '../../core/registry.ts';
import type { Params } from '../../core/rule.ts';
import { announce } from '../announce.ts';
import type { LiveForm } from '../form/live-form.ts';

/** Words that stay on the page, and so must be looked up again in another language. */
export interface Phrase {
  key: string;
  params?: Params;
}

/** Writes only what differs, because every write wakes observers. */
export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

export function speak(live: LiveForm, words: string | (() => string)): void {
  const speaker = live.host ?? live.fields.find(({ host }) => host)?.host;
  if (speaker) announce(speaker, typeof words === 'string' ? () => words : words);
}

/** Calls `redraw` when a catalogue arrives or a site replaces messages. A change of `lang` comes as a scan instead. */
export function whenWordsChange({ signal }: { signal: AbortSignal }, redraw: () => void): void {
  const listener = (changed: string) => changed === 'messages' && redraw();
  registry.listeners.add(listener);
  signal.addEventListener('abort', () => registry.listeners.delete(listener));
}
