// Designs and their HTML, through WordPress's own filters.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { it } from 'node:test';
import { parseFragment, serialize } from 'parse5';
import attributes from '../../../../scripts/build/wordpress/data/attributes.js';
import { attributeOf, elementsIn, textIn } from '../../../../src/core/publish/tree.ts';
import { oldestPhpPath, wordpressPath } from '../../support/programs.js';
import { designOf, PLUGIN } from './support/php.js';
import { formOf, ORDER, TEMPLATE_FORMS, WITH_FILES } from './support/written-forms.js';

writeFileSync(path.join(PLUGIN, 'data/attributes.json'), JSON.stringify(attributes));

function throughWordPress(designs) {
  const options = { input: JSON.stringify(designs), env: { ...process.env, PLUGIN }, encoding: 'utf8', maxBuffer: 1e8 };
  const script = path.join(import.meta.dirname, 'support/kses.php');
  return JSON.parse(execFileSync(oldestPhpPath(), ['-d', 'display_errors=stderr', script, wordpressPath()], options));
}

/** As a browser reads it. A form that one request shows again has a suffix on its ids. */
const asParsed = (html) => serialize(parseFragment(html.replace(/-copy-\d+/g, '')));

it('every template of the builder comes through kses as it was, and a second time too', async () => {
  const signs = formOf(`<val-field name="age" label="Age" rules="integer" message-integer="No <b>"></val-field>
    <val-field name="job" label="Job" show-if="age > 17 && age < 70"></val-field>`);
  const markups = [...Object.values(TEMPLATE_FORMS), ORDER, WITH_FILES, signs];
  const results = throughWordPress(await Promise.all(markups.map((markup) => designOf(markup))));
  results.forEach(({ design, isIdempotent, pages, filteredPages }, at) => {
    assert.deepEqual(filteredPages.slice(0, 2).map(asParsed), pages.map(asParsed));
    assert.equal(asParsed(design.markup), asParsed(markups[at]));
    assert.ok(isIdempotent);
  });
});

it('a design that was written by hand gets no script on to a page', async () => {
  const script = '"><img src=x onerror=alert(1)><script>alert(1)</script><a href="javascript:alert(1)">';
  const TEXTS = ['markup', 'thanks', 'html', 'before', 'after', 'label', 'name', 'ui.row.named', 'ui.summary'];
  const spoil = (key, value) => (typeof value === 'string' && TEXTS.includes(key) ? value + script : value);
  const design = JSON.parse(JSON.stringify(await designOf(ORDER)), spoil);
  const repeat = design.page.find(({ role }) => role === 'repeat');
  Object.assign(repeat, { before: script, after: script });
  for (const pieces of [design.page, repeat.row])
    pieces.push(script, '<a title="', '" onclick="alert(1)">', '<style>a{}</style>');

  const runs = (html) =>
    elementsIn(parseFragment(html)).some(
      ({ tagName, attrs }) =>
        tagName === 'script' ||
        attrs.some(({ name, value }) => name.startsWith('on') || value.startsWith('javascript:')),
    );
  const [{ design: filtered, pages, filteredPages }] = throughWordPress([design]);
  assert.deepEqual(pages.map(runs), [true, true]);
  assert.deepEqual([...filteredPages, filtered.markup].filter(runs), []);
  assert.doesNotMatch(filteredPages[0], /a\{\}/, 'the text of a style sheet goes with its tags');
});

it('curled quotes and shortcodes change nothing that a form posts or works out', async () => {
  const note = `It's "2x4" -- or...\n\n(c) [gallery]`;
  const markup = formOf(`<label>Kind <select name="pet[gallery]"><option>Don't -- "know"</option></select></label>
    <label data-show-if="count(pet.gallery) > 0 && 'a' isnt 'b'">Note <textarea name="note">${note}</textarea></label>`);
  const [{ inTemplate }] = throughWordPress([await designOf(markup)]);
  const [select, option, label, textarea] = elementsIn(
    parseFragment(inTemplate),
    'select',
    'option',
    'label',
    'textarea',
  ).slice(1);
  assert.notEqual(textIn(option), `Don't -- "know"`, 'the filter has run');
  assert.deepEqual(
    [attributeOf(select, 'name'), attributeOf(option, 'value'), attributeOf(label, 'data-show-if'), textIn(textarea)],
    ['pet[gallery]', `Don't -- "know"`, "count(pet.gallery) > 0 && 'a' isnt 'b'", note],
  );
});
