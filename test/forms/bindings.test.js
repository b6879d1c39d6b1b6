import { expect } from '@open-wc/testing';
import { field } from '../support/forms.js';
import { press, type } from '../support/person.js';

describe("a script's bindings", () => {
  it('shows no message when a script empties a form that was sent', async () => {
    const { input, host, message, sent } = await field('<val-field name="name" label="Name" required></val-field>');
    await type(input, 'Ada');
    await press('Enter');
    expect(sent).to.have.length(1);
    input.value = '';
    await host.updateComplete;
    await press('Tab');
    expect(message()).to.equal('');
    expect(host.validity.valueMissing).to.equal(true);
  });

  it('leaves the typing alone when a listener writes the typed value back', async () => {
    const { input, host } = await field('<val-field name="price" label="Price" datatype="currency"></val-field>');
    host.addEventListener('input', () => (host.value = host.value ?? ''));
    await type(input, '1.50x');
    expect(input.value).to.equal('1.50x');
    host.value = 2;
    expect(host.value).to.equal(2);
  });
});
