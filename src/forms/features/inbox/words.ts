// The inbox's texts, numbers and dates in one language.
import { say, type Catalogue } from '../../../core/messages.ts';
import type { Entry } from '../../../core/records/entry.ts';
import { supplyMessages } from '../../../core/registry.ts';
import type { Params } from '../../../core/rule.ts';
import english from './english.ts';

supplyMessages('en', english);

/** These are apart from the forms' catalogues, which every visitor downloads. */
const LANGUAGES = new Map<string, () => Promise<{ default: Catalogue }>>([
  ['ar', () => import('./languages/inbox-ar.ts')],
  ['de', () => import('./languages/inbox-de.ts')],
  ['es', () => import('./languages/inbox-es.ts')],
  ['fr', () => import('./languages/inbox-fr.ts')],
  ['it', () => import('./languages/inbox-it.ts')],
  ['ja', () => import('./languages/inbox-ja.ts')],
  ['nl', () => import('./languages/inbox-nl.ts')],
  ['pl', () => import('./languages/inbox-pl.ts')],
  ['pt', () => import('./languages/inbox-pt.ts')],
  ['zh', () => import('./languages/inbox-zh.ts')],
]);

const SIZE_UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte'];
const TITLE_LENGTH = 60;

/** One line of at most `length` characters. An answer may be a megabyte long. */
export function excerpt(text: string, length: number): string {
  const line = text
    .trim()
    .slice(0, length * 8)
    .replace(/\s+/g, ' ');
  const characters = [...line];
  return characters.length > length ? `${characters.slice(0, length).join('')}…` : line;
}

export class Words {
  readonly locale: string;
  readonly #dateFormats = new Map<string, Intl.DateTimeFormat>();

  constructor(locale: string) {
    this.locale = locale;
  }

  /** Fetches the language's catalogue. Texts are in English until it arrives, and if it fails. */
  async load(): Promise<void> {
    const language = this.locale.split('-')[0]!;
    const catalogue = await LANGUAGES.get(language)?.().catch(() => undefined);
    if (catalogue) supplyMessages(language, catalogue.default);
  }

  say(key: string, params?: Params): string {
    return say(`ui.inbox.${key}`, this.locale, params);
  }

  /** An entry's title is its first answer that is not blank. */
  title({ answers }: Entry): string {
    const first = answers.find(({ text }) => text.trim());
    return first ? excerpt(first.text, TITLE_LENGTH) : this.say('blank');
  }

  /** Names one entry, or counts several, inside a sentence. The isolates keep a visitor's text from reordering it. */
  subject(entries: Entry[]): string {
    return entries.length === 1
      ? `\u2068${this.title(entries[0]!)}\u2069`
      : this.say('count', { count: entries.length });
  }

  number(value: number, options: Intl.NumberFormatOptions = { maximumFractionDigits: 2 }): string {
    return Number(value).toLocaleString(this.locale, options);
  }

  size(bytes: number): string {
    const power = Math.min(Math.floor(Math.log10(bytes || 1) / 3), SIZE_UNITS.length - 1);
    const unitDisplay = power === 0 ? 'long' : 'short';
    const unit = SIZE_UNITS[power];
    return this.number(bytes / 1000 ** power, { style: 'unit', unit, unitDisplay, maximumFractionDigits: 1 });
  }

  date(moment: string | number, options: Intl.DateTimeFormatOptions): string {
    const date = new Date(moment);
    if (Number.isNaN(date.getTime())) return String(moment);
    const key = JSON.stringify(options);
    if (!this.#dateFormats.has(key)) this.#dateFormats.set(key, new Intl.DateTimeFormat(this.locale, options));
    return this.#dateFormats.get(key)!.format(date);
  }

  /** The time for today, and otherwise the date, with its year unless that is this one. */
  shortDate(moment: string): string {
    const [date, now] = [new Date(moment), new Date()];
    if (date.toDateString() === now.toDateString()) return this.date(moment, { timeStyle: 'short' });
    const year = date.getFullYear() === now.getFullYear() ? undefined : 'numeric';
    return this.date(moment, { year, month: 'short', day: 'numeric' });
  }
}
