// What every recipe's form must do. It has a wrapped `email` and an attributes-only `age`.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { eventually } from './stage.js';

export const GOOD = { email: 'ada@example.org', age: '36' };
export const BAD = { email: 'ada@', age: '17' };
export const EMPTY = { email: '', age: '' };

/** Replaces what the controls hold, by keyboard. */
export async function fill(page, values) {
  for (const [name, text] of Object.entries(values)) {
    await page.$eval(`>>> input[name="${name}"]`, (input) => (input.focus(), input.select()));
    await page.keyboard.type(text);
  }
}

export const send = (page) => page.click('>>> val-form button');

/** What a visitor, and a screen reader, find in the form. */
export const formOn = (page) =>
  page.$eval('>>> val-form', (form) => {
    const root = form.getRootNode();
    const inputs = [...form.querySelectorAll('input')];
    const describersOf = (input) => input.getAttribute('aria-describedby')?.split(' ') ?? [];
    return {
      values: Object.fromEntries(inputs.map(({ name, value }) => [name, value])),
      labels: inputs.map(({ labels }) => [...labels].map((label) => label.textContent.match(/\w+/)[0]).join()),
      invalid: inputs.filter(({ ariaInvalid }) => ariaInvalid).map(({ name }) => name),
      described: inputs.flatMap(describersOf).map((id) => root.getElementById(id)?.textContent),
      messages: [...form.querySelectorAll('.val-message, .val-diagnostic')].map((each) => each.textContent),
      summary: [...form.querySelectorAll('.val-summary a')].map(({ hash }) => root.getElementById(hash.slice(1))?.name),
    };
  });

/** The form when it holds `values`, and shows `errors` by name. */
export function showing(values, errors = {}) {
  const [names, messages] = [Object.keys(errors), Object.values(errors)];
  return { values, labels: ['Email', 'Age'], invalid: names, described: messages, messages, summary: names };
}

/** Sends `BAD`, and gives the form that refuses it. */
export async function refuse(page) {
  await fill(page, BAD);
  await send(page);
  await page.waitForSelector('>>> .val-summary');
  const errors = await page.$eval('>>> val-form', (form) => form.errors.map(({ field, message }) => [field, message]));
  const refused = showing(BAD, Object.fromEntries(errors));
  assert.deepEqual(refused.invalid, ['email', 'age']);
  await eventually(() => formOn(page), refused);
  return refused;
}

export async function sendsOnlyWhenValid(stage, page) {
  await refuse(page);
  await fill(page, GOOD);
  await eventually(() => formOn(page), showing(GOOD));
  await send(page);
  await eventually(() => stage.posts, [GOOD]);
  await page.waitForNetworkIdle({ idleTime: 100 });
  assert.deepEqual(stage.posts, [GOOD]);
  assert.deepEqual(page.problems, []);
}

/** `open` gives the page, and `rerender` resolves when the framework has drawn the form again. */
export function behavesAsAForm(stage, open, rerender) {
  it('does not send an invalid form, and sends a valid one once', async () => {
    await sendsOnlyWhenValid(stage, await open());
  });

  it('keeps the messages, the typing and the caret through a re-render', async () => {
    const page = await open();
    const refused = await refuse(page);
    const values = { ...BAD };
    for (const name of ['email', 'age']) {
      await fill(page, { [name]: BAD[name] });
      await page.keyboard.press('ArrowLeft');
      await rerender(page);
      await eventually(() => formOn(page), { ...refused, values });
      await page.keyboard.type(name === 'age' ? '0' : 'x');
      values[name] = name === 'age' ? '107' : 'adax@';
    }
    await eventually(() => formOn(page), showing(values, { email: refused.messages[0] }));
    assert.deepEqual(page.problems, []);
  });
}

export function clearsQuietly(stage, open) {
  it('shows no message when the form is emptied after sending', async () => {
    const page = await open();
    await fill(page, GOOD);
    await page.keyboard.press('Enter');
    await eventually(() => stage.posts, [GOOD]);
    await eventually(() => formOn(page), showing(EMPTY));
    await page.keyboard.press('Tab');
    assert.deepEqual(await formOn(page), showing(EMPTY));
  });
}
