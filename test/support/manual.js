// Reads the manual, so that tests run its snippets. A page is named by its path, such as docs/forms.md.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';

export const ROOT = path.resolve(import.meta.dirname, '../..');

export const PAGES = [
  'README.md',
  ...readdirSync(path.join(ROOT, 'docs')).flatMap((file) => (file.endsWith('.md') ? `docs/${file}` : [])),
];

export const textOf = (page) => readFileSync(path.join(ROOT, page), 'utf8');

const FENCE = /^```(\w*).*\n([^]*?)^```$/gm;

/** A page without its fenced blocks. */
export const proseOf = (page) => textOf(page).replace(FENCE, '');

export const headingsIn = (text) => [...text.replace(FENCE, '').matchAll(/^#+ (.+)$/gm)].map(([, heading]) => heading);

/** Each fenced block of a page, with its language, its line and the heading above it. */
export function blocksOf(page) {
  const text = textOf(page);
  return [...text.matchAll(FENCE)].map(({ 1: language, 2: code, index }) => {
    const above = text.slice(0, index);
    return { heading: headingsIn(above).at(-1), language, line: above.split('\n').length, code };
  });
}

export const snippetsOf = (page, language) =>
  blocksOf(page).flatMap((block) => (block.language === language ? block.code : []));

export function recipe(page, heading, language) {
  const block = blocksOf(page).find((each) => each.heading === heading && each.language === language);
  if (!block) throw new Error(`${page} has no ${language} block under "${heading}".`);
  return block.code;
}

const importCode = (code) => import(`data:text/javascript,${encodeURIComponent(code)}`);

/** What a recipe that is a module exports. */
export const importRecipe = (page, heading) => importCode(recipe(page, heading, 'js'));

const specifierOf = (file) => JSON.stringify(pathToFileURL(path.join(ROOT, file)));

/** Has a snippet import the source in place of the package. */
export const fromSource = (code) =>
  code
    .replace(/'fieldkeeper\/locales\/(\w+)'/g, (_, name) => specifierOf(`src/locales/languages/${name}.ts`))
    .replace(/'fieldkeeper\/([\w/]+)'/g, (_, entry) => specifierOf(`src/${entry}/index.ts`));

/** Runs a snippet in Node, and checks each line of the form `expression; // → value`. */
export function runExample(code) {
  const checked = code.replace(/^(.*); \/\/ → (.*)$/gm, 'assert.deepEqual($1, $2);');
  if (checked === code) throw new Error(`This example states no result:\n${code}`);
  return importCode(`import assert from 'node:assert/strict';\n${fromSource(checked)}`);
}
