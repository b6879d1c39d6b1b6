// The build rewrites Lit for the browser files, so what tests of the source show does not carry over by itself.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { pageRoute, useSite } from '../support/site.js';

const FORM = '<val-form><form><val-field name="town" label="Town" required></val-field></form></val-form>';
const SCRIPTS = {
  module: '<script type="module" src="/dist/fieldkeeper.js"></script>',
  classic: '<script src="/dist/fieldkeeper.classic.js"></script>',
};
const site = useSite(Object.entries(SCRIPTS).map(([kind, script]) => pageRoute(`/${kind}`, FORM, script)));

for (const kind of Object.keys(SCRIPTS)) {
  it(`styles the shadow roots in the ${kind} script`, async () => {
    const page = await site.open(`/${kind}`);
    const styleOf = (selector, name) => page.$eval(selector, (node, name) => getComputedStyle(node)[name], name);
    assert.equal(await styleOf('val-field', 'display'), 'block');
    assert.equal(await styleOf('val-form >>> [aria-live]', 'width'), '1px');
    assert.deepEqual(page.problems, []);
  });
}
