// Finds PHP, WordPress, the databases and nginx, and fetches Debian's when they are missing. Run it before the tests, which would race for apt.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, renameSync, rmSync } from 'node:fs';
import path from 'node:path';
import { chromiumPath } from '../../../scripts/browsers.js';
import { findProgram, installPackages, isRoot, needProgram } from '../../../scripts/programs.js';

const CACHE = path.resolve(import.meta.dirname, '../../../.cache');

export const phpPath = () => needProgram({ names: ['php'], packages: ['php-cli'], advice: 'These tests need PHP 8.' });

/** The folder of the server's programs, which Debian keeps off the path. */
export function postgresPath() {
  const names = ['initdb', '/usr/bin/pg_createcluster'];
  const found = needProgram({ names, packages: ['postgresql'], advice: 'These tests need PostgreSQL.' });
  if (path.basename(found) === 'initdb') return path.dirname(found);
  const newest = Math.max(...readdirSync('/usr/lib/postgresql').map(Number));
  return `/usr/lib/postgresql/${newest}/bin`;
}

export const nginxPath = () =>
  needProgram({
    names: ['nginx', '/usr/sbin/nginx'],
    packages: ['nginx-light', 'openssl'],
    advice: 'These tests need nginx.',
  });

/** PHP 7.4, the oldest that the plugin is for: at PHP74_PATH, or from conda-forge. Without either, the usual PHP. */
export function oldestPhpPath() {
  const folder = path.join(CACHE, 'php74');
  const php = process.env.PHP74_PATH || path.join(folder, 'bin/php');
  if (!process.env.PHP74_PATH && !existsSync(php) && findProgram(['micromamba'])) {
    spawnSync('micromamba', ['create', '-y', '-q', '-p', folder, '-c', 'conda-forge', 'php=7.4'], { stdio: 'inherit' });
  }
  if (existsSync(php)) return php;
  console.warn('PHP 7.4 was not found, so a newer PHP stands in for it. Set PHP74_PATH, or install micromamba.');
  return phpPath();
}

export function mariadbPath() {
  const advice = 'These tests need MariaDB, and PHP’s mysqli and dom.';
  const modules = execFileSync(phpPath(), ['-m'], { encoding: 'utf8' }).split('\n');
  if (!modules.includes('mysqli') || !modules.includes('dom')) installPackages(['php-mysql', 'php-xml']);
  return needProgram({ names: ['mariadbd', '/usr/sbin/mariadbd'], packages: ['mariadb-server-core'], advice });
}

/** Debian's WordPress links to files of the other packages here. */
const WORDPRESS_PACKAGES = [
  'wordpress',
  'wordpress-theme-twentytwentythree',
  'libjs-underscore',
  'libjs-cropper',
  'php-getid3',
];

/** The packages are only unpacked, since installing them would bring a web server. */
export function wordpressPath() {
  const folder = process.env.WORDPRESS_PATH || path.join(CACHE, 'wordpress-tree');
  if (existsSync(folder)) return folder;
  if (process.env.WORDPRESS_PATH || !findProgram(['apt-get']))
    throw new Error('These tests need WordPress. Unpack it, and set WORDPRESS_PATH to its folder.');

  const cwd = path.join(CACHE, 'wordpress-packages');
  rmSync(cwd, { recursive: true, force: true });
  mkdirSync(cwd, { recursive: true });
  const run = (program, ...args) => execFileSync(program, args, { cwd, stdio: 'inherit' });
  if (isRoot) run('apt-get', 'update', '-qq');
  run('apt-get', 'download', '-qq', ...WORDPRESS_PACKAGES);
  for (const file of readdirSync(cwd)) run('dpkg', '-x', file, '.');
  run('find', 'usr/share/wordpress', '-xtype', 'l', '-delete');
  run('cp', '-rL', 'usr/share/wordpress', 'tree');
  renameSync(path.join(cwd, 'tree'), folder);
  rmSync(cwd, { recursive: true });
  return folder;
}

if (process.argv[1] === import.meta.filename)
  for (const find of [chromiumPath, phpPath, oldestPhpPath, mariadbPath, wordpressPath, postgresPath, nginxPath])
    find();
