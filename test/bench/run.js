// `npm run bench` runs every benchmark; `npm run bench -- forms pets` runs some.
import { cpus } from 'node:os';
import { startServer } from '../../demo/server/server.ts';
import { launchChromium } from '../support/site.js';
import { QUICK } from './baseline.js';

const usual = QUICK ? ['forms', 'server'] : ['forms', 'visit', 'searchable', 'server', 'pets', 'leaks'];
const names = process.argv[2] ? process.argv.slice(2) : usual;
const benchmarks = await Promise.all(names.map((name) => import(`./${name}.js`)));
const { server, origin } = await startServer(
  0,
  benchmarks.flatMap(({ routes = [] }) => routes),
);
const browser = await launchChromium();

console.log(`${await browser.version()}, ${cpus().length} × ${cpus()[0].model}\n`);
try {
  for (const { run } of benchmarks) await run(browser, origin);
} finally {
  await browser.close();
  server.closeAllConnections();
  server.close();
}
