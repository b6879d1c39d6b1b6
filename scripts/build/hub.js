// Writes the hub's package to hub/dist/. The files of src/core and src/keeper/core that it uses go in with it,
// so they need not be public.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';

const ROOT = path.resolve(import.meta.dirname, '../..');
// Standard output is left to `npm pack`, whose last line names the tarball.
execFileSync(process.execPath, [path.join(ROOT, 'scripts/install.js')], { stdio: ['ignore', 2, 2] });

const manifest = JSON.parse(readFileSync(path.join(ROOT, 'hub/package.json'), 'utf8'));
const packages = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });

/** Only a page loads a species' pictures, which need Lit. */
const leaveOutPictures = {
  name: 'leave-out-pictures',
  transform: (code, file) =>
    file.endsWith('keeper/core/species.ts') ? code.replace(/import\(['"]\.\.\/art\/.*?\)/g, 'undefined') : null,
};

const { build } = await import('vite');
await build({
  configFile: false,
  logLevel: 'warn',
  plugins: [leaveOutPictures],
  root: path.join(ROOT, 'hub'),
  build: {
    ssr: true,
    target: 'node20',
    rolldownOptions: {
      input: { index: 'src/index.ts', cli: 'src/cli.ts' },
      external: (id) => packages.some((name) => id === name || id.startsWith(`${name}/`)),
      // Keep every chunk directly in dist/, so that `../assets/` resolves from each.
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
});
