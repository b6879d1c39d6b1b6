import { expect } from '@open-wc/testing';
import { field, form } from '../support/forms.js';
import { until } from '../support/page.js';
import { click, replaceText, typeAndLeave } from '../support/person.js';

describe('a first form', () => {
  it('removes the message once the value is right', async () => {
    const { input, message } = await field('<val-field name="age" label="Age" rules="integer"></val-field>');
    await typeAndLeave(input, '4x');
    expect(message()).to.equal('Enter a whole number');
    await replaceText(input, '4');
    expect(message()).to.equal('');
  });

  it('stops a wrong submit, lists what is wrong, and sends once it is right', async () => {
    const { control, send, sent, summary, valForm } = await form(`
      <val-field><label>Email <input name="email" type="email" required></label></val-field>
      <val-field name="size" label="Size" type="radio" options="S, M" required></val-field>
      <label>Nickname <input name="nick" required></label>`);
    await click(send);
    expect(summary()).to.eql(['Email: Fill in this field', 'Size: Choose an option', 'Nickname: Fill in this field']);
    await typeAndLeave(control('email'), 'jo@example.com');
    await click(control('size'));
    await typeAndLeave(control('nick'), 'Jo');
    expect(summary()).to.eql([]);
    await click(send);
    expect(sent).to.have.length(1);
    expect(valForm.values).to.eql({ email: 'jo@example.com', size: 'S', nick: 'Jo' });
  });

  it('explains a misspelt rule on the page', async () => {
    const { diagnostics } = await form('<val-field name="age" label="Age" rules="requird"></val-field>');
    await until(() => diagnostics().length);
    expect(diagnostics()).to.eql(['Field “age”: There is no rule “requird”. Did you mean “required”?']);
  });
});
