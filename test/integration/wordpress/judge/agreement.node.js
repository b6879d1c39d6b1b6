// PHP and the TypeScript model must make the same of the same posts. Set SEED and FORMS to try others.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { before, it, mock } from 'node:test';
import { isDeepStrictEqual } from 'node:util';
import { compileForm } from '../../../../wordpress/client/compile/index.ts';
import { RULE_EXAMPLES } from '../../../core/rules-examples.js';
import { oldestPhpPath, phpPath } from '../../support/programs.js';
import { chanceFrom } from './support/chance.js';
import { generateForm } from './support/forms.js';
import { comparable, modelVerdicts } from './support/model.js';
import { copyPlugin, designOf, runPhp } from './support/php.js';
import { generatePost } from './support/posts.js';
import { longNumber } from './support/texts.js';
import { ARITHMETIC, formOf, WRITTEN_FORMS } from './support/written-forms.js';

const SEED = Number(process.env.SEED ?? 1);
const FORMS = Number(process.env.FORMS ?? 300);
const POSTS_A_FORM = 15;

/** It is already the next day there. */
const CLOCK = { now: '2027-03-01T23:30:00Z', timeZone: 'Pacific/Auckland' };

const jobs = [];

async function addJob(markup, design, posts) {
  const expected = await modelVerdicts(markup, posts, CLOCK.timeZone);
  // Where the browser alone checks a rule, the model finds more than PHP.
  const covered = new Set(Object.values(design.fields).flatMap(({ rules }) => rules.map(({ name }) => name)));
  const isSkipped = ({ rule }) => !covered.has(rule) && design.browserOnly.some((note) => note.includes(`“${rule}”`));
  for (const verdict of expected) verdict.errors = verdict.errors.filter((error) => !isSkipped(error));
  jobs.push({ ...CLOCK, design, posts, expected });
}

before(async () => {
  mock.timers.enable({ apis: ['Date'], now: new Date(CLOCK.now) });
  const chance = chanceFrom(SEED);
  const postsFor = (design, count, sorts) => Array.from({ length: count }, () => generatePost(chance, design, sorts));
  while (jobs.length < FORMS) {
    const { markup, sorts } = generateForm(chance);
    const { design } = await compileForm(markup, { lang: 'en-US' });
    if (!design) continue;
    assert.deepEqual(design.browserOnly, [], markup);
    await addJob(markup, design, postsFor(design, POSTS_A_FORM, sorts));
  }
  for (const markup of WRITTEN_FORMS) {
    const design = await designOf(markup);
    await addJob(markup, design, postsFor(design, 4 * POSTS_A_FORM));
  }
  for (const [rules, passing, failing] of [...RULE_EXAMPLES, ['exactNumber', ['12'], ['9007199254740993']]]) {
    const markup = formOf(`<val-field name="a" label="A" rules="${rules.replaceAll('"', '&quot;')}"></val-field>`);
    const design = await designOf(markup);
    const posts = [...passing, ...failing].map((a) => ({ body: String(new URLSearchParams({ a })) }));
    if (design.browserOnly.length === 0) await addJob(markup, design, posts);
  }
  const longNumbers = () => ({ body: ['a', 'b', 'c'].map((name) => `${name}=${longNumber(chance)}`).join('&') });
  await addJob(ARITHMETIC, await designOf(ARITHMETIC), Array.from({ length: 20 * POSTS_A_FORM }, longNumbers));
  mock.timers.reset();
});

function disagreementsIn(someJobs, options) {
  const outputs = runPhp(
    someJobs.map((job) => ({ ...job, expected: undefined, action: options.action })),
    options,
  );
  return someJobs.flatMap(({ design, posts, expected }, at) => {
    assert.equal(outputs[at].invalid, undefined, design.markup);
    assert.ok(outputs[at].isUnchanged);
    const cases = posts.map((post, index) => ({
      markup: design.markup,
      post,
      model: expected[index],
      php: comparable(outputs[at].results[index]),
    }));
    return cases.filter(({ model, php }) => !isDeepStrictEqual(model, php));
  });
}

it('the posts try every rule, and many totals', (context) => {
  const verdicts = jobs.flatMap(({ expected }) => expected);
  const failed = new Set(verdicts.flatMap(({ errors }) => errors.map(({ rule }) => rule)));
  const table = readFileSync(new URL('../../../../wordpress/includes/Judge/Rules/Rules.php', import.meta.url), 'utf8');
  const rules = [...table.matchAll(/^\t\t'(\w+)' +=>/gm)].map(([, name]) => name);
  const others = ['offered', 'repeated', 'badInput', 'trap', 'limit', 'mask', 'currency', 'decimal', 'percent'];
  assert.ok(rules.length > 30);
  assert.deepEqual(
    [...rules, ...others].filter((rule) => !failed.has(rule)),
    [],
  );

  const valid = verdicts.filter(({ errors }) => errors.length === 0);
  const totals = jobs.flatMap(({ design, expected }) => {
    const computed = design.questions.filter((question) => question.computed).map(({ name }) => name);
    return expected.flatMap(({ answers }) => answers.filter(({ name, text }) => text && computed.includes(name)));
  });
  context.diagnostic(`${jobs.length} forms, ${verdicts.length} posts, ${valid.length} valid, ${totals.length} totals`);
  assert.ok(valid.length > verdicts.length / 20 && totals.length > verdicts.length / 5);
});

for (const [version, pathOf] of Object.entries({ oldest: oldestPhpPath, usual: phpPath })) {
  it(`the ${version} PHP has the model's errors, messages, totals and answers`, () => {
    // With an action it also refills each form, which must raise no notice.
    const disagreements = disagreementsIn(jobs, { php: pathOf(), action: version === 'usual' ? '/' : undefined });
    for (const { markup, post, model, php } of disagreements.slice(0, 1)) {
      const sides = JSON.stringify({ post, model, php }, null, 1);
      assert.fail(`${disagreements.length} posts are judged differently. The first:\n${markup}\n${sides}`);
    }
  });
}

const FAULTS = {
  'halves are rounded down': ['Formulas/Fraction.php', '$divisor ) >= 0 ?', '$divisor ) > 0 ?'],
  'any choice is taken': ['Model/Choices.php', "$input->refuse( 'offered' );", '$chosen[] = $value;'],
  'today is that of Greenwich': [
    'Model/PostedForm.php',
    "$now->format( 'Y-m-d' )",
    "gmdate( 'Y-m-d', $now->getTimestamp() )",
  ],
  'lengths are in bytes': ['Rules/TextRules.php', 'Unicode::grapheme_count( $text )', 'strlen( $text )'],
};

for (const [fault, [file, right, wrong]] of Object.entries(FAULTS)) {
  it(`it notices when ${fault}`, () => {
    const plugin = copyPlugin();
    const source = path.join(plugin, 'includes/Judge', file);
    writeFileSync(
      source,
      readFileSync(source, 'utf8').replace(right, () => wrong),
    );
    assert.notEqual(disagreementsIn(jobs.slice(0, 100), { plugin }).length, 0);
  });
}
