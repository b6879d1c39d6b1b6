import { expect } from '@open-wc/testing';
import { field, form } from '../support/forms.js';
import { mount, nextTask, record, settled, trusted } from '../support/page.js';
import { click, replaceText, type, typeAndLeave } from '../support/person.js';

const AGE = '<val-field name="age" label="Age" rules="required|integer|min:18"></val-field>';
const statesOf = (host) =>
  ['valid', 'invalid', 'pending', 'dirty', 'touched'].filter((state) => host.matches(`:state(${state})`));
const iconOf = (host) => host.shadowRoot.querySelector('[part~=icon]').part[1];

describe('the field API', () => {
  it('reports errors and validity without showing them', async () => {
    const { host, input, message } = await field(AGE);
    host.value = 17;
    expect(host.errors).to.eql([{ field: 'age', rule: 'min', params: { min: 18 }, message: 'Enter 18 or more' }]);
    expect([host.validity.rangeUnderflow, host.validationMessage, host.checkValidity()]).to.eql([
      true,
      'Enter 18 or more',
      false,
    ]);
    expect([host.text, input.value, message()]).to.eql(['17', '17', '']);
  });

  it('shows the message and takes the focus on reportValidity()', async () => {
    const { host, input, message } = await field(AGE);
    expect([host.reportValidity(), message()]).to.eql([false, 'Fill in this field']);
    expect(document.activeElement).to.equal(input);
  });

  it('shows the message and leaves the focus on validate()', async () => {
    const { host, input, message } = await field(AGE);
    expect([await host.validate(), message()]).to.eql([false, 'Fill in this field']);
    expect(document.activeElement).not.to.equal(input);
    host.value = 20;
    expect(await host.validate()).to.equal(true);
  });

  it('is current as soon as a script has set the control', async () => {
    const { host, input, native } = await field(AGE);
    input.value = '20';
    expect(native.checkValidity()).to.equal(true);
    input.value = '2';
    expect(host.validity.valid).to.equal(false);
    input.value = '30';
    await nextTask();
    expect(statesOf(host)).to.eql(['valid', 'dirty']);
  });

  it('shows nothing and takes no focus on the form’s checkValidity()', async () => {
    const { box, native, input } = await field(AGE);
    expect([native.checkValidity(), box.querySelector('.val-message')]).to.eql([false, null]);
    expect(document.activeElement).not.to.equal(input);
  });

  it('shows one message, though host and control both fire invalid', async () => {
    const { box, native, send } = await field(AGE);
    native.reportValidity();
    await click(send);
    expect(box.querySelectorAll('.val-message, .val-summary a')).to.have.length(2);
  });

  it('counts a custom error of the control', async () => {
    const { host, input } = await field('<val-field name="a" label="A"></val-field>');
    input.setCustomValidity('No');
    expect(host.validationMessage).to.equal('No');
    input.setCustomValidity('');
    expect(host.validity.valid).to.equal(true);
  });

  it('has states and icons that follow the visitor, and a reset', async () => {
    const { host, input, box, message } = await field(`${AGE}<button type="reset">Reset</button>`);
    expect([statesOf(host), iconOf(host)]).to.eql([['invalid'], undefined]);
    await typeAndLeave(input, '1');
    expect([statesOf(host), iconOf(host)]).to.eql([['invalid', 'dirty', 'touched'], 'invalid']);
    await type(input, '9');
    await replaceText(input, '19');
    expect([statesOf(host), iconOf(host)]).to.eql([['valid', 'dirty', 'touched'], 'valid']);
    await click(box.querySelector('#send'));
    await replaceText(input, 'x');
    await click(box.querySelector('[type=reset]'));
    await nextTask();
    expect([statesOf(host), iconOf(host), message()]).to.eql([['invalid'], undefined, '']);
  });

  it('takes an attribute’s string as a property', async () => {
    const { host, input } = await field('<val-field name="a" label="A"></val-field>');
    Object.assign(host, { rules: 'integer', required: '', validateOn: 'input' });
    await host.updateComplete;
    expect([host.rules, input.required, host.getAttribute('validate-on')]).to.eql(['integer', true, 'input']);
  });

  it('takes a checkbox group’s value as its attribute spells it', async () => {
    const { host } = await field(
      '<val-field name="a" label="A" type="checkbox" options="x, y, z" value="x, y"></val-field>',
    );
    expect(host.value).to.eql(['x', 'y']);
    host.value = 'y, z';
    expect(host.value).to.eql(['y', 'z']);
  });
});

describe('properties that are set early', () => {
  const SETTINGS = [
    { name: 'age', label: 'Age', rules: 'integer', value: 7 },
    { value: 'M', name: 'size', label: 'Size', type: 'radio', options: ['S', 'M'] },
  ];

  it('count when set before a field is connected', async () => {
    const { native, valForm, box } = await form('');
    native.prepend(...SETTINGS.map((settings) => Object.assign(document.createElement('val-field'), settings)));
    await settled(box);
    expect(valForm.values).to.eql({ age: 7, size: 'M' });
  });

  for (const around of ['<val-form><form>%</form></val-form>', '<val-form>%</val-form>', '<form>%</form>']) {
    it(`count when set before an upgrade in ${around}`, async () => {
      const template = document.createElement('template');
      template.innerHTML = trusted(around.replace('%', '<val-field></val-field>'.repeat(2)));
      const hosts = [...template.content.querySelectorAll('val-field')];
      hosts.forEach((host, at) => Object.assign(host, SETTINGS[at]));
      const box = await mount('');
      box.append(template.content);
      await settled(box);
      expect([...new FormData(box.querySelector('form'))]).to.eql([
        ['age', '7'],
        ['size', 'M'],
      ]);
    });
  }

  it('count on a form, before its upgrade', async () => {
    const template = document.createElement('template');
    template.innerHTML = trusted(
      `<val-form><form>${AGE}<val-field name="s" label="S" options="a, b"></val-field></form></val-form>`,
    );
    const valForm = Object.assign(template.content.firstChild, {
      values: { age: 30, s: 'b' },
      serverErrors: { age: 'Taken' },
    });
    const box = await mount('');
    box.append(template.content);
    await nextTask();
    await settled(box);
    expect([valForm.values, valForm.errors.map(({ message }) => message)]).to.eql([{ age: 30, s: 'b' }, ['Taken']]);
  });

  it('count on a field whose control comes later', async () => {
    const { box } = await form('<val-field></val-field>');
    const host = box.querySelector('val-field');
    host.value = 'x';
    host.innerHTML = trusted('<label>A <input name="a"></label>');
    await nextTask();
    expect(host.querySelector('input').value).to.equal('x');
  });
});

describe('the form API', () => {
  const named = (...names) => names.map((name) => `<val-field name='${name}' label="L" required></val-field>`).join('');

  it('gets and sets nested, typed values', async () => {
    const { valForm, control } = await form(
      `${named('a.b', 'tags[]', 'tags[]')}<val-field name="rows[0][qty]" label="Qty" type="number"></val-field>`,
    );
    const values = { a: { b: 'x' }, tags: ['p', 'q'], rows: [{ qty: 2 }] };
    valForm.values = values;
    expect([valForm.values, control('a.b').value]).to.eql([values, 'x']);
    valForm.values = { rows: [{ qty: null }] };
    expect(valForm.values).to.eql({ ...values, rows: [{ qty: null }] });
  });

  it('takes back the values of controls that share a name', async () => {
    const { valForm } = await form(named('n', 'n'));
    valForm.values = { n: ['p', 'q'] };
    expect(valForm.values).to.eql({ n: ['p', 'q'] });
  });

  it('leaves the hidden twin of a checkbox as it is', async () => {
    const { valForm, native } = await form(
      '<input type="hidden" name="x" value="0"><input type="checkbox" name="x" value="1" aria-label="X">',
    );
    valForm.values = { x: true };
    expect([valForm.values, new FormData(native).getAll('x')]).to.eql([{ x: true }, ['0', '1']]);
  });

  for (const around of ['form', 'div']) {
    it(`validates and posts awkward names in a ${around}`, async () => {
      const names = [
        'submit',
        'action',
        'elements',
        'length',
        'id',
        'reset',
        'method',
        'target',
        'requestSubmit',
        'name',
        'matches',
        'item[]',
        'a.b',
        'a b',
        'a"b',
        '__proto__',
        'constructor',
      ];
      const box = await mount(`<val-form><${around}>${named(...names)}<button>Send</button></${around}></val-form>`);
      const valForm = box.firstChild;
      const submits = record(box, 'val-submit');
      box.addEventListener('submit', (event) => event.preventDefault());
      await click(box.querySelector('button'));
      expect(valForm.errors.map(({ field }) => field)).to.eql(names);
      for (const host of valForm.fields) host.value = 'x';
      await click(box.querySelector('button'));
      expect([...submits[0].detail.formData.keys()]).to.eql(names);
      expect(Object.hasOwn(valForm.values, '__proto__')).to.equal(true);
      valForm.reset();
      expect(valForm.dirty).to.equal(false);
    });
  }

  it('follows fields that are added, moved and removed', async () => {
    const {
      valForm,
      native,
      field: hostOf,
      send,
      summary,
      box,
    } = await form(
      ['a', 'b'].map((name) => `<val-field name="${name}" label="${name}" required></val-field>`).join(''),
    );
    const lines = async () => (await settled(box), summary().map((line) => line[0]));
    await click(send);
    native.prepend(hostOf('b'));
    expect([await lines(), Object.keys(valForm.values)]).to.eql([
      ['b', 'a'],
      ['b', 'a'],
    ]);
    native.insertAdjacentHTML('afterbegin', trusted('<val-field name="c" label="c" required></val-field>'));
    hostOf('a').remove();
    expect([await lines(), valForm.fields.map(({ name }) => name)]).to.eql([['b'], ['c', 'b']]);
    await click(send);
    expect(await lines()).to.eql(['c', 'b']);
  });

  it('shows every message on validate(), and clears them on reset()', async () => {
    const { valForm, message } = await form(AGE);
    expect([await valForm.validate(), message('age')]).to.eql([false, 'Fill in this field']);
    valForm.reset();
    expect(message('age')).to.equal('');
  });

  it('is dirty only while a value differs from its start', async () => {
    const { valForm, input } = await field('<val-field name="a" label="A" value="x"></val-field>');
    await replaceText(input, 'y');
    expect(valForm.dirty).to.equal(true);
    await replaceText(input, 'x');
    expect(valForm.dirty).to.equal(false);
  });
});

describe('events', () => {
  it('tell of each check, a stopped submit and a valid one', async () => {
    const { input, send, checks, box, sent } = await field(AGE);
    const [stopped, passed] = [record(box, 'val-invalid'), record(box, 'val-submit')];
    await type(input, '2');
    const errors = [{ field: 'age', rule: 'min', params: { min: 18 }, message: 'Enter 18 or more' }];
    expect(checks.map(({ detail }) => detail)).to.eql([{ name: 'age', valid: false, errors, meta: {} }]);
    await click(send);
    expect([stopped.map(({ detail }) => detail), passed]).to.eql([[{ errors }], []]);
    await replaceText(input, '20');
    await click(send);
    const { values, formData, submitter } = passed[0].detail;
    expect([values, [...formData], submitter.id, sent.length]).to.eql([{ age: 20 }, [['age', '20']], 'send', 1]);
    expect([checks[0], stopped[0], passed[0]].every(({ composed }) => composed)).to.equal(true);
  });

  it('keep the form from being sent when val-submit is cancelled', async () => {
    const { box, send, sent } = await form('');
    let count = 0;
    box.addEventListener('val-submit', (event) => ++count === 1 && event.preventDefault());
    await click(send);
    expect(sent).to.eql([]);
    await click(send);
    expect(sent).to.have.length(1);
  });
});

describe('serverErrors', () => {
  const FIELDS =
    '<val-field name="a" label="A" value="1"></val-field><val-field name="b" label="B" value="2"></val-field>';
  async function refused(errors, attributes) {
    const page = await form(FIELDS, attributes);
    page.valForm.serverErrors = errors;
    await page.valForm.updateComplete;
    return page;
  }

  it('takes an object or a list, and puts strays in the summary', async () => {
    for (const errors of [
      { b: ['Taken', 'Rude'], gone: 'Try later' },
      [
        { field: 'b', message: 'Taken' },
        { field: 'gone', message: 'Try later' },
      ],
    ]) {
      const { summary, message, field: hostOf } = await refused(errors);
      expect(summary()).to.eql(['Try later', 'B: Taken']);
      expect([message('b').startsWith('Taken'), hostOf('b').validity.valid]).to.eql([true, false]);
    }
  });

  it('clears each when its field is edited', async () => {
    const { control, message, summary, valForm } = await refused({ a: 'No', b: '<b>{value}</b>' });
    await type(control('a'), '0');
    valForm.serverErrors = { a: 'No', b: '<b>{value}</b>' };
    await valForm.updateComplete;
    expect([message('a'), summary()]).to.eql(['', ['B: <b>{value}</b>']]);
  });

  it('lets the visitor ask again, and shows the same answer again', async () => {
    const { send, sent, valForm, summary } = await refused({ a: 'No' });
    await click(send);
    expect([sent.length, summary()]).to.eql([1, []]);
    valForm.serverErrors = { a: 'No' };
    await valForm.updateComplete;
    expect(summary()).to.eql(['A: No']);
  });

  it('goes when it is set to nothing, or the form is reset', async () => {
    for (const clear of [(valForm) => (valForm.serverErrors = null), (valForm) => valForm.reset()]) {
      const { valForm, box } = await refused({ a: 'No', gone: 'Try later' });
      clear(valForm);
      await valForm.updateComplete;
      expect([valForm.errors, box.querySelector('.val-message, .val-summary')]).to.eql([[], null]);
    }
  });

  it('shows a stray error even with the summary off', async () => {
    const { summary } = await refused({ '': 'Try later' }, 'summary="off"');
    expect(summary()).to.eql(['Try later']);
  });
});
