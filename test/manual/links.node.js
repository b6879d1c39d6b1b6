import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import path from 'node:path/posix';
import { it } from 'node:test';
import { headingsIn, PAGES, proseOf, textOf } from '../support/manual.js';

/** The anchor that GitHub gives a heading. */
const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');

const linksOf = (page) =>
  [...proseOf(page).matchAll(/\]\((?!\w+:)([^)#]*)(?:#([^)]*))?\)/g)].map(([, file, anchor]) => ({
    file: file ? path.join(path.dirname(page), file) : page,
    anchor,
  }));

const resolves = ({ file, anchor }) =>
  existsSync(new URL(`../../${file}`, import.meta.url)) &&
  (!anchor || headingsIn(textOf(file)).map(anchorOf).includes(anchor));

it('every relative link leads to a file, and to a heading in it', () => {
  const broken = PAGES.flatMap((page) => linksOf(page).flatMap((link) => (resolves(link) ? [] : { page, ...link })));
  assert.deepEqual(broken, []);
});

it('the manual’s front page links to every page', () => {
  const linked = linksOf('docs/README.md').map(({ file }) => file);
  assert.deepEqual(
    PAGES.filter((page) => !page.endsWith('README.md') && !linked.includes(page)),
    [],
  );
});

it('every command and source file that the manual names exists', () => {
  const text = PAGES.map(textOf).join('\n');
  const { scripts } = JSON.parse(textOf('package.json'));
  const commands = [...text.matchAll(/npm run ([\w:]+)/g)].filter(([, name]) => !(name in scripts));
  const files = [...text.matchAll(/`((?:src|test|scripts|demo)\/[\w./-]+)`/g)].filter(
    ([, file]) => !resolves({ file }),
  );
  assert.deepEqual(
    [...commands, ...files].map(([, name]) => name),
    [],
  );
});
