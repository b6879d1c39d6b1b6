import type { Markup } from '../markup/markup.ts';
import { say } from '../messages.ts';
import { supplyMessages } from '../registry.ts';
import english from './english.ts';

supplyMessages('en', english);

/** What the row at `index` of a repeat is called on the page. */
export function rowTitle(repeat: Markup, index: number, locale: string): string {
  const label = repeat.getAttribute('label');
  return say(label ? 'ui.row.named' : 'ui.row', locale, { label: label ?? '', number: index + 1 });
}
