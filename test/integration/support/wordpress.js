// WordPress's own code, with the built plugin installed.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { unzipSync } from 'fflate';
import { ROOT } from '../../support/manual.js';
import { phpPath, wordpressPath } from './programs.js';

export const PLUGINS = mkdtempSync(path.join(tmpdir(), 'fieldkeeper-plugins-'));
process.on('exit', () => rmSync(PLUGINS, { recursive: true }));

for (const [name, bytes] of Object.entries(
  unzipSync(readFileSync(path.join(ROOT, 'dist/fieldkeeper-wordpress.zip'))),
)) {
  if (name.endsWith('/')) mkdirSync(path.join(PLUGINS, name), { recursive: true });
  else writeFileSync(path.join(PLUGINS, name), bytes);
}

/** What WordPress makes of each post. wordpress.php lists the results. */
export function throughWordPress(posts) {
  const script = path.join(import.meta.dirname, 'wordpress.php');
  const options = { input: JSON.stringify(posts), encoding: 'utf8', maxBuffer: 1e8 };
  return JSON.parse(
    execFileSync(phpPath(), ['-d', 'display_errors=stderr', script, wordpressPath(), PLUGINS], options),
  );
}
