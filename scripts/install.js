// Installs the packages when they are missing or older than the lockfile. Runs before anything that needs them.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';

const folder = path.resolve(process.argv[2] ?? path.join(import.meta.dirname, '..'));
const read = (...parts) => JSON.parse(readFileSync(path.join(folder, ...parts), 'utf8'));

const isCurrent = ([place, { version, optional }]) =>
  !place ||
  optional ||
  (existsSync(path.join(folder, place, 'package.json')) && read(place, 'package.json').version === version);

if (!Object.entries(read('package-lock.json').packages).every(isCurrent)) {
  execSync('npm ci --ignore-scripts --include=dev', { cwd: folder, stdio: 'inherit' });
}
