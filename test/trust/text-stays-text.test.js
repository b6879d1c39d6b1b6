// Markup, quotes and `javascript:` come out as they went in, wherever a form shows or sends words.
// Trusted Types are required on this page, so any of them that reached a parser would also throw.
import { expect } from '@open-wc/testing';
import { form } from '../support/forms.js';
import { mount, record, until } from '../support/page.js';
import { click, type } from '../support/person.js';
import '../support/storage.js';

/** It also holds what `replace` and our own templates would take for placeholders. */
const TEXT = `javascript:void(0)//"'><u id=made>$& &amp; #KEY# {name}</u>`;
const WRITTEN = TEXT.replaceAll('&', '&amp;').replaceAll('"', '&quot;').replaceAll('<', '&lt;');
const each = (...names) => names.map((name) => `${name}="${WRITTEN}"`).join(' ');

const within = (root) =>
  [...root.querySelectorAll('*')].flatMap((one) => [one, ...(one.shadowRoot ? within(one.shadowRoot) : [])]);

/** Each of `selectors` comes to show the text whole, and nothing in `box` has taken it for markup or an address. */
async function expectText(box, ...selectors) {
  for (const selector of selectors)
    await until(() => within(box).some((one) => one.matches(selector) && one.textContent.includes(TEXT)), selector);
  const made = within(box).filter((one) => one.matches('u') || one.protocol === 'javascript:');
  expect(made.map(({ outerHTML }) => outerHTML)).to.eql([]);
}

const replying = (status, body) =>
  `send="json" action="/send/post?${new URLSearchParams({ id: crypto.randomUUID(), replies: JSON.stringify([[status, body]]) })}"`;

describe('text stays text', () => {
  it('in a label, a hint, a value, a message, a warning and the summary', async () => {
    const { box, send, control } = await form(`
      <val-field name="a" required ${each('label', 'hint', 'message', 'placeholder')}></val-field>
      <val-field name="b" label="B" rules="integer" message="{value}" ${each('value')}></val-field>
      <val-field name="c" label="C" warn="integer" message="{value}" type="textarea" ${each('value')}></val-field>
      <val-field name="d" label="D" type="fixed" ${each('value')}></val-field>
      <val-field name="e" label="E" type="fixed" compute="c"></val-field>`);
    await click(send);
    const messages = ['a', 'b'].map((name) => `[data-name=${name}] .val-message`);
    await expectText(box, 'label', '.val-hint', ...messages, '.val-warning', '.val-summary a');
    await expectText(box, '[data-name=d] .val-fixed', '[data-name=e] .val-fixed');
    expect([control('a').placeholder, control('b').value, control('c').value]).to.eql([TEXT, TEXT, TEXT]);
  });

  it('in a name and in options', async () => {
    const { box, valForm, send, sent, diagnostics } = await form(
      ['select', 'radio', 'checkbox']
        .map(
          (kind) =>
            `<val-field name="${kind}" type="${kind}" options="${WRITTEN}=${WRITTEN}|b" ${each('label')}></val-field>`,
        )
        .join('') + `<val-field ${each('name')} label="Name"></val-field>`,
      'expose-state mark-changes',
    );
    const value = TEXT.split('=')[0];
    valForm.values = { select: value, radio: value, checkbox: [value], [TEXT]: TEXT };
    await click(send);
    await expectText(box, 'option', 'legend', 'label:has([type=radio])', 'label:has([type=checkbox])');
    expect(sent).to.eql([[...['select', 'radio', 'checkbox'].map((name) => [name, value]), [TEXT, TEXT]]]);
    expect(diagnostics()).to.eql([]);
  });

  it('in the words of rows, steps, a review and a help popup', async () => {
    const { box, control } = await form(`<val-step ${each('label')}>
      <val-repeat name="rows" ${each('label', 'add-label', 'remove-label')}>
        <val-field name="a" ${each('label', 'value')}></val-field>
      </val-repeat>
      <val-field name="b" label="B"></val-field>
      <val-help for="b" ${each('label')}><button type="button" ${each('value')}>Pick</button></val-help>
      </val-step><val-step label="Check"><val-review></val-review></val-step>`);
    await expectText(box, '.val-row-title', '[data-val-add]', '[data-val-remove]', '.val-step-title');
    await click(within(box).find((one) => one.matches('[aria-expanded]')));
    await click(box.querySelector('val-help button[value]'));
    expect(control('b').value).to.equal(TEXT);
    await click([...box.querySelectorAll('button')].find(({ textContent }) => textContent === 'Next'));
    await expectText(box, 'val-review dt', 'val-review dd');
  });

  it('in templates, even where they put it in a link', async () => {
    const { box, send } = await form(
      `<template id="note"><a class="note" href="#MESSAGE#" title="#MESSAGE#">#MESSAGE#</a></template>
      <template id="plan">{label}{input}{error}<a class="plan" href="{data-more}">{data-more}</a></template>
      <val-field name="a" label="A" required layout="plan" ${each('message', 'data-more')}></val-field>`,
      'message-template="note"',
    );
    await click(send);
    await expectText(box, '.note', '.plan');
    expect(box.querySelector('.note').title).to.equal(TEXT);
  });

  it('in an explanation of a mistake', async () => {
    const { box, diagnostics } = await form(`<val-field name="a" label="A" ${each('datatype')}></val-field>
      <val-field name="b" label="B" ${each('compute')}></val-field>`);
    await expectText(box, '[data-name=a] .val-diagnostic', '[data-name=b] .val-diagnostic');
    expect(diagnostics()).to.have.length(2);
  });

  it('in a server’s reply', async () => {
    const errors = { a: TEXT, [TEXT]: TEXT };
    const { box, send } = await form('<val-field name="a" label="A"></val-field>', replying(422, { errors }));
    await click(send);
    await expectText(box, '.val-message', '.val-summary a', '.val-summary li:not(:has(a))');
  });

  it('in a draft, a record and an exported table', async () => {
    const fields = `<val-field name="a" ${each('label')}></val-field>`;
    const first = await form(fields, each('draft'));
    await type(first.control('a'), TEXT);
    first.box.remove();
    const { box, control, send } = await form(fields, `send="local" ${each('draft', 'collection')}`);
    await until(() => control('a').value === TEXT);
    await click(send);
    const table = await mount(`<val-records ${each('collection')}></val-records>`);
    await expectText(table, 'th', 'td');
    await expectText(box, 'label');
    const html = await table.firstChild.export({ format: 'html' });
    expect(html).to.contain('&lt;u id=made').and.not.to.contain('<u');
  });

  it('in a mail, whose address cannot change the kind of link', async () => {
    const { box, send } = await form(
      `<val-field name="a" label="A" ${each('value')}></val-field>`,
      `send="mailto" action="javascript:void(0)//&quot;>&lt;u>#@example.com"`,
    );
    const links = [];
    box.addEventListener(
      'click',
      (event) => event.target.href && (event.preventDefault(), links.push(event.target.href)),
    );
    await click(send);
    const { protocol, searchParams } = new URL(links[0]);
    expect([protocol, searchParams.get('body')]).to.eql(['mailto:', `A: ${TEXT}`]);
    await expectText(box);
  });

  for (const address of [' JavaScript:void(0)', 'java&#9;script:void(0)', 'data:text/html,x']) {
    it(`in redirect="${address}", which is not followed`, async () => {
      const { box, send, diagnostics } = await form('', `${replying(200, {})} redirect="${address}"`);
      const done = record(box, 'val-sent');
      await click(send);
      await until(() => done[0]);
      expect(diagnostics().join()).to.contain('must be a web address');
      expect(document.activeElement.className).to.contain('val-success');
    });
  }
});
