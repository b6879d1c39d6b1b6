// The package as people get it: from `npm pack` and from a git URL, installed into an empty folder.
import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { recipe, ROOT, textOf } from '../../support/manual.js';
import { run } from '../../support/packages.js';
import { pageRoute, useSite } from '../../support/site.js';
import { visible } from '../../support/visitor.js';
import { RELEASE } from '../support/release.js';

const scratch = mkdtempSync(path.join(tmpdir(), 'fieldkeeper-'));
const ENTRIES = [
  '',
  '/keeper',
  '/builder',
  '/pet-builder',
  '/core',
  '/keeper/core',
  '/server',
  '/schema',
  '/compat',
  '/locales/de',
];
const SCRIPTS = ['fieldkeeper', 'pet-keeper', 'builder', 'pet-builder'];

const TEST_PACKAGES = path.join(ROOT, 'test/node_modules');
const tool = (name) => path.join(TEST_PACKAGES, '.bin', name);

async function install(name, source) {
  const folder = path.join(scratch, name);
  mkdirSync(folder);
  writeFileSync(path.join(folder, 'package.json'), '{ "type": "module" }');
  await run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', source);
  return folder;
}

/** A repository of the files as they are now, committed or not. */
async function snapshotRepository() {
  const folder = path.join(scratch, 'repository');
  const files = (await run(ROOT, 'git', 'ls-files', '--cached', '--others', '--exclude-standard')).trim().split('\n');
  for (const file of files)
    if (existsSync(path.join(ROOT, file))) cpSync(path.join(ROOT, file), path.join(folder, file));
  await run(folder, 'git', 'init', '-q');
  await run(folder, 'git', 'add', '.');
  await run(folder, 'git', '-c', 'user.name=Test', '-c', 'user.email=test@example.com', 'commit', '-qm', 'Snapshot');
  return folder;
}

const PAGE = `<val-form><form><val-field name="age" label="Age" rules="required|integer"></val-field><button>Send</button></form></val-form>
<pet-keeper save-key="none"><pet-animal name="Pip" species="cat"></pet-animal></pet-keeper>`;

let bundled;
const site = useSite([
  pageRoute('/app', PAGE, '<script type="module" src="/app.js"></script>'),
  {
    path: '/app.js',
    methods: ['GET'],
    answer: () => new Response(bundled, { headers: { 'Content-Type': 'text/javascript' } }),
  },
]);

after(() => rmSync(scratch, { recursive: true, force: true }));

const { version } = JSON.parse(textOf('package.json'));
const tarball = path.join(RELEASE, `fieldkeeper-${version}.tgz`);

const SOURCES = {
  'npm pack': () => install('packed', tarball),
  'a git URL': async () => install('cloned', `git+${pathToFileURL(await snapshotRepository())}`),
};

for (const [source, installIt] of Object.entries(SOURCES)) {
  describe(`installed from ${source}`, () => {
    let folder;
    before(async () => (folder = await installIt()));

    it('imports harmlessly in Node', async () => {
      const imports = ENTRIES.map((entry) => `await import('fieldkeeper${entry}');`).join('');
      const script = `${imports} console.log(typeof window, typeof document);`;
      assert.equal(
        (await run(folder, process.execPath, '--input-type=module', '-e', script)).trim(),
        'undefined undefined',
      );
    });

    it('has the files for a script tag', () => {
      for (const file of SCRIPTS.flatMap((name) => [`${name}.js`, `${name}.classic.js`])) {
        assert.ok(existsSync(path.join(folder, 'node_modules/fieldkeeper/dist', file)), file);
      }
      assert.ok(existsSync(createRequire(path.join(folder, 'app.js')).resolve('fieldkeeper/fieldkeeper.css')));
    });

    it('runs a form and a keeper', async () => {
      const stdin = { contents: "import 'fieldkeeper'; import 'fieldkeeper/keeper';", resolveDir: folder };
      bundled = (await build({ stdin, bundle: true, format: 'esm', write: false })).outputFiles[0].text;
      const page = await site.open('/app');
      await page.type('[name=age]', 'ten');
      await page.keyboard.press('Enter');
      assert.equal(await page.$eval('.val-message', (message) => message.textContent), 'Enter a whole number');
      await visible(page, 'pet-keeper >>> [part~=pet]');
      assert.deepEqual(await page.$eval('pet-keeper', ({ pets }) => pets.map(({ name }) => name)), ['Pip']);
      assert.deepEqual(page.problems, []);
    });

    it('has types, for JSX and Vue too', async () => {
      mkdirSync(path.join(folder, 'node_modules/@types'), { recursive: true });
      for (const name of ['@types/react', 'vue', 'zod'])
        symlinkSync(path.join(TEST_PACKAGES, name), path.join(folder, 'node_modules', name));
      cpSync(path.join(ROOT, 'test/fixtures/typed-app.tsx.txt'), path.join(folder, 'app.tsx'));
      writeFileSync(path.join(folder, 'manual.mts'), recipe('docs/getting-started.md', 'Typed values', 'ts'));
      await run(
        folder,
        path.join(ROOT, 'node_modules/.bin/tsc'),
        '--noEmit',
        '--strict',
        '--module',
        'nodenext',
        '--target',
        'es2023',
        '--jsx',
        'react-jsx',
        'app.tsx',
        'manual.mts',
      );
    });
  });
}

describe('the packed file', () => {
  it('passes publint', () => run(ROOT, tool('publint'), 'run', tarball, '--strict'));
  it('passes Are the Types Wrong', () =>
    run(
      ROOT,
      tool('attw'),
      tarball,
      '--profile',
      'esm-only',
      '--no-definitely-typed',
      '--exclude-entrypoints',
      'fieldkeeper.css',
    ));
});
