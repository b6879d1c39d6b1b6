// A form that needs parts which load on demand, a keeper, and a visitor who uses them both.
import assert from 'node:assert/strict';
import { visible } from '../../support/visitor.js';
import { fill } from './join-form.js';
import { eventually } from './stage.js';

export const FIELDS = `
<val-field><label>Email <input name="email" type="email" required></label></val-field>
<val-field name="price" label="Price" datatype="currency" hint="Before tax." required></val-field>
<val-field name="size" label="Size" options="Small, Large" type="radio"></val-field>
<val-field name="colour" label="Colour" options="Red, Green"></val-field>
<val-field name="double" label="Twice the price" datatype="currency" compute="price * 2"></val-field>
<button id="send">Send</button>`;

export const FORM = `<val-form><form action="/join" method="post">${FIELDS}</form></val-form>`;

export const KEEPER = `<pet-keeper save-key="none">
<pet-animal name="Ember" species="cat" motion="still"></pet-animal>
</pet-keeper>`;

export const textsOf = (page, selector) =>
  page.$$eval(`>>> ${selector}`, (all) => all.map(({ textContent }) => textContent.trim()));

export async function useForm(page) {
  await visible(page, '>>> input[name=double][readonly]');
  await page.click('>>> #send');
  await eventually(() => textsOf(page, '.val-summary a'), ['Email: Fill in this field', 'Price: Fill in this field']);
  await fill(page, { price: '1200.5', email: 'ada@example.org' });
  const shown = () => page.$$eval('>>> [datatype] input', (inputs) => inputs.map(({ value }) => value));
  await eventually(shown, ['$1,200.50', '$2,401.00']);
  assert.deepEqual(await textsOf(page, ':is(.val-message, .val-summary, .val-diagnostic)'), []);
}

export async function press(page, label) {
  const find = (keeper, label) =>
    [...keeper.shadowRoot.querySelectorAll('button')].find(
      (each) => (each.ariaLabel ?? each.textContent).trim() === label,
    );
  await (await page.waitForFunction(find, { polling: 25 }, await page.$('>>> pet-keeper'), label)).click();
}

/** Renames the pet, in a dialog that first refuses an empty name. */
export async function useKeeper(page) {
  await press(page, 'Ledger');
  await press(page, 'Rename Ember');
  await visible(page, '>>> .dialog input:focus');
  await page.$eval('>>> .dialog input', (input) => input.select());
  await page.keyboard.press('Backspace');
  await page.keyboard.press('Enter');
  await visible(page, '>>> .dialog .val-message');
  await page.keyboard.type('Ash');
  await page.keyboard.press('Enter');
  await eventually(() => page.$eval('>>> pet-keeper', ({ pets }) => pets.map(({ name }) => name)), ['Ash']);
}

export async function useBoth(page) {
  await useForm(page);
  await useKeeper(page);
  assert.deepEqual(page.problems, []);
}
