// Writes dist/fieldkeeper-wordpress.zip. The browser files must have been built.
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { filesForSites } from '../files-for-sites.js';
import { zipOf } from '../zip.js';
import { buildClientScripts } from './client-scripts.js';

/** PHP's `upload_max_filesize` as it comes, which is what a site's Upload Plugin page takes. */
const MAX_BYTES = 2 * 1024 * 1024;

const at = (...parts) => path.resolve(import.meta.dirname, '../../..', ...parts);
const read = (...parts) => readFileSync(at(...parts), 'utf8');
const { version } = JSON.parse(read('package.json'));

const filesIn = (folder) =>
  readdirSync(at(folder), { recursive: true })
    .filter((file) => statSync(at(folder, file)).isFile())
    .map((file) => file.replaceAll(path.sep, '/'));

const ownFiles = filesIn('wordpress')
  .filter((file) => !/^(client\/|phpcs\.xml$)/.test(file))
  .map((file) => [
    file,
    file.includes('/') ? read('wordpress', file) : read('wordpress', file).replaceAll('0.0.0', version),
  ]);

const library = [
  ...filesForSites(/\.classic\.js$/).map(([file, text]) => [`scripts/${file}`, text]),
  ['styles/fieldkeeper.css', read('dist/fieldkeeper.css')],
];

/** Each file in data/ here gives the JSON file of its name. */
const data = await Promise.all(
  filesIn('scripts/build/wordpress/data').map(async (file) => {
    const { default: content } = await import(`./data/${file}`);
    return [`data/${path.parse(file).name}.json`, JSON.stringify(content)];
  }),
);

const files = [...ownFiles, ['LICENSE', read('LICENSE')], ...library, ...(await buildClientScripts()), ...data];
const zip = zipOf(files.map(([name, text]) => [`fieldkeeper/${name}`, text]));
if (zip.length > MAX_BYTES)
  throw new Error(`The plugin has ${zip.length} bytes, and most sites take only ${MAX_BYTES}.`);
writeFileSync(at('dist/fieldkeeper-wordpress.zip'), zip);
