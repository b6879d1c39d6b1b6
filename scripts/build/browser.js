// Writes the files for a <script> tag to dist/, and the demo's page scripts to .cache/scripts/.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { build } from 'vite';
import { checkBudget } from './budgets.js';
import { classicScripts } from './classic-scripts.js';
import { compactTemplates } from './compact-templates.js';
import { withOwnExportNames } from './own-export-names.js';
import { FORM_MEMBERS, KEEPER_MEMBERS, shortenMembers } from './shorten-members.js';
import { trimLit } from './trim-lit.js';
import { withRetries } from './retry-imports.js';

const root = path.resolve(import.meta.dirname, '../..');
const at = (...parts) => path.join(root, ...parts);
const FORMS = at('src/forms/index.ts');

/** The built file of each source file. */
const fileOf = new Map();

async function bundle({ plugins = [], output, ...options }) {
  const [result] = await build({
    root,
    configFile: false,
    logLevel: 'warn',
    plugins: [compactTemplates(), ...plugins],
    build: {
      write: false,
      target: 'es2022',
      lib: { entry: options.input, formats: ['es'] },
      rolldownOptions: {
        // A strict entry is never imported by its own parts, so `fieldkeeper.js?v=2` does not run a second copy.
        preserveEntrySignatures: 'strict',
        checks: { bundlerTimings: false },
        optimization: { inlineConst: { mode: 'all' } },
        ...options,
        output: {
          minify: true,
          comments: false,
          entryFileNames: '[name].js',
          chunkFileNames: 'parts/[hash:7].js',
          ...output,
        },
      },
    },
  });
  for (const { moduleIds = [], fileName } of result.output)
    for (const id of moduleIds) fileOf.set(path.resolve(id), fileName);
  return result.output.map(({ fileName, code, source }) => [fileName, code ?? source]);
}

/** What an entry needs at once compresses better as one file than split by which of its parts share what. */
const inOneFile = { codeSplitting: { groups: [{ name: 'start', tags: ['$initial'] }] } };

/** The keeper's dialogs use the same files as a page's own forms. */
const shareForms = {
  name: 'share-forms',
  enforce: 'pre',
  resolveId: (source, importer) =>
    importer && path.resolve(path.dirname(importer), source) === FORMS ? { id: 'shared-forms', external: true } : null,
};

function write(folder, files) {
  for (const [name, code] of files) {
    mkdirSync(path.dirname(at(folder, name)), { recursive: true });
    writeFileSync(at(folder, name), code);
  }
}

const modules = new Map([
  ...withOwnExportNames(
    await bundle({
      input: { fieldkeeper: FORMS },
      plugins: [trimLit(), shortenMembers(FORM_MEMBERS)],
      output: inOneFile,
    }),
  ),
  ...withOwnExportNames(
    await bundle({
      input: { 'pet-keeper': at('src/keeper/index.ts') },
      plugins: [shareForms, trimLit({ properties: true }), shortenMembers(KEEPER_MEMBERS)],
      output: { ...inOneFile, paths: { 'shared-forms': '../fieldkeeper.js' } },
    }),
  ),
]);
rmSync(at('dist/parts'), { recursive: true, force: true });
const files = new Map(withRetries(modules));
checkBudget(files, 'fieldkeeper.js');
checkBudget(
  files,
  'pet-keeper.js',
  ['species/cat', 'backgrounds/meadow'].map((art) => fileOf.get(at(`src/keeper/art/${art}.ts`))),
);
write('dist', files);
write('dist', classicScripts(modules, { 'fieldkeeper.js': 'Fieldkeeper' }));

const BROWSER_FILES = { fieldkeeper: '../dist/fieldkeeper.js', 'fieldkeeper/keeper': '../dist/pet-keeper.js' };
const pageScripts = readdirSync(at('demo'), { recursive: true }).filter((file) => /^scripts.[\w-]+\.ts$/.test(file));

rmSync(at('.cache/scripts'), { recursive: true, force: true });
if (pageScripts.length) {
  const scripts = await bundle({
    input: pageScripts.map((file) => at('demo', file)),
    external: Object.keys(BROWSER_FILES),
    tsconfig: at('tsconfig.json'),
    output: { chunkFileNames: '[hash].js', paths: BROWSER_FILES },
  });
  write('.cache/scripts', scripts);
}
