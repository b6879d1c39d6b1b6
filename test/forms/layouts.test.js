import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { violationsIn } from '../support/axe.js';
import { form } from '../support/forms.js';
import { until } from '../support/page.js';
import { click, press, replaceText, type, typeAndLeave } from '../support/person.js';

const age = (attributes = '', name = 'age') =>
  `<val-field name="${name}" label="Age" rules="integer" ${attributes}></val-field>`;
const WRONG = 'Enter a whole number';

describe('a message’s place', () => {
  for (const [attributes, id] of [
    ['message-target="note"', 'note'],
    ['', 'age_w'],
  ]) {
    it(`may be the author’s node #${id}`, async () => {
      const { box, control, field } = await form(`${age(attributes)}<span id="${id}" class="mine"></span>`);
      const node = box.querySelector('.mine');
      expect(node.className).to.equal('mine warning');
      await typeAndLeave(control('age'), 'x');
      expect([node.textContent, node.matches('.warning.warning_active')]).to.eql([WRONG, true]);
      expect([control('age').getAttribute('aria-describedby'), !!field('age').querySelector('.val-message')]).to.eql([
        id,
        false,
      ]);
      await replaceText(control('age'), '4');
      expect([node.textContent, node.className, control('age').hasAttribute('aria-describedby')]).to.eql([
        '',
        'mine warning',
        false,
      ]);
    });
  }

  it('shows a shared container while any of its fields has a message', async () => {
    const places = 'message-target="list" message-container="box"';
    const { box, control, field } = await form(
      `${age(places)}${age(places, 'years')}<div id="box">Oops <p id="list"></p></div>`,
    );
    const state = () => [box.querySelector('#box').hidden, box.querySelector('#list').textContent];
    expect(state()).to.eql([true, '']);
    await typeAndLeave(control('age'), 'x');
    await typeAndLeave(control('years'), 'x');
    expect(state()).to.eql([false, WRONG + WRONG]);
    await replaceText(control('age'), '4');
    expect(state()).to.eql([false, WRONG]);
    field('years').remove();
    await until(() => state()[0]);
  });

  it('explains an id that nothing has, and shows the message all the same', async () => {
    const { control, diagnostics, message } = await form(`${age('message-target="ntoe"')}<p id="note"></p>`);
    expect(diagnostics().join()).to.contain('Did you mean “note”?');
    await typeAndLeave(control('age'), 'x');
    expect(message('age')).to.equal(WRONG);
  });
});

describe('message-template', () => {
  it('fills each placeholder, and the field’s wins over the form’s', async () => {
    const { box, control, message } = await form(
      `${age()}<val-field name="n" label="N" warn="integer:1,5" message-template="own"></val-field>
      <template id="all"><a class="#TYPE#" href="##FIELD_ID#">#FIELD# #VALIDATOR# #KEY#: #MESSAGE#</a></template>
      <div id="own" hidden><b>#TYPE# #KEY#</b></div>`,
      'message-template="all"',
    );
    await typeAndLeave(control('age'), 'x');
    await typeAndLeave(control('n'), '9');
    expect([message('age'), message('n')]).to.eql([`age integer default: ${WRONG}`, 'warning range']);
    expect(box.querySelector('a.error').hash).to.equal(`#${control('age').id}`);
  });

  it('keeps what the visitor typed as text', async () => {
    const { box, control, message } = await form(
      `${age('message="{value}" message-template="t"')}<template id="t"><a href="#MESSAGE#" title="#MESSAGE#">#MESSAGE#</a></template>`,
    );
    const typed = 'data:"><b>#KEY#';
    await typeAndLeave(control('age'), typed);
    const link = box.querySelector('a');
    expect([message('age'), link.title, link.protocol, link.children.length]).to.eql([typed, typed, 'http:', 0]);
  });
});

describe('layout', () => {
  const WRAPPED = '<val-field><label>Name <input name="name"></label></val-field>';
  const boxOf = (element) => element.getBoundingClientRect();

  it('puts labels beside their controls when inline, in both spellings', async () => {
    const { box, control, field } = await form(age() + WRAPPED + age('layout="stacked"', 'own'), 'layout="inline"');
    const label = boxOf(field('age').querySelector('label'));
    expect(label.right).to.be.at.most(boxOf(control('age')).left);
    expect(label.bottom).to.be.above(boxOf(control('age')).top);
    expect(boxOf(control('name')).left).to.equal(boxOf(control('age')).left);
    expect(boxOf(control('own')).left).to.equal(label.left);
    expect(await violationsIn(box)).to.eql([]);
  });

  it('floats a label from inside its control, which keeps its place', async () => {
    const { control, field } = await form(age('layout="floating"') + WRAPPED);
    const label = field('age').querySelector('label');
    const size = () => parseFloat(getComputedStyle(label).fontSize);
    await until(() => size() === 16);
    const { top } = boxOf(control('age'));
    expect(boxOf(label).top).to.be.closeTo(top, 1);
    await click(control('age'));
    await sendKeys({ type: '4' });
    await press('Tab');
    await until(() => size() < 13);
    expect(boxOf(control('age')).top).to.be.closeTo(top, 1);
  });

  const TEMPLATES = `<template id="row"><p class="row" data-for="{name}">{label}<span>{input} {unit}</span><em>{error}</em></p></template>
    <template id="bad"><div class="bad"><strong>{error}</strong><label for="{id}">{label}!</label>{input}</div></template>`;

  it('arranges a generated field by a template, also after a change of its attributes', async () => {
    const { box, control, field, valForm } = await form(TEMPLATES + age('layout="row" data-unit="<years>"'));
    const input = control('age');
    await typeAndLeave(input, 'x');
    field('age').label = 'Years';
    await valForm.updateComplete;
    const row = box.querySelector('.row');
    expect([row.dataset.for, [...row.children].map(({ textContent }) => textContent)]).to.eql([
      'age',
      ['Years', ' <years>', WRONG],
    ]);
    expect([row.querySelector('span > input') === input, input.value]).to.eql([true, 'x']);
    field('age').removeAttribute('layout');
    await valForm.updateComplete;
    expect([...field('age').children].map(({ localName }) => localName)).to.eql(['label', 'input', 'div']);
  });

  it('changes to the error layout and back without disturbing the typing', async () => {
    const { box, control } = await form(TEMPLATES + age('validate-on="input"'), 'layout="row" error-layout="bad"');
    await type(control('age'), '14');
    await press('ArrowLeft');
    await sendKeys({ type: 'xy' });
    expect(box.querySelector('.bad').textContent).to.equal(`${WRONG}Age!`);
    expect([...control('age').labels].map(({ textContent }) => textContent)).to.eql(['Age!']);
    expect(await violationsIn(box)).to.eql([]);
    await press('Backspace');
    await press('Backspace');
    await sendKeys({ type: '0' });
    expect([box.querySelector('.row input').value, !!box.querySelector('.bad')]).to.eql(['104', false]);
    expect([...control('age').labels].map(({ innerText }) => innerText)).to.eql(['Age']);
  });

  it('explains a wrong layout', async () => {
    const { diagnostics } = await form(
      `${age('layout="inlnie"')}${age('layout="t"', 'b')}<template id="t">{label}</template>`,
    );
    expect(diagnostics()[0]).to.contain('Did you mean “inline”?');
    expect(diagnostics()[1]).to.contain('has no {input}');
  });
});
