import { expect } from '@open-wc/testing';
// Unbundled, libphonenumber is so many files that a busy machine could run a field's check out of time.
import '../../src/core/datatypes/phone/world.ts';
import { DATATYPE_EXAMPLES } from '../core/datatypes-examples.js';
import { defineDatatype, defineRule } from '../../src/forms/index.ts';
import { field, form } from '../support/forms.js';
import { nextTask, record, until } from '../support/page.js';
import { click, press, replaceText, type, typeAndLeave } from '../support/person.js';

const typed = (attributes, control = '') =>
  `<val-field ${attributes}><label>Entry <input name="entry" ${control}></label></val-field>`;

describe('a field with a datatype', () => {
  it('reads or refuses each example as the core does', async () => {
    const html = DATATYPE_EXAMPLES.map(({ datatype, options: { locale = 'en-US', ...options } }, at) => {
      const more = Object.entries(options).map(([name, value]) => `${name}="${value}"`);
      return `<val-field name="f${at}" label="F" datatype="${datatype}" lang="${locale}" ${more.join(' ')}></val-field>`;
    });
    const { control, valForm } = await form(html.join(''));
    DATATYPE_EXAMPLES.forEach(({ typed }, at) => {
      const input = control(`f${at}`);
      input.value = typed;
      input.dispatchEvent(new Event('input', { bubbles: true }));
      input.dispatchEvent(new FocusEvent('focusout', { bubbles: true }));
    });
    await valForm.validate();
    await nextTask();
    valForm.fields.forEach((host, at) => {
      const { typed, canonical, shown } = DATATYPE_EXAMPLES[at];
      expect(host.errors.length, typed).to.equal(canonical ? 0 : 1);
      if (!canonical) return expect(host.text).to.equal(typed);
      expect(host.value, typed).to.equal(typeof host.value === 'number' ? +canonical : canonical);
      if (shown) expect(host.text).to.equal(shown);
    });
  });

  it('tidies the text on leaving, and tells the page once', async () => {
    const { input, host, box, checks } = await field(typed('datatype="currency"'));
    await type(input, '1234.5');
    expect(input.value).to.equal('1234.5');
    const inputs = record(box, 'input');
    checks.length = 0;
    await press('Tab');
    expect([input.value, host.value, inputs.length, checks.length]).to.eql(['$1,234.50', 1234.5, 1, 0]);
  });

  it('keeps unreadable text, under a right example', async () => {
    const { input, host, message } = await field(typed('datatype="decimal"'));
    await typeAndLeave(input, '12,50');
    expect([input.value, host.value, message()]).to.eql(['12,50', null, 'Enter a number, like 1,234.5']);
  });

  it('tidies silently at the start and after a reset', async () => {
    const { input, valForm, checks, message } = await field(typed('datatype="integer" rules="max:5"', 'value="1234"'));
    await until(() => input.value === '1,234');
    expect([valForm.dirty, message(), checks.length]).to.eql([false, '', 0]);
    await replaceText(input, '7');
    await press('Tab');
    valForm.reset();
    await until(() => input.value === '1,234');
    expect(valForm.dirty).to.equal(false);
  });

  it('shows a value that a script sets, in any language', async () => {
    const { valForm, control } = await form(
      '<val-field name="a" label="A" datatype="decimal"></val-field><val-field name="b" label="B" datatype="date"></val-field>',
      'lang="de"',
    );
    valForm.values = { a: 1234.567, b: '2027-05-06' };
    await until(() => control('a').value === '1.234,567' && control('b').value === '06.05.2027');
    expect(valForm.values).to.eql({ a: 1234.567, b: '2027-05-06' });
  });

  it('keeps the value when the language changes', async () => {
    const { valForm, control } = await form(
      typed('datatype="integer"', 'value="1234"') +
        '<val-field name="day" label="Day" datatype="date" value="5/6/2027"></val-field>',
    );
    await until(() => control('entry').value === '1,234');
    valForm.lang = 'de';
    await until(() => control('entry').value === '1.234');
    expect([control('day').value, valForm.values]).to.eql(['06.05.2027', { entry: 1234, day: '2027-05-06' }]);
  });

  it('leaves the caret alone in the middle of a formatted value', async () => {
    const { input } = await field(typed('datatype="currency"', 'value="1234"'));
    await until(() => input.value === '$1,234.00');
    input.focus();
    input.setSelectionRange(2, 2);
    await type(input, '00');
    await nextTask();
    expect([input.value, input.selectionStart]).to.eql(['$100,234.00', 4]);
  });

  it('reads what a password manager fills in, and does not rewrite it', async () => {
    const { input, host } = await field(typed('datatype="card"'));
    input.value = '5555555555554444';
    input.dispatchEvent(new Event('input', { bubbles: true }));
    await nextTask();
    expect([input.value, host.errors]).to.eql(['5555555555554444', []]);
  });

  it('does not ask a slow check again for the tidied text', async () => {
    const asked = [];
    defineRule('counted', { async: true, validate: async (text) => asked.push(text) > 0 });
    const { input, host } = await field(typed('datatype="ssn" rules="counted"'));
    await typeAndLeave(input, '234567890');
    await host.validate();
    expect([input.value, asked]).to.eql(['234-56-7890', ['234567890']]);
  });

  it('tidies a field that was left while its code was on the way', async () => {
    let arrive;
    const code = new Promise((resolve) => (arrive = resolve));
    const parse = (text) => ({ ok: true, value: text, canonical: text });
    defineDatatype('late', { prepare: () => code, parse, format: (value) => value.toUpperCase() });
    const { input } = await field(typed('datatype="late"'));
    await typeAndLeave(input, 'ab');
    expect(input.value).to.equal('ab');
    arrive();
    await until(() => input.value === 'AB');
  });

  it('asks for a fitting keyboard, unless the author has', async () => {
    const fields = [
      'datatype="integer"',
      'datatype="currency"',
      'datatype="decimal" signed',
      'datatype="phone"',
      'datatype="postal" country="GB"',
      'datatype="card" inputmode="tel"',
    ];
    const { box } = await form(
      fields.map((attributes, at) => `<val-field name="f${at}" label="F" ${attributes}></val-field>`).join(''),
    );
    const modes = () => [...box.querySelectorAll('input')].map((input) => input.getAttribute('inputmode'));
    await until(() => modes().every(Boolean));
    expect(modes()).to.eql(['numeric', 'decimal', 'text', 'tel', 'text', 'tel']);
  });

  it('reads a number control the same way in every language', async () => {
    const { host, input } = await field(
      typed('datatype="decimal" lang="de"', 'type="number" step="any" value="1.234"'),
    );
    expect([host.value, input.value]).to.eql([1.234, '1.234']);
  });

  it('explains a wrong option on the page', async () => {
    const { diagnostics } = await form(typed('datatype="currency" currency="euros"'));
    await until(() => /currency code like EUR/.test(diagnostics()[0]));
  });

  it('takes a datatype that the site defines', async () => {
    defineDatatype('plate', {
      parse: (text) => ({ ok: true, value: text.toUpperCase(), canonical: text.toUpperCase() }),
      format: (value) => value,
    });
    const { input } = await field(typed('datatype="plate"'));
    await typeAndLeave(input, 'ab12');
    expect(input.value).to.equal('AB12');
  });
});

describe('posting datatypes', () => {
  const FIELDS = `<input type="hidden" name="n" value="first">
    <val-field name="n" label="N" datatype="currency"></val-field><val-field name="day" label="Day" datatype="date" value="5/6/27"></val-field>`;
  const post = async (attributes) => {
    const { box, send, sent } = await form(FIELDS, attributes);
    await type(box.querySelector('val-field input'), '1234');
    await click(send);
    return sent[0].map((entry) => entry.join('='));
  };

  it('sends what is shown', async () => expect(await post()).to.eql(['n=first', 'n=$1,234.00', 'day=05/06/2027']));

  it('sends the canonical text, marked, when asked', async () => {
    expect(await post('submit-as="canonical"')).to.eql(['n=first', 'n=1234.00', 'day=2027-05-06', '_val=canonical']);
  });
});
