// The manual as `npm run build:manual` wrote it.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, it } from 'node:test';
import { createSearch } from '../../demo/manual/client/search.ts';
import { markdownPage } from '../../demo/manual/pages/page.ts';
import { serveFile } from '../../demo/server/files.ts';
import { readHtml } from '../../src/builder/markup/read.ts';
import { tagsIn } from '../../src/builder/markup/tree.ts';
import { PAGES, ROOT } from '../support/manual.js';

const BUILT = path.join(ROOT, '.cache/manual');
const read = (file) => readFileSync(path.join(BUILT, file), 'utf8');

describe('the built manual', () => {
  const files = readdirSync(BUILT, { recursive: true }).filter((file) => file.endsWith('.html'));
  const tagsOf = new Map(files.map((file) => [`/docs/${file}`, tagsIn(readHtml(read(file)))]));
  const idsOf = (page) => tagsOf.get(page).flatMap(({ attributes }) => attributes.id ?? []);
  const sections = JSON.parse(read('search.json'));

  async function leadsSomewhere(link, from) {
    const { origin, pathname, hash } = new URL(link, `http://site/folder${from}`);
    if (origin !== 'http://site') return true;
    const page = pathname.replace(/^\/folder/, '');
    if (page === pathname) return false;
    if (!tagsOf.has(page)) return (await serveFile(page)).ok;
    return !hash || idsOf(page).includes(decodeURIComponent(hash.slice(1)));
  }

  it('has every page of docs/ in its navigation', () => {
    const navigation = tagsOf.get('/docs/index.html').find(({ attributes }) => attributes.id === 'manual-pages');
    const listed = tagsIn(navigation).flatMap(({ attributes }) => attributes.href ?? []);
    const expected = PAGES.filter((page) => page.startsWith('docs/')).map((page) =>
      page.replace(/^docs\/(.*)\.md$/, '$1.html').replace('README', 'index'),
    );
    assert.deepEqual(listed.sort(), expected.sort());
  });

  it('has no link, file or search result that leads nowhere, even from a sub-folder', async () => {
    const links = sections.map(({ address }) => ['/docs/search.json', address]);
    for (const [page, tags] of tagsOf) {
      // The links in a snippet belong to the reader's site.
      const own = page.includes('/live/') ? tags.filter(({ name }) => name !== 'a') : tags;
      links.push(...own.flatMap(({ attributes: { href, src } }) => ((href ?? src) ? [[page, href ?? src]] : [])));
    }
    const broken = [];
    for (const [page, link] of links) if (!(await leadsSomewhere(link, page))) broken.push(`${page}: ${link}`);
    assert.deepEqual(broken, []);
  });

  it('uses no id twice on a page', () => {
    const repeatsIn = (page) => idsOf(page).filter((id, index, ids) => ids.indexOf(id) !== index);
    assert.deepEqual([...tagsOf.keys()].flatMap(repeatsIn), []);
  });

  const search = createSearch(sections);
  for (const [query, page, words = query] of [
    ['show-if', 'expressions.html'],
    ['val-submit', 'forms.html'],
    ['--val-error', 'styling.html'],
    ['--val-error-color', 'styling.html', '--val-error'],
    ['<val-repeat>', 'reference.html#val-repeat', ''],
    ['calender', 'fields.html', 'calendar'],
  ]) {
    it(`finds ${query} in ${page}`, () => {
      const first = search(query).slice(0, 3);
      const isIt = ({ section, excerpt }) => section.address.startsWith(page) && excerpt.includes(words);
      assert.ok(first.some(isIt), first.map(({ section }) => section.address).join());
    });
  }
});

describe('a page of Markdown', () => {
  const pageOf = (...parts) => markdownPage('docs/try.md', ['# Try', ...parts].join('\n\n'));
  const fence = (info, code) => `\`\`\`${info}\n${code}\n\`\`\``;
  const FIELD = '<val-field><label>Town <input id="town" name="town"></label></val-field>';
  const field = fence('html', FIELD);

  it('has the anchors that GitHub gives it', () => {
    const { headings } = pageOf('## `<val-form>` & co.', '## 1. Größe', '### Limits', '## Limits');
    assert.deepEqual(
      headings.map(({ id }) => id),
      ['val-form--co', '1-größe', 'limits', 'limits-1'],
    );
  });

  it('links to pages, to other files and to other sites', () => {
    const { html, linked } = pageOf(
      '[a](rules.md#messages) [b](README.md) [c](../LICENSE) [d](https://a.example/b.md)',
    );
    assert.deepEqual(html.match(/(?<=href=")[^"]+/g), [
      'rules.html#messages',
      'index.html',
      'file-license.html',
      'https://a.example/b.md',
    ]);
    assert.ok(linked.includes('LICENSE'));
  });

  it('puts a form and a button around a lone field', () => {
    assert.match(pageOf(field).snippets[0].html, /<val-form>\s*<form[^]*<val-field>[^]*<button>Submit/);
  });

  it('takes the scripts and styles out of a whole page', () => {
    const page = `<!doctype html><html lang="de"><title>A</title><style>p { margin: 0 }</style>
      <script src="https://hub.example/fieldkeeper/fieldkeeper.js"></script><p style="color: red">Hallo</p>
      ${FIELD}<script type="module">document.querySelector('#town').value = 'Ulm';</script>`;
    const [{ html, language, libraries, scripts, styles }] = pageOf(fence('html', page)).snippets;
    assert.doesNotMatch(html, /<script|<style|<title| style=/);
    assert.deepEqual([language, libraries, scripts.length], ['de', ['fieldkeeper.js'], 1]);
    assert.deepEqual(styles, ['p { margin: 0 }', '[data-style="1"] { color: red }']);
    assert.match(html, /<p data-style="1">/);
  });

  it('runs a script or CSS only with the markup that it belongs to', () => {
    const own = "document.querySelector('#town').value = 'Ely';";
    const countsOf = (...parts) =>
      pageOf(...parts).snippets.map(({ scripts, styles }) => scripts.length + styles.length);
    assert.deepEqual(countsOf(field, fence('js', own), fence('css', 'label { color: red }'), field), [2, 0]);
    assert.deepEqual(countsOf(field, '## Next', fence('js', own)), [0]);
    assert.deepEqual(countsOf(field, fence('js static', own)), [0]);
    assert.deepEqual(countsOf(field, fence('js', "document.querySelector('#city').value = 'Ely';")), [0]);
    assert.deepEqual(countsOf(field, fence('js', "import { readFileSync } from 'node:fs';")), [0]);
    assert.deepEqual(countsOf(field, fence('js', "await fetch('/towns');")), [0]);
    assert.deepEqual(countsOf(fence('js', "$('form').validate();"), field), [0]);
  });

  it('says why a snippet does not run', () => {
    for (const [reason, ...parts] of [
      ['needs a hub', fence('html', '<pet-card hub="https://hub.example/keepers/a"></pet-card>')],
      ['/saves/ada', fence('html', '<pet-keeper store-url="/saves/ada"></pet-keeper>')],
      ['remote', fence('html', '<val-field name="a" label="A" rules="required|remote:/check"></val-field>')],
      ['htmx', fence('html', `<form hx-post="/join">${FIELD}</form>`)],
      ['template', fence('html', '<val-field name="a" label="A" value="<?= $a ?>"></val-field>')],
      ['flatpickr', field, fence('js', "flatpickr('#town');")],
      ['rest of your site', fence('html static', FIELD)],
    ]) {
      const { html, snippets } = pageOf(...parts);
      assert.deepEqual(snippets, [], reason);
      assert.match(html, new RegExp(`Not running here: .*${reason}`));
    }
  });

  it('gives each snippet stored data of its own', () => {
    const stores = fence(
      'html',
      '<val-form draft="a" collection="b"></val-form><pet-keeper></pet-keeper><pet-keeper save-key="none"></pet-keeper>',
    );
    const keys = pageOf(stores, stores).snippets.flatMap(({ html }) => html.match(/(?<==")[^"]+/g));
    assert.deepEqual(keys, [
      ...['manual-try-1-a', 'manual-try-1-b', 'manual-try-1-default', 'none'],
      ...['manual-try-2-a', 'manual-try-2-b', 'manual-try-2-default', 'none'],
    ]);
  });
});
