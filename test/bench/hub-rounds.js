// Starts the built hub, and measures in alternating rounds.
import { cpSync, mkdirSync, rmSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { startHub as startAnyHub } from '../hub/support/hub.js';
import { ROOT } from '../support/manual.js';
import { median } from './figures.js';

/** The built hub, laid out as if it were installed beside the built package. */
function installedCommand() {
  const folder = path.join(ROOT, '.cache/bench-hub');
  rmSync(folder, { recursive: true, force: true });
  for (const part of ['dist', 'assets', 'package.json']) {
    cpSync(path.join(ROOT, 'hub', part), path.join(folder, 'hub', part), { recursive: true });
  }
  mkdirSync(path.join(folder, 'hub/node_modules'));
  symlinkSync(ROOT, path.join(folder, 'hub/node_modules/fieldkeeper'));
  symlinkSync(path.join(ROOT, 'hub/node_modules'), path.join(folder, 'node_modules'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  return [process.execPath, path.join(folder, 'hub/dist/cli.js')];
}

const command = installedCommand();
export const startHub = (home, env) => startAnyHub(home, { command, env });

/** Gives each measure's median, from rounds in which they take turns. The first round only warms up. */
export async function compare(rounds, ...measures) {
  const results = measures.map(() => []);
  for (let round = 0; round <= rounds; round++) {
    for (const [index, measure] of measures.entries()) results[index].push(await measure());
  }
  return results.map((each) => median(each.slice(1)));
}
