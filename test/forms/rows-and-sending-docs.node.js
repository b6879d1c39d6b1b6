// Runs the snippets in the manual's pages on rows, steps and sending.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { snippetsOf, textOf } from '../support/manual.js';
import { pageRoute, useSite } from '../support/site.js';

const snippets = (language) =>
  ['docs/rows-and-steps.md', 'docs/sending.md'].flatMap((page) => snippetsOf(page, language));

const [rows, madeRows, steps, contact, records] = snippets('html');
const [fillRows, exportRecords] = snippets('js');
const [refusal, ...formats] = snippets('json').map((text) => JSON.parse(text));
const replies = [Response.json(refusal, { status: 422 }), Response.json({})];

const site = useSite([
  ...Object.entries({ rows, madeRows, steps, contact, records }).map(([name, html]) =>
    pageRoute(`/docs/${name}`, html),
  ),
  { path: '/contact', methods: ['POST'], answer: () => replies.shift() },
]);

const posted = (page) => page.$eval('form', (form) => decodeURIComponent(new URLSearchParams(new FormData(form))));
const see = (page, text) => page.waitForFunction((words) => document.body.innerText.includes(words), {}, text);

it('the rows are filled from a list', async () => {
  const page = await site.open('/docs/rows');
  await page.evaluate(fillRows);
  assert.equal(await posted(page), 'rows[0][holder]=Ann&rows[0][days]=1&rows[1][holder]=Bo&rows[1][days]=3');
});

it('the rows that a server made are named', async () => {
  const page = await site.open('/docs/madeRows');
  await page.click('[data-val-add]');
  assert.equal(await posted(page), 'rows[0][holder]=Ann&rows[1][holder]=Bo&rows[2][holder]=');
});

it('the address step comes in when a changed answer asks for it', async () => {
  const page = await site.open('/docs/steps');
  await page.type('[name=name]', 'Ann\n');
  await see(page, 'Step 2 of 2');
  assert.equal(await posted(page), 'name=Ann');
  await page.click('[aria-label="Change Post me the newsletter"]');
  await page.keyboard.type(' \n');
  await see(page, 'Step 2 of 3');
  await page.type('[name=street]', 'High Street\n');
  await see(page, 'Step 3 of 3');
  assert.match(await page.$eval('val-review', (review) => review.innerText), /Yes[^]*High Street/);
});

it('the contact form shows the refusal, and then its thanks', async () => {
  const page = await site.open('/docs/contact');
  await page.type('[name=message]', 'Hello');
  await page.type('[name=email]', 'ann@example.co\n');
  await see(page, refusal.errors.email);
  await page.type('[name=email]', 'm\n');
  await see(page, 'We will write back');
});

it('the records are exported', async () => {
  const page = await site.open('/docs/records');
  await page.type('[name=name]', 'Ann\n');
  await see(page, '1 record');
  assert.equal(await page.evaluate(exportRecords.replace('await ', '')), '"Name"\r\n"Ann"\r\n');
});

it('the stored formats are those of the fixtures', () => {
  assert.deepEqual(
    formats,
    ['draft-1', 'record-1'].map((name) => JSON.parse(textOf(`test/fixtures/forms/${name}.json`))),
  );
});
