import { expect } from '@open-wc/testing';
import { defineMessages, defineRule } from '../../src/forms/index.ts';
import { field, form } from '../support/forms.js';
import { settled, until } from '../support/page.js';
import { click, typeAndLeave } from '../support/person.js';

const young = (attributes = '') =>
  `<val-field name="age" label="Age" value="7" rules="min:18" ${attributes}></val-field>`;
const said = async (html, attributes) => (await field(html, attributes)).host.validationMessage;

describe('a message', () => {
  before(() => defineMessages('eo', { min: 'Almenaŭ {min}', 'ui.summary': 'Eraroj: {count}' }));

  it('comes from the first place that has one', async () => {
    const around = 'lang="eo-FR" message-min="Form"';
    expect(await said(young('message-min="Rule" message="Field"'), around)).to.equal('Rule');
    expect(await said(young('message="Field"'), around)).to.equal('Field');
    expect(await said(young(), around)).to.equal('Form');
    expect(await said(young(), 'lang="eo-FR"')).to.equal('Almenaŭ 18');
    expect(await said(young('lang="en"'), 'lang="eo"')).to.equal('Enter 18 or more');
    expect(await said(young(), 'lang="not a language"')).to.equal('Enter 18 or more');
  });

  it('is found however its rule is spelt', async () => {
    expect(
      await said('<val-field label="A" value="a" rules="MIN-length:2" message-minlength="Short"></val-field>'),
    ).to.equal('Short');
    expect(await said('<val-field label="A" rules="notEmpty" message-not-empty="Empty"></val-field>')).to.equal(
      'Empty',
    );
    expect(await said('<val-field label="A" rules="notEmpty" message-required="Empty"></val-field>')).to.equal('Empty');
  });

  it('fills in the field, the value and the parameters, as text', async () => {
    const { input, message, send, summary } = await field(
      '<val-field name="a" label="Code" rules="length:2,3" message="{field}: {{ value }} is not {min} to {{max}} {odd}"></val-field>',
    );
    await typeAndLeave(input, '<b>{min}$&');
    await click(send);
    expect([message(), ...summary()]).to.eql(Array(2).fill('Code: <b>{min}$& is not 2 to 3 {odd}'));
  });

  it('is never empty, which setValidity would refuse', async () => {
    defineRule('wordless', () => '');
    expect(await said('<val-field label="A" value="x" rules="wordless" message=""></val-field>')).to.equal(
      'Check this entry',
    );
  });

  it('never repeats a password', async () => {
    expect(
      await said('<val-field label="A" type="password" value="abc" rules="length:8" message="{value}"></val-field>'),
    ).to.equal('•••');
  });

  it('names its field in the summary, even when it starts with the same letters', async () => {
    const { send, summary } = await form('<val-field name="b" label="E" rules="integer" value="x"></val-field>');
    await click(send);
    expect(summary()).to.eql(['E: Enter a whole number']);
  });

  it('follows a change of language or of catalogue, in the summary too', async () => {
    const { box, send, message, summary } = await field(young());
    await click(send);
    box.lang = 'eo';
    await settled(box);
    expect([message(), box.querySelector('.val-summary').firstChild.textContent]).to.eql(['Almenaŭ 18', 'Eraroj: 1']);
    defineMessages('eo-BR', { min: 'Pli' });
    box.lang = 'eo-BR';
    await settled(box);
    defineMessages('eo-BR', { min: 'Pli ol {min}' });
    expect(summary()).to.eql(['Age: Pli ol 18']);
  });

  it('is the first failure, or each with show-errors="all"', async () => {
    const html = '<val-field label="A" value="x" rules="minLength:2|pattern:\\d+"></val-field>';
    expect((await field(html)).host.errors).to.have.length(1);
    const { host, send } = await field(html, 'show-errors="all"');
    await click(send);
    expect(host.querySelector('.val-message').children).to.have.length(2);
  });

  it('never blocks when it is a warning', async () => {
    const { input, message, send, sent } = await field('<val-field name="a" label="A" warn="max:10"></val-field>');
    await typeAndLeave(input, '11');
    await click(send);
    expect([message(), input.getAttribute('aria-invalid'), sent.length]).to.eql(['Enter 10 or less', null, 1]);
  });
});

describe('an author’s mistake', () => {
  for (const [attributes, explanation] of Object.entries({
    'label="A" rules="intger"': 'There is no rule “intger”. Did you mean “integer”?',
    'label="A" rules="minLength:ten"': 'The rule “minLength” takes numbers for “min”, but was given “ten”.',
    'label="A" rules="length:9,2"': 'The rule “length” takes the smaller number first, but was given “9,2”.',
    'label="A" rules="pattern:("': 'The rule “pattern” takes a regular expression, but was given “(”.',
    'label="A" rules="equal:emial"':
      'The rule “equal” names the field “emial”, which this form does not have. Did you mean “email”?',
    'label="A" type="emial"': 'There is no type “emial”. Did you mean “email”?',
    'label="A" type="radio"':
      'It holds no control. Put an <input> in it, or give it a name and a label (and options, for a group).',
    '': 'It has no label. Add a <label>, or a label attribute.',
  })) {
    it(`is explained, and the rest works: ${attributes || 'no label'}`, async () => {
      const { diagnostics, send, summary } = await form(
        `<val-field name="a" ${attributes}></val-field><val-field name="email" label="Email" required></val-field>`,
      );
      await click(send);
      expect([diagnostics(), summary()]).to.eql([[`Field “a”: ${explanation}`], ['Email: Fill in this field']]);
    });
  }

  it('is explained when a button validates a field that is not there', async () => {
    const { diagnostics } = await form(
      '<val-field name="email" label="Email" required></val-field><button validates="emial">Next</button>',
    );
    await until(() => diagnostics().length);
    expect(diagnostics()).to.eql([
      '<button>: “validates” names the field “emial”, which this form does not have. Did you mean “email”?',
    ]);
  });

  it('leaves the field’s other rules working', async () => {
    expect(await said('<val-field label="A" rules="nonsense|required"></val-field>')).to.equal('Fill in this field');
  });

  it('goes when it is put right, or its rule is defined', async () => {
    const {
      field: hostOf,
      diagnostics,
      box,
    } = await form(
      '<val-field name="a" label="A" rules="intger"></val-field><val-field name="b" label="B" value="1" rules="lateComer"></val-field>',
    );
    expect(diagnostics()).to.have.length(2);
    hostOf('a').rules = 'integer';
    defineRule('lateComer', () => 'Late');
    await settled(box);
    expect([diagnostics(), hostOf('b').validationMessage]).to.eql([[], 'Late']);
  });
});
