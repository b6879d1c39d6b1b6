// Runs the examples in the pages on rules and datatypes.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { build } from 'esbuild';
import { createValidator, format, parse } from '../../src/core/index.ts';
import { runExample, snippetsOf, textOf } from '../support/manual.js';
import { pageRoute, useSite } from '../support/site.js';

const blocksOf = (page, language) => snippetsOf(`docs/${page}.md`, language);

/** The table rows of `size` cells that start and end with code, without their backticks. */
const rowsOf = (page, size) =>
  textOf(`docs/${page}.md`)
    .split('\n')
    .filter((line) => /^\| `.*` \|$/.test(line))
    .map((line) =>
      line
        .split('|')
        .slice(1, -1)
        .map((cell) => cell.trim().replaceAll('`', '')),
    )
    .filter((cells) => cells.length === size);

describe('the tables', () => {
  it('of rules pass and fail what they say', async () => {
    const rows = rowsOf('rules', 4);
    assert.ok(rows.length >= 40);
    for (const [rule, , ...texts] of rows) {
      const results = await Promise.all(texts.map((text) => createValidator({ text: rule }).validate({ text })));
      assert.deepEqual(
        results.map(({ valid }) => valid),
        [true, false],
        rule,
      );
    }
  });

  it('of datatypes read and show what they say', () => {
    const rows = rowsOf('datatypes', 5);
    assert.ok(rows.length >= 19);
    for (const [datatype, option, typed, shown, canonical] of rows) {
      const [name, setting = true] = option.split('=');
      const options = { [name]: name === 'scale' ? +setting : setting };
      const parsed = parse(datatype, typed, options);
      assert.deepEqual([format(datatype, parsed.value, options), parsed.canonical], [shown, canonical]);
    }
  });
});

describe('the scripts for Node', () => {
  for (const page of ['datatypes', 'custom-rules']) {
    it(`give what ${page}.md says`, async () => {
      const scripts = blocksOf(page, 'js').filter((code) => code.includes('// →'));
      assert.ok(scripts.length);
      for (const code of scripts) await runExample(code);
    });
  }
});

describe('the snippets for a page', () => {
  const scriptRoute = (path, contents) => ({
    path,
    methods: ['GET'],
    async answer() {
      const stdin = { contents, resolveDir: import.meta.dirname };
      const { outputFiles } = await build({
        stdin,
        bundle: true,
        format: 'esm',
        write: false,
        absWorkingDir: import.meta.dirname,
      });
      return new Response(outputFiles[0].text, { headers: { 'Content-Type': 'text/javascript; charset=utf-8' } });
    },
  });
  const withScript = (path) =>
    `<script type="module" src="/dist/fieldkeeper.js"></script><script type="module" src="${path}"></script>`;
  const PARTY = `<val-form><form><val-field name="adults" label="Adults" rules="integer"></val-field>
    <val-field name="children" label="Children" rules="integer" value="9"></val-field></form></val-form>`;
  const site = useSite([
    ...['rules', 'datatypes', 'custom-rules'].map((page) => pageRoute(`/docs/${page}`, blocksOf(page, 'html')[0])),
    pageRoute('/docs/compat', blocksOf('compat', 'html')[0], withScript('/docs/compat.js')),
    scriptRoute('/docs/compat.js', blocksOf('compat', 'js')[0]),
    pageRoute('/docs/across', PARTY, withScript('/docs/across.js')),
    scriptRoute(
      '/docs/across.js',
      blocksOf('custom-rules', 'js').find((code) => code.includes('form.check')),
    ),
  ]);

  const EXPECTED = {
    rules: { 17: 'min', 18: '' },
    datatypes: { '€4': 'min', $5: 'currency', '5 EUR': '' },
    'custom-rules': { Admin: 'remote', ada: '' },
    compat: { x: 'prefixed', fkA: 'lower', fk345678: 'shorter', 'fk a': 'oneWord', 'fk!': 'without', fk1: '' },
    across: { 2: 'check', 10: 'schema', 3: '' },
  };
  for (const [name, failures] of Object.entries(EXPECTED)) {
    it(`work as written: ${name}`, async () => {
      const page = await site.open(`/docs/${name}`);
      for (const [text, rule] of Object.entries(failures)) {
        await page.locator('input').fill(text);
        const failed = await page.$eval(
          'val-form',
          async (form) => (await form.validate(), form.errors[0]?.rule ?? ''),
        );
        assert.equal(failed, rule, text);
      }
    });
  }
});
