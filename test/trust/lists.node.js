// The server's side of lists.test.js.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { formOf, post } from '../server/support.js';
import { LISTS, NESTED, SORTED } from './list-forms.js';

it('gives an empty list for a repeat with no rows, unless it is not sent', async () => {
  assert.deepEqual((await post(LISTS, '')).values, { tags: [], more: false });
  const { values, extra } = await post(LISTS, { tags: [], more: true, extras: [] });
  assert.deepEqual([values, extra], [{ tags: [], more: true, extras: [] }, {}]);
});

it('counts and sums a nested repeat in its own row', async () => {
  const guests = [{ age: 30 }, { age: 5 }];
  const { values } = await post(NESTED, { rooms: [{ guests }, { shut: false }, { shut: true }] });
  assert.deepEqual(values, {
    rooms: [
      { shut: false, guests, heads: '2', years: '35' },
      { shut: false, guests: [], heads: '0', years: '0' },
      { shut: true, heads: '0', years: '0' },
    ],
    all: '2',
  });
});

it('sorts options in the form’s language', async () => {
  const order = (locale) =>
    [
      ...formOf(SORTED, { locale })
        .render({})
        .matchAll(/<option value="([^"]+)/g),
    ].map(([, value]) => value);
  assert.deepEqual(order('sv'), ['Ask', 'Bok', 'Äpple']);
  assert.deepEqual(order('de'), ['Äpple', 'Ask', 'Bok']);
});
