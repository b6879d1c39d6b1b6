import { expect } from '@open-wc/testing';
import { defineRule } from '../../src/forms/index.ts';
import { violationsIn } from '../support/axe.js';
import { form } from '../support/forms.js';
import { mount, nextTask, record, until } from '../support/page.js';
import { click, press, replaceText, type } from '../support/person.js';

const STEPS = `
  <val-step label="You"><val-field name="name" label="Name" required></val-field></val-step>
  <val-step label="Plot" id="plot">
    <val-field name="size" label="Size" type="radio" options="s=Small, l=Large"></val-field>
    <val-field name="beds" label="Beds" rules="integer"></val-field>
  </val-step>
  <val-step label="Check"><val-review></val-review></val-step>`;

const inSight = (element) => element.checkVisibility();

function onPage(box) {
  const button = (text) =>
    [...box.querySelectorAll('button')].find((each) => each.textContent === text && inSight(each));
  return {
    button,
    open: () => [...box.querySelectorAll('val-step')].filter(inSight).map((step) => step.getAttribute('label')),
    progress: () =>
      [...box.querySelectorAll('.val-progress li')].map((item) => item.textContent + (item.ariaCurrent ? '*' : '')),
    review: () =>
      [...box.querySelectorAll('val-review dt')].map((term) => `${term.textContent}: ${term.nextSibling.textContent}`),
    spoken: () => box.querySelector('val-form').shadowRoot.querySelector('[aria-live]').textContent,
    change: (label) => box.querySelector(`[aria-label="Change ${label}"]`),
  };
}

async function steps(html = STEPS, attributes = '') {
  const all = await form(html, attributes);
  return { ...all, ...onPage(all.box) };
}

async function atReview(html) {
  const all = await steps(html);
  await type(all.control('name'), 'Ann');
  await press('Enter');
  await click(all.control('size'));
  await click(all.button('Next'));
  return all;
}

describe('<val-step>', () => {
  it('shows one step with its progress, and keeps the submit button for the last', async () => {
    const { open, progress, button, box } = await steps();
    expect(open()).to.eql(['You']);
    expect(progress()).to.eql(['You*', 'Plot', 'Check']);
    expect([button('Back'), button('Send')]).to.eql([undefined, undefined]);
    expect(await violationsIn(box)).to.eql([]);
  });

  it('checks only its own fields on Next', async () => {
    const { open, button, summary, control, message } = await steps();
    control('beds').value = 'many';
    await click(button('Next'));
    expect(open()).to.eql(['You']);
    expect(summary()).to.eql(['Name: Fill in this field']);
    expect(document.activeElement.className).to.equal('val-summary');
    expect(message('beds')).to.equal('');
  });

  it('moves on with Enter, focuses the title and says where the visitor is', async () => {
    const { open, control, sent, spoken, progress } = await steps();
    await type(control('name'), 'Ann');
    await press('Enter');
    expect(open()).to.eql(['Plot']);
    expect(progress()).to.eql(['You', 'Plot*', 'Check']);
    expect(document.activeElement.textContent).to.equal('Plot');
    expect(sent).to.eql([]);
    await until(() => spoken() === 'Step 2 of 3');
  });

  it('goes Back without checking, and keeps what was typed', async () => {
    const { open, control, button } = await steps();
    await type(control('name'), 'Ann');
    await press('Enter');
    await type(control('beds'), 'many');
    await click(button('Back'));
    expect(open()).to.eql(['You']);
    expect([control('name').value, control('beds').value]).to.eql(['Ann', 'many']);
  });

  it('sends the fields of every step from the last', async () => {
    const { button, sent } = await atReview();
    await click(button('Send'));
    expect(sent).to.eql([
      [
        ['name', 'Ann'],
        ['size', 's'],
        ['beds', ''],
      ],
    ]);
  });

  it('opens the step of the first error when a submit fails, and the others from the summary', async () => {
    const { button, control, open, sent, box } = await atReview();
    control('name').value = '';
    control('beds').value = 'many';
    await click(button('Send'));
    expect([open(), sent]).to.eql([['You'], []]);
    await click(box.querySelectorAll('.val-summary a')[1]);
    expect(open()).to.eql(['Plot']);
    expect(document.activeElement).to.equal(control('beds'));
  });

  it('opens the step of a field that the server refuses', async () => {
    const { valForm, open, message } = await atReview();
    valForm.serverErrors = { beds: 'None are free' };
    await valForm.updateComplete;
    expect([open(), message('beds')]).to.eql([['Plot'], 'None are free']);
  });

  it('skips a hidden step', async () => {
    const { box, control, open, progress } = await steps();
    box.querySelector('#plot').hidden = true;
    await type(control('name'), 'Ann');
    expect(progress()).to.eql(['You*', 'Check']);
    await press('Enter');
    expect(open()).to.eql(['Check']);
  });

  it('waits for a running check, and then moves one step however often Next was pressed', async () => {
    let answer;
    defineRule('slowName', { async: true, validate: () => new Promise((resolve) => (answer = resolve)) });
    const { control, open } = await steps(STEPS.replace('required', 'rules="slowName"'));
    await type(control('name'), 'A');
    await press('Enter');
    await press('Enter');
    await until(() => answer);
    expect(open()).to.eql(['You']);
    answer(true);
    await until(() => open()[0] !== 'You');
    await nextTask();
    expect(open()).to.eql(['Plot']);
  });

  it('returns to the first step on reset', async () => {
    const { valForm, open } = await atReview();
    valForm.reset();
    expect(open()).to.eql(['You']);
  });

  it('adds a submit button when the author has none, with no <form> too', async () => {
    const box = await mount(`<val-form>${STEPS}</val-form>`);
    const { button } = onPage(box);
    const submits = record(box, 'val-submit');
    box.addEventListener('val-submit', (event) => event.preventDefault());
    await type(box.querySelector('input'), 'Ann');
    await press('Enter');
    await click(button('Next'));
    await click(button('Send'));
    expect(submits.map(({ detail }) => detail.values.name)).to.eql(['Ann']);
  });

  it('takes Enter for Next inside a page-wide form', async () => {
    const box = await mount(`<form><val-form>${STEPS}<button>Send</button></val-form></form>`);
    const submits = record(box, 'val-submit');
    box.addEventListener('submit', (event) => event.preventDefault());
    await type(box.querySelector('input'), 'Ann');
    await press('Enter');
    expect([onPage(box).open(), submits.length]).to.eql([['Plot'], 0]);
  });
});

describe('<val-review>', () => {
  it('lists the answers as the visitor saw them', async () => {
    const { review, box } = await atReview();
    expect(review()).to.eql(['Name: Ann', 'Size: Small', 'Beds: Not answered']);
    expect(await violationsIn(box)).to.eql([]);
  });

  it('leads to a field with Change, and straight back with Next', async () => {
    const { review, change, control, open } = await atReview();
    await click(change('Name'));
    expect(document.activeElement).to.equal(control('name'));
    await replaceText(control('name'), '<b>Bo</b>');
    await press('Enter');
    expect([open(), review()[0]]).to.eql([['Check'], 'Name: <b>Bo</b>']);
  });

  it('stops on the way back at a step that has become wrong', async () => {
    const { change, control, open } = await atReview();
    await click(change('Name'));
    control('beds').value = 'many';
    await press('Enter');
    expect(open()).to.eql(['Plot']);
    await replaceText(control('beds'), '2');
    await press('Enter');
    expect(open()).to.eql(['Check']);
  });

  it('shows an answer as its datatype has tidied it', async () => {
    const { review, control } = await steps(
      '<val-field name="gift" label="Gift" datatype="currency"></val-field><val-review></val-review>',
    );
    await type(control('gift'), '1234.5');
    await press('Tab');
    expect(review()).to.eql(['Gift: $1,234.50']);
  });

  it('follows a read-only field that a condition shows and hides', async () => {
    const { review, control } = await steps(`<val-field name="beds" label="Beds" value="1"></val-field>
      <val-field name="fee" label="Fee" value="5" readonly show-if="beds gt 1"></val-field><val-review></val-review>`);
    await replaceText(control('beds'), '2');
    expect(review()).to.eql(['Beds: 2', 'Fee: 5']);
    await replaceText(control('beds'), '0');
    expect(review()).to.eql(['Beds: 0']);
  });

  it('grows with the answers outside steps, hides a password, and leaves out what is not asked', async () => {
    const { review, valForm } = await steps(`
      <input type="hidden" name="token" value="t">
      <val-field name="off" label="Off" value="x" disabled></val-field>
      <val-field name="pass" label="Password" type="password"></val-field>
      <val-field name="day" label="Day" type="date"></val-field>
      <val-field name="news" label="News" type="checkbox"></val-field>
      <val-repeat name="pets" label="Pet"><val-field name="kind" label="Kind" options="c=Cat, d=Dog"></val-field></val-repeat>
      <val-review></val-review>`);
    expect(review()).to.eql([]);
    valForm.values = { pass: 'secret', day: '2026-03-04', news: true, pets: [{ kind: 'c' }, { kind: 'd' }] };
    await valForm.updateComplete;
    expect(review()).to.eql([
      'Password: ••••••••',
      'Day: March 4, 2026',
      'News: Yes',
      'Pet 1, Kind: Cat',
      'Pet 2, Kind: Dog',
    ]);
  });
});
