// WordPress's own filters with the built plugin, and no database.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { phpPath, wordpressPath } from '../../support/programs.js';
import { unpackPlugin } from './plugin.js';

export const PLUGINS = mkdtempSync(path.join(tmpdir(), 'fieldkeeper-plugins-'));
process.on('exit', () => rmSync(PLUGINS, { recursive: true }));
unpackPlugin(PLUGINS);

/** What WordPress makes of each post. filters.php lists the results. */
export function throughWordPress(posts) {
  const script = path.join(import.meta.dirname, 'filters.php');
  const options = { input: JSON.stringify(posts), encoding: 'utf8', maxBuffer: 1e8 };
  return JSON.parse(
    execFileSync(phpPath(), ['-d', 'display_errors=stderr', script, wordpressPath(), PLUGINS], options),
  );
}
