import { expect } from '@open-wc/testing';
import { violationsIn } from '../support/axe.js';
import { form } from '../support/forms.js';
import { mount, until } from '../support/page.js';
import { click, press, replaceText, type, typeAndLeave } from '../support/person.js';

const isOff = (button) => button.getAttribute('aria-disabled') === 'true';

describe('gate', () => {
  const NAME = '<val-field name="name" label="Name" required></val-field>';

  it('holds the submit button until all is valid, and explains when it is pressed', async () => {
    const { control, send, sent, summary, box } = await form(`${NAME}<button formnovalidate>Save</button>`, 'gate');
    expect([isOff(send), send.disabled, isOff(box.querySelector('[formnovalidate]'))]).to.eql([true, false, false]);
    await click(send);
    expect(summary()).to.eql(['Name: Fill in this field']);
    await type(control('name'), 'J');
    expect(isOff(send)).to.equal(false);
    await click(send);
    expect(sent).to.have.length(1);
    await replaceText(control('name'), '');
    expect(isOff(send)).to.equal(true);
  });

  it('leaves the buttons between steps alone', async () => {
    const { box } = await form(
      `<val-step label="One"><input name="a" aria-label="A"></val-step><val-step label="Two">${NAME}</val-step>`,
      'gate',
    );
    const seen = [...box.querySelectorAll('button')].filter(({ offsetWidth }) => offsetWidth);
    expect(seen.map((button) => [button.textContent, isOff(button)])).to.eql([['Next', false]]);
  });

  it('holds the submit button that the last step is given', async () => {
    const box = await mount(
      `<val-form gate><val-step label="One"><input name="a" aria-label="A"></val-step><val-step label="Two">${NAME}</val-step></val-form>`,
    );
    await click(box.querySelector('[data-val-next]'));
    expect(isOff(box.querySelector('[data-val-finish]'))).to.equal(true);
  });

  it('opens for a form that was filled in while it was off the page', async () => {
    const { box, valForm, control, send } = await form(NAME, 'gate');
    const name = control('name');
    valForm.remove();
    name.value = 'Ann';
    box.append(valForm);
    await valForm.updateComplete;
    expect(isOff(send)).to.equal(false);
  });

  it('follows a field that goes, a check across fields, and its own attribute', async () => {
    const { field, send, valForm } = await form(`${NAME}<input name="other" aria-label="Other">`, 'gate');
    field('name').remove();
    await until(() => !isOff(send));
    valForm.check = () => [{ message: 'Closed today' }];
    await until(() => isOff(send));
    valForm.removeAttribute('gate');
    await until(() => !isOff(send));
  });
});

describe('mark-changes', () => {
  async function settings(more = '') {
    const all = await form(
      `<val-field name="price" label="Price" datatype="currency" value="5"></val-field>
      <val-field name="twice" label="Twice" compute="price * 2" datatype="currency"></val-field>
      <label><input type="checkbox" name="news"> News</label>${more}<button type="reset">Undo</button>`,
      'mark-changes',
    );
    const undo = all.box.querySelector('[type=reset]');
    const marked = () => [...all.box.querySelectorAll('[data-val-changed]')].map(({ name }) => name);
    return { ...all, undo, state: () => [marked(), all.box.querySelector('[role=status]').textContent, isOff(undo)] };
  }

  it('marks and counts what differs from the start', async () => {
    const { control, state, box } = await settings();
    expect(state()).to.eql([[], 'No changes', true]);
    await replaceText(control('price'), '6');
    expect(state()).to.eql([['price'], '1 unsaved change', false]);
    await click(control('news'));
    await until(() => state()[1] === '2 unsaved changes');
    expect(await violationsIn(box)).to.eql([]);
    await click(control('news'));
    await replaceText(control('price'), '5');
    await press('Tab');
    expect(state()).to.eql([[], 'No changes', true]);
  });

  it('returns marks and computed fields to their start on a reset, and keeps the focus', async () => {
    const { control, state, undo } = await settings();
    await replaceText(control('price'), '6');
    undo.focus();
    await press('Enter');
    await until(() => control('twice').value === '$10.00');
    expect(state()).to.eql([[], 'No changes', true]);
    expect(document.activeElement === undo).to.equal(true);
  });

  it('does not reset while nothing has changed', async () => {
    const { native, undo } = await settings();
    let resets = 0;
    native.addEventListener('reset', () => resets++);
    await click(undo);
    expect(resets).to.equal(0);
  });

  it('takes its marks away with its attribute, and brings them back with it', async () => {
    const { control, valForm, box } = await settings();
    await click(control('news'));
    for (const on of [false, true]) {
      valForm.toggleAttribute('mark-changes', on);
      await valForm.updateComplete;
      expect(box.querySelectorAll('[data-val-changed], .val-changes')).to.have.length(on ? 2 : 0);
    }
  });

  it('counts an added row', async () => {
    const { box, state, undo } = await settings(
      '<val-repeat name="pets"><val-field name="name" label="Name"></val-field></val-repeat>',
    );
    expect(state()[1]).to.equal('No changes');
    await click(box.querySelector('[data-val-add]'));
    await until(() => state()[1] === '1 unsaved change');
    await click(undo);
    await until(() => state()[1] === 'No changes');
  });
});

describe('expose-state', () => {
  const statesOf = (valForm) =>
    Object.fromEntries(
      [...valForm.attributes]
        .filter(({ name }) => name.startsWith('data-'))
        .map(({ name, value }) => [name.slice(5), value]),
    );

  it('mirrors values, validity and the errors on show', async () => {
    const { control, valForm, field } = await form(
      `<val-field name="user[nickName]" label="Nick" required rules="minLength:3"></val-field>
      <val-field name="tags[]" label="Tags" type="checkbox" options="a, b" value="a, b"></val-field>`,
      'expose-state',
    );
    const tags = { 'value-tags': 'a b', 'valid-tags': '' };
    expect(statesOf(valForm)).to.eql(tags);
    await typeAndLeave(control('user[nickName]'), 'Jo');
    expect(statesOf(valForm)).to.eql({
      ...tags,
      'value-user-nick-name': 'Jo',
      'error-user-nick-name': '',
      'error-user-nick-name-min-length': '',
      'error-user-nick-name-min-length-default': '',
    });
    await replaceText(control('user[nickName]'), 'Joe');
    expect(statesOf(valForm)).to.eql({ ...tags, valid: '', 'value-user-nick-name': 'Joe', 'valid-user-nick-name': '' });
    field('user[nickName]').remove();
    await valForm.updateComplete;
    expect(statesOf(valForm)).to.eql({ ...tags, valid: '' });
  });

  it('goes with its attribute, and comes back with it', async () => {
    const { valForm } = await form('<val-field name="a" label="A" value="1"></val-field>', 'expose-state');
    const states = statesOf(valForm);
    for (const on of [false, true]) {
      valForm.toggleAttribute('expose-state', on);
      await valForm.updateComplete;
      expect(statesOf(valForm)).to.eql(on ? states : {});
    }
  });

  it('follows a check and a submit', async () => {
    const { control, valForm, send } = await form(
      '<val-field name="a" label="A" rules="required|slow"></val-field>',
      'expose-state',
    );
    const flags = () => ['loading', 'submitted', 'submission-done'].filter((name) => name in statesOf(valForm));
    let answer;
    valForm.defineRule('slow', { async: true, validate: () => new Promise((resolve) => (answer = resolve)) });
    await valForm.updateComplete;
    await click(send);
    await until(() => `${flags()}` === 'submitted');
    await type(control('a'), 'x');
    await until(() => answer);
    expect(flags()).to.eql(['loading', 'submitted']);
    answer(true);
    await click(send);
    await until(() => `${flags()}` === 'submitted,submission-done');
  });

  it('never shows a password, even a revealed one, a card or an SSN', async () => {
    const { control, valForm } = await form(
      `<label>A <input name="a" type="password"></label><label>B <input name="b" autocomplete="cc-number"></label>
      <val-field name="c" label="C" datatype="card"></val-field><val-field name="d" label="D" rules="ssn"></val-field>`,
      'expose-state',
    );
    control('a').type = 'text';
    for (const name of 'abcd') await type(control(name), '12');
    expect(statesOf(valForm)).to.include.keys('valid-a', 'valid-b');
    expect(Object.values(statesOf(valForm)).join('')).to.equal('');
  });
});
