import { expect } from '@open-wc/testing';
import { createElement as h, createRoot, hydrateRoot, renderToString, useActionState, useState } from '/react.js';
import '../../src/forms/index.ts';
import { messageOf } from '../support/forms.js';
import { mount, settled, until } from '../support/page.js';
import { click, replaceText, type, typeAndLeave } from '../support/person.js';

let root;
afterEach(() => root.unmount());

async function render(App) {
  const box = await mount('');
  (root = createRoot(box)).render(h(App));
  await until(() => box.firstChild);
  await settled(box);
  return { box, input: box.querySelector('input'), find: (selector) => box.querySelector(selector) };
}

const codeField = (props) =>
  h(
    'val-field',
    { rules: 'required|pattern:[A-Z]{3}' },
    h('label', null, 'Code ', h('input', { name: 'code', ...props })),
  );

describe('in React', () => {
  const submits = [];
  function Controlled() {
    const [code, setCode] = useState('');
    const onSubmit = (event) => (event.preventDefault(), submits.push(code));
    return h(
      'val-form',
      null,
      h(
        'form',
        { onSubmit, noValidate: true },
        codeField({ value: code, onChange: ({ target }) => setCode(target.value.toUpperCase().replace(/\d/g, '')) }),
        h('button', { type: 'button', id: 'fill', onClick: () => setCode('XYZ') }, 'Fill'),
        h('button', { id: 'send' }, 'Send'),
      ),
    );
  }

  it('a controlled input is judged by what React leaves in it', async () => {
    const { input, find } = await render(Controlled);
    await typeAndLeave(input, 'a1b');
    await click(find('#send'));
    expect([input.value, messageOf(input), submits]).to.eql(['AB', 'Enter this in the format asked for', []]);
    await type(input, 'c');
    expect([input.value, messageOf(input)]).to.eql(['ABC', '']);
    await replaceText(input, 'q');
    await click(find('#fill'));
    await until(() => !messageOf(input));
    await click(find('#send'));
    expect(submits).to.eql(['XYZ']);
  });

  it('markup that was upgraded first still hydrates', async () => {
    const box = await mount(renderToString(h(Controlled)));
    const input = box.querySelector('input');
    const errors = [];
    root = hydrateRoot(box, h(Controlled), { onRecoverableError: (error) => errors.push(error) });
    await until(() => Object.keys(input).some((key) => key.startsWith('__react')));
    await type(input, 'ab1c');
    expect([errors, input.isConnected, input.value]).to.eql([[], true, 'ABC']);
    await until(() => box.querySelector('val-field').matches(':state(valid)'));
    await replaceText(input, 'q');
    await click(box.querySelector('#fill'));
    await until(() => box.querySelector('val-field').matches(':state(valid)'));
  });

  it('the reset after an action keeps the typing while there are server errors', async () => {
    const { input, find } = await render(() => {
      const [serverErrors, action] = useActionState(
        async (_, data) => (data.get('code') === 'OLD' ? { code: 'Expired' } : {}),
        {},
      );
      return h('val-form', { serverErrors }, h('form', { action }, codeField(), h('button', null, 'Send')));
    });
    for (let attempt = 0; attempt < 2; attempt++) {
      await replaceText(input, 'OLD');
      await click(find('button'));
      await until(() => messageOf(input) === 'Expired');
      expect(input.value).to.equal('OLD');
    }
    await replaceText(input, 'NEW');
    await click(find('button'));
    await until(() => input.value === '');
    expect(find('.val-message')).to.equal(null);
  });
});
