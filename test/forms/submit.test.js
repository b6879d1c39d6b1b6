import { expect } from '@open-wc/testing';
import { field, form } from '../support/forms.js';
import { nextTask, record, settled, until } from '../support/page.js';
import { click, press, replaceText, type, typeAndLeave } from '../support/person.js';
import { announcementsOf } from '../support/speech.js';

const required = (name, attributes = '') =>
  `<val-field name="${name}" label="${name.toUpperCase()}" required ${attributes}></val-field>`;
const TWO = required('a', 'rules="integer"') + required('b');

describe('a failed submit', () => {
  it('reaches no other listener, and focuses a summary of links', async () => {
    const { box, native, send, control } = await form(TWO);
    const seen = [];
    for (const target of [box, native]) target.addEventListener('submit', (event) => seen.push(event), true);
    await click(send);
    expect([seen, document.activeElement.className]).to.eql([[], 'val-summary']);
    expect(document.activeElement.firstChild.textContent).to.equal('There are 2 things to correct');
    await press('Tab');
    await press('Tab');
    await press('Enter');
    expect([document.activeElement === control('b'), location.hash]).to.eql([true, '']);
  });

  it('leaves the speaking to the summary', async () => {
    const { valForm, control, send } = await form(TWO);
    const said = announcementsOf(valForm);
    await type(control('a'), 'x');
    await click(send);
    await replaceText(control('b'), 'y');
    await replaceText(control('b'), '');
    await press('Tab');
    await until(() => said.length);
    expect(said).to.eql(['B: Fill in this field']);
  });

  it('keeps the summary up, without moving what the visitor is typing in', async () => {
    const { control, send, summary, box } = await form(TWO);
    const top = (name) => control(name).getBoundingClientRect().top;
    await click(send);
    const start = top('a');
    await type(control('a'), 'x');
    await until(() => summary()[0] === 'A: Enter a whole number');
    expect([summary()[1], top('a')]).to.eql(['B: Fill in this field', start]);
    await replaceText(control('a'), '4');
    expect([summary(), top('a')]).to.eql([['B: Fill in this field'], start]);
    await press('Tab');
    const second = top('b');
    await type(control('b'), 'x');
    expect([box.querySelector('.val-summary'), top('b')]).to.eql([null, second]);
  });

  it('lists a field again that goes wrong again', async () => {
    const { control, send, summary } = await form(TWO);
    await click(send);
    await typeAndLeave(control('a'), '4');
    await typeAndLeave(control('a'), 'x');
    expect(summary()).to.eql(['A: Enter a whole number', 'B: Fill in this field']);
  });

  it('focuses the first invalid control with summary="off"', async () => {
    const { control, send, summary } = await form(required('z', 'value="1"') + TWO, 'summary="off"');
    await click(send);
    expect([summary(), document.activeElement === control('a')]).to.eql([[], true]);
  });

  it('passes over an invalid control that cannot take the focus', async () => {
    const { control, send } = await form(`<div hidden>${required('z')}</div>${TWO}`, 'summary="off"');
    await click(send);
    expect(document.activeElement === control('a')).to.equal(true);
  });

  it('opens the details around each wrong field', async () => {
    const { box, send } = await form(
      `<details><details>${required('a')}</details></details><details>${required('b')}</details><details>${required('c', 'value="1"')}</details>`,
    );
    await click(send);
    expect([...box.querySelectorAll('details')].map(({ open }) => open)).to.eql([true, true, true, false]);
  });
});

describe('what a submit checks', () => {
  it('is every field, once and in order, though nothing was typed', async () => {
    let open = true;
    const { valForm, send, checks, summary } = await form(
      `${required('a')}${required('b', 'value="1" rules="open"')}${required('c', 'value="1"')}${required('d', 'readonly')}`,
    );
    valForm.defineRule('open', () => open || 'Closed');
    await settled(valForm);
    open = false;
    checks.length = 0;
    await click(send);
    expect(checks.map(({ detail }) => `${detail.name} ${detail.valid}`)).to.eql(['a false', 'b false', 'c true']);
    expect(summary()).to.eql(['A: Fill in this field', 'B: Closed']);
  });

  it('follows the form’s attributes and other fields’ labels, as they are by then', async () => {
    const { valForm, box, send, summary, control } = await form(
      required('a') +
        required('b', 'value="x" rules="equal:a"') +
        required('c', 'value="ab" rules="minLength:5|integer"'),
    );
    valForm.setAttribute('message-required', 'Tell us');
    valForm.setAttribute('show-errors', 'all');
    box.querySelector('val-field').label = 'Town';
    await settled(valForm);
    await click(send);
    expect(summary().slice(0, 2)).to.eql(['Town: Tell us', 'B: Enter the same as in Town']);
    expect(
      control('c')
        .closest('val-field')
        .errors.map(({ rule }) => rule),
    ).to.eql(['minLength', 'integer']);
  });

  it('makes new errors, whatever a listener did to the last ones', async () => {
    const { valForm, send, summary } = await form(required('a'));
    valForm.addEventListener('val-invalid', ({ detail }) => (detail.errors[0].message += '!'));
    await click(send);
    await click(send);
    expect(summary()).to.eql(['A: Fill in this field']);
  });

  it('gives a rule fresh parameters each time, in a context that it may spread', async () => {
    const seen = [];
    const { valForm, send } = await form(required('a', 'value="x" rules="among:x y"'));
    valForm.defineRule('among', {
      params: ['list'],
      validate(text, { params, ...rest }) {
        params.list = params.list.split(' ');
        seen.push([params.list, rest.values.a]);
        return true;
      },
    });
    await settled(valForm);
    await click(send);
    expect(seen.at(-1)).to.eql([['x', 'y'], 'x']);
    expect(valForm.errors).to.eql([]);
  });

  it('is nothing with formnovalidate', async () => {
    const { box, sent } = await form(`${TWO}<button formnovalidate name="save">Save</button>`);
    await click(box.querySelector('[name=save]'));
    expect([sent.length, box.querySelector('.val-message')]).to.eql([1, null]);
  });

  it('is the fields that the button names', async () => {
    const { control, sent, summary } = await form(
      `${TWO}${required('c.d')}<button validates="b c" name="some">Some</button>`,
    );
    await click(control('some'));
    expect(summary()).to.eql(['B: Fill in this field', 'C.D: Fill in this field']);
    await type(control('b'), 'x');
    await type(control('c.d'), 'x');
    await click(control('some'));
    expect(sent).to.have.length(1);
  });

  it('leaves out disabled, readonly and novalidate fields', async () => {
    const { send, sent } = await form(
      `${['disabled', 'readonly', 'novalidate'].map((flag) => required(flag, flag)).join('')}<input name="x" aria-label="X" required readonly>`,
    );
    await click(send);
    expect(sent).to.eql([
      [
        ['readonly', ''],
        ['novalidate', ''],
        ['x', ''],
      ],
    ]);
  });

  it('is nothing while the form is novalidate', async () => {
    const { send, sent, valForm } = await form(TWO, 'novalidate');
    await click(send);
    valForm.removeAttribute('novalidate');
    await click(send);
    expect([sent.length, valForm.errors.length]).to.eql([1, 2]);
  });

  it('follows a fieldset that is disabled and enabled', async () => {
    const { box, send, summary, message, valForm } = await form(
      `<fieldset>${required('a')}</fieldset>${required('b')}`,
    );
    const fieldset = box.querySelector('fieldset');
    await click(send);
    fieldset.disabled = true;
    await settled(box);
    expect([summary(), message('a')]).to.eql([['B: Fill in this field'], '']);
    fieldset.disabled = false;
    expect(valForm.errors).to.have.length(2);
  });
});

describe('a submit while a check is pending', () => {
  async function waiting() {
    const page = await field(
      '<val-field name="user" label="User" rules="free"></val-field><button name="go" value="now">Go</button>',
    );
    const answers = [];
    page.valForm.defineRule('free', {
      async: true,
      message: 'Taken',
      validate: () => new Promise((resolve) => answers.push(resolve)),
    });
    await type(page.input, 'jo');
    await click(page.control('go'));
    await until(() => answers.length);
    return { ...page, answers };
  }

  it('is held, and goes once with its button', async () => {
    const { host, control, sent, answers, box } = await waiting();
    const passed = record(box, 'val-submit');
    await click(control('go'));
    expect([sent, host.matches(':state(pending)'), host.validity.valid]).to.eql([[], true, false]);
    expect(host.shadowRoot.querySelector('[part~=pending]')).not.to.equal(null);
    answers.at(-1)(true);
    await until(() => sent.length);
    await nextTask();
    expect([sent, passed.length, answers.length]).to.eql([
      [
        [
          ['user', 'jo'],
          ['go', 'now'],
        ],
      ],
      1,
      1,
    ]);
  });

  it('fails if the check does', async () => {
    const { sent, answers, summary } = await waiting();
    answers.at(-1)(false);
    await until(() => summary().length);
    expect([sent, summary()]).to.eql([[], ['User: Taken']]);
  });

  it('is dropped when the visitor edits again', async () => {
    const { host, input, sent, answers } = await waiting();
    await typeAndLeave(input, 'e');
    await until(() => answers.length > 1);
    for (const answer of answers) answer(true);
    await host.validate();
    await nextTask();
    await nextTask();
    expect(sent).to.eql([]);
  });

  it('goes after a check that answers in a microtask', async () => {
    const { valForm, input, send, sent } = await field('<val-field name="a" label="A" rules="soon"></val-field>');
    valForm.defineRule('soon', async () => true);
    await valForm.updateComplete;
    Reflect.set(HTMLInputElement.prototype, 'value', 'x', input);
    await click(send);
    await until(() => sent.length === 1);
  });
});

describe('a valid submit', () => {
  it('passes straight through, as the visitor’s own event', async () => {
    const { native, send } = await form(required('a', 'value="1"'));
    const submits = record(native, 'submit');
    send.click();
    expect(submits).to.have.length(1);
  });
});
