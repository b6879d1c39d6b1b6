// Writes the manual as web pages, to .cache/manual/. The demo serves that folder as /docs/.
import { rmSync } from 'node:fs';
import Eleventy from '@11ty/eleventy';
import { build } from 'esbuild';
import { readManual } from './pages/manual.ts';
import { filesOf } from './snippets/files.ts';

const OUTPUT = '../../.cache/manual';

// Eleventy takes its paths from the working folder.
process.chdir(import.meta.dirname);
rmSync(OUTPUT, { recursive: true, force: true });

const { pages, contents, pictures } = readManual();
const snippets = pages.flatMap((page) => page.snippets);
const sections = pages.filter((page) => page.isSearched).flatMap((page) => page.sections);
const files = [
  { address: 'search.json', text: JSON.stringify(sections) },
  ...(await Promise.all(snippets.map(filesOf))).flat(),
];

// The Markdown reaches the templates as data, so nothing in it is taken for template syntax.
const eleventy = new Eleventy('templates', OUTPUT, {
  quietMode: true,
  configPath: false,
  config(config) {
    config.addGlobalData('manual', { pages, contents, snippets, files });
    for (const { file, address } of pictures) config.addPassthroughCopy({ [`../../${file}`]: address });
  },
});
await eleventy.write();

await build({
  entryPoints: ['client/manual.ts', 'client/frame.ts', 'styles/manual.css', 'styles/frame.css'],
  absWorkingDir: import.meta.dirname,
  entryNames: '[name]',
  outdir: `${OUTPUT}/assets`,
  bundle: true,
  format: 'esm',
  target: 'es2022',
  minify: true,
});
