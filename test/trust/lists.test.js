// Lists at their edges: repeats that are empty, nested or full, and options in another alphabet.
import { expect } from '@open-wc/testing';
import { form } from '../support/forms.js';
import { record, until } from '../support/page.js';
import { click, type } from '../support/person.js';
import { LISTS, NESTED, SORTED } from './list-forms.js';

describe('a repeat with no rows', () => {
  it('is an empty list for a script, a check, a function and a submit, unless it is not sent', async () => {
    const { box, valForm, field, control, send } = await form(`${LISTS}<val-field name="n" label="N"></val-field>`);
    const submits = record(box, 'val-submit');
    let checked;
    valForm.check = (values) => void (checked = values);
    field('n').compute = ({ tags }) => tags.length;
    await until(() => control('n').value === '0');
    await click(send);
    await until(() => submits[0]);
    const empty = { tags: [], more: false, n: '0' };
    expect([valForm.values, checked, submits[0].detail.values]).to.eql([empty, empty, empty]);

    await click(control('more'));
    expect(valForm.values.extras).to.eql([]);
    valForm.values = { tags: ['a'] };
    await until(() => control('n').value === '1');
    await click(box.querySelector('[data-val-remove]'));
    expect(valForm.values).to.eql({ ...empty, more: true, extras: [] });
  });
});

describe('a nested repeat', () => {
  it('is counted and summed in its own row, as rows come, hide and go', async () => {
    const { box, valForm, control, diagnostics } = await form(NESTED);
    const results = () => [...valForm.values.rooms.flatMap(({ heads, years }) => [heads, years]), valForm.values.all];
    expect(results()).to.eql(['0', '0', '0']);
    valForm.values = { rooms: [{ guests: [{ age: 30 }, { age: 5 }] }, {}] };
    await valForm.updateComplete;
    expect(results()).to.eql(['2', '35', '0', '0', '2']);
    expect(valForm.values.rooms[1].guests).to.eql([]);

    await click(box.querySelector('[name="rooms[1][guests]"] > [data-val-add]'));
    await type(control('rooms[1][guests][0][age]'), '7');
    expect(results()).to.eql(['2', '35', '1', '7', '3']);
    await click(control('rooms[0][shut]'));
    expect(results()).to.eql(['0', '0', '1', '7', '1']);
    await click(box.querySelector('[name="rooms[1][guests]"] [data-val-remove]'));
    expect(results()).to.eql(['0', '0', '0', '0', '0']);
    expect(diagnostics()).to.eql([]);
  });
});

it('refuses a row that would take the form past 10,000 fields', async function () {
  this.timeout(120_000);
  const row = Array.from({ length: 5001 }, (_, at) => `<input type="hidden" name="f${at}">`).join('');
  const { box } = await form(`<val-repeat name="rows">${row}</val-repeat>`);
  await click(box.querySelector('[data-val-add]'));
  expect(box.querySelector('.val-row-limit').innerText).to.contain('10,000');
  expect(box.querySelectorAll('[data-val-row]').length).to.equal(1);
});

it('sorts options in the nearest language, and keeps the choice when that changes', async () => {
  const { valForm, control } = await form(SORTED, 'lang="sv"');
  const order = () => [...control('tree').options].map(({ text }) => text).join(' ');
  expect(order().trim()).to.equal('Ask Bok Äpple');
  valForm.values = { tree: 'Bok' };
  valForm.lang = 'de';
  await until(() => order().trim() === 'Äpple Ask Bok');
  expect(valForm.values).to.eql({ tree: 'Bok' });
});
