// The public surface, one name a line. `npm run docs` adds new names to the snapshot, and never takes one out.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { elementsOf, makeManifest } from './manifest.js';

const at = (file) => path.join(import.meta.dirname, '../..', file);
const SNAPSHOT = at('test/fixtures/public-surface.txt');
export const KINDS = ['attributes', 'members', 'events', 'slots', 'cssParts', 'cssStates', 'cssProperties'];

export const promisedSurface = () => readFileSync(SNAPSHOT, 'utf8').split('\n').filter(Boolean);

export async function currentSurface() {
  const names = elementsOf(makeManifest()).flatMap((element) => [
    `<${element.tagName}>`,
    ...KINDS.flatMap((kind) =>
      (element[kind] ?? []).map(({ name }) => `<${element.tagName}> ${kind} ${name || 'default'}`),
    ),
  ]);
  const languages = readdirSync(at('src/locales/languages')).map((file) => `./locales/${path.parse(file).name}`);
  const entries = Object.keys(JSON.parse(readFileSync(at('package.json'), 'utf8')).exports).filter(
    (entry) => !/\*|\.json$/.test(entry),
  );
  for (const entry of [...entries, ...languages].map((each) => `fieldkeeper${each.slice(1)}`)) {
    const exported = entry.endsWith('.css') ? [] : Object.keys(await import(entry));
    names.push(entry, ...exported.map((name) => `${entry} exports ${name}`));
  }
  return names;
}

if (process.argv[1] === import.meta.filename) {
  writeFileSync(SNAPSHOT, `${[...new Set([...promisedSurface(), ...(await currentSurface())])].sort().join('\n')}\n`);
}
