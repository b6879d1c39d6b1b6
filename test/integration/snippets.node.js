// Every published snippet, through what CMSs do to it, against the snippet as written.
import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import MarkdownIt from 'markdown-it';
import { CARELESS } from './support/careless.js';
import { throughCkEditor, throughClassicEditor, throughTinyMce } from './support/editors.js';
import { outlineOf, tagsOf } from './support/markup.js';
import { wordpressPath } from './support/programs.js';
import { SNIPPETS } from './support/published.js';
import { documentOf, folderRoute, useStage } from './support/stage.js';
import { visit } from './support/visit.js';
import { PLUGINS, throughWordPress } from './wordpress/support/filters.js';

const stage = useStage([folderRoute('/wordpress/', wordpressPath), folderRoute('/wp-content/plugins/', () => PLUGINS)]);

/** What the plugin refuses from an author who may not post scripts. */
const NEEDS_TRUST = /data-customrules/;
/** A paragraph's margins, above and below a snippet. */
const MARGIN_PX = 40;

/** Each CMS's version of each snippet. */
async function versionsOf(posts) {
  const markdown = new MarkdownIt({ html: true, typographer: true, linkify: true });
  const wordpress = throughWordPress(posts);
  const classic = await throughClassicEditor(stage, posts, wordpress.tinymce);
  const byAuthor = (results, key) => results.map((each, at) => (NEEDS_TRUST.test(posts[at]) ? undefined : each[key]));
  return {
    'wpautop and wptexturize': wordpress.posts.map(({ shown }) => shown),
    kses: byAuthor(wordpress.posts, 'saved'),
    'kses, wpautop and wptexturize': byAuthor(wordpress.posts, 'savedAndShown'),
    "WordPress's classic editor": byAuthor(throughWordPress(classic).posts, 'savedAndShown'),
    TinyMCE: await throughTinyMce(stage, posts),
    'CKEditor 5': await throughCkEditor(stage, posts),
    Markdown: posts.map((post) => markdown.render(`\n${post}\n`)),
  };
}

describe('published snippets', () => {
  let versions, page, session;
  const { scripts } = throughWordPress(['<val-form></val-form><pet-keeper></pet-keeper>']).posts[0];

  before(async () => {
    versions = await versionsOf(SNIPPETS.map(([, html]) => html));
    // One tab serves them all, since a profile for each would take longer than the visits.
    page = await stage.site.browser.newPage();
    session = await page.createCDPSession();
    await page.evaluateOnNewDocument(() => (Math.random = () => 0.5));
  });

  async function use(html) {
    await page.goto('about:blank');
    await session.send('Storage.clearDataForOrigin', { origin: stage.site.origin, storageTypes: 'indexeddb' });
    await page.goto(stage.site.origin + stage.put('post', documentOf(html + scripts, '')), { timeout: 60_000 });
    const result = await page.evaluate(visit);
    // A form saves its draft as it goes, in both storages.
    await page.evaluate(() => {
      document.body.replaceChildren();
      localStorage.clear();
      sessionStorage.clear();
    });
    return result;
  }

  async function assertBehaveAlike(html, others) {
    const seen = new Set([outlineOf(html)]);
    const clean = await use(html);
    for (const [cms, version] of others) {
      const compare = (actual, expected) => assert.deepEqual({ [cms]: actual }, { [cms]: expected });
      compare(tagsOf(version), tagsOf(html));
      if (seen.has(outlineOf(version))) continue;
      seen.add(outlineOf(version));
      const { steps, height } = await use(version);
      compare(steps, clean.steps);
      assert.ok(height <= clean.height * 1.1 + MARGIN_PX, `${cms} makes it ${height}px high, from ${clean.height}px`);
    }
  }

  SNIPPETS.forEach(([name, html], at) => {
    it(name, () => {
      const others = Object.entries(versions).map(([cms, posts]) => [cms, posts[at]]);
      return assertBehaveAlike(
        html,
        others.filter(([, version]) => version !== undefined),
      );
    });
  });

  for (const [name, html] of Object.entries(CARELESS)) {
    it(`a careless one, through wpautop: ${name}`, () =>
      assertBehaveAlike(html, [['wpautop', throughWordPress([html]).posts[0].shown]]));
  }

  it('one whose quotes a word processor made curly', async () => {
    const html = `<val-form message-required="Do tell us"><form>
      <val-field rules="integer|min:3" message-min="Three or more"><label>Seats <input name="seats" required></label></val-field>
      <val-field name="note" label="Your note" type="textarea" required show-if="seats is '2'"></val-field>
      <button type="submit">Book</button></form></val-form>`;
    const curly = html.replace(/"(.*?)"/g, '“$1”').replace(/'(.*?)'/g, '‘$1’');
    assert.deepEqual(await use(curly), await use(html));
  });

  it('would notice a rule that was lost', async () => {
    const form = (rules) =>
      `<val-form><val-field name="n" label="N" rules="${rules}"></val-field><button>Go</button></val-form>`;
    const [strict, lax] = [await use(form('required|min:3')), await use(form('required'))];
    assert.deepEqual(strict.steps.at(-1).errors, ['n min']);
    assert.deepEqual(lax.steps.find(({ step }) => step === 'sent').values, '[["n","2"]]');
  });
});
