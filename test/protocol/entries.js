// The API that `<val-inbox>` reads, which the hub and the WordPress plugin both have.
import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { before, describe, it } from 'node:test';
import { parse } from 'csv-parse/sync';
import { readSheet } from 'read-excel-file/node';
import { CONTACT, ORDER } from '../hub/support/forms.js';
import { formData } from '../hub/support/hub.js';

const FORMS = {
  list: { html: CONTACT },
  files: { html: CONTACT },
  sheet: { html: CONTACT },
  order: { html: ORDER },
  empty: { html: CONTACT },
};

/** `useServer` is as in receiving.js. */
export const testEntries = (useServer, { hasSheets }) =>
  describe('the entries of a form', () => {
    const server = useServer(FORMS);
    const names = async (query) =>
      (await server.api(`list/entries?${query}`)).body.entries.map(({ answers }) => answers[0].text);
    const ids = {};

    before(async () => {
      for (const name of ['Ann', 'Zoë Müller', '100% wool', 'Bo_b', 'Eve']) {
        ids[name] = (await server.post('list', { name, message: 'Hello' })).body.id;
      }
      for (const posted of [
        { size: 'l', count: '1' },
        { size: 'l', count: '2', gift: 'on', greeting: 'Hi', 'guests[0][name]': 'A', 'guests[1][name]': 'B' },
        { size: 's', count: '3' },
      ]) {
        await server.post('order', posted);
      }
    });

    it('come newest first, in pages that a new entry does not shift', async () => {
      const { body } = await server.api('list/entries?limit=3');
      assert.deepEqual([body.total, await names('limit=3')], [5, ['Eve', 'Bo_b', '100% wool']]);
      const { id } = (await server.post('list', { name: 'Late' })).body;
      assert.deepEqual(await names(`limit=3&after=${body.next}`), ['Zoë Müller', 'Ann']);
      assert.equal((await server.api(`list/entries?limit=2&after=${body.next}`)).body.next, null);
      await server.api(`list/entries/${id}`, { method: 'DELETE' });
    });

    it('are found by words in any order, case and accent, and signs are no wildcards', async () => {
      assert.deepEqual(await names('q=MULLER+hello+zoe'), ['Zoë Müller']);
      assert.deepEqual(await names('q=%25'), ['100% wool']);
      assert.deepEqual(await names('q=_'), ['Bo_b']);
      assert.deepEqual(await names("q='%00!"), []);
      assert.equal((await server.api('list/entries?q=hello&limit=1')).body.total, 5);
    });

    it('are marked, moved and deleted, and the totals follow', async () => {
      const change = (json) => server.api(`list/entries/${ids.Eve}`, { method: 'PATCH', json });
      assert.equal((await change({ read: true })).body.read, true);
      const { read, folder } = (await change({ folder: 'bin' })).body;
      assert.deepEqual(
        [read, folder, await server.total('list'), await server.total('list', 'bin')],
        [true, 'bin', 4, 1],
      );
      assert.deepEqual(await names('folder=bin'), ['Eve']);
      assert.equal((await server.api(`files/entries/${ids.Eve}`, { method: 'DELETE' })).status, 404);
      assert.equal((await server.api(`list/entries/${ids.Eve}`, { method: 'DELETE' })).status, 204);
      assert.deepEqual([(await change({ read: false })).status, await server.total('list', 'bin')], [404, 0]);
    });

    it('say what is wrong with a request', async () => {
      for (const [address, init, words] of [
        ['list/entries?folder=trash', {}, /inbox, spam, bin/],
        ['list/entries?limit=-1', {}, /“limit”/],
        ['list/entries?after=x', {}, /“after”/],
        [`list/entries/${ids.Ann}`, { method: 'PATCH', json: { folder: 'trash' } }, /“folder”/],
      ]) {
        const { status, body } = await server.api(address, init);
        assert.equal(status, 400);
        assert.match(body.message, words);
      }
    });

    it('give their files back whole, and only as downloads', async () => {
      const large = randomBytes(700_000);
      const posted = formData([
        ['name', 'Ann'],
        ['files[]', new File([large], 'Lebenslauf "é" 山.pdf')],
        ['stray', new File(['x'], 'stray.txt')],
        ['files[]', new File(['<svg onload="alert(1)"/>'], '../../a.svg', { type: 'image/svg+xml' })],
        ['files[]', new File([], 'empty.txt')],
      ]);
      const { id } = (await server.post('files', posted)).body;
      const { files, ignored } = await server.entry('files', id);
      assert.deepEqual(
        files.map(({ name, size }) => [name, size]),
        [
          ['Lebenslauf "é" 山.pdf', 700_000],
          ['a.svg', 24],
          ['empty.txt', 0],
        ],
      );
      assert.deepEqual(ignored, ['stray']);

      const first = await server.fetchApi(`files/entries/${id}/files/0`);
      assert.ok(large.equals(Buffer.from(await first.arrayBuffer())));
      assert.equal(decodeURIComponent(first.headers.get('content-disposition').split("''")[1]), files[0].name);
      const { headers } = await server.api(`files/entries/${id}/files/1`);
      assert.deepEqual(
        ['content-type', 'content-disposition', 'x-content-type-options'].map((name) => headers.get(name)),
        ['application/octet-stream', 'attachment; filename="a.svg"', 'nosniff'],
      );
      assert.equal((await server.api(`files/entries/${id}/files/2`)).text, '');
      assert.equal((await server.api(`files/entries/${id}/files/3`)).status, 404);
    });

    it('are added up', async () => {
      const { total, days, choices, numbers } = (await server.api('order/summary')).body;
      assert.deepEqual([total, days.reduce((sum, { count }) => sum + count, 0)], [3, 3]);
      assert.deepEqual(
        choices.map(({ label, counts }) => `${label}: ${counts.map((each) => `${each.label} ${each.count}`)}`),
        ['Size: Small 1,Large 2,Huge 0', 'A gift: Yes 1,No 2'],
      );
      assert.deepEqual(numbers.at(-1), { name: 'total', label: 'Total', count: 3, sum: 66.3, mean: 22.1 });
    });

    const csvOf = async (form) => parse((await server.api(`${form}/entries.csv`)).text, { bom: true });
    const sheetOf = async (form) =>
      readSheet(Buffer.from(await (await server.fetchApi(`${form}/entries.xlsx`)).arrayBuffer()), { trim: false });

    it('are exported with a column for each row, and for each field of any version', async () => {
      await server.changeForm(
        'order',
        ORDER.replace('>Count <', '>How many <')
          .replace(/name="greeting"/, 'name="card"')
          .replace('Greeting', 'Card'),
      );
      await server.post('order', { size: 'x', count: '1', gift: 'on', card: 'Yo' });

      const [headings, ...rows] = await csvOf('order');
      const fields = ['Size', 'How many', 'A gift', 'Greeting', 'Card', 'Guest 1, Name', 'Guest 2, Name', 'Total'];
      assert.deepEqual(headings, ['Received', ...fields, 'Folder', 'Form version', 'Id']);
      assert.deepEqual(rows[0].slice(1, -1), ['Huge', '1', 'Yes', '', 'Yo', '', '', '20', 'inbox', '2']);
      assert.deepEqual(rows[2].slice(1, -1), ['Large', '2', 'Yes', 'Hi', '', 'A', 'B', '24.2', 'inbox', '1']);

      assert.deepEqual((await server.api('order/entries.json')).body, (await server.api('order/entries')).body.entries);

      if (!hasSheets) return;
      const sheet = await sheetOf('order');
      assert.deepEqual(sheet[0], headings);
      assert.deepEqual(sheet[3].slice(1, -1), ['Large', 2, 'Yes', 'Hi', null, 'A', 'B', 24.2, 'inbox', 1]);
      assert.ok(Math.abs(sheet[1][0] - new Date(`${rows[0][0]}Z`)) < 1000);
    });

    it('keep a visitor’s formulas and markup as text, over several batches', async () => {
      const texts = ['=1+1', '@SUM(A1)', '</t><f>1</f>&amp;', 'a,"b"\nc'];
      await Promise.all(
        Array.from({ length: 230 }, () => server.post('sheet', { name: 'Filler', message: 'bell \x07' })),
      );
      for (const message of texts.toReversed()) await server.post('sheet', { name: 'Ann', message });
      const csv = await csvOf('sheet');
      assert.deepEqual(
        csv.slice(1, 5).map((row) => row[3]),
        ["'=1+1", "'@SUM(A1)", texts[2], texts[3]],
      );
      assert.equal(new Set(csv.map((row) => row.at(-1))).size, 235);
      assert.equal((await server.api('sheet/entries.json')).body.length, 234);

      if (!hasSheets) return;
      const sheet = await sheetOf('sheet');
      assert.deepEqual([sheet.slice(1, 5).map((row) => row[3]), sheet.length], [texts, 235]);
    });

    it('are exported when there are none', async () => {
      assert.deepEqual((await server.api('empty/entries.json')).body, []);
      assert.equal((await csvOf('empty')).length, 1);
      if (hasSheets) assert.equal((await sheetOf('empty')).length, 1);
    });
  });
