import { expect } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import { defineRule } from '../../src/forms/index.ts';
import { violationsIn } from '../support/axe.js';
import { form } from '../support/forms.js';
import { mount, trusted, until } from '../support/page.js';
import { click, middleOf, press, type, typeAndLeave } from '../support/person.js';

const ROW = `<val-field name="qty" label="Quantity" rules="required|integer"></val-field>
  <val-field><label for="note">Note</label><input id="note" name="note"></val-field>`;

async function repeat(attributes = '', row = ROW) {
  const all = await form(`<val-repeat name="rows" ${attributes}>${row}</val-repeat>`);
  const element = all.box.querySelector('val-repeat');
  return {
    ...all,
    element,
    rows: () => [...element.querySelectorAll(':scope>[data-val-row]')],
    add: element.querySelector(':scope>[data-val-add]'),
    remove: (at) => element.querySelectorAll(':scope>*>[data-val-remove]')[at],
    names: () => [...new FormData(all.native).keys()],
    spoken: () => all.valForm.shadowRoot.querySelector('[aria-live]').textContent,
  };
}

async function enter(button) {
  button.focus();
  await press('Enter');
}

describe('<val-repeat>', () => {
  it('adds a row, focuses it and says so', async () => {
    const { add, control, names, spoken, valForm, box } = await repeat('label="Ticket"');
    await type(control('rows[0][qty]'), '2');
    await click(add);
    expect(names()).to.eql(['rows[0][qty]', 'rows[0][note]', 'rows[1][qty]', 'rows[1][note]']);
    expect(document.activeElement).to.equal(control('rows[1][qty]'));
    expect(valForm.values).to.eql({
      rows: [
        { qty: 2, note: '' },
        { qty: null, note: '' },
      ],
    });
    await until(() => spoken() === 'Ticket 2 added');
    expect(await violationsIn(box)).to.eql([]);
  });

  it('gives each row ids and labels of its own', async () => {
    const { add, box, remove } = await repeat('min="2"');
    await enter(add);
    await enter(remove(1));
    await enter(add);
    const ids = [...box.querySelectorAll('[id]')].map(({ id }) => id);
    expect(new Set(ids).size).to.equal(ids.length);
    for (const input of box.querySelectorAll('input'))
      expect([...input.labels].map((label) => label.parentNode)).to.eql([input.parentNode]);
  });

  it('keeps values and messages when a middle row is removed, and closes the names up', async () => {
    const row = `${ROW}<val-field name="size" label="Size" type="radio" options="S, M"></val-field>`;
    const { valForm, control, message, remove, rows, send, summary, spoken } = await repeat('label="Ticket"', row);
    valForm.values = {
      rows: [
        { qty: 1, size: 'S' },
        { qty: 'two', size: 'S' },
        { note: 'last', size: 'M' },
      ],
    };
    await valForm.updateComplete;
    await typeAndLeave(control('rows[2][qty]'), 'x');
    await click(send);
    await click(remove(1));
    expect(valForm.values.rows).to.eql([
      { qty: 1, note: '', size: 'S' },
      { qty: null, note: 'last', size: 'M' },
    ]);
    expect(control('rows[1][qty]').value).to.equal('x');
    expect(message('rows[1][qty]')).to.equal('Enter a whole number');
    expect(summary()).to.eql(['Ticket 2, Quantity: Enter a whole number']);
    expect(document.activeElement).to.equal(rows()[1]);
    await until(() => spoken().includes('Ticket 2 removed'));
  });

  it('removes one row for a double click', async () => {
    const { valForm, remove, rows } = await repeat();
    valForm.values = { rows: [{}, {}, {}, {}] };
    const button = remove(0);
    await sendMouse({ type: 'click', position: middleOf(button) });
    remove(0).dispatchEvent(new MouseEvent('click', { bubbles: true, detail: 2 }));
    expect(rows()).to.have.length(3);
  });

  it('stays between min and max, and names the limit', async () => {
    const { add, remove, rows, element } = await repeat('min="2" max="3"');
    expect(rows()).to.have.length(2);
    expect(remove(0).hidden).to.equal(true);
    await enter(add);
    await enter(add);
    expect(rows()).to.have.length(3);
    expect(add.ariaDisabled).to.equal('true');
    expect(element.innerText).to.contain('This list can hold no more than 3');
    await enter(remove(0));
    expect(element.innerText).not.to.contain('no more than');
  });

  it('may start and end with no rows', async () => {
    const { add, remove, names } = await repeat('min="0"');
    expect(names()).to.eql([]);
    await enter(add);
    await enter(remove(0));
    expect(names()).to.eql([]);
    expect(document.activeElement).to.equal(add);
  });

  it('nests', async () => {
    const row = `<val-field name="room" label="Room"></val-field>
      <val-repeat name="guests" label="Guest"><label>Name <input name="name" required></label></val-repeat>`;
    const { valForm, remove, names, box, send, summary } = await repeat('label="Room"', row);
    valForm.values = { rows: [{ room: 'a' }, { room: 'b', guests: [{ name: 'Ann' }, { name: 'Bo' }] }] };
    await enter(remove(0));
    await enter(box.querySelector('val-repeat val-repeat [data-val-add]'));
    expect(names()).to.eql(['rows[0][room]', ...[0, 1, 2].map((at) => `rows[0][guests][${at}][name]`)]);
    expect(valForm.values.rows[0].guests).to.eql([{ name: 'Ann' }, { name: 'Bo' }, { name: '' }]);
    await click(send);
    expect(summary()).to.eql(['Room 1, Guest 3, Name: Fill in this field']);
  });

  it('makes a list of plain values from a field with no name', async () => {
    const { valForm, names } = await repeat('', '<val-field label="Tag"></val-field>');
    valForm.values = { rows: ['a', 'b'] };
    expect(names()).to.eql(['rows[0]', 'rows[1]']);
    expect(valForm.values).to.eql({ rows: ['a', 'b'] });
  });

  it('reads a three-part date in a row', async () => {
    const parts = ['day', 'month', 'year'].map(
      (part) => `<input name="born-${part}" data-part="${part}" aria-label="${part}">`,
    );
    const { valForm } = await repeat('', `<val-field label="Born">${parts.join('')}</val-field>`);
    const values = { rows: [{ born: '1990-03-04' }, { born: '2001-12-31' }] };
    valForm.values = values;
    expect(valForm.values).to.eql(values);
  });

  it('compares fields within their own row', async () => {
    const row = '<val-field name="a" label="A"></val-field><val-field name="b" label="B" rules="equal:a"></val-field>';
    const { valForm } = await repeat('', row);
    valForm.values = {
      rows: [
        { a: 'x', b: 'x' },
        { a: 'y', b: 'x' },
      ],
    };
    expect(valForm.errors.map(({ field }) => field)).to.eql(['rows[1][b]']);
  });

  it('makes the rows that `values` needs, and drops those that it does not', async () => {
    const { valForm, rows } = await repeat();
    valForm.values = { 'rows[2][qty]': 5 };
    expect(valForm.values.rows.map(({ qty }) => qty)).to.eql([null, null, 5]);
    valForm.values = { rows: [{ qty: 7 }] };
    expect(rows()).to.have.length(1);
  });

  it('takes over rows that a server made, and returns to them on reset', async () => {
    const input = (name, value = '') => `<label>Fruit <input name="${name}" value="${value}" required></label>`;
    const made = ['fig', 'kiwi'].map(
      (value, at) => `<div data-val-row="rows[${at}]">${input(`rows[${at}][fruit]`, value)}</div>`,
    );
    const { valForm, add, remove, control, message } = await repeat(
      'data-val-rows',
      `<template>${input('fruit')}</template>${made.join('')}`,
    );
    const fruit = () => valForm.values.rows.map((row) => row.fruit);
    control('rows[0][fruit]').value = '';
    await valForm.validate();
    await enter(remove(0));
    await enter(add);
    await enter(add);
    expect(fruit()).to.eql(['kiwi', '', '']);
    valForm.reset();
    expect(fruit()).to.eql(['fig', 'kiwi']);
    expect(message('rows[0][fruit]')).to.equal('');
  });

  it('keeps what was typed before it loaded, in the first row alone', async () => {
    const box = await mount('');
    box.innerHTML = trusted(`<val-form><form><val-repeat name="rows" min="2">${ROW}</val-repeat></form></val-form>`);
    const note = box.querySelector('#note');
    note.value = 'early';
    note.focus();
    await box.firstChild.updateComplete;
    expect(box.firstChild.values.rows.map((row) => row.note)).to.eql(['early', '']);
    expect(document.activeElement).to.equal(note);
  });

  it('works when added late, after its form is moved, and in a copy of its markup', async () => {
    const { box, valForm, native } = await repeat();
    native.insertAdjacentHTML('beforeend', trusted(`<val-repeat name="more" min="2">${ROW}</val-repeat>`));
    await valForm.updateComplete;
    expect(valForm.values.more).to.have.length(2);
    box.append(valForm);
    await valForm.updateComplete;
    await enter(box.querySelector('[data-val-add]'));
    expect(valForm.values.rows).to.have.length(2);
    const copy = valForm.cloneNode(true);
    valForm.replaceWith(copy);
    await copy.updateComplete;
    await enter(box.querySelector('[data-val-add]'));
    expect(copy.values.rows).to.have.length(3);
    expect(box.querySelectorAll('[data-val-add]')).to.have.length(2);
  });

  it('explains a wrong bound and a missing name', async () => {
    const { diagnostics } = await form(`<val-repeat max="5000">${ROW}</val-repeat>`);
    expect(diagnostics().join()).to.contain('It has no name').and.contain('from 1 to 1,000, but is “5000”');
  });

  it('checks one row of a thousand for a keystroke, and refuses more', async () => {
    let runs = 0;
    defineRule('countsRuns', () => ++runs > 0);
    const { valForm, control, rows, element } = await repeat(
      '',
      '<val-field name="a" label="A" rules="countsRuns"></val-field>',
    );
    valForm.values = { rows: Array.from({ length: 1001 }, () => ({ a: 'x' })) };
    await valForm.updateComplete;
    expect(rows()).to.have.length(1000);
    expect(element.lastChild.textContent).to.equal('This list can hold no more than 1000');
    runs = 0;
    await type(control('rows[500][a]'), 'y');
    expect(runs).to.equal(1);
  });
});
