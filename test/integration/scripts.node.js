// The ways in which sites load the scripts.
import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { after, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { startServer } from '../../demo/server/server.ts';
import { FORM, KEEPER, textsOf, useBoth, useKeeper } from './support/both-products.js';
import { recipe, ROOT } from '../support/manual.js';
import { fill } from './support/join-form.js';
import { documentOf, eventually, folderRoute, STRICT, useStage } from './support/stage.js';

const stage = useStage([folderRoute('/fieldkeeper/', () => path.join(ROOT, 'dist'))]);
const other = await startServer(0);
after(() => other.server.close().closeAllConnections());

const NAMES = ['fieldkeeper', 'pet-keeper'];
const classic = (folder = '/dist', query = '', more = '') =>
  NAMES.map((name) => `<script src="${folder}/${name}.classic.js${query}"${more}></script>`).join('');
const modules = (query = '') =>
  NAMES.map((name) => `<script type="module" src="/dist/${name}.js${query}"></script>`).join('');

const WAYS = {
  'the modules': { head: modules() },
  'the modules, with a version on their address': { head: modules('?ver=1') },
  'the classic scripts, in the head': { head: classic() },
  'the classic scripts, at the end and with a version on their address': { foot: classic('/dist', '?ver=1') },
  'the classic scripts, twice': { head: classic(), foot: classic('/dist', '?ver=1') },
  'the classic scripts, from an origin that sends no CORS headers': {
    head: classic(`${other.origin}/dist`),
    policy: `${STRICT}; script-src ${other.origin}`,
  },
  'the classic scripts, allowed by a nonce alone': {
    head: classic('/dist', '', ' nonce="dGVzdA"'),
    policy: `${STRICT}; script-src 'nonce-dGVzdA'`,
  },
  "the manual's script tags and policy": {
    head: recipe('docs/cms.md', 'Loading the scripts', 'html'),
    policy: recipe('docs/cms.md', 'Content Security Policy', 'http')
      .replace(/^.*?: /, '')
      .trim(),
  },
};

for (const [way, { head = '', foot = '', policy = STRICT }] of Object.entries(WAYS)) {
  it(`works under Trusted Types with ${way}`, async () => {
    await useBoth(await stage.show(FORM + KEEPER + foot, head, policy));
  });
}

it("loads the keeper's dialogs when the keeper's script is the only one", async () => {
  const page = await stage.show(
    KEEPER,
    `<script src="${other.origin}/dist/pet-keeper.classic.js?ver=1"></script>`,
    `${STRICT}; script-src ${other.origin}`,
  );
  await useKeeper(page);
  assert.deepEqual(page.problems, []);
});

it('works from a file', async () => {
  const file = path.join(ROOT, '.cache/from a file/page.html');
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(
    file,
    documentOf(FORM + KEEPER.replace(' save-key="none"', ''), classic('../../dist')).replace(/<link.*?>/, ''),
  );
  const page = await stage.site.newPage();
  await page.goto(pathToFileURL(file).href);
  await useBoth(page);
});

for (const [first, head, foot] of [
  ['classic scripts', classic() + modules(), ''],
  ['modules', modules(), classic('/dist', '', ' defer')],
]) {
  it(`shares one registry between both kinds, when the ${first} run first`, async () => {
    const page = await stage.show(FORM + KEEPER + foot, head, STRICT);
    await useBoth(page);
    const sameClass = await page.evaluate(async () => {
      const module = await import('/dist/fieldkeeper.js');
      module.defineRule('short', (text) => text.length < 4 || 'Too long');
      window.Fieldkeeper.defineRule('quiet', (text) => text === text.toLowerCase() || 'Too loud');
      const field = document.querySelector('val-field');
      field.querySelector('input').type = 'text';
      field.setAttribute('show-errors', 'all');
      field.rules = 'short|quiet';
      return module.ValForm === window.Fieldkeeper.ValForm;
    });
    assert.ok(sameClass);
    await fill(page, { email: 'HELLO' });
    await page.keyboard.press('Tab');
    await eventually(() => textsOf(page, '.val-message > *'), ['Too long', 'Too loud']);
  });
}
