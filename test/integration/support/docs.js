// The code blocks of the manual.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import MarkdownIt from 'markdown-it';

export const ROOT = path.resolve(import.meta.dirname, '../../..');

/** Each fenced block of a page, with its language, its line and the heading above it. */
export function blocksOf(page) {
  const tokens = new MarkdownIt().parse(readFileSync(path.join(ROOT, page), 'utf8'), {});
  let heading;
  return tokens.flatMap(({ type, info, content, map }, at) => {
    if (type === 'heading_open') heading = tokens[at + 1].content;
    return type === 'fence' ? { heading, language: info.split(' ')[0], line: map[0] + 1, code: content } : [];
  });
}

export function recipe(page, heading, language) {
  const block = blocksOf(page).find((each) => each.heading === heading && each.language === language);
  if (!block) throw new Error(`${page} has no ${language} block under "${heading}".`);
  return block.code;
}

/** What a recipe that is a module exports. */
export const importRecipe = (page, heading) =>
  import(`data:text/javascript,${encodeURIComponent(recipe(page, heading, 'js'))}`);
