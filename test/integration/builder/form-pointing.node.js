// Whole forms, made in the builder as a person who knows no HTML would make them.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { formFromHtml } from '../../../src/server/index.ts';
import { assertPublishedForm, snippetOn } from '../../demo/snippets.js';
import { htmlResponse } from '../../../demo/server/route.ts';
import { pageRoute, useSite, violationsOn } from '../../support/site.js';
import { click, named, shows, textOf, visible } from '../../support/visitor.js';

let published = '';
const site = useSite([
  { ...pageRoute('/published'), answer: () => pageRoute('/published', `<main>${published}</main>`).answer() },
  pageRoute('/thanks', 'Thanks'),
  { path: '/taken', methods: ['POST'], answer: () => htmlResponse('Thank you') },
]);

/** Opens the builder's snippet on a page of its own. */
async function publish(page) {
  published = await snippetOn(page);
  assertPublishedForm(published);
  return site.open('/published');
}

const inBuilder = (selector) => `val-builder >>> ${selector}`;
const inPreview = (selector) => inBuilder(`val-builder-preview >>> ${selector}`);

/** The last of the builder's own controls with this name. Asking the accessibility tree is slow on so large a page. */
async function control(page, name) {
  const findIn = (builder, wanted) =>
    [...builder.shadowRoot.querySelectorAll('button, input, select, textarea, summary')].findLast((each) => {
      const label =
        each.labels?.[0]?.querySelector('span, strong') ?? each.labels?.[0] ?? each.querySelector('strong') ?? each;
      return (each.ariaLabel ?? label.textContent).trim() === wanted;
    });
  return page.waitForFunction(findIn, {}, await page.$('val-builder'), name);
}

const press = async (page, name) => click(await control(page, name));

async function choose(page, name, words) {
  const menu = await control(page, name);
  const value = await menu.evaluate(
    (select, text) => [...select.options].find((option) => option.text === text).value,
    words,
  );
  await menu.select(value);
}

async function type(page, name, text) {
  const box = await control(page, name);
  await click(box);
  await box.evaluate((each) => each.select());
  await page.keyboard.type(text);
}

async function add(page, what, label) {
  await press(page, `Add ${what}`);
  if (label) await page.keyboard.type(label);
}

async function openBuilder(start) {
  const page = await site.open('/form-builder.html');
  await page.setViewport({ width: 1280, height: 900 });
  await press(page, start);
  return page;
}

async function typeDay(box, day) {
  const [year, month, date] = day.split('-');
  await box.focus();
  await box.type(month + date + year);
}

const reminders = (page) => textOf(page, inBuilder('.reminders li'));

it('keeps a closed period’s days in whichever order they are changed, and names a reversed one', async () => {
  const page = await openBuilder('Blank');
  await add(page, 'Date', 'Arrival');
  await press(page, 'Add the rule Closed dates');
  await typeDay(await control(page, 'First closed day'), '2100-09-10');
  await typeDay(await control(page, 'Last closed day'), '2100-03-20');
  await shows(page, inBuilder('.reminders'), 'last day is before its first');
  await typeDay(await control(page, 'First closed day'), '2100-03-10');
  assert.match(await snippetOn(page), /notOn:2100-03-10\.\.2100-03-20/);
  assert.doesNotMatch(await reminders(page), /closed period/);
});

it('makes a booking form from a blank one, by pointing and typing labels', async () => {
  const page = await openBuilder('Blank');
  await add(page, 'Country');
  await press(page, 'Required');
  await add(page, 'Phone');
  await press(page, 'Remove the rule A phone number');
  await choose(page, 'Format while typing', '(555) 123-4567');
  await add(page, 'Date', 'Arrival');
  await choose(page, 'Shown as', 'A calendar');
  await choose(page, 'Width', 'Half');
  await press(page, 'Add the rule Days of the week');
  await press(page, 'Tuesday');
  await press(page, 'Add the rule Closed dates');
  await typeDay(await control(page, 'First closed day'), '2100-01-11');
  await typeDay(await control(page, 'Last closed day'), '2100-01-15');
  await add(page, 'Date', 'Departure');
  await choose(page, 'Shown as', 'A calendar');
  await choose(page, 'Width', 'Half');
  await press(page, 'Add the rule After a day');
  await choose(page, 'After', 'Arrival');
  await add(page, 'Photos');
  await add(page, 'Rating');
  await add(page, 'Signature');
  await add(page, 'Total');
  await choose(page, 'Start with', 'Nights from Arrival to Departure');
  await choose(page, 'Times', 'A set amount');
  await type(page, 'Amount', '90');
  await press(page, 'Move Total up');
  await press(page, 'Teal');
  await choose(page, 'Corners', 'Round');
  await type(page, 'Address of your inbox', '/forms/cottage');

  const snippet = await snippetOn(page);
  assertPublishedForm(snippet);
  assert.equal(await reminders(page), '');
  for (const part of [
    'send="inbox"',
    'multipart',
    'searchable',
    '>New Zealand<',
    '"calendar"',
    '"drop"',
    '"stars"',
    '"signature"',
  ]) {
    assert.ok(snippet.includes(part), part);
  }
  const judge = (answers) => formFromHtml(snippet).validate(new URLSearchParams(answers));
  const wrongIn = async (answers) => (await judge(answers)).errors.map(({ field }) => field);
  const stay = { country: 'NZ', phone: '(212) 555-0142', arrival: '2100-01-04', departure: '2100-01-07', rating: '4' };
  assert.deepEqual([await wrongIn(stay), (await judge(stay)).values.total], [[], 270]);
  assert.deepEqual(await wrongIn({ ...stay, country: 'Narnia', phone: '(212) 5', arrival: '2100-01-05' }), [
    'country',
    'phone',
    'arrival',
  ]);
  assert.deepEqual((await wrongIn({ ...stay, arrival: '2100-01-13' })).slice(0, 2), ['arrival', 'departure']);

  await typeDay(await visible(page, inPreview('[name=arrival]')), stay.arrival);
  await typeDay(await visible(page, inPreview('[name=departure]')), stay.departure);
  await page.waitForFunction((total) => total.value === '$270.00', {}, await page.$(inPreview('[name=total]')));
  const accent = await page.$eval(inPreview('form > button'), (button) => getComputedStyle(button).backgroundColor);
  assert.equal(accent, 'rgb(15, 118, 110)');
  assert.equal(await textOf(page, inPreview('.val-diagnostic')), '');
  assert.deepEqual([...(await violationsOn(page)), ...page.problems], []);
});

it('adds steps, rows, text with a link, a condition of two terms, and a review', async () => {
  const page = await openBuilder('RSVP');
  await add(page, 'Step', 'Your guests');
  await choose(page, 'Show this step', 'Only if “Will you come?”');
  await press(page, 'Add a condition');
  await choose(page, 'And if', '“How many guests will you bring?”');
  await choose(page, 'Which must be true', 'Any of these');
  assert.deepEqual(await violationsOn(page), []);
  await add(page, 'Text', 'Read the rules');
  for (const key of ['Shift', 'Control']) await page.keyboard.down(key);
  await page.keyboard.press('ArrowLeft');
  for (const key of ['Shift', 'Control']) await page.keyboard.up(key);
  await press(page, 'Add a link to the text');
  await page.keyboard.type('www.example.com');
  await press(page, 'Text');
  await page.keyboard.press('End');
  await page.keyboard.type('.');
  await add(page, 'Repeated rows', 'Guest');
  await add(page, 'Short text', 'First name');
  await add(page, 'Review');

  const snippet = await snippetOn(page);
  assert.match(snippet, /<val-step label="Your guests" show-if="coming is 'Yes' or guests gt 0">/);
  assert.match(snippet, /<p>Read the <a href="https:\/\/www.example.com" target="_blank">rules<\/a>.<\/p>/);
  assert.match(
    snippet,
    /<val-repeat name="guest" label="Guest">\n<val-field><label>First name <input name="first_name">/,
  );
  assert.match(snippet, /<val-step label="Check your answers">\n<val-review>/);
  await shows(page, inPreview('.val-progress'), 'Check your answers');
  await press(page, 'Show all steps at once');
  await visible(page, inPreview('val-review'));
  assert.deepEqual([...(await violationsOn(page)), ...page.problems], []);
});

it('publishes no half-typed setting, and lists wrong text until it is mended', async () => {
  const page = await openBuilder('Order');
  await press(page, 'Vegetable box');
  await type(page, 'Price 1', '1.250,50');
  await type(page, 'Price 2', '15 or so');
  await type(page, 'Choice 1', 'Large');
  assert.match(await snippetOn(page), /"Small" data-price="1250.50">Small<[^]*data-price="18">Medium/);

  await page.reload();
  await press(page, 'Vegetable box');
  assert.equal(await (await control(page, 'Price 2')).evaluate((box) => box.value), '15 or so');
  assert.match(await reminders(page), /Choice 1: “Large” was not used[^]*Price 2: “15 or so” was not used/);
  await type(page, 'Price 2', '$15');
  await press(page, 'Remove choice 1');
  assert.doesNotMatch(await reminders(page), /not used/);
  await press(page, 'Choices have prices');
  await press(page, 'Choices have prices');
  assert.match(await snippetOn(page), /data-price="15">Medium/);
});

it('shows what a pasted page has, and what was left out of it', async () => {
  const page = await openBuilder('Your own form');
  const html = `<html><script>function check() {}</script><form action="/go"><input type="number" name="n" max="5">
    <div hidden><input name="trap"></div><input type="image" src="go.png" alt="Go"></form>`;
  await type(page, 'Your form’s HTML', html);
  await press(page, 'Use this form');
  assert.equal(await textOf(page, inBuilder('.aside li')), '1 inline script\nthe field “trap”, in a hidden section');
  await shows(page, inBuilder('#sending'), 'Your button is the picture go.png');
  await press(page, 'n');
  assert.equal(await (await control(page, 'At most')).evaluate((box) => box.value), '5');
  await type(page, 'At most', '7');
  assert.match(await snippetOn(page), /name="n" max="7"/);
});

it('sets a form’s language, layout, timing, spam trap and next page', async () => {
  const page = await openBuilder('Blank');
  await add(page, 'Email');
  await add(page, 'Step');
  await add(page, 'Country');
  await press(page, 'To my site, staying on the page');
  await type(page, 'Address that takes the answers', '/taken');
  await shows(page, inBuilder('#sending'), 'in which “homepage” is filled');
  await press(page, 'Catch spam with a hidden field');
  assert.doesNotMatch(await snippetOn(page), /trap/);
  await press(page, 'Catch spam with a hidden field');
  await press(page, 'More about sending');
  await type(page, 'Page to go to after sending (optional)', 'my thanks');
  assert.match(await reminders(page), /“my thanks” was not used/);
  await type(page, 'Page to go to after sending (optional)', '/thanks');
  await press(page, 'More about the form');
  await choose(page, 'Language', 'German');
  await choose(page, 'Labels stand', 'Beside the boxes');
  await choose(page, 'Messages appear', 'While typing');
  await visible(page, inPreview('val-form[layout=inline]'));
  assert.deepEqual([await reminders(page), ...(await violationsOn(page)), ...page.problems], ['']);

  const form = await publish(page);
  await form.type('[name=email]', 'ada');
  await shows(form, 'val-field', 'E-Mail-Adresse');
  await form.type('[name=email]', '@example.com');
  await form.keyboard.press('Enter');
  await visible(form, 'val-step:has([name=country]) label');
  assert.equal(await form.$eval('[name=homepage]', (trap) => trap.checkVisibility()), false);
  await Promise.all([form.waitForNavigation(), click(await named(form, 'button', 'Send'))]);
  assert.deepEqual([new URL(form.url()).pathname, ...form.problems], ['/thanks']);
});

it('gives fields a datatype, a filter, a warning, help and a start', async () => {
  const page = await openBuilder('Blank');
  await add(page, 'Short text', 'Share');
  await press(page, 'More about this field');
  await choose(page, 'Check and format it as', 'A percentage');
  await type(page, 'Decimal places (optional)', '1');
  await type(page, 'Words shown while it is empty', 'Such as 5');
  await type(page, 'Help behind a “?” button', 'See your contract');
  await press(page, 'Add the rule Largest amount');
  await press(page, 'Only warn');
  assert.deepEqual(await violationsOn(page), []);
  await add(page, 'Short text', 'Code');
  await press(page, 'More about this field');
  await choose(page, 'Visitors can type', 'Only digits');
  await type(page, 'Starting value', '7');
  await add(page, 'Country');
  await press(page, 'More about this field');
  await choose(page, 'Chosen at the start', 'New Zealand');
  await type(page, 'Words shown while it is empty', 'Where?');
  await press(page, 'More about the form');
  await choose(page, 'Language', 'English (UK)');
  assert.match(await snippetOn(page), /warn="max:100"[^]*placeholder="Such as 5"[^]*value="">Where\?/);
  assert.deepEqual([await textOf(page, inPreview('.val-diagnostic')), ...page.problems], ['']);

  const form = await publish(page);
  await form.type('[name=share]', '120');
  await form.type('[name=code]', 'x7');
  await click(await visible(form, 'val-help >>> [part=button]'));
  await visible(form, 'val-help >>> [part=popup]');
  await shows(form, 'val-field', '100');
  const answers = await form.$eval('form', (each) => [
    each.checkValidity(),
    each.share.value,
    each.code.value,
    each.country.value,
  ]);
  assert.deepEqual([...answers, ...form.problems], [true, '120.0%', '77', 'NZ']);
});

it('orders the choices of a pasted field that is written as attributes', async () => {
  const page = await openBuilder('Your own form');
  await type(page, 'Your form’s HTML', '<val-field name="s" label="Size" options="S, M, L"></val-field>');
  await press(page, 'Use this form');
  await press(page, 'Size');
  await press(page, 'More about this field');
  await choose(page, 'Order of the choices', 'Alphabetical');
  await page.waitForFunction(
    (preview) => preview.shadowRoot.querySelector('select')?.textContent === 'LMS',
    {},
    await page.$(inBuilder('val-builder-preview')),
  );
});
