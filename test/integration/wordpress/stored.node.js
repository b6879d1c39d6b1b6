// What each released version of the tables holds must open whole.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { before, describe, it } from 'node:test';
import { formData } from '../../hub/support/hub.js';
import { useInbox } from './support/inbox.js';

const RESTORE = `global $wpdb;
foreach ( Fieldkeeper\\Setup\\Tables::NAMES as $name ) {
  $wpdb->query( "DROP TABLE wp_fieldkeeper_$name" );
}
$wpdb->query( "DELETE FROM wp_options WHERE option_name LIKE 'fieldkeeper%'" );
array_map( array( $wpdb, 'query' ), $input );`;

describe('a site with version 1 of the tables', () => {
  const site = useInbox({});
  const entries = async (folder) => (await site.api(`tickets/entries?folder=${folder}`)).body.entries;
  before(() => {
    const dump = readFileSync(new URL('../../fixtures/wordpress-1.sql', import.meta.url), 'utf8');
    return site.php(RESTORE, dump.split(';\n').filter(Boolean));
  });

  it('has its entries, their folders and their files', async () => {
    const inbox = await entries('inbox');
    assert.deepEqual(
      inbox.map(({ formVersion, read, answers }) => [formVersion, read, ...answers.map(({ text }) => text)]),
      [
        [2, false, 'zoe@example.org', '3', '', 'Front row 🦆', '$37.50'],
        [1, true, 'zoe@example.org', '2', 'Grüße.txt', '$25.00'],
      ],
    );
    assert.equal((await entries('spam')).length, 1);
    assert.equal((await site.api(`tickets/entries/${inbox[1].id}/files/0`)).text, 'Grüße 🦆');
  });

  it('sends the mail that was waiting', async () => {
    await site.php(`Fieldkeeper\\Inbox\\Mail\\Outbox::send( Fieldkeeper\\Inbox\\Mail\\Outbox::stuck()[0] );`);
    const { to, message } = site.mails().at(-1);
    assert.deepEqual([to, message.includes('Wish: Front row 🦆')], [['office@example.org'], true]);
  });

  it('knows a repeat, and takes new posts to both versions of its form', async () => {
    const posted = { email: 'zoe@example.org', tickets: '2', note: new File(['Grüße 🦆'], 'Grüße.txt') };
    assert.equal((await site.post('tickets', formData(posted), { 'Idempotency-Key': 'first' })).status, 200);
    for (const version of [1, 2]) {
      const { body } = await site.post(`tickets?v=${version}`, { email: 'bo@example.org', tickets: '4' });
      const { formVersion, answers } = await site.entry('tickets', body.id);
      assert.deepEqual([formVersion, answers.at(-1).value], [version, 50]);
    }
  });
});
