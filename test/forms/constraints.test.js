import { expect } from '@open-wc/testing';
import { field } from '../support/forms.js';
import { click, type } from '../support/person.js';

/** The rule that each value fails, or `''`. */
async function expectFailures(html, cases, attributes) {
  const { host, input } = await field(html, attributes);
  const found = {};
  for (const value of Object.keys(cases)) {
    input.value = value;
    await host.validate();
    found[value] = host.errors[0]?.rule ?? '';
  }
  expect(found).to.eql(cases);
}

describe('a common rule', () => {
  for (const [rules, cases] of Object.entries({
    required: { '': 'required', ' \u00a0': 'required', 0: '' },
    integer: {
      '': '',
      ' 12 ': '',
      '-3': '',
      '1,200': '',
      '١٢': '',
      1.5: 'integer',
      '1e3': 'integer',
      '12abc': 'integer',
      '1,2': 'integer',
    },
    'integer:1,5': { 0: 'integer', 1: '', 5: '', 6: 'integer' },
    number: {
      1.5: '',
      '.5': '',
      '−2': '',
      '12,50': 'number',
      Infinity: 'number',
      '0x10': 'number',
      '9007199254740993': 'number',
    },
    'min:0|max:1.5': { '-1': 'min', 0: '', 1.5: '', 1.51: 'max', x: 'min' },
    'range:2020-01-01,2020-12-31': { '2019-12-31': 'range', '2020-01-01': '', '2021-01-01': 'range', soon: 'range' },
    'length:2': { a: 'length', '👩‍👩‍👧e\u0301': '', abc: 'length' },
    ' Min-Length : 2 | MAXLENGTH:3 ': { a: 'minLength', ab: '', abcd: 'maxLength' },
    'required|pattern:a|b{1,2}': { a: '', bb: '', ab: 'pattern' },
    email: {
      'jörg@bücher.example': '',
      'a+b@c.de': '',
      'a@b': 'email',
      'a b@c.de': 'email',
      'a@b..de': 'email',
      'a@b@c.de': 'email',
    },
  })) {
    it(rules, () => expectFailures(`<val-field name="a" label="A" rules="${rules}"></val-field>`, cases));
  }

  it('reads numbers as the nearest language writes them', () =>
    expectFailures(
      '<val-field name="a" label="A" rules="number:1,2"></val-field>',
      { '1,5': '', 1.5: 'number' },
      'lang="de"',
    ));

  it('counts ticked boxes', async () => {
    const { host } = await field(
      '<val-field name="a" label="A" type="checkbox" options="x, y, z" rules="checked:1,2"></val-field>',
    );
    const passes = (value) => ((host.value = value), host.checkValidity());
    expect([[], ['x'], ['x', 'y'], ['x', 'y', 'z']].map(passes)).to.eql([false, true, true, false]);
  });
});

describe('a native constraint', () => {
  for (const [attributes, cases] of Object.entries({
    'type="email"': { 'jörg@example.com': '', jo: 'email' },
    'type="email" multiple': { 'a@b.de, c@d.de': '', 'a@b.de, c': 'email' },
    'type="url"': { 'https://example.com': '', 'mailto:a@b.de': '', example: 'url' },
    'type="number" min="1" max="9"': { 0: 'min', 1: '', 10: 'max', 1.5: 'integer' },
    'type="number" step="0.1"': { 0.3: '', 0.35: 'step' },
    'type="number" step="any"': { 0.35: '', '1e3': '' },
    'type="number" min="1" step="2"': { 3: '', 4: 'step' },
    'type="date" min="2020-01-01" step="7"': { '2019-12-25': 'min', '2020-01-08': '', '2020-01-09': 'step' },
    'type="time" min="22:00" max="06:00"': { '23:00': '', '05:00': '', '12:00': 'range' },
    'minlength="2" maxlength="3"': { a: 'minLength', '😀': '', '😀😀': 'maxLength' },
    'pattern="[0-9-]+"': { '1-2': '', a: 'pattern' },
    'pattern="[\\w-]+"': { 'a-b': '', 'a b': 'pattern' },
    'pattern="[\\p{L}--[a-z]]+"': { Ä: '', a: 'pattern' },
  })) {
    it(`${attributes}, on a control or a field`, async () => {
      await expectFailures(`<val-field><label>A <input name="a" ${attributes}></label></val-field>`, cases);
      await expectFailures(`<val-field name="a" label="A" ${attributes}></val-field>`, cases);
    });
  }

  it('takes a typed international address', async () => {
    const { host, input, send, sent } = await field('<val-field name="a" label="A" type="email"></val-field>');
    await type(input, 'jörg@bücher.example');
    await click(send);
    expect([host.errors, sent.length]).to.eql([[], 1]);
  });

  it('does not take unfinished input for an empty field', async () => {
    const { host, input } = await field('<val-field name="a" label="A" type="number"></val-field>');
    await type(input, '1e');
    expect([host.validity.badInput, host.validationMessage]).to.eql([true, 'Finish or correct this entry']);
  });

  it('explains a pattern by its control’s title', async () => {
    const { host } = await field(
      '<val-field><label>A <input pattern="\\d+" title="Digits only" value="x"></label></val-field>',
    );
    expect(host.validationMessage).to.equal('Digits only');
  });
});
