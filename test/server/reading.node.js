import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { formFromHtml } from '../../src/server/index.ts';
import { formOf, messagesOf, ORDER, pageWith, post, rulesOf } from './support.js';

describe('reading a page', () => {
  const fields = `${ORDER}
<val-field name="town" label="Town" options="Hull, East
York"></val-field>
<label for="note">Note</label>
<textarea id="note" name="note" minlength="4"></textarea>
<input type="email" name="mail">`;
  const clean = pageWith(fields);
  const data = { size: 'S', rows: [{ qty: 'x' }], town: 'Hull, East', note: 'é', mail: 'jo' };
  const variants = {
    'a byte order mark': `\ufeff${clean}`,
    CRLF: clean.replaceAll('\n', '\r\n'),
    'upper-case tags and attributes': clean.replace(/<\/?[a-z-]+| [a-z-]+=|"(?:radio|email)"/g, (text) =>
      text.toUpperCase(),
    ),
    'unquoted attributes': clean.replace(/"([\w|:]+)"/g, '$1'),
    'single quotes': clean.replaceAll('"', "'"),
    'UTF-8 bytes': Buffer.from(`\ufeff${clean}`),
    'UTF-16 bytes': Buffer.from(`\ufeff${clean}`, 'utf16le'),
    'no <form>': `<val-form>${fields}</val-form>`,
    'fields alone': fields,
    'a <val-form> that a CMS closed early': `<p><val-form></val-form></p><p></p><form>${fields}</form>`,
    'a page-wide form': `<form><input name="q" required><val-form>${fields}</val-form></form>`,
  };
  for (const [name, html] of Object.entries(variants)) {
    it(`reads the same with ${name}`, async () => {
      const form = formFromHtml(html);
      const result = await form.validate(data);
      assert.deepEqual(result, await formFromHtml(clean).validate(data));
      assert.deepEqual(rulesOf(result), ['customer required', 'rows[0][qty] integer', 'note minLength', 'mail email']);
      const again = form.render({ data, errors: result.errors });
      assert.match(again, /There are 4 things to correct/);
      assert.deepEqual(await formFromHtml(again).validate(data), result);
    });
  }

  it('picks a form by selector, and asks for one when there are several', async () => {
    const html = `<form><input name="q" required></form>
      <val-form id="a"><form><input name="a" required></form></val-form>
      <section class="x y"><val-form message-required="Own"><form action="/b"><input name="b" required></form></val-form></section>`;
    const fieldOf = async (selector) => (await formFromHtml(html, { selector }).validate({})).errors[0];
    assert.equal((await fieldOf('#a')).field, 'a');
    assert.equal((await fieldOf('body > form')).field, 'q');
    for (const selector of ['section.y', '.x form', 'form[action="/b"]'])
      assert.equal((await fieldOf(selector)).message, 'Own');
    assert.throws(() => formFromHtml(html), /has 2 forms. Say which with the selector/);
    assert.throws(() => formFromHtml(html, { selector: '#c' }), /Nothing in the HTML matches the selector “#c”/);
    assert.throws(() => formFromHtml(html, { selector: 'form:last-child' }), /may use only tags/);
    assert.throws(() => formFromHtml('<p>Hello'), /no form with a field/);
  });

  it("throws the author's mistakes, with their lines", () => {
    const mistaken = `<val-field name="a" label="A" type="radio" options="x, y"></val-field>
<val-field name="age" label="Age" rules="requird"></val-field>
<val-field name="b" label="B" compute="agee + 1"></val-field>
<val-field name="c"></val-field>
<val-field></val-field>
<val-repeat name="r" min="0"><val-field name="d" label="D" rules="min:x"></val-field></val-repeat>`;
    assert.throws(
      () => formOf(mistaken),
      ({ message }) =>
        [
          /Line 2, <val-field> “age”: There is no rule “requird”. Did you mean “required”\?/,
          /Line 3, .*Did you mean “age”\?/,
          /Line 4, .*no label/,
          /Line 5, .*holds no control/,
          /Line 6, .*The rule “min” takes/,
        ].every((line) => assert.match(message, line) ?? true),
    );
    assert.throws(() => formOf('<val-field name="a" label="A" compute="a + 1"></val-field>'), /cycle/);
  });
});

describe('limits', () => {
  const inputs = (count) => Array.from({ length: count }, (_, at) => `<input name="f${at}">`).join('');

  it('10,000 fields', async () => {
    assert.equal((await post(inputs(10_000), '')).valid, true);
    assert.throws(() => formOf(inputs(10_001)), /more than 10,000 fields, which is the limit/);
    assert.deepEqual(messagesOf(await post(`<val-repeat name="r">${inputs(11)}</val-repeat>`, 'r[999][f0]=a')), [
      'A form may have 10,000 fields at most',
    ]);
  });

  it('1,000 rows', async () => {
    const repeat = `<val-repeat name="r">${inputs(1)}</val-repeat>`;
    assert.equal((await post(repeat, 'r[999][f0]=a')).values.r.length, 1000);
    assert.deepEqual(messagesOf(await post(repeat, 'r[1000][f0]=a')), ['A list may have 1000 rows at most']);
    assert.throws(() => formOf(repeat.replace('"r"', '"r" max="1001"')), /to 1,000/);
  });

  it('a million characters in a value', async () => {
    const fields = '<textarea name="a"></textarea><input type="hidden" name="b">';
    assert.equal((await post(fields, { a: 'x'.repeat(1e6) })).valid, true);
    const long = 'x'.repeat(1e6 + 1);
    assert.deepEqual(
      messagesOf(await post(fields, { a: long, b: long })),
      Array(2).fill('Enter at most 1,000,000 characters'),
    );
  });

  it('2,000 characters and 50 levels in an expression', () => {
    const computing = (expression) => () =>
      formOf(`<val-field name="a" label="A" compute="${expression}"></val-field>`);
    const nested = (depth) => `${'('.repeat(depth)}1${')'.repeat(depth)}`;
    computing(nested(50))();
    computing(`1${' + 1'.repeat(499)}`)();
    assert.throws(computing(nested(51)), /more than 50 deep, which is the limit/);
    assert.throws(computing(`1${' + 1'.repeat(500)}`), /longer than 2,000 characters, which is the limit/);
  });

  it('32 levels in a name', async () => {
    const name = (depth) => `a${'[a]'.repeat(depth - 1)}`;
    const looped = {};
    looped.left = looped.right = looped;
    assert.equal((await post(`<input name="${name(32)}" required>`, `${name(32)}=x`)).valid, true);
    assert.throws(() => formOf(`<input name="${name(33)}">`), /more than 32 deep, which is the limit/);
    for (const data of [`${name(33)}=x`, `${name(200_000)}=x`, looped])
      assert.deepEqual(messagesOf(await post('<input name="b">', data)), ['Names may nest 32 deep at most']);
  });

  it('5 MB of HTML, 512 elements deep', () => {
    const padded = (text) => () => formFromHtml(`<input name="a"><!--${text}-->`);
    assert.throws(padded('x'.repeat(5e6)), /larger than 5 MB, which is the limit/);
    assert.throws(padded('é'.repeat(2.5e6)), /larger than 5 MB/);
    assert.throws(() => formFromHtml('<div>'.repeat(900_000)), /more than 512 elements deep, which is the limit/);
  });
});
