// Writes the demo as a static site, to site/. The release and the manual must have been built.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { listExamples } from '../../demo/server/examples.ts';
import { FOLDERS } from '../../demo/server/files.ts';
import { buttonCss } from '../../demo/server/routes/button-styles.ts';
import { loadRoutes } from '../../demo/server/server.ts';

const NOTICE = `<p class="notice"><strong>This page needs the demo server.</strong> Here you can try what happens in
the browser, but nothing can be sent or saved. To see it all, run <code>npm start</code> in Fieldkeeper’s folder.</p>`;

/** Of dist/, a page needs the files for a script tag, and not the package's modules and types. */
const isForBrowsers = (file) => /^($|parts\b|[\w.-]+\.(js|js\.map|css|zip)$)/.test(file);

/** The home page says how to make these files. A static site's visitor has no source, and downloads them. */
function offerDownloads(target, release) {
  const files = readdirSync(release).filter((file) => /^fieldkeeper-.*\d\.(zip|tgz)$/.test(file));
  const zipFirst = files.toSorted((a, b) => b.endsWith('.zip') - a.endsWith('.zip') || a.localeCompare(b));
  for (const file of files) cpSync(path.join(release, file), path.join(target, 'downloads', file));
  const links = zipFirst.map((file) => `<a class="button" href="downloads/${file}" download>${file}</a>`);
  const home = path.join(target, 'index.html');
  const offer = `<div id="files" class="actions">\n${links.join('\n')}\n</div>`;
  writeFileSync(home, readFileSync(home, 'utf8').replace(/<p id="files">.*<\/p>/, offer));
}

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
  offerDownloads(target, path.resolve(import.meta.dirname, '../../release'));
}

if (process.argv[1] === import.meta.filename) {
  const site = path.resolve(import.meta.dirname, '../../site');
  rmSync(site, { recursive: true, force: true });
  await buildSite(site);
  console.log('The static site is in site/.');
}
