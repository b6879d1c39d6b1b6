// Words that a part has put on the page follow the language, whether `lang` changes or its messages come late.
import { expect } from '@open-wc/testing';
import '../../src/core/rules/strength/measure.ts';
import { defineMessages } from '../../src/forms/index.ts';
import { form } from '../support/forms.js';
import { mount, settled } from '../support/page.js';
import { click, type } from '../support/person.js';
import { fixture } from '../support/storage.js';

const NAME = '<val-field name="name" label="Name"></val-field>';
const textsOf = (box, selector) => [...box.querySelectorAll(selector)].map((each) => each.innerText).join();

/** Each case puts words on the page, and gives the box around them and a function that reads them. */
const CASES = {
  'a thank-you': {
    messages: { 'ui.send.stored': 'Dankon' },
    expected: 'Dankon',
    async show(lang) {
      const { box, send } = await form(NAME, `send="local" collection="club" ${lang}`);
      await click(send);
      return [box, () => textsOf(box, '.val-success')];
    },
  },
  'a failed send': {
    messages: { 'ui.send.setup': 'Eraro', 'ui.send.retry': 'Denove' },
    expected: 'Eraro,Denove',
    async show(lang) {
      const { box, send } = await form(NAME, `send="local" ${lang}`);
      await click(send);
      return [box, () => textsOf(box, '.val-failure > *')];
    },
  },
  'the notice of a draft': {
    messages: { 'ui.draft.restored': 'Plenigita', 'ui.draft.discard': 'Rekomenci' },
    expected: 'Plenigita,Rekomenci',
    async show(lang) {
      localStorage.setItem(
        'fieldkeeper:draft:join',
        JSON.stringify({ ...(await fixture('draft-1')), saved: new Date() }),
      );
      const { box } = await form(NAME, `draft="join" ${lang}`);
      return [box, () => textsOf(box, '.val-draft > *')];
    },
  },
  'the button and the limit of a repeat': {
    messages: { 'ui.row.addAnother': 'Aldoni', 'ui.row.max': 'Nur {max}' },
    expected: 'Aldoni,Nur 1',
    async show(lang) {
      const { box } = await form(`<val-repeat name="rows" min="0" max="1">${NAME}</val-repeat>`, lang);
      for (let times = 0; times < 2; times++) await click(box.querySelector('[data-val-add]'));
      return [box, () => textsOf(box, '[data-val-add], .val-row-limit')];
    },
  },
  'the name of a row, in the summary and the review': {
    messages: { 'ui.row': 'Ero {number}' },
    expected: 'Ero 1, Name: Enter a whole number,Ero 1, Name',
    async show(lang) {
      const row = '<val-field name="name" label="Name" rules="integer" value="x"></val-field>';
      const { box, send } = await form(`<val-repeat name="rows">${row}</val-repeat><val-review></val-review>`, lang);
      await click(send);
      return [box, () => textsOf(box, '.val-summary a, val-review dt')];
    },
  },
  'the name of the strength meter': {
    messages: { 'ui.strength': 'Forto' },
    expected: 'Forto',
    async show(lang) {
      const { box, control } = await form('<val-field name="word" label="Word" rules="strength:3"></val-field>', lang);
      await type(control('word'), 'a');
      await settled(box);
      return [box, () => box.querySelector('meter').ariaLabel];
    },
  },
  'the news of a deleted record': {
    messages: { 'ui.records.deleted': 'Forigis {number}' },
    expected: 'Forigis 1',
    async show(lang) {
      localStorage.setItem('fieldkeeper:record:club:00000001-a', JSON.stringify(await fixture('record-1')));
      const box = await mount(`<val-records collection="club" ${lang}></val-records>`);
      await click(box.querySelector('tbody button'));
      return [box, () => textsOf(box, '[role=status]')];
    },
  },
};

let languages = 0;
/** A language that no catalogue has, and no other test has given messages. */
const newLanguage = () => `eo-x-n${++languages}`;

for (const [what, { messages, expected, show }] of Object.entries(CASES)) {
  describe(what, () => {
    it('follows a change of lang', async () => {
      const lang = newLanguage();
      defineMessages(lang, messages);
      const [box, read] = await show('');
      box.lang = lang;
      await settled(box);
      expect(read()).to.equal(expected);
    });

    it('follows messages that come late', async () => {
      const lang = newLanguage();
      const [box, read] = await show(`lang="${lang}"`);
      defineMessages(lang, messages);
      await settled(box);
      expect(read()).to.equal(expected);
    });
  });
}

describe('a notice that is reworded', () => {
  it('leaves the focus on its button', async () => {
    const [box] = await CASES['the notice of a draft'].show('');
    box.querySelector('.val-draft button').focus();
    defineMessages(newLanguage(), {});
    expect(document.activeElement.textContent).to.equal('Start again');
  });
});
