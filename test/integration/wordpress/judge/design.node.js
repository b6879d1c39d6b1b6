// Compiling a design, opening a stored one, and judging what no honest browser sends.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import contact from '../../../../scripts/build/wordpress/data/contact.js';
import { compileForm } from '../../../../wordpress/client/compile/index.ts';
import { designOf, runPhp } from './support/php.js';
import { formOf, ORDER } from './support/written-forms.js';

const bodyOf = (entries) => ({ body: String(new URLSearchParams(entries)) });
const judge = (design, posts, more) => runPhp([{ design, posts, ...more }])[0].results;
const rulesOf = ({ errors }) => errors.map(({ field, rule }) => `${field} ${rule}`);
const textsOf = ({ answers }) => Object.fromEntries(answers.map(({ name, text }) => [name, text]));
const field = (name, attributes = '') =>
  `<val-field name="${name}" label="${name.toUpperCase()}" ${attributes}></val-field>`;
const mistakesIn = async (fields) => (await compileForm(formOf(fields), { lang: 'en' })).mistakes;

describe('compiling', () => {
  it('keeps the markup as it was edited, and takes the site’s language only where that names none', async () => {
    const markup = `<!-- mine -->\r\n<script src="x.js"></script><label>Ort <INPUT name=ort required ></label>`;
    const design = await designOf(markup, 'pt_PT_ao90');
    assert.deepEqual([design.markup, design.definition.locale], [markup, 'pt-PT']);
    assert.equal((await designOf(formOf(field('a'), 'fr'), 'de-DE')).definition.locale, 'fr');

    const [{ html }] = runPhp([{ design, action: '/?rest_route=/f&v="2"' }]);
    assert.match(
      html,
      /^<val-form lang="pt-PT" send="inbox"><form method="post" [^>]*action="\/\?rest_route=\/f&amp;v=&quot;2&quot;">/,
    );
  });

  it('names mistakes by their lines', async () => {
    assert.match(
      (await mistakesIn(`\n${field('a', 'compute="b +"')}`)).join(),
      /^Line 2, <val-field> “a”: .*needs a value after “\+”/,
    );
    assert.deepEqual(await mistakesIn('<p>Hello</p>'), ['The HTML has no form with a field in it.']);
    assert.deepEqual(await mistakesIn('<input>'), ['No field has a name attribute, so no answer would be sent.']);
  });

  it('refuses the names that WordPress or PHP would take for something else', async () => {
    for (const name of ['rest_route', 'rest.route', '_wpnonce', '_fields[]']) {
      assert.deepEqual(await mistakesIn(`<input name="${name}">`), [
        `Line 1, <input> “${name}”: WordPress uses this name itself. Choose another.`,
      ]);
    }
    const alike = '<input name="name"><input name="a.b"><input name="a_b">';
    assert.equal(await mistakesIn(alike), undefined);
    assert.match(
      (await mistakesIn(`${alike}<input type="file" name="cv">`))[0],
      /“a.b”: PHP cannot tell this name from “a_b”/,
    );
  });

  it('gives the contact form three required fields and a trap', () => {
    const posts = [{ name: 'Ada', email: 'ada@example.com', message: 'Hello' }, { homepage: 'spam' }].map(bodyOf);
    const [sent, spam] = judge(contact, posts);
    assert.deepEqual([sent.errors, textsOf(sent)], [[], { name: 'Ada', email: 'ada@example.com', message: 'Hello' }]);
    assert.deepEqual(
      [rulesOf(spam), spam.is_spam],
      [['name required', 'email required', 'message required', 'homepage trap'], true],
    );
  });
});

describe('what only the browser checks', () => {
  const markup = formOf(
    [
      field('phone', 'datatype="phone" required'),
      field('card', 'datatype="card"'),
      field('code', 'pattern="(a)\\1" rules="remote:/check|ours|maxLength:3"'),
      field('again', 'rules="equal:phone"'),
      field('fee', `compute="if(phone has '212', 5, 0)"`),
      field('total', 'compute="fee + 1" rules="min:100"'),
      field('why', 'show-if="total gt 1" required'),
      field('how', 'required-if="not phone"'),
      `<div lang="th">${field('day', 'datatype="date"')}</div>`,
    ].join(''),
  );

  it('is named, with all that depends on it', async () => {
    assert.deepEqual((await designOf(markup)).browserOnly, [
      '“PHONE”: only the browser checks the datatype “phone”.',
      '“CARD”: only the browser checks the datatype “card”.',
      '“DAY”: only the browser reads a date in this language’s calendar.',
      '“FEE”: only the browser works this out, so it is stored as it was sent.',
      '“TOTAL”: only the browser works this out, so it is stored as it was sent.',
      '“WHY”: only the browser knows when this, or one of its choices, is shown, so only the browser checks it.',
      '“HOW”: only the browser knows when this is required.',
      '“CODE”: only the browser checks the rule “pattern”.',
      '“CODE”: only the browser checks the rule “remote”.',
      '“CODE”: only the browser checks the rule “ours”.',
      '“AGAIN”: only the browser checks the rule “equal”.',
    ]);
  });

  it('is stored as it was posted, while the rest is still checked', async () => {
    const posted = {
      phone: '(646) 555-0142',
      card: '4111 1111 1111 1234',
      code: 'aa',
      again: '6465550142',
      fee: '0',
      total: '1',
      day: '4/3/2570',
    };
    const [right, wrong] = judge(await designOf(markup), [posted, { code: 'long' }].map(bodyOf));
    assert.deepEqual([right.errors, textsOf(right)], [[], { ...posted, card: '•••• 1234', why: '', how: '' }]);
    assert.doesNotMatch(JSON.stringify(right), /4111/);
    assert.deepEqual(rulesOf(wrong), ['phone required', 'code maxLength']);
  });

  it('includes a text on which PCRE gives up', async () => {
    const design = await designOf(formOf(field('a', 'pattern="(?:a|b)*"')));
    assert.deepEqual(judge(design, [{ a: 'ab'.repeat(200_000) }, { a: 'abc' }].map(bodyOf)).map(rulesOf), [
      [],
      ['a pattern'],
    ]);
  });
});

describe('a stored design', () => {
  const stored = JSON.parse(
    readFileSync(new URL('../../../fixtures/wordpress-design-1.json', import.meta.url), 'utf8'),
  );

  it('of version 1 opens, shows and judges', () => {
    const right = {
      gast: 'Zoë',
      tag: '5. März 2027',
      code: 'ab12',
      'posten[0][ware]': 'Tee',
      'posten[0][menge]': '1.000',
      summe: '1',
    };
    const wrong = { gast: 'z', tag: '6.3.2027', code: '1', ware: 'Gold', menge: 'x', liefern: 'on' };
    const [{ isUnchanged, html, redirect, results }] = runPhp([
      { design: stored, posts: [right, wrong].map(bodyOf), action: '/senden' },
    ]);
    assert.deepEqual([isUnchanged, redirect, results[0].errors], [true, '/danke', []]);
    assert.match(html, /<form [^>]*action="\/senden"/);
    assert.deepEqual(
      results[0].answers.map(({ value }) => value),
      ['Zoë', '2027-03-05', 'ab-12', 'Tee', 1000, false, 2500],
    );
    assert.equal(textsOf(results[0]).summe, '2.500,00\u00a0€');
    assert.deepEqual(rulesOf(results[1]), [
      'gast pattern',
      'tag weekdays',
      'code mask',
      'posten[0][ware] offered',
      'posten[0][menge] integer',
      'ort required',
    ]);
    assert.match(results[1].refilled, /Posten 1, Menge: Geben Sie eine ganze Zahl ein/);
  });

  it('is refused with a reason when it is newer, or is no design', () => {
    const changes = [
      { version: 2 },
      { version: '1' },
      { page: [{ role: 'form', html: [] }] },
      { fields: {} },
      { languages: null },
    ];
    assert.deepEqual(
      runPhp(changes.map((change) => ({ design: { ...stored, ...change } }))).map(({ invalid }) =>
        invalid.replace(/^.*: /, ''),
      ),
      [
        'This form was made with a newer version of Fieldkeeper. Update the plugin.',
        'design.version is missing or wrong.',
        'design.page.0.html is missing or wrong.',
        'design.fields.field-3 is missing or wrong.',
        'design.languages is missing or wrong.',
      ],
    );
  });

  it('redirects only to a web address', () => {
    const addresses = ['https://example.com/a:b', 'thanks?at=10:00', 'javascript:alert(1)', '/a\r\nSet-Cookie: b'];
    const outputs = runPhp(addresses.map((redirect) => ({ design: { ...stored, redirect } })));
    assert.deepEqual(
      outputs.map(({ redirect }) => redirect),
      [...addresses.slice(0, 2), null, null],
    );
  });
});

describe('bad input', () => {
  it('that is not UTF-8 gets the replacement character', async () => {
    const [result] = judge(await designOf(ORDER), [{ body: 'name=Zo%EB+%26amp;&%FF=1' }], { action: '/' });
    assert.deepEqual([textsOf(result).name, result.ignored], ['Zo\ufffd &amp;', ['\ufffd']]);
  });

  it('shows an error that has no field, or whose field cannot show it, in the summary', async () => {
    const errors = [{ message: 'Closed <today>' }, { field: 'homepage', message: 'Send it again' }];
    const [{ refilled }] = judge(await designOf(ORDER), [{ body: 'homepage=spam', errors }], { action: '/' });
    assert.match(refilled, /<ul><li>Closed &lt;today&gt;<\/li><li>Send it again<\/li><\/ul>/);
    assert.doesNotMatch(refilled, /spam/);
  });

  it('past a limit is refused, within PHP’s usual memory', async (context) => {
    const rows = (inside, name) => `<val-repeat name="${name}">${inside}</val-repeat>`;
    const row =
      field('land', 'options-from="countries"') +
      field('n', 'rules="uniqueItems"') +
      field('share', 'compute="n / sum(rows.n)"');
    const design = await designOf(
      formOf(field('a', 'rules="number|maxLength:9"') + rows(row + rows(field('b'), 'inner'), 'rows')),
    );
    const many = (count, make) => Array.from({ length: count }, (_, at) => make(at));
    const cases = [
      ['a maxLength', { body: `a=${'1'.repeat(1_000_001)}` }],
      ['a number', bodyOf({ a: `${'é'.repeat(200_000)}${' '.repeat(500_000)}.` })],
      ['a repeated', { body: 'a=1&'.repeat(250_000) }],
      ['rows limit', { body: 'rows[99999999999999999999][n]=1' }],
      ['rows limit', { body: many(1001, (at) => `rows[${at}][n]=${at}&rows[${at}][land]=NZ`).join('&') }],
      [
        ' limit',
        bodyOf({
          _rows: JSON.stringify(
            Object.fromEntries(many(1000, (at) => [`rows[${at}][inner]`, 1000]).concat([['rows', 1000]])),
          ),
        }),
      ],
      [' limit', { body: many(100_000, (at) => `x${at}=`).join('&') }],
      [' limit', { body: `x${'[y]'.repeat(40)}=1` }],
      [' limit', { json: many(40, () => 0).reduce((inner) => ({ x: inner }), 1) }],
    ];
    const results = cases.flatMap(([, post]) => judge(design, [post], { action: '/' }));
    assert.deepEqual(
      results.map(rulesOf),
      cases.map(([error]) => [error]),
    );
    context.diagnostic(results.map(({ seconds, megabytes }) => `${seconds.toFixed(2)} s, ${megabytes} MB`).join('; '));
  });
});
