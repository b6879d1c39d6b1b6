// Finds the sections that fit a query.
import MiniSearch from 'minisearch';
import type { Section } from '../pages/sections.ts';

export interface Result {
  section: Section;
  excerpt: string;
  /** Matches the words that were found. Its one group is the whole match. */
  found: RegExp;
}

const MOST_RESULTS = 20;
const EXCERPT_LENGTH = 170;
/** How much of a long line an excerpt shows before the match. */
const LEAD_LENGTH = 40;

/** A name with hyphens, such as `show-if` or `--val-error`, is one word. */
const wordsIn = (text: string): string[] => text.match(/(?:--)?[\p{L}\p{N}]+(?:-[\p{L}\p{N}]+)*/gu) ?? [];

/** Such a name can also be found without its dashes, and in running text by each of its parts. */
function termsOf(word: string, field?: string): string[] {
  const name = word.toLowerCase();
  const bare = name.replace(/^--/, '');
  return [...new Set([name, bare, ...(field === 'names' ? [] : bare.split('-'))])];
}

function excerptOf({ text, code }: Section, found: RegExp): string {
  const countIn = (line: string) => new Set(line.toLowerCase().match(found)).size;
  // Of the lines with most of the words, one that starts with a word is likely to explain it.
  const scoreOf = (line: string) => countIn(line) + (/^\W*$/.test(line.split(found)[0]!) ? 0.5 : 0);
  const lines = `${text}\n${code}`.split('\n').filter((line) => /\w/.test(line));
  const line = lines.reduce((best, each) => (scoreOf(each) > scoreOf(best) ? each : best), lines[0] ?? '');
  const at = line.search(found);
  const start = at > EXCERPT_LENGTH / 2 ? line.lastIndexOf(' ', at - LEAD_LENGTH) + 1 : 0;
  const end = line.indexOf(' ', start + EXCERPT_LENGTH);
  return `${start > 0 ? '… ' : ''}${end < 0 ? line.slice(start) : `${line.slice(start, end)} …`}`;
}

export function createSearch(sections: Section[]): (query: string) => Result[] {
  const index = new MiniSearch({
    fields: ['heading', 'names', 'page', 'text', 'code'],
    tokenize: wordsIn,
    processTerm: termsOf,
    searchOptions: {
      processTerm: (word) => word.toLowerCase(),
      boost: { heading: 5, names: 3, code: 0.3 },
      // A long table explains a name as well as a short one does, so length counts for little.
      bm25: { k: 1.2, b: 0.2, d: 0.5 },
      combineWith: 'AND',
      prefix: true,
    },
  });
  index.addAll(sections.map((section, id) => ({ ...section, id })));

  return (query) => {
    let hits = index.search(query);
    // Only when nothing fits is a word taken to be misspelt, and then a word or the end of a name to be superfluous.
    if (hits.length === 0) hits = index.search(query, { fuzzy: 0.25 });
    if (hits.length === 0) hits = index.search(query.replace(/(?<=\w-\w+)-\w+(?![\w-])/g, ''), { combineWith: 'OR' });
    return hits.slice(0, MOST_RESULTS).map(({ id, terms }) => {
      const section = sections[id as number]!;
      const longestFirst = terms.toSorted((a, b) => b.length - a.length);
      const found = new RegExp(`(?<![\\p{L}\\p{N}])(${longestFirst.join('|')})`, 'giu');
      return { section, found, excerpt: excerptOf(section, found) };
    });
  };
}
