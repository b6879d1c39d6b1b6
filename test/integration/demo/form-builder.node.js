import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { TEMPLATES } from '../../../src/builder/form/design/templates.ts';
import { tabTo } from '../../support/inspection.js';
import { useSite, violationsOn } from '../../support/site.js';
import { choose, click, fill, named, press, shows, textOf, visible } from '../../support/visitor.js';
import { assertPublishedForm, snippetOn, TEMPLATE_SNIPPETS } from '../../demo/snippets.js';

const KEY = 'fieldkeeper:form-builder';
const site = useSite();

async function openBuilder(template) {
  const page = await site.open('/form-builder.html');
  await page.setViewport({ width: 1280, height: 900 });
  await visible(page, inBuilder('.tile'));
  if (template) await press(page, `${template.title} ${template.about}`);
  return page;
}

const inBuilder = (selector) => `val-builder >>> ${selector}`;
const inPreview = (selector) => inBuilder(`val-builder-preview >>> ${selector}`);
const tryOut = async (page, name, text) => (await visible(page, inPreview(`[name=${name}]`))).type(text);
const send = async (page) => click(await visible(page, inPreview('form > button')));
const labels = async (page) => (await textOf(page, inBuilder('.row-title strong'))).split('\n');
const settled = (page) => page.$eval(inPreview('val-form'), (form) => form.updateComplete);

/** Node and a browser name some countries differently. */
const withoutCountries = (snippet) => snippet.replace(/<option .* data-val-listed>.*\n/g, '');

async function paste(page, html) {
  await press(page, 'Your own form Paste its HTML');
  await fill(page, 'Your form’s HTML', html);
  await press(page, 'Use this form');
}

it('shows each template live, with its snippet and no mistake', async () => {
  const page = await openBuilder();
  for (const [key, { title, about }] of Object.entries(TEMPLATES)) {
    await press(page, `${title} ${about}`);
    await settled(page);
    assert.equal(withoutCountries(await snippetOn(page)), withoutCountries(TEMPLATE_SNIPPETS[key]));
    assert.equal(
      (await page.$$(inPreview('val-field:defined'))).length,
      TEMPLATE_SNIPPETS[key].match(/<val-field(?! type="trap")/g).length,
    );
    assert.equal(await textOf(page, inPreview('.val-diagnostic')), '');
  }
  assert.deepEqual(page.problems, []);
});

it('adds a field with a rule and a message, tries it, and copies the snippet', async () => {
  const page = await openBuilder(TEMPLATES.rsvp);
  await page.browserContext().overridePermissions(site.origin, ['clipboard-read', 'clipboard-sanitized-write']);
  await tryOut(page, 'name', 'Ada');
  await click(await page.$(inPreview('[value=No]')));
  await press(page, 'Add Short text');
  await page.keyboard.type('Table name');
  await press(page, 'Required', 'checkbox');
  await press(page, 'Add the rule Shortest length');
  await page.keyboard.type('4');
  await fill(page, 'Your own message (optional)', 'Four or more & no less');

  await tryOut(page, 'table_name', 'Oak');
  await send(page);
  await shows(page, inPreview('.val-summary'), 'Four or more & no less');
  await tryOut(page, 'table_name', 's');
  await send(page);
  await shows(page, inPreview('#sent'), 'Thank you for letting us know.');
  assert.match(await textOf(page, inPreview('#sent dd')), /^Ada\nNo\n(Oaks|sOak)$/);

  await press(page, 'Copy snippet');
  await shows(page, inBuilder('#snippet > fieldkeeper-code >>> [role=status]'), 'Copied');
  const snippet = await page.evaluate(() => navigator.clipboard.readText());
  assert.equal(snippet, await snippetOn(page));
  assertPublishedForm(snippet);
  assert.deepEqual(page.problems, []);
});

it('builds a total from priced choices, shown under a condition', async () => {
  const page = await openBuilder(TEMPLATES.rsvp);
  await press(page, 'Add One choice');
  await page.keyboard.type('Seat');
  await press(page, 'Add a choice');
  await page.keyboard.type('Balcony');
  await press(page, 'Remove choice 1');
  await press(page, 'Choices have prices', 'checkbox');
  await fill(page, 'Price 2', '7,50');
  await press(page, 'Add Total');
  await choose(page, 'Currency', 'Euro');
  await choose(page, 'Start with', 'Price of Seat');
  await choose(page, 'Times', 'How many guests will you bring?');
  await press(page, 'Add a line');
  await choose(page, 'Plus', 'A set amount');
  await fill(page, 'Amount', '0.5');
  await choose(page, 'Show this field', 'Only if “How many guests will you bring?”');
  assert.match(await snippetOn(page), /compute="seat.price \* guests \+ 0.5" show-if="guests gt 0"/);

  await settled(page);
  await click(await page.$(inPreview('[value=Yes]')));
  await click(await page.$(inPreview('[value=Balcony]')));
  await tryOut(page, 'guests', '3');
  await page.waitForFunction((total) => total.value === '€23.00', {}, await page.$(inPreview('[name=total]')));
  assert.deepEqual(page.problems, []);
});

it('reorders by dragging, and does all else by keyboard alone, keeping focus', async () => {
  const page = await openBuilder();
  await page.$eval(inBuilder('#fields'), (step) => step.scrollIntoView());
  const [from, to] = await Promise.all(
    ['#title-3', '#title-1'].map(async (id) => (await page.$(inBuilder(id))).clickablePoint()),
  );
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 8 });
  await visible(page, inBuilder('[data-drop]'));
  await page.mouse.up();
  await shows(page, inBuilder('.bench-bar'), 'Message is now number 2 of 4.');
  assert.equal(await page.$(inBuilder('.row-body')), null);

  await tabTo(page, 'Move Message down');
  await page.keyboard.press('Enter');
  await page.keyboard.press('Enter');
  await page.keyboard.press('Enter');
  assert.deepEqual(await labels(page), ['Name', 'Email', 'Topic', 'Message']);
  await tabTo(page, 'Remove Message');
  await page.keyboard.press('Enter');
  assert.equal(await page.evaluate(() => document.activeElement.shadowRoot.activeElement.id), 'title-2');
  await tabTo(page, 'Add Date');
  await page.keyboard.press('Space');
  await page.keyboard.type('Best day');
  await tabTo(page, 'By email');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Tab');
  await page.keyboard.type('/hello');
  assert.match(await snippetOn(page), /send="fetch">\n<form [^>]*action="\/hello"[^]*name="best_day" type="date"/);
  assert.equal(await page.$(inBuilder('.reminders')), null);
});

it('keeps wrong settings out of the snippet, and says why', async () => {
  const page = await openBuilder();
  await click(await page.$(inBuilder('#title-3')));
  await fill(page, 'At most, in characters', 'lots');
  await shows(page, inBuilder('.rule'), 'Enter a whole number of 0 or more');
  assert.equal(await snippetOn(page), TEMPLATE_SNIPPETS.contact);
  await fill(page, 'Name in the answers', 'email');
  await shows(page, inBuilder('.row-body'), 'Another field has that name');
  assert.equal((await snippetOn(page)).match(/name="email"/g).length, 1);
  assert.equal(await (await named(page, 'textbox', 'At most, in characters')).evaluate((box) => box.value), 'lots');
});

it('previews a pasted form without running, loading or sending anything of it', async () => {
  const page = await openBuilder();
  const requests = [];
  page.on('request', (request) => /owners/.test(request.url()) && requests.push(request.url()));
  await paste(page, 'Just words');
  await shows(page, inBuilder('val-builder-start [role=alert]'), 'That has no fields');
  const extras = [
    '<script>window.ran = true</script>',
    '<img src="/owners/logo.png" alt="Logo" onerror="window.ran = true">',
    '<link rel="stylesheet" href="/owners/site.css">',
    '<iframe src="/owners/map"></iframe>',
    '<a href="javascript:window.ran = true">Terms</a>',
  ].join('');
  await fill(
    page,
    'Your form’s HTML',
    `<form action="/owners/post" id="snippet">${extras}<style>body { display: none }</style>
    <val-field rules="remote:/owners/check"><label>Nick <input name="nick" oninput="window.ran = true" autofocus></label></val-field>
    <label for="label">Town</label><input id="label" name="town" style="color: red">
    <p>Size <input type="radio" name="size" value="s"> Small <input type="radio" name="size" value="l"> Large</p>
    <button formaction="/owners/other">Go</button></form>`,
  );
  await press(page, 'Use this form');
  await shows(page, inBuilder('.bench-bar'), 'Found 3 fields');
  await click(await page.$(inBuilder('#title-1')));
  await fill(page, 'Label', 'City');
  await click(await page.$(inBuilder('#title-2')));
  await press(page, 'Required', 'checkbox');
  await send(page);
  await shows(page, inPreview('.val-summary'), 'Size');
  await press(page, 'Large', 'radio');
  await tryOut(page, 'nick', 'ada');
  await send(page);
  await shows(page, inPreview('#sent'), 'ada');

  const snippet = await snippetOn(page);
  assert.ok(snippet.includes(extras));
  assert.match(snippet, /<label for="label">City<\/label><input id="label" name="town"/);
  assert.deepEqual([requests, await page.evaluate(() => window.ran)], [[], undefined]);
  assert.deepEqual([...(await violationsOn(page)), ...page.problems], []);
});

it('undoes a run of typing or a new start, and loses nothing on reload or to another tab', async () => {
  const page = await openBuilder();
  const other = await openBuilder();
  await page.bringToFront();
  await press(page, 'Add Phone');
  await page.keyboard.type('Mobile');
  await press(page, 'Undo');
  assert.equal((await labels(page)).at(-1), 'Phone');
  await press(page, 'Redo');
  const made = await snippetOn(page);
  await press(page, 'Order Prices that add up');
  await press(page, 'Undo');
  await press(page, 'Your own form Paste its HTML');
  await page.keyboard.type('<form>half');
  await page.reload();
  assert.equal(await (await visible(page, inBuilder('#pasted'))).evaluate((box) => box.value), '<form>half');
  assert.equal(await snippetOn(page), made);
  await other.bringToFront();
  await shows(other, inBuilder('#fields'), 'Mobile');
});

it('opens work stored in version 1, and sets aside what it cannot read', async () => {
  const page = await openBuilder();
  const reloadWith = async (text) => {
    await page.evaluate((key, value) => localStorage.setItem(key, value), KEY, text);
    await page.reload();
  };
  await reloadWith(readFileSync('test/fixtures/builders/form-v1.json', 'utf8'));
  await shows(
    page,
    inBuilder('#snippet > fieldkeeper-code >>> code'),
    '<val-field rules="alpha"><label>Seed <input name="seed">',
  );
  for (const text of ['{"version":2,"work":{}}', '{"version":1,"wo']) {
    await reloadWith(text);
    await shows(page, inBuilder('.bench-bar'), 'could not be read');
    assert.equal(await page.evaluate((key) => localStorage.getItem(`${key}:unreadable`), KEY), text);
  }
});

it('goes on, and says so, when storage is full', async () => {
  const page = await openBuilder();
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
  });
  await press(page, 'Remove Topic');
  await shows(page, inBuilder('.bench-bar [role=alert]'), 'Copy your snippet before you leave');
  assert.doesNotMatch(await snippetOn(page), /Topic/);
});
