// The built files that a site is given. Source maps are three times their size, so only the npm package has those.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

const DIST = path.resolve(import.meta.dirname, '../../dist');

/** Pairs of a path and its text, for the files in dist/ and dist/parts/ whose name matches `pattern`. */
export function filesForSites(pattern) {
  const files = [...readdirSync(DIST), ...readdirSync(path.join(DIST, 'parts')).map((file) => `parts/${file}`)];
  return files
    .filter((file) => pattern.test(file))
    .map((file) => [file, readFileSync(path.join(DIST, file), 'utf8').replace(/\/\/# sourceMappingURL=\S+$/, '')]);
}
