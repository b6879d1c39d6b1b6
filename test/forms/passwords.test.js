// A "Show password" button turns the control's type to text. The password must stay out of all that is kept or listed.
import { expect } from '@open-wc/testing';
import { form } from '../support/forms.js';
import { until } from '../support/page.js';
import { click, type } from '../support/person.js';
import '../support/storage.js';

const NAME = '<val-field name="name" label="Name"></val-field>';
const PASSWORD = '<label>Password <input name="word" type="password"></label>';

async function revealed(more, attributes) {
  const all = await form(NAME + PASSWORD + more, attributes);
  await type(all.control('name'), 'Ann');
  await type(all.control('word'), 'hush');
  all.control('word').type = 'text';
  await all.valForm.updateComplete;
  return all;
}

describe('a password that the visitor has revealed', () => {
  it('is in no record', async () => {
    const { send } = await revealed('', 'send="local" collection="club"');
    await click(send);
    expect(Object.values(localStorage).join()).to.contain('Ann').and.not.contain('hush');
  });

  it('is in no mail', async () => {
    const { box, send } = await revealed('', 'send="mailto" action="mailto:club@example.com"');
    let href;
    box.addEventListener('click', (event) => (href = event.target.href) && event.preventDefault());
    await click(send);
    expect(href).to.contain('Ann').and.not.contain('hush');
  });

  it('shows as dots in the review', async () => {
    const { box } = await revealed('<val-review></val-review>');
    expect(box.querySelector('val-review').innerText).to.contain('••••••••').and.not.contain('hush');
  });

  it('is not kept for Back when it was revealed before anything was typed', async () => {
    const { control, valForm } = await form(NAME + PASSWORD);
    control('word').type = 'text';
    await valForm.updateComplete;
    await type(control('word'), 'hush');
    await type(control('name'), 'Ann');
    await until(() => dispatchEvent(new Event('pagehide')) && sessionStorage.length);
    expect(Object.values(sessionStorage).join()).to.contain('Ann').and.not.contain('hush');
  });

  it('is not kept for Back', async () => {
    await revealed('<val-repeat name="rows"><input name="a" aria-label="A"></val-repeat>');
    await until(() => dispatchEvent(new Event('pagehide')) && sessionStorage.length);
    expect(Object.values(sessionStorage).join()).to.contain('Ann').and.not.contain('hush');
  });
});
