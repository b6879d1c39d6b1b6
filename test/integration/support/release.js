// The downloads, which `npm run test:integration` has `npm run release` write before the tests start.
import { copyFileSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from '../../support/manual.js';

export const RELEASE = path.join(ROOT, 'release');

/** Puts the downloads whose name matches `pattern` in `folder`, as a reader of the manual would. */
export function download(pattern, folder) {
  for (const file of readdirSync(RELEASE).filter((name) => pattern.test(name))) {
    copyFileSync(path.join(RELEASE, file), path.join(folder, file));
  }
}
