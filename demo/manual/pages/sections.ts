// A page as the search sees it: the text under each heading.
import type { Token } from 'markdown-it';
import { attributeOf, wordsOf } from './markdown.ts';

export interface Section {
  address: string;
  /** The page's title. */
  page: string;
  heading: string;
  /** A line for each paragraph, list item and table row. */
  text: string;
  /** The names that the section explains: the code in the first column of its tables. */
  names: string;
  code: string;
}

export function sectionsOf(tokens: Token[], page: string, address: string): Section[] {
  const sections: Section[] = [];
  let isInTableHead = false;
  for (const [index, token] of tokens.entries()) {
    if (token.type === 'heading_open') {
      const anchor = token.tag === 'h1' ? '' : `#${attributeOf(token, 'id')}`;
      const heading = wordsOf(tokens[index + 1]!.children);
      sections.push({ address: address + anchor, page, heading, text: '', names: '', code: '' });
    }
    if (token.tag === 'thead') isInTableHead = token.nesting === 1;
    const section = sections.at(-1);
    if (!section || isInTableHead) continue;
    if (token.type === 'fence') section.code += token.content;
    if (!token.children) continue;

    const parent = tokens[index - 1]!.type;
    const isFirstCell = tokens[index - 2]?.type === 'tr_open';
    const isLaterCell = parent === 'td_open' && !isFirstCell;
    const names = isFirstCell ? token.children.filter(({ type }) => type === 'code_inline') : [];
    for (const { content } of names) section.names += `${content} `;
    if (parent === 'heading_open') continue;
    section.text += (isLaterCell ? ' – ' : section.text && '\n') + wordsOf(token.children);
  }
  return sections;
}
