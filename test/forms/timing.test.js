import { expect } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import { field, form } from '../support/forms.js';
import { nextTask, record, until } from '../support/page.js';
import { click, middleOf, press, replaceText, type, typeAndLeave } from '../support/person.js';
import { announcementsOf } from '../support/speech.js';

const WHOLE = 'Enter a whole number';
const count = (attributes = '') =>
  `<val-field name="n" label="Count" rules="required|integer" ${attributes}></val-field>`;

describe('a message', () => {
  it('waits for the visitor to leave a field that they changed', async () => {
    const { input, message } = await field(count());
    await typeAndLeave(input, '');
    expect(message()).to.equal('');
    await type(input, 'x');
    expect(message()).to.equal('');
    await press('Tab');
    expect(message()).to.equal(WHOLE);
  });

  it('goes once the value is right, and waits again after that', async () => {
    const { input, message } = await field(count());
    await typeAndLeave(input, 'x');
    await replaceText(input, '4');
    expect(message()).to.equal('');
    await type(input, 'x');
    expect(message()).to.equal('');
  });

  for (const [timing, expected] of Object.entries({
    input: ['', WHOLE, WHOLE],
    blur: ['Fill in this field', WHOLE, WHOLE],
    submit: ['', '', ''],
  })) {
    it(`follows validate-on="${timing}", on the form or the field`, async () => {
      for (const [own, around] of [
        ['', timing],
        [`validate-on="${timing}"`, 'other'],
      ]) {
        const { input, message, send } = await field(count(own), `validate-on="${around}"`);
        const seen = [];
        for (const step of [() => typeAndLeave(input, ''), () => type(input, 'x'), () => press('Tab')]) {
          await step();
          seen.push(message());
        }
        expect(seen).to.eql(expected);
        await click(send);
        expect(message()).to.equal(WHOLE);
      }
    });
  }

  it('does not appear while the visitor moves between the boxes of a group', async () => {
    const { box, message } = await field(
      '<val-field name="c" label="C" type="checkbox" options="a, b, c" rules="checked:3"></val-field>',
    );
    const [a, b] = box.querySelectorAll('fieldset label');
    await click(a);
    await click(b);
    await press('Tab');
    expect(message()).to.equal('');
    await press('Tab');
    expect(message()).to.equal('Choose at least 3');
  });

  it('does not take away the click that made it appear', async () => {
    const { input, box, message } = await field(`${count()}<input type="checkbox" aria-label="Small">`);
    const small = box.querySelector('[type=checkbox]');
    await type(input, 'x');
    await sendMouse({ type: 'move', position: middleOf(small) });
    await sendMouse({ type: 'down' });
    await nextTask();
    await sendMouse({ type: 'up' });
    await until(() => message() === WHOLE);
    expect(small.checked).to.equal(true);
  });

  it('is announced once, with its field’s name', async () => {
    const { control, valForm } = await form(`${count()}<val-field name="m" label="More" rules="integer"></val-field>`);
    const said = announcementsOf(valForm);
    await typeAndLeave(control('n'), 'x');
    await until(() => said.length === 1);
    await typeAndLeave(control('n'), 'y');
    await typeAndLeave(control('m'), 'x');
    await until(() => said.length > 1);
    expect(said).to.eql([`Count: ${WHOLE}`, `More: ${WHOLE}`]);
  });

  it('follows the first of two equal fields', async () => {
    const { control, message } = await form(
      '<val-field name="a" label="Password"></val-field><val-field name="b" label="Again" rules="equal:a"></val-field>',
    );
    await typeAndLeave(control('a'), 'one');
    await typeAndLeave(control('b'), 'one');
    await replaceText(control('a'), 'two');
    expect(message('b')).to.equal('Enter the same as in Password');
    await replaceText(control('a'), 'one');
    expect(message('b')).to.equal('');
  });
});

describe('autofill', () => {
  // The browser's own write passes every accessor by.
  const fill = (input, text) => Reflect.set(HTMLInputElement.prototype, 'value', text, input);

  for (const event of ['input', 'change']) {
    it(`is judged when it sends ${event} alone`, async () => {
      const { input, message, send, summary } = await field(count());
      await click(send);
      fill(input, '4');
      input.dispatchEvent(new Event(event, { bubbles: true }));
      expect([message(), summary()]).to.eql(['', []]);
    });
  }

  it('is judged at submit when it sends nothing', async () => {
    const { input, message, send, sent } = await field(count());
    await click(send);
    fill(input, '4');
    await click(send);
    expect([message(), sent]).to.eql(['', [[['n', '4']]]]);
  });
});

describe('an IME composition', () => {
  it('is not judged, and its Enter does not submit', async () => {
    const { input, message, checks, box } = await field(count('validate-on="input"'));
    const stopped = record(box, 'val-invalid');
    input.focus();
    input.dispatchEvent(new CompositionEvent('compositionstart', { bubbles: true }));
    await type(input, 'ni');
    await press('Enter');
    expect([message(), checks.length, stopped.length]).to.eql(['', 0, 0]);
    input.dispatchEvent(new CompositionEvent('compositionend', { bubbles: true }));
    expect(message()).to.equal(WHOLE);
  });
});
