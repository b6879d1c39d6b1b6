import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { htmlResponse } from '../../demo/server/route.ts';
import { formFromHtml } from '../../src/server/index.ts';
import { pageOf, parseTree } from '../../src/core/definition/parsed-tree.ts';
import { settle, useSite, violationsOn } from '../support/site.js';
import { retype } from '../support/visitor.js';
import { formOf } from './support.js';

function rendered(form, state) {
  const html = form.render(state);
  const root = parseTree(html);
  const having = (name, value) => root.all((tag) => tag.getAttribute(name) === value);
  return { html, root, having, byId: pageOf(root).byId };
}

const refused = async (form, data) => rendered(form, { data, errors: (await form.validate(data)).errors });

describe('render, with places for messages', () => {
  it('fills a target, and empties and hides the places that have no message', () => {
    const form = formOf(`<val-field name="a" label="a" message-target="#a-note" message-container="a-box"></val-field>
      <div id="a-box" hidden><p id="a-note" class="note" hidden>Old</p></div>
      <val-field name="b" label="b" message-container="b-box"></val-field><div id="b-box"><p id="b_w">Old</p></div>`);
    const { byId, having } = rendered(form, { errors: { a: 'Taken' } });
    const stateOf = (id) => [byId(id).textContent, byId(id).getAttribute('class'), byId(id).getAttribute('hidden')];
    assert.deepEqual(['a-note', 'a-box', 'b_w', 'b-box'].map(stateOf), [
      ['Taken', 'note warning warning_active val-message', null],
      ['Taken', null, null],
      ['', 'warning', null],
      ['', null, ''],
    ]);
    assert.equal(having('aria-describedby', 'a-note').length, 1);
  });

  it('takes a field’s own target, then its `_w`, then the form’s, and never a script', () => {
    const form = formOf(
      `<val-field name="a" label="a" message-target="own"></val-field><input name="b"><input name="c">
      <val-field name="d" label="d" message-target="code"></val-field><script id="code"></script>
      <b id="own"></b><b id="a_w"></b><b id="b_w"></b><b id="all"></b>`,
      {},
      'message-target="all"',
    );
    const { byId, having } = rendered(form, { errors: { a: 'A', b: 'B', c: 'C', d: 'D' } });
    const texts = ['own', 'a_w', 'b_w', 'all', 'code'].map((id) => byId(id).textContent);
    assert.deepEqual([texts, having('class', 'val-message')[0].textContent], [['A', '', 'B', 'C', ''], 'D']);
  });

  it('gives a template the rule of the caller’s own error', () => {
    const form = formOf(`<val-field label="a" message-template="line"><input name="a" id="x"></val-field>
      <template id="line">[#FIELD# #FIELD_ID# #TYPE# #VALIDATOR# #KEY# #MESSAGE#]</template>`);
    const errors = [
      { field: 'a', rule: 'unique', message: 'Taken' },
      { field: 'a', message: 'Closed' },
    ];
    assert.equal(
      rendered(form, { errors }).having('class', 'val-message')[0].textContent,
      '[a x error unique default Taken][a x error server default Closed]',
    );
  });

  it('keeps a message as text in a template', () => {
    const form =
      formOf(`<val-field name="a" label="a" message-template="line" message-target="note"></val-field><p id="note"></p>
      <template id="line"><a href="#MESSAGE#" title="#MESSAGE#" onclick="#MESSAGE#" style="#MESSAGE#">#MESSAGE#</a
      ><script src="#MESSAGE#">#MESSAGE#</script><style>#MESSAGE#</style><noscript>#MESSAGE#</noscript><br></template>`);
    const pieces = ['<b>', '</a>', '"', "'", '&amp;', 'javascript:', '$&', '#FIELD#', '<!--', '<div>', 'é'];
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...pieces), { minLength: 1 }), (list) => {
        const message = list.join('');
        const tags = rendered(form, { errors: { a: message } })
          .byId('note')
          .all(() => true);
        assert.deepEqual(
          tags.map((tag) => [tag.localName, ...tag.attributes.values(), tag.textContent]),
          [
            ['a', encodeURIComponent(message), message, '#MESSAGE#', '#MESSAGE#', message],
            ['script', '#MESSAGE#', '#MESSAGE#'],
            ['style', '#MESSAGE#'],
            ['noscript', '#MESSAGE#'],
            ['br', ''],
          ],
        );
      }),
      { seed: 5, numRuns: 200 },
    );
  });

  it('uses the target of the row, or of the row around it', async () => {
    const form = formOf(`<val-repeat name="teams"><div id="team"></div><val-repeat name="people">
      <val-field name="name" label="name" required message-target="team"></val-field>
      <val-field name="age" label="age" rules="integer" message-target="age"></val-field><div id="age"></div>
      </val-repeat></val-repeat>`);
    const teams = [{ people: [{ name: 'Jo', age: 'x' }] }, { people: [{ name: '', age: '1' }] }];
    const { root, byId, having } = await refused(form, { teams });
    const targets = root.all((tag) => tag.getAttribute('class')?.includes('warning_active'));
    assert.deepEqual(
      targets.map((tag) => [tag.getAttribute('id'), tag.textContent]),
      [
        ['age-teams-0-people-0', 'Enter a whole number'],
        ['team-teams-1', 'Fill in this field'],
      ],
    );
    assert.deepEqual([byId('team-teams-0').textContent, having('message-target', 'team-teams-1').length], ['', 1]);
  });
});

const pageAround = (body) => `<!doctype html><html lang="en"><title>Test</title><link rel="icon" href="/icon.svg">
<script type="module" src="/dist/fieldkeeper.js"></script><main><h1>Test</h1>${body}</main>`;

const placed = formFromHtml(
  pageAround(`<val-form><form>
<val-field message-target="age-note" message-container="age-box" message-template="line"><label>Age <input name="age" id="age" type="number" min="18"></label></val-field>
<div id="age-box" class="place" hidden><p id="age-note" hidden></p></div>
<val-field name="first" label="First" required message-target="both"></val-field>
<val-field name="last" label="Last" message-target="both"></val-field>
<label>Nickname <input name="nick"></label><span id="nick_w" class="place"></span>
<val-field name="town" label="Town" required message-container="box"></val-field>
<p id="box" class="place"><b>Note</b><br></p>
<val-field message-template="line" rules="length:3,5"><label>Code <input name="code" id="code"></label></val-field>
<val-repeat name="rows" label="Line">
<val-field name="qty" label="Quantity" rules="integer" message-target="qty-note"></val-field><div id="qty-note" class="place"></div>
</val-repeat>
<button>Send</button></form></val-form>
<p id="both" class="place"></p>
<template id="line"><span class="#TYPE# #VALIDATOR#" title="#FIELD_ID# #KEY#">Oh: #MESSAGE#</span></template>`),
);

const plain = formFromHtml(
  pageAround(`<form><val-field name="town" label="Town" required></val-field>
<label>Nickname <input name="nick"></label><span id="nick_w"></span><button>Send</button></form>`),
);

const refusing = (path, form, data, ownErrors) => ({
  path,
  methods: ['GET'],
  async answer() {
    const { errors } = await form.validate(data);
    return htmlResponse(form.render({ data, errors: [...errors, ...ownErrors] }));
  },
});

const TAKEN = { field: 'nick', message: 'Taken' };

describe('places for messages on a page that came back', () => {
  const data = { age: '17', first: '', last: 'X', nick: 'jo', town: '', code: 'a', rows: [{ qty: 1 }, { qty: 'x' }] };
  const site = useSite([
    refusing('/placed', placed, data, [TAKEN, { field: 'last', message: 'Unknown' }]),
    refusing('/plain', plain, { town: '', nick: 'jo' }, [TAKEN]),
  ]);

  /** What is in sight in each place, what describes each wrong control, and what the template made. */
  const shownOn = (page) =>
    page.evaluate(() => {
      const all = (selector) => [...document.querySelectorAll(selector)];
      const textOf = (element) => (element.checkVisibility() ? element.innerText.trim().replace(/\n+/g, '|') : null);
      return {
        places: all('.place').map(textOf),
        classes: all('.warning').map(({ classList }) => [...classList].sort().join(' ')),
        wrong: all('[aria-invalid]').map((control) => [
          control.name,
          textOf(document.getElementById(control.getAttribute('aria-describedby'))),
        ]),
        made: all('.error').map(({ outerHTML }) => outerHTML),
        summary: all('.val-summary li').map(textOf),
      };
    });

  it('shows the same without script and with it', async () => {
    const withoutScript = await site.newPage();
    await withoutScript.setJavaScriptEnabled(false);
    await withoutScript.goto(`${site.origin}/placed`);
    const expected = await shownOn(withoutScript);
    assert.deepEqual(expected.places.slice(1), [
      'Taken',
      'Note|Fill in this field',
      '',
      'Enter a whole number',
      'Fill in this field|Unknown',
    ]);
    assert.match(expected.places[0], /^Oh: .*18/);
    assert.doesNotMatch(expected.made[1], /default/);

    const page = await site.open('/placed');
    assert.deepEqual(await shownOn(page), expected);
    assert.equal(await page.$$eval('[data-val-rendered],.val-diagnostic', (all) => all.length), 0);
    assert.deepEqual([await violationsOn(page), page.problems], [[], []]);
  });

  it('clears each message when it is put right, and keeps the author’s elements', async () => {
    const page = await site.open('/placed');
    await retype(page, 'last', 'Doe');
    assert.equal((await shownOn(page)).places.at(-1), 'Fill in this field');
    const mended = { age: '18', first: 'Jo', nick: 'joe', town: 'Rome', code: 'abcd', 'rows[1][qty]': '2' };
    for (const [name, text] of Object.entries(mended)) await retype(page, name, text);
    const { places, wrong, made, summary } = await shownOn(page);
    assert.deepEqual([places, wrong, made, summary], [[null, '', null, '', '', ''], [], [], []]);
    assert.deepEqual(await page.$$eval('#age-note[hidden],#box > b', (all) => all.length), 2);
  });

  it('drops the message of a field that the visitor changed before the script arrived', async () => {
    const page = await site.newPage();
    const held = [];
    await page.setRequestInterception(true);
    page.on('request', (request) =>
      request.url().endsWith('/fieldkeeper.js') ? held.push(request) : request.continue(),
    );
    const loaded = page.goto(`${site.origin}/placed`);
    await page.waitForSelector('#both');
    for (const name of ['last', 'town']) await page.type(`input[name=${name}]`, 'x');
    await held[0].continue();
    await loaded;
    await settle(page);
    const { places } = await shownOn(page);
    assert.deepEqual([places[2], places.at(-1)], [null, 'Fill in this field']);
  });

  it('leaves the message of a control that the script does not check', async () => {
    const { wrong } = await shownOn(await site.open('/plain'));
    assert.deepEqual(wrong, [
      ['town', 'Fill in this field'],
      ['nick', 'Taken'],
    ]);
  });
});
