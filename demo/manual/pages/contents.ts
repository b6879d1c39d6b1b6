// The front page's headings and lists of links, which are also the site's navigation.
import type { Token } from 'markdown-it';
import { attributeOf, wordsOf } from './markdown.ts';

export interface Entry {
  title: string;
  address: string;
  description?: string;
}

export interface Group {
  title: string;
  entries: Entry[];
}

/** Reads an item such as `[Rules](rules.md): every rule`, and sets its description on a line of its own. */
function takeEntry(item: Token[]): Entry {
  const end = item.findIndex(({ type }) => type === 'link_close');
  const description = item[end + 1];
  if (description?.type === 'text')
    description.content = description.content.replace(/^:\s*(.?)/, (_, first: string) => ` ${first.toUpperCase()}`);
  return {
    title: wordsOf(item.slice(1, end)),
    address: attributeOf(item[0]!, 'href'),
    description: wordsOf(item.slice(end + 1)).trim(),
  };
}

/** Also marks the lists for their styles: the first is drawn as cards. */
export function takeContents(tokens: Token[]): Group[] {
  const groups = new Map<Token, Group>();
  let title = '';
  let list: Token | undefined;
  for (const [index, token] of tokens.entries()) {
    if (token.type === 'heading_open') title = wordsOf(tokens[index + 1]!.children);
    if (token.type === 'bullet_list_open') list = token;
    const item = token.type === 'list_item_open' ? tokens[index + 2]?.children : undefined;
    if (!list || item?.[0]?.type !== 'link_open') continue;
    if (!groups.has(list)) {
      list.attrSet('class', groups.size === 0 ? 'cards' : 'directory');
      groups.set(list, { title, entries: [] });
    }
    groups.get(list)!.entries.push(takeEntry(item));
  }
  return [...groups.values()];
}
