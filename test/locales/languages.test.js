import { expect } from '@open-wc/testing';
import { defineMessages } from '../../src/forms/index.ts';
import { form } from '../support/forms.js';
import { mount, until } from '../support/page.js';
import { click } from '../support/person.js';

const required = (name, more = '') => `<val-field name="${name}" label="Name" required ${more}></val-field>`;
const helpIn = (box) => box.querySelector('val-help').shadowRoot?.querySelector('button')?.ariaLabel;
const shows = (element, ...texts) =>
  until(() => texts.every((text) => element.textContent.includes(text)), texts.join());

// A catalogue stays once it has come, so each test that waits for one has a language to itself.
describe('the language of a form', () => {
  it('is that of the nearest lang, however it is spelt', async () => {
    const fields = required('a') + required('b', 'lang="pt-BR"') + required('c', 'lang="zh-Hans"');
    const { box, send, summary } = await form(fields + required('d', 'lang="sw"'), 'lang="DE_at"');
    await click(send);
    await shows(box, 'Bitte korrigieren Sie 4 Angaben', 'Preencha', '请填写');
    expect(summary()).to.eql([
      'Name: Füllen Sie dieses Feld aus',
      'Name: Preencha este campo',
      'Name：请填写此项',
      'Name: Fill in this field',
    ]);
  });

  it('follows a change of lang, there and back', async () => {
    const { box, send, message, summary, field } = await form(required('a'));
    await click(send);
    await shows(box, 'Fill in this field');
    box.lang = 'fr';
    await shows(box, 'Il y a 1 point à corriger', 'Name\u00a0: Remplissez ce champ');
    expect([message('a'), field('a').validationMessage]).to.eql(['Remplissez ce champ', 'Remplissez ce champ']);
    box.lang = 'en';
    await shows(box, 'There is 1 thing to correct');
    await until(() => summary()[0] === 'Name: Fill in this field');
  });

  it('reaches the labels of its parts', async () => {
    const { box } = await form(
      `<val-step><val-repeat name="rows" min="1">${required('a')}</val-repeat><val-help for="b">?</val-help>
      <val-field name="b" label="B"></val-field></val-step><val-step><val-review></val-review></val-step>`,
      'mark-changes',
    );
    await shows(box, 'Next', 'Add another');
    box.lang = 'it';
    await shows(box, 'Avanti', 'Passaggio 1 di 2', 'Aggiungi ancora', 'Nessuna modifica');
    await until(() => helpIn(box) === 'Aiuto per «B»');
  });

  it('reaches a field in a plain form, and its help', async () => {
    const box = await mount(`<form lang="es">${required('a')}<val-help for="a">?</val-help></form>`);
    await until(() => box.querySelector('val-field').validationMessage === 'Complete este campo');
    await until(() => helpIn(box) === 'Ayuda sobre «Name»');
  });

  it('reaches records on a page with no form', async () => {
    const box = await mount('<val-records lang="nl" collection="never-filled"></val-records>');
    await shows(box, 'Nog geen inzendingen');
    box.firstChild.lang = 'ja';
    await shows(box, '記録はまだありません');
  });

  it('keeps a message that the site replaced before the catalogue came', async () => {
    defineMessages('pl', { required: 'Uzupełnij' });
    const { box, send, message } = await form(required('a'), 'lang="pl"');
    await click(send);
    await shows(box, 'Popraw 1 błąd');
    expect(message('a')).to.equal('Uzupełnij');
  });

  it('may be one that the site adds while messages are on show', async () => {
    const { box, send } = await form(required('a'), 'lang="sv-FI"');
    await click(send);
    await shows(box, 'Fill in this field');
    defineMessages('sv', { required: 'Fyll i fältet', 'ui.summary': { other: 'Rätta {count} fel' } });
    await shows(box, 'Rätta 1 fel', 'Name: Fyll i fältet');
  });
});
