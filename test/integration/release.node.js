// What `npm run release` writes. The manual's jobs install its tarballs, and the plugin's tests upload its plugin.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { it } from 'node:test';
import { strFromU8, unzipSync } from 'fflate';
import { recipe, textOf } from '../support/manual.js';
import { pageRoute, useSite } from '../support/site.js';
import { holds, retype } from '../support/visitor.js';
import { RELEASE } from './support/release.js';

const GUIDE = 'docs/getting-started.md';
const { version } = JSON.parse(textOf('package.json'));
const unzipped = unzipSync(readFileSync(path.join(RELEASE, `fieldkeeper-browser-${version}.zip`)));

const HEAD = `${recipe('docs/styling.md', 'Stop the form from jumping as it loads', 'html')}
<script type="module" src="/fieldkeeper/fieldkeeper.js"></script>`;

const site = useSite([
  pageRoute('/page', recipe(GUIDE, '2. Add rules, a datatype and a sum', 'html'), HEAD),
  {
    path: '/fieldkeeper/',
    methods: ['GET'],
    answer({ url }) {
      const file = new URL(url).pathname.slice(1);
      const headers = { 'Content-Type': file.endsWith('.css') ? 'text/css' : 'text/javascript' };
      return new Response(strFromU8(unzipped[file]), { headers });
    },
  },
]);

it('writes the files that the manual lists', () => {
  const listed = [...textOf(GUIDE).matchAll(/^\| `(fieldkeeper-\S+)` \|/gm)].map(([, file]) => file);
  assert.deepEqual(readdirSync(RELEASE).sort(), listed.sort());
});

it('a form works from the unzipped browser files alone', async () => {
  const page = await site.open('/page');
  await retype(page, 'seats', '2');
  await holds(page, 'total', '$30.00');
  assert.deepEqual(page.problems, []);
});
