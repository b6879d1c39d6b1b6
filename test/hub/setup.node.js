// Forms as files and as pasted, their versions, and the hub's own settings.
import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import path from 'node:path';
import { before, describe, it } from 'node:test';
import { readSheet } from 'read-excel-file/node';
import { publish } from '../../src/core/publish/publish.ts';
import { CONTACT, ORDER } from './support/forms.js';
import { eventually, homeFor, runHub, signIn, useHub } from './support/hub.js';

const FIELD = '<val-field><label>Näme <input name="name" required></label></val-field>';

const VARIANTS = {
  'Café Order.HTML': `\ufeff${FIELD}\r\n`,
  'notepad.htm': Buffer.from(`\ufeff${FIELD}`, 'utf16le'),
  'plain.html': '<form action="/old" enctype="text/plain"><label>Näme <input name="name" required></label></form>',
  'formless.html': `<val-form send="local" collection="a">${FIELD}<p slot="success">Ta</p></val-form>`,
  'early.html': `<p><val-form></val-form></p><form>${FIELD}</form>`,
  'page.html': `<!doctype html><html lang="de"><title>Seite</title><body><form><input name="q"></form>
    <script>alert(1)</script><val-form><form>${FIELD}</form></val-form></body></html>`,
};

const WRONG = {
  'type.html': [
    '\n<val-field type="emial" name="a" label="A"></val-field>',
    /type\.html: Line 2, .*Did you mean “email”/,
  ],
  'sum.html': [`${FIELD}\n\n<val-field compute="nme + 1" name="b" label="B"></val-field>`, /sum\.html: Line 3, /],
  'nameless.html': ['<form>\n<label>A <input id="a"></label></form>', /nameless\.html: Line 2: this field has no name/],
  'empty.html': ['', /empty\.html: .*no form with a field/],
  'two.html': [CONTACT + CONTACT, /two\.html: The HTML has 2 forms\. Keep just one/],
  'latin.html': [Buffer.from(FIELD, 'latin1'), /latin\.html: Line 1: .*UTF-8/],
  'alone.json': [{}, /alone\.json: There is no alone\.html/],
  'comma.json': ['{\n"proof": true,\n}', /comma\.json: Line 3: it is not JSON/],
  'list.json': ['"text"', /list\.json: It must be an object/],
  'key.json': [{ notfy: [] }, /key\.json: “notfy” is not a setting\. Did you mean “notify”\?/],
  'mail.json': [{ notify: ['owner'] }, /mail\.json: “notify” must be an email address, but is "owner"/],
  'zone.json': [{ timeZone: 'Mars' }, /zone\.json: “timeZone” must be a time zone/],
  'date.json': [{ closes: '2027-02-30' }, /date\.json: “closes” must be a date/],
  'count.json': [{ maxEntries: 0 }, /count\.json: “maxEntries” must be a whole number/],
  'size.json': [{ maxStorage: '500' }, /size\.json: “maxStorage” must be a size/],
  'hook.json': [{ webhook: { url: 'https://example.com' } }, /hook\.json: “webhook\.secret” is missing/],
};

describe('forms kept as files', () => {
  const wrongFiles = Object.entries(WRONG).flatMap(([name, [content]]) => {
    const needsForm = name.endsWith('.json') && name !== 'alone.json';
    return [[name, content], ...(needsForm ? [[name.replace('json', 'html'), FIELD]] : [])];
  });
  const hub = useHub(() => ({
    files: { ...VARIANTS, ...Object.fromEntries(wrongFiles), '._junk.html': '\0', 'live.html': FIELD },
  }));

  it('are read as people save them, from a few fields to a whole page', async () => {
    for (const name of ['cafe-order', 'notepad', 'plain', 'formless', 'early', 'page']) {
      const { text } = await hub.request(`/forms/${name}`);
      assert.match(
        text,
        new RegExp(
          `<val-form[^>]* send="inbox">\\s*<form action="/forms/${name}\\?v=1" method="post" accept-charset="utf-8">`,
        ),
      );
      assert.doesNotMatch(text, /alert|name="q"/);
      const { id } = (await hub.post(name, { name: 'Ann' })).body;
      assert.deepEqual((await hub.entry(name, id)).answers, [
        { name: 'name', label: 'Näme', text: 'Ann', value: 'Ann' },
      ]);
    }
    assert.match((await hub.request('/forms/formless/thanks')).text, />Ta</);
    assert.match((await hub.request('/forms/page')).text, /<val-form lang="de"/);
  });

  it('have each mistake named with its place, in the log and to the owner', async () => {
    const { text } = await (await signIn(hub))('');
    for (const [name, [, words]] of Object.entries(WRONG)) {
      assert.match(hub.output, words);
      assert.ok(text.includes(`forms/${name}:`), name);
      assert.equal((await hub.post(path.parse(name).name, { name: 'Ann' })).status, 404);
    }
    assert.doesNotMatch(hub.output, /junk/);
  });

  it('go on as they were while a file is wrong, and close when it has gone', async () => {
    hub.home.write('live.html', WRONG['type.html'][0]);
    await eventually(() => hub.output.includes('live.html: Line 2'));
    assert.equal((await hub.post('live', { name: 'Ann' })).status, 201);
    rmSync(path.join(hub.home.config, 'forms/live.html'));
    await eventually(async () => (await hub.request('/forms/live')).status === 410);
    assert.equal(await hub.total('live'), 1);
  });
});

describe('a form made in the admin pages', () => {
  const hub = useHub(() => ({}));
  let admin;
  before(async () => (admin = await signIn(hub)));

  it('is refused with its mistakes, and what was pasted is kept as text', async () => {
    const { status, text } = await admin('new', {
      name: 'a/b',
      html: '</textarea><val-field type="emial" name="a" label="A">',
    });
    assert.equal(status, 422);
    assert.match(text, /A name has up to 64[^]*Line 1[^]*&lt;\/textarea&gt;&lt;val-field/);
  });

  it('is judged by the version that a snippet names, until that is retired', async () => {
    await admin('new', { name: 'Shop', html: ORDER });
    assert.match((await admin('new', { name: 'shop', html: ORDER })).text, /“shop” already/);
    await admin('forms/shop/edit', { html: ORDER.replace('Small', 'Little') });
    assert.doesNotMatch((await admin('forms/shop/edit')).text, /Retire the older/);
    await admin('forms/shop/edit', { html: ORDER.replace('data-price="10"', 'data-price="11"') });
    assert.match((await admin('forms/shop/edit')).text, /versions 1, 2[^]*Retire the older/);

    const order = (query, key = query) =>
      hub.post(`shop${query}`, { size: 's', count: '1' }, { 'Idempotency-Key': `k${key}` });
    const resultOf = async (query) => {
      const { formVersion, answers } = await hub.entry('shop', (await order(query)).body.id);
      return [formVersion, answers.at(-1).value];
    };
    assert.deepEqual(
      [await resultOf('?v=1'), await resultOf('')],
      [
        [1, 10],
        [3, 11],
      ],
    );
    await admin('forms/shop/versions/retire', {});
    assert.deepEqual(
      [(await order('?v=1', 'new')).status, (await order('?v=1')).status, (await order('?v=3')).status],
      [410, 200, 201],
    );
    await admin('forms/shop/versions/1/restore', {});
    assert.equal((await order('?v=1', 'new')).status, 201);
  });

  it('takes settings, and keeps what was typed when one is wrong', async () => {
    await admin('new', { name: 'set', html: CONTACT });
    const typed = { notify: 'a@example.com,b@example.com', maxEntries: ' 1 ', 'webhook.url': 'ftp://example.com' };
    const { text } = await admin('forms/set/settings', typed);
    assert.match(text, /value="a@example.com,b@example.com"[^]*This must be an address that starts with https/);
    assert.match((await admin('forms/set/settings', { 'confirm.subject': 'Hi' })).text, /must be the text of the mail/);
    assert.equal((await admin('forms/set/settings', { ...typed, 'webhook.url': '' })).status, 303);
    const statuses = [(await hub.post('set', { name: 'A' })).status, (await hub.post('set', { name: 'B' })).status];
    assert.deepEqual(statuses, [201, 410]);
  });

  it('may be plain HTML: nothing is lost unannounced, and no answer is mislabelled', async () => {
    const html = `<form><input type="hidden" name="source" value="home">
      <label>Company <input id="company"></label>
      <p>Urgent?</p><label><input type="radio" name="urgent" value="y"> Yes</label><label><input type="radio" name="urgent" value="n"> No</label>
      <label>Street <input name="street"></label><label>Day <input name="day" type="date"></label>
      <button name="want" value="quote">Get a quote</button><button name="want" value="book">Book now</button></form>`;
    await admin('new', { name: 'plain', html });
    assert.match((await admin('forms/plain/share')).text, /Line 2: this field has no name/);
    const posted = { source: 'home', urgent: 'n', street: 'Große Straße', day: '2027-03-04', want: 'book' };
    const { answers } = await hub.entry('plain', (await hub.post('plain', posted)).body.id);
    assert.deepEqual(
      answers.map(({ label, text }) => `${label}: ${text}`),
      ['urgent: No', 'Street: Große Straße', 'Day: March 4, 2027', 'source: home', 'want: Book now'],
    );
    assert.equal((await hub.api('plain/entries?q=grosse+STRASSE')).body.total, 1);
    const [, row] = await readSheet(Buffer.from(await (await hub.fetchApi('plain/entries.xlsx')).arrayBuffer()));
    assert.deepEqual(row[3], new Date('2027-03-04'));
  });

  it('is deleted only when its name is typed, and a new one of that name starts afresh', async () => {
    await admin('new', { name: 'gone', html: ORDER });
    await hub.post('gone', { size: 's', count: '1' });
    assert.equal((await admin('forms/gone/delete', { sure: 'yes' })).status, 422);
    assert.equal(await hub.total('gone'), 1);
    await admin('forms/gone/delete', { sure: 'gone' });
    await admin('new', { name: 'gone', html: CONTACT });
    assert.deepEqual([await hub.total('gone'), (await hub.post('gone', { name: 'Ann' })).status], [0, 201]);
  });
});

describe('the command', () => {
  it('names a wrong flag or setting, and no password in it', async (test) => {
    const { data, config, env: database } = await homeFor(test);
    for (const [args, env, words] of [
      [['--prot', '1'], {}, /Unknown option '--prot'[^]*--port <number>/],
      [['--port', 'x'], {}, /--port must be from 0 to 65535/],
      [['--config', path.join(config, 'none')], {}, /must be in .*none.forms/],
      [[], { HUB_RATE_LIMIT: 'many' }, /HUB_RATE_LIMIT must be a whole number/],
      [[], { HUB_TRUST_PROXY: 'true' }, /HUB_TRUST_PROXY must list addresses/],
      [[], { SMTP_URL: 'user:hunter2@localhost' }, /SMTP_URL must be an address that starts with smtp/],
    ]) {
      const run = runHub(['--port', '0', '--data', data, ...args], { env: { ...database, ...env } });
      assert.equal(await run.exit, 1);
      assert.match(run.output, words);
      assert.doesNotMatch(run.output, /hunter2|\n {4}at /);
    }
  });

  it('deletes entries that are older than keepDays, and no others', async (test) => {
    const home = await homeFor(test, { 'a.html': CONTACT, 'a.json': { keepDays: 2 }, 'b.html': CONTACT });
    const first = await home.start();
    for (const form of ['a', 'b']) await first.post(form, { name: 'Old' });
    await home.run(`update entries set saved = saved - ${3 * 86_400_000}`);
    const { id } = (await first.post('a', { name: 'New' })).body;
    assert.equal(await first.stop(), 0);

    const hub = await home.start();
    await eventually(async () => (await hub.total('a')) === 1);
    assert.deepEqual([(await hub.entry('a', id)).id, await hub.total('b')], [id, 1]);
  });

  it('leaves a database from a newer hub alone', async (test) => {
    const home = await homeFor(test);
    await (await home.start()).stop();
    await home.run('insert into migrations select max(number) + 1 from migrations');
    await assert.rejects(home.start(), /Upgrade the hub/);
  });
});

it('takes a form’s one heading for its title, but not the first of several sections', () => {
  const titleOf = (headings) => publish(`<form>${headings}${FIELD}</form>`, '/forms/a').title;
  assert.deepEqual([titleOf('<h2>Join</h2>'), titleOf('<h2>You</h2><h2>Your stay</h2>')], ['Join', undefined]);
});
