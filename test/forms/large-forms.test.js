import { expect } from '@open-wc/testing';
import { defineRule } from '../../src/forms/index.ts';
import { field, form } from '../support/forms.js';
import { nextTask } from '../support/page.js';
import { click, type } from '../support/person.js';

const many = (count, make) => Array.from({ length: count }, (_, at) => make(at)).join('');

describe('a keystroke in a form of 1,000 fields', () => {
  const runs = [];
  before(() =>
    defineRule('counted', { whenEmpty: true, validate: (text, { field }) => runs.push(field) && text.length > 1 }),
  );

  for (const [spelling, make] of Object.entries({
    wrapped: (at) => `<val-field rules="counted"><label>F${at} <input name="f${at}"></label></val-field>`,
    generated: (at) => `<val-field name="f${at}" label="F${at}" rules="counted"></val-field>`,
  })) {
    it(`touches that ${spelling} field, its dependant and its summary line`, async () => {
      const {
        box,
        control,
        field: hostOf,
        send,
        summary,
      } = await form(`${many(999, make)}<val-field name="twin" label="Twin" rules="counted|equal:f500"></val-field>`);
      await click(send);
      control('f500').focus();
      await nextTask();

      const touched = new Set();
      const observer = new MutationObserver((records) => {
        for (const { target } of records) {
          const element = target.getRootNode().host ?? (target instanceof Element ? target : target.parentElement);
          touched.add(element.closest('val-field, .val-summary'));
        }
      });
      const everything = { subtree: true, childList: true, attributes: true, characterData: true };
      for (const root of [box, ...[...box.querySelectorAll('val-field')].map((host) => host.shadowRoot)])
        observer.observe(root, everything);
      // Going through the whole form would read this field's control.
      let reads = 0;
      Object.defineProperty(control('f7'), 'value', { get: () => (reads++, '') });
      runs.length = 0;

      await type(control('f500'), 'ab');
      await nextTask();
      observer.disconnect();
      expect([runs, reads, summary().length]).to.eql([['f500', 'twin', 'f500', 'twin'], 0, 999]);
      touched.delete(hostOf('f500'));
      touched.delete(box.querySelector('.val-summary'));
      expect(touched.size).to.equal(0);
    });
  }
});

describe('a limit', () => {
  it('on fields is named on the page', async function () {
    this.timeout(120_000);
    const { diagnostics } = await form(many(10_001, (at) => `<input type="hidden" name="f${at}">`));
    expect(diagnostics()).to.eql(['<val-form>: A form may have 10,000 fields at most. The rest are not checked.']);
  });

  it('on a value is named before any rule runs', async () => {
    // WebKit cuts the value of an input short of the limit, but not that of a text area.
    const { host } = await field(
      '<val-field rules="pattern:b+" hidden><label>A <textarea name="a"></textarea></label></val-field>',
    );
    host.value = 'a'.repeat(1_000_001);
    expect(host.validationMessage).to.equal('Enter at most 1,000,000 characters');
  });

  it('on nesting is named on the page', async () => {
    const name = Array(33).fill('a').join('.');
    const { diagnostics, valForm } = await form(`<val-field name="${name}" label="A"></val-field>`);
    expect(diagnostics()[0]).to.contain('nests more than 32 deep');
    expect(valForm.values).to.eql({ [name]: '' });
  });
});
