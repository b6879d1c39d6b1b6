// The inbox protocol, which the hub and the WordPress plugin both speak: what a post is answered with, and what is kept.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { CONTACT, ORDER } from '../hub/support/forms.js';
import { formData } from '../hub/support/hub.js';

const AS_PAGE = { Accept: 'text/html' };
const AS_JSON = { 'Content-Type': 'application/json' };

const SECRETS = `<form>
<label>Password <input name="password" type="password"></label>
<label>Shown password <input name="shown" autocomplete="new-password"></label>
<val-field datatype="card"><label>Card <input name="card"></label></val-field>
<label>Code <input name="code" autocomplete="cc-csc"></label>
<val-field rules="remote:/check|ownRule|minLength:3"><label>User <input name="user"></label></val-field>
</form>`;

const textsOf = ({ answers }) => Object.fromEntries(answers.map(({ label, text }) => [label, text]));
const keyed = (key) => ({ 'Idempotency-Key': key });

const FORMS = {
  contact: { html: CONTACT },
  order: { html: ORDER },
  secrets: { html: SECRETS },
  closed: { html: `<div lang="de">${CONTACT}</div>`, closes: '2020-01-01T00:00' },
  seats: { html: CONTACT, maxEntries: 5 },
};

/** `useServer` takes forms by name, each with its `html` and settings. `useHubWith` shows what it must give. */
export const testReceiving = (useServer) =>
  describe('a post', () => {
    const server = useServer(FORMS);

    it('is judged by the form’s HTML, and kept in the visitor’s words with its total worked out again', async () => {
      const posted = {
        size: 'l',
        count: '3',
        total: '$0.01',
        greeting: 'hidden',
        'guests[0][name]': 'Bo',
        coupon: 'FREE',
      };
      const { status, body } = await server.post('order', posted);
      assert.deepEqual([status, Object.keys(body)], [201, ['id']]);
      const entry = await server.entry('order', body.id);
      assert.deepEqual(textsOf(entry), {
        Size: 'Large',
        Count: '3',
        'A gift': 'No',
        'Guest 1, Name': 'Bo',
        Total: '$36.30',
      });
      assert.deepEqual(entry.answers.at(-1), { name: 'total', label: 'Total', text: '$36.30', value: 36.3 });
      const { version, folder, read, formVersion, ignored } = entry;
      assert.deepEqual([version, folder, read, formVersion, ignored], [1, 'inbox', false, 1, ['coupon']]);
      assert.doesNotMatch(JSON.stringify(entry), /FREE|hidden/);
    });

    it('gives the same entry as URL-encoded, multipart and JSON', async () => {
      const answers = { name: 'Zoë \0 "山田"', message: 'One\r\nTwo', go: 'send' };
      const bodies = [[answers], [formData(answers)], [JSON.stringify(answers), AS_JSON]];
      for (const [body, headers] of bodies) {
        const entry = await server.entry('contact', (await server.post('contact', body, headers)).body.id);
        assert.deepEqual(textsOf(entry), { Name: answers.name, Email: '', Message: 'One\nTwo', Files: '' });
        assert.deepEqual(entry.ignored, []);
      }
    });

    it('is refused with its errors, or without script, with the form refilled', async () => {
      const before = await server.total('order');
      const posted = { size: 'free', count: '"><b>', gift: 'on' };
      const { status, body } = await server.post('order', posted);
      assert.equal(status, 422);
      assert.deepEqual(
        body.errors.map(({ field }) => field),
        ['size', 'count', 'greeting'],
      );
      assert.deepEqual(body.errors[0], {
        field: 'size',
        rule: 'offered',
        message: 'Choose one of the options offered',
      });

      const page = await server.post('order', posted, AS_PAGE);
      assert.equal(page.status, 422);
      assert.match(page.text, /value="&quot;&gt;&lt;b&gt;"/);
      assert.match(page.text, /Choose one of the options offered/);
      assert.equal(await server.total('order'), before);
    });

    it('leads a browser to a thank-you page', async () => {
      const { status, headers } = await server.post('contact', { name: 'Ann' }, AS_PAGE);
      assert.equal(status, 303);
      assert.match((await server.request(headers.get('location'))).text, /Your answers have arrived/);
    });

    it('keeps no password, and only the end of a card number; it skips the browser’s own rules', async () => {
      const posted = { password: 'hunter2', shown: 'hunter2', card: '4242 4242 4242 4242', code: '737', user: 'ann' };
      const entry = await server.entry('secrets', (await server.post('secrets', posted)).body.id);
      assert.deepEqual(
        entry.answers.map(({ text, value }) => [text, value]),
        [
          ['•••• 4242', '4242'],
          ['ann', 'ann'],
        ],
      );
      assert.equal((await server.post('secrets', { user: 'a' })).body.errors[0].rule, 'minLength');
    });

    it('with a key makes one entry however often it comes, even at once, and other answers get 409', async () => {
      const before = await server.total('contact');
      const send = (text = 'a') =>
        server.post('contact', formData({ name: 'Ann', files: new File([text], 'a.txt') }), keyed('k'));
      const replies = [...(await Promise.all(Array.from({ length: 12 }, () => send()))), await send()];
      assert.equal(new Set(replies.map(({ body }) => body.id)).size, 1);
      assert.deepEqual(replies.map(({ status }) => status).sort(), [...Array(12).fill(200), 201]);
      assert.equal((await send('b')).status, 409);
      assert.equal((await server.post('contact', { name: 'Bo' }, keyed('k'))).status, 409);
      assert.equal(await server.total('contact'), before + 1);
    });

    it('fills exactly maxEntries places, none of them with spam, and a repeat is still answered', async () => {
      const spam = await server.post('seats', { website: 'https://example.com' });
      assert.deepEqual([spam.status, (await server.entry('seats', spam.body.id)).folder], [201, 'spam']);
      const send = (number) => server.post('seats', { name: `N${number}` }, keyed(`seat ${number}`));
      const replies = await Promise.all(Array.from({ length: 20 }, (_, number) => send(number)));
      assert.deepEqual(replies.map(({ status }) => status).sort(), [...Array(5).fill(201), ...Array(15).fill(410)]);
      assert.match(replies.find(({ status }) => status === 410).body.message, /full/);

      const winner = replies.findIndex(({ status }) => status === 201);
      const { id } = replies[winner].body;
      assert.equal((await send(winner)).body.id, id);
      await server.api(`seats/entries/${id}`, { method: 'PATCH', json: { folder: 'bin' } });
      assert.equal((await send(20)).status, 410);
      await server.api(`seats/entries/${id}`, { method: 'DELETE' });
      assert.equal((await send(20)).status, 201);
    });

    it('is told in the form’s language that it has closed', async () => {
      const { status, body } = await server.post('closed', { name: 'Ann' });
      assert.deepEqual([status, body], [410, { message: 'Dieses Formular ist geschlossen.' }]);
      assert.match((await server.request(server.addressOf('closed'))).text, /<h1[^>]*>Dieses Formular ist geschlossen/);
    });

    it('that cannot be read is told why', async () => {
      const cut = '--x\r\nContent-Disposition: form-data; name="files"; filename="a.txt"\r\n\r\nThe start';
      for (const [form, body, type, status, words] of [
        ['contact', '{"name":', 'application/json', 400, /JSON/],
        ['contact', '[]', 'application/json', 400, /JSON object/],
        ['contact', 'name=Ann', 'text/plain', 415, /Content-Type/],
        ['contact', 'name=Ann', 'multipart/form-data', 400, /cut off/],
        ['contact', cut, 'multipart/form-data; boundary=x', 400, /cut off/],
        ['nowhere', '{}', 'application/json', 404, /no such form/],
        ['a%00b', '{}', 'application/json', 404, /no such form/],
        ['contact?v=7', '{}', 'application/json', 404, /no such version/],
      ]) {
        const reply = await server.post(form, body, { 'Content-Type': type });
        assert.equal(reply.status, status, `${form} ${body}`);
        assert.match(reply.body.message, words);
      }
    });
  });
