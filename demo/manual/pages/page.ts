// Turns one file into a page of the site.
import path from 'node:path/posix';
import Slugger from 'github-slugger';
import type { Token } from 'markdown-it';
import { outcomeOf, type Block, type Snippet } from '../snippets/snippet.ts';
import { addressOf, FRONT_PAGE, isInManual, targetOf } from './addresses.ts';
import { takeContents, type Group } from './contents.ts';
import { attributeOf, codeBox, markdown, outcomes, wordsOf } from './markdown.ts';
import { sectionsOf, type Section } from './sections.ts';

interface Heading {
  id: string;
  words: string;
  level: number;
}

export interface Page {
  address: string;
  title: string;
  /** The id of the title. */
  id: string;
  titleHtml: string;
  /** All that follows the title. */
  html: string;
  description: string;
  headings: Heading[];
  sections: Section[];
  isSearched: boolean;
  snippets: Snippet[];
  /** The repository's files that it links to or shows. */
  linked: string[];
  /** Only the front page has any. */
  contents: Group[];
}

/** Gives each heading the id that it has on GitHub. */
function nameHeadings(tokens: Token[]): Heading[] {
  const slugger = new Slugger();
  return tokens.flatMap((token, index) => {
    if (token.type !== 'heading_open') return [];
    const words = wordsOf(tokens[index + 1]!.children);
    const id = slugger.slug(words);
    token.attrSet('id', id);
    return { id, words, level: Number(token.tag[1]) };
  });
}

/** Points links and pictures at the site's addresses, and gives the files that they named. */
function relink(tokens: Token[], from: string): string[] {
  return tokens
    .flatMap((token) => token.children ?? [])
    .flatMap((token) => {
      if (token.type !== 'link_open' && token.type !== 'image') return [];
      const name = token.type === 'image' ? 'src' : 'href';
      const target = targetOf(attributeOf(token, name), from);
      if (!target) return [];
      token.attrSet(name, addressOf(target.file) + target.anchor);
      return target.file;
    });
}

/** Decides for each fenced block whether it runs, and gives those that do. */
function planSnippets(tokens: Token[], address: string): Snippet[] {
  const sections = [{ heading: '', blocks: new Map<Token, Block>() }];
  for (const [index, token] of tokens.entries()) {
    if (token.type === 'heading_open')
      sections.push({ heading: wordsOf(tokens[index + 1]!.children), blocks: new Map() });
    if (token.type !== 'fence') continue;
    const [language = '', ...marks] = token.info.trim().split(/\s+/);
    sections.at(-1)!.blocks.set(token, { language, marks, code: token.content });
  }

  const snippets: Snippet[] = [];
  for (const { heading, blocks } of sections) {
    for (const [token, block] of blocks) {
      const number = snippets.length + 1;
      const naming = { id: `${path.basename(address, '.html')}-${number}`, title: `Example ${number}: ${heading}` };
      const outcome = outcomeOf(block, [...blocks.values()], naming);
      if (!outcome) continue;
      outcomes.set(token, outcome);
      if (!('obstacle' in outcome)) snippets.push(outcome);
    }
  }
  return snippets;
}

export function markdownPage(file: string, text: string): Page {
  const address = addressOf(file);
  const titled = /^\s*# /.test(text) ? text : `# ${path.basename(file)}\n\n${text}`;
  const tokens = markdown.parse(titled, {});
  const [title, ...headings] = nameHeadings(tokens);
  const linked = relink(tokens, file);
  const sections = sectionsOf(tokens, title!.words, address);
  const contents = file === FRONT_PAGE ? takeContents(tokens) : [];
  const snippets = planSnippets(tokens, address);
  const render = (some: Token[]) => markdown.renderer.render(some, markdown.options, {});
  return {
    address,
    title: title!.words,
    id: title!.id,
    titleHtml: render(tokens.slice(1, 2)),
    html: render(tokens.slice(3)),
    description: sections[0]!.text.split('\n')[0]!,
    headings: headings.filter(({ level }) => level <= 3),
    sections,
    // The front page only repeats the others' titles.
    isSearched: isInManual(file) && file !== FRONT_PAGE,
    snippets,
    linked,
    contents,
  };
}

/** A page that shows a file which is not Markdown. */
export function sourcePage(file: string, text: string): Page {
  return { ...markdownPage(file, `# \`${file}\``), html: codeBox(text, path.extname(file).slice(1)) };
}
