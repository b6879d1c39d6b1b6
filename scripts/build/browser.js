// Writes the files for a <script> tag to dist/, and the demo's page scripts to .cache/scripts/.
import { existsSync, readdirSync, rmSync } from 'node:fs';
import path from 'node:path';
import { build } from 'vite';
import { classicScripts } from './classic-scripts.js';
import { compactTemplates } from './compact-templates.js';

const root = path.resolve(import.meta.dirname, '../..');
const at = (...parts) => path.join(root, ...parts);

const ENTRIES = Object.fromEntries(
  Object.entries({ fieldkeeper: at('src/forms/index.ts'), 'pet-keeper': at('src/keeper/index.ts') }).filter(
    ([, file]) => existsSync(file),
  ),
);

const bundle = ({ outDir, plugins = [], output, ...options }) =>
  build({
    root,
    configFile: false,
    logLevel: 'warn',
    plugins: [compactTemplates(), ...plugins],
    build: {
      outDir,
      emptyOutDir: false,
      target: 'es2022',
      lib: { entry: options.input, formats: [output.format ?? 'es'] },
      chunkSizeWarningLimit: 2000,
      rolldownOptions: {
        // A strict entry is never imported by its own parts, so `fieldkeeper.js?v=2` does not run a second copy.
        preserveEntrySignatures: 'strict',
        ...options,
        output: { minify: true, comments: false, ...output },
      },
    },
  });

// What a keeper needs at once compresses better as one file than split by which of its views share what.
// A group takes its imports with it, so the libraries that forms may share are set apart first.
const isKeeperPart = (id) =>
  path.resolve(id).startsWith(at('src/keeper')) && path.resolve(id) !== ENTRIES['pet-keeper'];
const START_GROUPS = [/reactive-element/, /node_modules.lit(-html|-element)?\b/, /idb-keyval/, isKeeperPart].map(
  (test, index) => ({
    name: `start-${index}`,
    tags: ['$initial'],
    test,
  }),
);

rmSync(at('dist/parts'), { recursive: true, force: true });
await bundle({
  input: ENTRIES,
  outDir: at('dist'),
  output: { entryFileNames: '[name].js', chunkFileNames: 'parts/[hash].js', codeSplitting: { groups: START_GROUPS } },
});
await bundle({
  input: ENTRIES,
  outDir: at('dist'),
  plugins: [classicScripts({ fieldkeeper: 'Fieldkeeper' })],
  output: {
    format: 'cjs',
    dynamicImportInCjs: true,
    entryFileNames: '[name].classic.js',
    chunkFileNames: 'parts/[hash].classic.js',
  },
});

const pageScripts = existsSync(at('demo/scripts'))
  ? readdirSync(at('demo/scripts')).filter((file) => file.endsWith('.ts'))
  : [];
const BROWSER_FILES = { fieldkeeper: '../dist/fieldkeeper.js', 'fieldkeeper/keeper': '../dist/pet-keeper.js' };

rmSync(at('.cache/scripts'), { recursive: true, force: true });
if (pageScripts.length) {
  await bundle({
    input: pageScripts.map((file) => at('demo/scripts', file)),
    outDir: at('.cache/scripts'),
    external: Object.keys(BROWSER_FILES),
    tsconfig: at('tsconfig.json'),
    output: { entryFileNames: '[name].js', chunkFileNames: '[hash].js', paths: BROWSER_FILES },
  });
}
