// Runs the plugin's judge from its source, with no WordPress and no build.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import unicode from '../../../../../scripts/build/wordpress/data/unicode.js';
import { compileForm } from '../../../../../wordpress/client/compile/index.ts';
import { ROOT } from '../../../../support/manual.js';
import { oldestPhpPath } from '../../../support/programs.js';

/** Gives the folder of a copy, which a test may change. */
export function copyPlugin() {
  const folder = mkdtempSync(path.join(tmpdir(), 'fieldkeeper-judge-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  cpSync(path.join(ROOT, 'wordpress/includes'), path.join(folder, 'includes'), { recursive: true });
  mkdirSync(path.join(folder, 'data'));
  writeFileSync(path.join(folder, 'data/unicode.json'), JSON.stringify(unicode));
  return folder;
}

export const PLUGIN = copyPlugin();

export async function designOf(markup, lang = 'en-US') {
  const { design, mistakes } = await compileForm(markup, { lang });
  assert.equal(mistakes, undefined, `${mistakes?.join('\n')}\n${markup}`);
  return design;
}

/**
 * A job is a `design` and its `posts`, each with a URL-encoded `body`, or `json`, or a `body` and `files`.
 * It gives the `results` of those, or why the design is `invalid`. With an `action`, it also gives the pages.
 */
export function runPhp(jobs, { php = oldestPhpPath(), plugin = PLUGIN } = {}) {
  const script = path.join(import.meta.dirname, 'judge.php');
  const output = execFileSync(php, ['-d', 'display_errors=stderr', '-d', 'memory_limit=128M', script], {
    input: jobs.map((job) => `${JSON.stringify(job)}\n`).join(''),
    env: { ...process.env, PLUGIN: plugin },
    encoding: 'utf8',
    maxBuffer: 2 ** 29,
  });
  return output
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
}
