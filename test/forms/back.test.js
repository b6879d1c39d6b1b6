import { expect } from '@open-wc/testing';
import { form } from '../support/forms.js';
import { until } from '../support/page.js';
import { type } from '../support/person.js';
import '../support/storage.js';

function leave() {
  dispatchEvent(new Event('pagehide'));
  return Object.values(sessionStorage).join();
}

describe('what is kept for Back', () => {
  it('leaves out each field with autocomplete="off", also where they share a name', async () => {
    const code = '<label>Code <input name="codes[]" autocomplete="off"></label>';
    const { box } = await form(`<val-field name="name" label="Name"></val-field>${code}${code}`);
    for (const input of box.querySelectorAll('input')) await type(input, input.name === 'name' ? 'Ann' : 'hush');
    await until(leave);
    expect(leave()).to.contain('Ann').and.not.contain('hush');
  });

  it('goes when a page that the browser had cached is reset and left again', async () => {
    const { control, valForm } = await form('<val-field name="name" label="Name"></val-field>');
    await type(control('name'), 'Ann');
    await until(leave);
    valForm.reset();
    expect(leave()).to.equal('');
  });
});
