// Runs the snippets in the keeper's manual, and holds its tables to the code.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { DEFAULT_CONFIG } from '../../src/keeper/core/config.ts';
import { FIRST_PET } from '../../src/keeper/core/save.ts';
import { SENTENCES } from '../../src/keeper/core/sentences.ts';
import { ALIVE_LABELS } from '../../src/keeper/field/alive-labels.ts';
import { VIEW_LABELS } from '../../src/keeper/views/labels.ts';
import { PAGES, snippetsOf, textOf } from '../support/manual.js';
import { pageRoute, useSite } from '../support/site.js';
import { KEEPER_SCRIPT, openKeeper } from './pages.js';

const files = PAGES.filter((file) => file.startsWith('docs/keeper'));
const pages = files.flatMap((file) =>
  snippetsOf(file, 'html').map((html, index) => ({ path: `/${file}/${index}`, html })),
);

const site = useSite([
  ...pages.map(({ path, html }) => pageRoute(path, html.replace('/fieldkeeper/', '/dist/'), KEEPER_SCRIPT)),
  pageRoute('/plain', '<pet-keeper save-key="none"></pet-keeper>', KEEPER_SCRIPT),
]);

const messagesOf = ({ shadowRoot }) => shadowRoot.querySelector('.messages').textContent.trim();

for (const { path } of pages) {
  it(`${path} shows pets and no message`, async () => {
    const keeper = await openKeeper(site, path);
    await keeper.find('[part=pet]');
    assert.equal(await keeper.run(messagesOf), '');
  });
}

it('the first config gives the pet and the coins that the page promises', async () => {
  const keeper = await openKeeper(site, '/docs/keeper-config.md/0');
  assert.deepEqual([await keeper.names(), await keeper.run(({ money }) => money)], [['Ember'], 60]);
});

it('the JSON config gives the same game as the tags', async () => {
  const play = async (element, config) => {
    element.config = config;
    await element.ready;
    const { id, ...pet } = element.pets[0];
    return [pet, (await element.care(id, 'feed', 'hay')).text, (await element.care(id, 'pet')).text, element.money];
  };
  const byTags = await (await openKeeper(site, '/docs/keeper-config.md/1')).run(play);
  assert.deepEqual(
    await (await openKeeper(site, '/plain')).run(play, snippetsOf('docs/keeper-config.md', 'json')[0]),
    byTags,
  );
});

it('the scripts run', async () => {
  const results = [];
  for (const script of [...snippetsOf('docs/keeper.md', 'js'), ...snippetsOf('docs/keeper-saves.md', 'js')]) {
    const keeper = await openKeeper(site, '/plain');
    await keeper.page.evaluate(`(async () => {${script}})()`);
    results.push([await keeper.run(({ money }) => money), await keeper.run(messagesOf)]);
  }
  assert.deepEqual(results, [
    [79, ''],
    [100, ''],
    [30, ''],
  ]);
});

it('the core example gives the numbers in its comments', async () => {
  const code = snippetsOf('docs/keeper-rules.md', 'js')[0]
    .replace('fieldkeeper/keeper/core', new URL('../../src/keeper/core/index.ts', import.meta.url).href)
    .replace(/^(.*); \/\/ (\d+)$/gm, 'pairs.push([$1, $2]);');
  const { pairs } = await import(`data:text/javascript,${encodeURIComponent(`export const pairs = [];${code}`)}`);
  assert.equal(pairs.length, 3);
  for (const [actual, stated] of pairs) assert.equal(actual, stated);
});

it('the stated defaults are the defaults', () => {
  for (const [key, value] of Object.entries(JSON.parse(snippetsOf('docs/keeper-rules.md', 'json')[0])))
    assert.deepEqual(value, DEFAULT_CONFIG[key]);
});

it('every label is listed', () => {
  const listed = [...textOf('docs/keeper-labels.md').matchAll(/^\| `(.+?)` \| (.+) \|$/gm)].map((row) => row.slice(1));
  assert.deepEqual(Object.fromEntries(listed), { ...FIRST_PET, ...VIEW_LABELS, ...SENTENCES, ...ALIVE_LABELS });
});

it('every built-in species is listed', () => {
  const [sentence] = /The built-in species are .*?\./.exec(textOf('docs/keeper-config.md'));
  const listed = [...sentence.matchAll(/`(.+?)`/g)].map(([, name]) => name);
  assert.deepEqual(
    listed,
    DEFAULT_CONFIG.species.map(({ name }) => name),
  );
});
