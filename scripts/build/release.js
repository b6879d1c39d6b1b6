// `npm run release` writes what a user downloads to release/, or to the folder given. The plugin must have been built.
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { filesForSites } from './files-for-sites.js';
import { zipOf } from './zip.js';

const ROOT = path.resolve(import.meta.dirname, '../..');
const read = (...parts) => readFileSync(path.join(ROOT, ...parts));
const { version } = JSON.parse(read('package.json'));

const target = path.resolve(process.argv[2] ?? path.join(ROOT, 'release'));
mkdirSync(target, { recursive: true });
// An older version's tarball would be installed too by `npm install ./fieldkeeper-*.tgz`.
for (const file of readdirSync(target).filter((name) => /^fieldkeeper-.*\.(tgz|zip)$/.test(name))) {
  rmSync(path.join(target, file));
}

const browserFiles = filesForSites(/\.(js|css)$/).map(([file, text]) => [`fieldkeeper/${file}`, text]);
writeFileSync(
  path.join(target, `fieldkeeper-browser-${version}.zip`),
  zipOf([...browserFiles, ['fieldkeeper/LICENSE', read('LICENSE')]]),
);
copyFileSync(path.join(ROOT, 'dist/fieldkeeper-wordpress.zip'), path.join(target, 'fieldkeeper-wordpress.zip'));

// Packing builds dist/ again, so it comes last.
for (const folder of ['.', './hub']) {
  const command = [process.env.npm_execpath, 'pack', folder, '--silent', '--pack-destination', target];
  execFileSync(process.execPath, command, { cwd: ROOT, stdio: ['ignore', 'ignore', 'inherit'] });
}

for (const file of readdirSync(target)) console.log(path.relative('.', path.join(target, file)));
