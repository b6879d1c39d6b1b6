// Writes the demo as a static site, to site/. The browser files and the manual must have been built.
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { listExamples } from '../../demo/server/examples.ts';
import { FOLDERS } from '../../demo/server/files.ts';
import { buttonCss } from '../../demo/server/routes/button-styles.ts';
import { loadRoutes } from '../../demo/server/server.ts';

const NOTICE = `<p class="notice"><strong>This page needs the demo server.</strong> Here you can try what happens in
the browser, but nothing can be sent or saved. To see it all, run <code>npm start</code> in Fieldkeeper’s folder.</p>`;

/** Of dist/, a page needs the files for a script tag, and not the package's modules and types. */
const isForBrowsers = (file) => /^($|parts\b|[\w.-]+\.(js|js\.map|css|zip)$)/.test(file);

export async function buildSite(target) {
  for (const [prefix, folder] of FOLDERS) {
    const filter = (file) => prefix !== '/dist/' || isForBrowsers(path.relative(folder, file));
    cpSync(folder, path.join(target, prefix), { recursive: true, filter });
  }
  writeFileSync(path.join(target, 'styles/buttons.css'), await buttonCss());
  const examples = listExamples(await loadRoutes());
  writeFileSync(path.join(target, 'examples.json'), JSON.stringify(examples));
  for (const { page } of examples.filter(({ needsServer }) => needsServer)) {
    const file = path.join(target, page);
    writeFileSync(file, readFileSync(file, 'utf8').replace(/<main\b[^>]*>/, `$&\n${NOTICE}`));
  }
}

if (process.argv[1] === import.meta.filename) {
  const site = path.resolve(import.meta.dirname, '../../site');
  rmSync(site, { recursive: true, force: true });
  await buildSite(site);
  console.log('The static site is in site/.');
}
