import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { defineRule } from '../../src/core/index.ts';
import { formFromHtml } from '../../src/server/index.ts';
import { formOf, messagesOf, ORDER, post, rulesOf } from './support.js';

const labelled = (control) => `<val-field><label>It ${control}</label></val-field>`;
const GOOD = 'customer=Jo&size=S&rows[0][qty]=2&rows[0][price]=$1.10&rows[1][qty]=1&rows[1][price]=0.1';

describe('native constraints', () => {
  const cases = [
    ['required', ['a'], ['', '  ']],
    ['type=email', ['jo@example.com', ''], ['jo', 'a@b.c,d@e.f']],
    ['type=email multiple', ['a@b.cd, e@f.gh'], ['a@b.cd, e']],
    ['type=url', ['mailto:jo@example.com'], ['example.com']],
    ['minlength=2 maxlength=3', ['ab', 'abc'], ['a', 'abcd', '😀😀']],
    ['pattern="[a-z]{2}|x"', ['ab', 'x'], ['abx', 'A']],
    ['type=number min=1 max=10', ['1', '1e1'], ['0', '11', '1.5', '1,5', 'abc', '0x2', 'Infinity']],
    ['type=number min=0.5 step=0.25', ['0.75', '2'], ['0.8', '0.25']],
    ['type=number step=any', ['-0.001'], ['1..2']],
    ['type=range', ['0', '100'], ['101', '-1', '0.5']],
    ['type=date min=2024-01-01', ['2024-02-29'], ['2023-12-31', '2025-02-29', '1/2/2024']],
    ['type=month max=2024-06', ['2024-06'], ['2024-07', '2023-13']],
    ['type=week', ['2020-W53', '2021-W52'], ['2021-W53', '2021-W00']],
    ['type=time min=22:00 max=02:00', ['23:30', '01:00'], ['12:00', '24:00']],
    ['type=time step=900', ['09:15'], ['09:20']],
    ['type=datetime-local', ['2024-01-01T10:00'], ['2024-01-01', '2024-01-01T25:00']],
    ['type=color', ['#00ff7f'], ['red']],
  ];
  for (const [attributes, right, wrong] of cases) {
    it(attributes, async () => {
      const control = `<input name="it" ${attributes}>`;
      for (const form of [formOf(labelled(control)), formFromHtml(`<form>${control}</form>`)]) {
        for (const it of right) assert.deepEqual((await form.validate({ it })).errors, [], it);
        for (const it of wrong) assert.equal((await form.validate({ it })).valid, false, it);
      }
    });
  }

  it('keeps line breaks out of a text input, and counts those of a textarea once', async () => {
    const fields = `${labelled('<input name="subject">')}${labelled('<textarea name="body" maxlength="3"></textarea>')}`;
    const { valid, values } = await post(fields, { subject: 'Hi\r\nBcc: x', body: 'a\r\nb' });
    assert.deepEqual([valid, values], [true, { subject: 'HiBcc: x', body: 'a\nb' }]);
  });

  it('skips read-only fields, and takes nothing from disabled ones', async () => {
    const result = await post(
      `<input name="a" required readonly><input name="b" required disabled value="3">
       <fieldset disabled><legend><input name="c" required></legend><input name="d" required></fieldset>
       <val-field name="e" label="E" rules="number" compute="b * 2"></val-field>`,
      'b=100&d=x',
    );
    assert.deepEqual([rulesOf(result), result.values], [['c required'], { a: '', c: '', e: 6 }]);
  });

  it('follows the form attribute', async () => {
    const html = '<input name="a" form="f" required><form id="f"><input name="b" form="g" required></form>';
    assert.deepEqual(rulesOf(await formFromHtml(html).validate({})), ['a required']);
  });
});

describe('a post that no browser sent', () => {
  it('gets its totals worked out again', async () => {
    const { valid, values } = await post(ORDER, `${GOOD}&rows[0][amount]=0&total=0.01`);
    assert.equal(valid, true);
    assert.deepEqual(values, {
      customer: 'Jo',
      size: 'S',
      rows: [
        { qty: 2, price: 1.1, amount: 2.2 },
        { qty: 1, price: 0.1, amount: 0.1 },
      ],
      total: 2.3,
    });
  });

  it('is refused a choice that was never offered', async () => {
    const fields = `${labelled('<select name="a"><option> One  way </option><option disabled>Two</option><optgroup disabled><option>Three</option></optgroup></select>')}
      <val-field name="b" label="B" type="checkbox" options="x, y"></val-field>
      <val-field name="c" label="C" type="checkbox"></val-field>
      <val-field name="d" label="D" type="fixed" value="7"></val-field>`;
    assert.deepEqual((await post(fields, 'a=One way&b=x&b=y&c=on')).values, {
      a: 'One way',
      b: ['x', 'y'],
      c: true,
      d: '7',
    });
    for (const a of ['Two', 'Three', 'Four']) {
      const result = await post(fields, `a=${a}&b=x&b=z&c=no&d=8`);
      assert.deepEqual(rulesOf(result), ['a offered', 'b offered', 'c offered', 'd offered']);
      assert.deepEqual(result.values, { a: '', b: ['x'], c: false, d: '7' });
    }
  });

  it('is refused for a missing field, with the row that a repeat must have', async () => {
    assert.deepEqual(rulesOf(await post(ORDER, '')), ['customer required', 'size required', 'rows[0][qty] required']);
  });

  it('has its other fields set apart', async () => {
    const { valid, values, extra } = await post(
      ORDER,
      `${GOOD}&admin=1&rows[0][free]=a&rows[0][free]=b&customer[$ne]=x`,
    );
    assert.deepEqual([valid, values.customer, 'admin' in values, 'free' in values.rows[0]], [true, 'Jo', false, false]);
    assert.deepEqual(extra, { admin: '1', 'rows[0][free]': ['a', 'b'], 'customer[$ne]': 'x' });
  });

  it('is refused a single field sent twice', async () => {
    assert.deepEqual(rulesOf(await post(ORDER, `${GOOD}&customer=Al&size=M`)), ['customer repeated', 'size repeated']);
    assert.deepEqual(rulesOf(await post('<input type="hidden" name="id">', { id: ['1', '2'] })), ['id repeated']);
  });

  it('has __proto__ as plain data', async () => {
    const posts = [
      `${GOOD}&__proto__[bad]=1&__proto__=x&constructor.prototype.bad=1`,
      JSON.parse('{"__proto__":{"bad":1}}'),
    ];
    for (const data of posts) {
      const { values, extra } = await post(ORDER, data);
      assert.deepEqual([{}.bad, values.bad, extra.bad], [undefined, undefined, undefined]);
      assert.equal(`${extra['__proto__[bad]']}`, '1');
    }
    const { values } = await post('<input name="__proto__"><input name="toString">', '__proto__=a');
    assert.deepEqual(Object.entries(values), [
      ['__proto__', 'a'],
      ['toString', ''],
    ]);
  });

  it('is told the limit for rows[999999999]', async () => {
    const result = await post(ORDER.replace('max="3"', ''), `${GOOD}&rows[999999999][qty]=1`);
    assert.deepEqual([messagesOf(result), result.values.rows.length], [['A list may have 1000 rows at most'], 2]);
    assert.deepEqual(messagesOf(await post(ORDER, `${GOOD}&rows[2][qty]=1&rows[3][qty]=1`)), [
      'A list may have 3 rows at most',
    ]);
  });

  it('is refused for a filled trap, which is never a value', async () => {
    const fields = '<val-field name="site" type="trap"></val-field><input name="a">';
    assert.deepEqual((await post(fields, 'site=&a=1')).values, { a: '1' });
    assert.deepEqual(rulesOf(await post(fields, 'site=spam')), ['site trap']);
  });

  it('is refused a file in place of text', async () => {
    const data = new FormData();
    data.set('a', new File(['x'], 'a.txt'));
    assert.deepEqual(rulesOf(await post('<input name="a">', data)), ['a badInput']);
  });
});

describe('kinds of field', () => {
  it('reads numbers and dates in the nearest language, or the one given', async () => {
    const fields = `<val-field name="price" label="Price" datatype="decimal"></val-field>
      <val-field name="day" label="Day" datatype="date"></val-field>
      <val-field lang="en-US" name="usd" label="USD" rules="number"></val-field>`;
    const expected = { price: 1234.5, day: '2026-04-03', usd: 1.5 };
    const typed = { price: '1.234,5', day: '3.4.2026', usd: '1.5' };
    assert.deepEqual((await post(fields, typed, { locale: 'de' })).values, expected);
    assert.deepEqual((await formFromHtml(`<form lang="de">${fields}</form>`).validate(typed)).values, expected);
    const canonical = await post(fields, 'price=1234.5&day=2026-04-03&usd=1.5&_val=canonical', { locale: 'de' });
    assert.deepEqual([canonical.values, canonical.extra], [expected, {}]);
    assert.deepEqual((await post(fields, expected, { locale: 'de' })).values, expected);
  });

  it('takes back its own values as JSON', async () => {
    const form = formOf(
      `${ORDER}<val-field name="gift" label="Gift" type="checkbox"></val-field>
       <val-field name="weight" label="Weight" rules="number"></val-field>
       <val-field name="tags[]" label="Tags" type="checkbox" options="a, b"></val-field>
       <val-repeat name="notes"><val-field label="Note"></val-field></val-repeat>
       <val-field label="Born"><input name="born-d" data-part="day"><input name="born-m" data-part="month"><input name="born-y" data-part="year"></val-field>`,
      { locale: 'fr' },
    );
    const typed =
      'customer=Jo&size=S&rows[0][qty]=2&rows[0][price]=1,5&gift=on&weight=0,25&tags[]=b&notes[0]=x&notes[1]=y';
    const first = await form.validate(new URLSearchParams(`${typed}&born-d=2&born-m=1&born-y=1990`));
    assert.deepEqual([first.errors, first.values.born, first.values.notes], [[], '1990-01-02', ['x', 'y']]);
    assert.deepEqual(await form.validate(JSON.parse(JSON.stringify(first.values))), first);
  });

  it('takes a number in JSON as that number, whatever the field’s decimal mark', async () => {
    const fields = `<val-field name="a" label="A" rules="numeric:c"></val-field>
      <val-field name="b" label="B" rules="numeric:d"></val-field>
      <val-field name="c" label="C" rules="number"></val-field>
      <val-field name="d" label="D" rules="numeric:c" compute="b"></val-field>`;
    const data = { a: 1.234, b: 1.234, c: 1e-7, d: 1.234 };
    for (const locale of ['en', 'de']) {
      const { errors, values } = await post(fields, data, { locale });
      assert.deepEqual([errors, values], [[], data]);
    }
  });

  it('refuses a file or two values for the whole of a split field', async () => {
    const fields = '<val-field label="Code"><input name="code-1" maxlength="2"><input name="code-2"></val-field>';
    assert.deepEqual(rulesOf(await post(fields, { code: new File(['x'], 'a.txt') })), ['code badInput']);
    assert.deepEqual(rulesOf(await post(fields, 'code=1234&code=5678')), ['code repeated']);
  });

  it('lets a row compute from the count of the rows that show', async () => {
    const fields = `<input name="bill"><val-repeat name="people"><div data-show-if="bill">
      <val-field name="share" label="Share" rules="number" compute="bill / count(people)"></val-field></div></val-repeat>`;
    const { values } = await post(fields, { bill: '9', people: [{ share: 0 }, { share: 0 }] });
    assert.deepEqual(values.people, [{ share: 4.5 }, { share: 4.5 }]);
  });

  it('deals one name out among the fields that share it', async () => {
    const fields = `<input type="hidden" name="ok" value="0"><input type="checkbox" name="ok" value="1">
      <input name="tel[]"><input name="tel[]" required>`;
    assert.deepEqual((await post(fields, 'ok=0&ok=1&tel[]=a&tel[]=a')).values, { ok: true, tel: ['a', 'a'] });
    const short = await post(fields, 'ok=0&tel[]=a');
    assert.deepEqual([short.values.ok, rulesOf(short)], [false, ['tel[] required']]);
    assert.deepEqual(rulesOf(await post(fields, 'tel[]=a&tel[]=b&tel[]=c')), ['tel[] repeated']);
  });

  it('checks files', async () => {
    const form = formOf(
      '<val-field name="cv" label="CV" type="file" rules="required|fileSize:10B|fileType:.pdf"></val-field>',
    );
    const send = (...files) => {
      const data = new FormData();
      for (const [text, name] of files) data.append('cv', new File([text], name));
      return form.validate(data);
    };
    assert.equal((await send(['x', 'a.pdf'])).values.cv.name, 'a.pdf');
    assert.deepEqual(rulesOf(await send(['', ''])), ['cv required']);
    assert.deepEqual(rulesOf(await send(['x'.repeat(11), 'a.pdf'])), ['cv fileSize']);
    assert.deepEqual(rulesOf(await send(['x', 'a.exe'])), ['cv fileType']);
    assert.deepEqual(rulesOf(await send(['x', 'a.pdf'], ['x', 'b.pdf'])), ['cv repeated']);
    assert.deepEqual(rulesOf(await form.validate({ cv: 'a.pdf' })), ['cv required']);
  });

  it('applies conditions', async () => {
    const fields = `<val-field name="how" label="How" options="mail, phone"></val-field>
      <val-field name="to" label="Email" rules="required|email" show-if="how is 'mail'"></val-field>
      <div data-show-if="how is 'phone'"><val-field name="to" label="Phone" rules="required|digits"></val-field></div>
      <val-field name="why" label="Why" required-if="not how"></val-field>`;
    assert.deepEqual((await post(fields, 'how=phone&to=12')).values, { how: 'phone', to: '12', why: '' });
    assert.deepEqual(rulesOf(await post(fields, 'how=mail&to=12')), ['to email']);
    const withoutScript = await post(fields, 'how=phone&to=left+over&to=12');
    assert.deepEqual([withoutScript.errors, withoutScript.values.to], [[], '12']);
    const none = await post(fields, 'to=unchecked');
    assert.deepEqual([rulesOf(none), none.values, none.extra], [['why required'], { how: '', why: '' }, {}]);
  });

  it('takes the one row that a page without script posts', async () => {
    const { errors, values } = await post(ORDER, 'customer=Jo&size=S&qty=3&price=2');
    assert.deepEqual([errors, values.rows], [[], [{ qty: 3, price: 2, amount: 6 }]]);
  });

  it("tells a row's field from an outer one of the same name", async () => {
    const fields = '<input name="name"><val-repeat name="guests" min="0"><input name="name" required></val-repeat>';
    assert.deepEqual((await post(fields, 'name=Jo')).values, { name: 'Jo', guests: [] });
    assert.deepEqual((await post(fields, 'name=Jo&name=Al')).values, { name: 'Jo', guests: [{ name: 'Al' }] });
  });

  it('keeps rows within rows apart', async () => {
    const fields = `<val-repeat name="days"><val-repeat name="slots" min="0">
      <val-field name="at" label="At" rules="integer"></val-field></val-repeat></val-repeat>`;
    const result = await post(fields, 'days[0][slots][0][at]=1&days[1][slots][0][at]=2&days[1].slots[1].at=x');
    assert.deepEqual(result.values, { days: [{ slots: [{ at: 1 }] }, { slots: [{ at: 2 }, { at: null }] }] });
    assert.deepEqual(rulesOf(result), ['days[1][slots][1][at] integer']);
  });
});

describe('options', () => {
  it('lets a button narrow the checks only when the caller allows it', async () => {
    const form = formOf(`<input name="a" required><input name="b" required>
      <button name="do" value="draft" formnovalidate>Draft</button><button name="do" value="a" validates="a">A</button>`);
    assert.deepEqual(rulesOf(await form.validate({ do: 'draft' })), ['a required', 'b required']);
    assert.deepEqual(rulesOf(await form.validate({ do: 'draft' }, { partial: true })), []);
    assert.deepEqual(rulesOf(await form.validate({ do: 'a' }, { partial: true })), ['a required']);
    assert.deepEqual(rulesOf(await form.validate({ do: 'other' }, { partial: true })), ['a required', 'b required']);
  });

  it('asks the caller about remote rules, once, and never the network', async (t) => {
    const fetched = t.mock.method(globalThis, 'fetch', () => assert.fail());
    const logged = t.mock.method(console, 'error', () => {});
    const remote = t.mock.fn(async ({ value }) => ({
      valid: value === 'TEN',
      message: 'No such code',
      meta: { off: 10 },
    }));
    const form = formOf(`<val-field name="code" label="Code" rules="remote:/code"></val-field>
      <val-field name="pay" label="Pay" rules="number" compute="50 - code.meta.off"></val-field>`);
    assert.deepEqual((await form.validate({ code: 'TEN' }, { remote })).values, { code: 'TEN', pay: 40 });
    assert.deepEqual([remote.mock.callCount(), remote.mock.calls[0].arguments[0].url], [1, '/code']);
    assert.deepEqual(messagesOf(await form.validate({ code: 'X' }, { remote })), ['No such code']);
    assert.deepEqual(rulesOf(await form.validate({ code: 'TEN' })), ['code error']);
    assert.match(logged.mock.calls[0].arguments[0].message, /needs the remote option/);
    assert.equal(fetched.mock.callCount(), 0);
  });

  it('calls off a check that a formula has waited for in vain', async (t) => {
    t.mock.timers.enable({ apis: ['setTimeout'] });
    const form = formOf(`<val-field name="code" label="Code" rules="remote:/code"></val-field>
      <val-field name="pay" label="Pay" compute="50 - code.meta.off"></val-field>`);
    let signal;
    const remote = (question) => {
      ({ signal } = question);
      setImmediate(() => t.mock.timers.tick(60_000));
      return new Promise(() => {});
    };
    assert.deepEqual(rulesOf(await form.validate({ code: 'TEN' }, { remote })), ['code timeout']);
    assert.equal(signal.aborted, true);
  });

  it('takes today from the time zone', async (t) => {
    t.mock.timers.enable({ apis: ['Date'], now: Date.parse('2030-06-01T23:00Z') });
    const form = formOf('<val-field name="day" label="Day" type="date" rules="after:today"></val-field>');
    assert.equal((await form.validate({ day: '2030-06-02' }, { timeZone: 'UTC' })).valid, true);
    assert.equal((await form.validate({ day: '2030-06-02' }, { timeZone: 'Asia/Tokyo' })).valid, false);
    assert.throws(() => formOf('<input name="a">', { timeZone: 'Mars/Base' }), RangeError);
  });

  it("runs a site's own rules once, and follows one that replaces ours later", async (t) => {
    const validate = t.mock.fn((value, { values }) => value === values.b || 'Differs');
    defineRule('likeB', validate);
    const form = formOf(
      '<val-field name="a" label="A" rules="likeB"></val-field><val-field name="b" label="B" rules="range:1,2" warn="length:3"></val-field>',
    );
    assert.deepEqual(
      [messagesOf(await form.validate({ a: '1', b: '2' })), validate.mock.callCount()],
      [['Differs'], 1],
    );
    assert.equal((await form.validate({ b: '2' })).warnings[0].message, 'Enter exactly 3 characters');

    const plain = formOf('<val-field name="c" label="C" rules="range:1,2"></val-field>');
    assert.equal((await plain.validate({ c: '1' })).valid, true);
    defineRule('range', { override: true, validate: () => 'Replaced' });
    assert.deepEqual(messagesOf(await plain.validate({ c: '1' })), ['Replaced']);
  });
});
