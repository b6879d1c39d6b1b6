// Pasted snippets, through WordPress's own filters with the built plugin.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { it } from 'node:test';
import { makeManifest, snippetElementsOf } from '../../../scripts/build/manifest.js';
import { FORM, KEEPER, useBoth } from '../support/both-products.js';
import { recipe, ROOT } from '../../support/manual.js';
import { tagsOf } from '../support/markup.js';
import { folderRoute, useStage } from '../support/stage.js';
import { PLUGINS, throughWordPress } from './support/filters.js';

const stage = useStage([folderRoute('/wp-content/plugins/', () => PLUGINS)]);
const post = (html) => throughWordPress([html]).posts[0];

it("has a plugin's header, with the package's version", () => {
  const { version } = JSON.parse(readFileSync(path.join(ROOT, 'package.json'), 'utf8'));
  assert.deepEqual(throughWordPress([]).plugin, { name: 'Fieldkeeper', version });
});

it("makes an author's post work", async () => {
  const { savedAndShown, scripts } = post(`<div>\n${FORM}\n</div>\n<div>\n${KEEPER}\n</div>`);
  await useBoth(await stage.show(savedAndShown + scripts, ''));
});

it('loads a script only where its tags are', () => {
  const { posts } = throughWordPress(['Some words about &lt;val-form&gt;', FORM, KEEPER]);
  const loaded = posts.map(({ scripts }) => scripts.match(/[\w-]+(?=\.classic\.js\?ver=)/g));
  assert.deepEqual(loaded, [null, ['fieldkeeper'], ['pet-keeper']]);
});

it('allows the tags in posts alone, and only while its filter says so', () => {
  const { saved, savedWithoutPlugin, savedWhenSwitchedOff, comment } = post(FORM + KEEPER);
  assert.deepEqual(tagsOf(saved), tagsOf(FORM + KEEPER));
  for (const html of [savedWithoutPlugin, savedWhenSwitchedOff, comment])
    assert.doesNotMatch(html, /<(val-|pet-|form|input)/);
});

it('keeps every documented attribute, and a message for any rule', () => {
  const elements = snippetElementsOf(makeManifest());
  const tagOf = ({ tagName, attributes = [] }) =>
    `<${tagName} ${attributes.map(({ name }) => `${name.replace(/<.*>|\*/, 'some-rule')}="x"`).join(' ')}></${tagName}>`;
  const html = `${elements.map(tagOf).join('')}<val-field message-multiple-of="Two's company"></val-field>`;
  assert.deepEqual(tagsOf(post(html).saved), tagsOf(html));
  for (const { tagName } of elements) assert.match(recipe('docs/cms.md', 'TinyMCE', 'js'), new RegExp(`'${tagName}'`));
});

it('lets no script through', () => {
  const refused = {
    '<val-field onfocus="run()" ONCLICK=run() x-init="run()" hx-on:click="run()">': '<val-field>',
    '<val-field message-a="a"onfocus="run()">': '<val-field>',
    '<input autofocus onfocus="run()" data-customrules="run">': '<input>',
    '<val-field DATA-CUSTOMRULES=run data-customrules>': '<val-field>',
    '<button form="login" formaction="javascript:run()">': '<button>',
    '<form name="body" action="javascript:run()" onsubmit="run()">': '<form action="run()">',
    '<val-form action=" jAva&#9;script:run()" redirect="javascript:run()">':
      '<val-form action="run()" redirect="run()">',
    '<pet-keeper config-src="javascript:run()" store-url="javascript:run()">':
      '<pet-keeper config-src="run()" store-url="run()">',
    '<pet-species src="javascript:run()" src-sad="javascript:run()">': '<pet-species src="run()" src-sad="run()">',
    '<template shadowrootmode="open"><a href="{scheme}:run()">': '<template><a href="run()">',
    '<select><script>run()</script></select>': '<select>run()</select>',
  };
  assert.deepEqual(
    throughWordPress(Object.keys(refused)).posts.map(({ saved }) => saved),
    Object.values(refused),
  );
});

it("keeps an author's message out of the page's scripts and styles", async () => {
  const field = (id) =>
    `<val-field name="${id}" label="Name" required message="window.ran = true" message-target="${id}"></val-field>`;
  const { saved, scripts } = post(`<val-form>${field('code')}${field('looks')}<button>Send</button></val-form>`);
  const page = await stage.show(saved + scripts, '<script id="code"></script><style id="looks"></style>');
  await page.click('button');
  await page.waitForSelector('.val-summary');
  assert.deepEqual(await page.$$eval('#code, #looks', (all) => all.map(({ textContent }) => textContent)), ['', '']);
});

it("adds to the classic editor's settings, and keeps those of other plugins", () => {
  assert.match(throughWordPress([]).tinymce.extended_valid_elements, /^span\[\*\],.*val-field\[\*\]/);
});

it('keeps the builders out of posts', () => {
  assert.doesNotMatch(post('<val-builder storage-key="x"></val-builder><pet-builder></pet-builder>').saved, /builder/);
});
