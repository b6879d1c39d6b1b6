import { gzipSync } from 'node:zlib';
import { nodesOf, targetOf } from './syntax-tree.js';

/** Gzip bytes of script for a form with the common rules, and of script and art for a keeper's field. */
export const BUDGETS = { 'fieldkeeper.js': 20_000, 'pet-keeper.js': 30_000 };

export const gzipBytes = (content) => gzipSync(content, { level: 9 }).length;

/** Fails when an entry and `alsoFetched`, with all that they import, are over its budget. */
export function checkBudget(files, entry, alsoFetched = []) {
  const fetched = new Set([entry, ...alsoFetched]);
  for (const file of fetched) {
    for (const { source } of nodesOf(file, files.get(file))[0].body) {
      if (source) fetched.add(targetOf(file, source));
    }
  }
  const bytes = [...fetched].reduce((sum, file) => sum + gzipBytes(files.get(file)), 0);
  if (bytes > BUDGETS[entry])
    throw new Error(`${entry} needs ${bytes} gzip bytes, and its budget is ${BUDGETS[entry]}.`);
}
