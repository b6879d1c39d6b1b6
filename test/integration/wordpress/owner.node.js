// What a site's owner does with entries: the mail, the screens, personal data, and deleting.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { CONTACT } from '../../hub/support/forms.js';
import { formData } from '../../hub/support/hub.js';
import { violationsOn } from '../../support/site.js';
import { press, shows, visible } from '../../support/visitor.js';
import { useInbox } from './support/inbox.js';

const OUR_PART = '.wrap';
const DAY = 86_400;

describe('an owner', () => {
  const site = useInbox({
    contact: { html: CONTACT },
    confirmed: { html: CONTACT, notify: [], confirmText: 'We answer within two days.' },
    personal: { html: CONTACT },
    brief: { html: CONTACT, keepDays: 7 },
  });
  const sql = (statement) => site.php(`global $wpdb; $wpdb->query( $input ); return $wpdb->last_result;`, statement);
  const setMailDown = (isDown) => site.php(`update_option( 'test_mail_is_down', $input );`, isDown);
  const submit = (page, name) => Promise.all([page.waitForNavigation(), press(page, name)]);

  it('sees in the menu how many entries of all forms are unread, without spam or forms in the Trash', async () => {
    const headers = await site.signIn('admin');
    const badge = async () =>
      /Entries <span class="awaiting-mod">(\d+)/.exec((await site.request('/wp-admin/', { headers })).text)?.[1];
    assert.equal(await badge(), undefined);
    const ids = [await site.changeForm('one', CONTACT), await site.changeForm('two', CONTACT)];
    for (const [form, website] of [
      ['one', ''],
      ['two', ''],
      ['two', 'x'],
    ])
      await site.post(form, { name: 'Ann', website });
    assert.equal(await badge(), '2');
    await site.php('wp_trash_post( $input );', ids[0]);
    assert.equal(await badge(), '1');
    await site.php(`array_map( fn( $id ) => wp_delete_post( $id, true ), $input );`, ids);
  });

  it('is mailed an entry as plain text, whose link opens it', async () => {
    await site.post('contact', { name: '<b>Zoë</b> 🦆', email: 'zoe@example.org', message: 'One\nEmail: two' });
    const { to, subject, message, headers } = site.mails().at(-1);
    assert.deepEqual([to, subject], [['admin@example.org'], '[Test site] New entry in Contact']);
    assert.deepEqual(headers, ['Content-Type: text/plain; charset=UTF-8', 'Reply-To: zoe@example.org']);
    assert.match(message, /^Name: <b>Zoë<\/b> 🦆\nEmail: zoe@example.org\nMessage: One\n {4}Email: two\n\nhttp/);

    const page = await site.open(message.trim().split('\n').at(-1), 'admin');
    await shows(page, 'val-inbox >>> [part~=entry]', '<b>Zoë</b> 🦆');
    assert.deepEqual([await violationsOn(page, {}, OUR_PART), page.problems], [[], []]);
  });

  it('sees mail that failed, and sends it with Retry or by cron', async () => {
    await setMailDown(true);
    for (const name of ['First', 'Second']) assert.equal((await site.post('contact', { name })).status, 201);
    const page = await site.open('/wp-admin/', 'admin');
    await shows(page, '.notice-warning', 'could not send 2 mails');
    await Promise.all([page.waitForNavigation(), press(page, 'See why, and retry', 'link')]);
    await shows(page, 'tbody', 'The mail server is down.');
    assert.deepEqual(await violationsOn(page, {}, OUR_PART), []);
    await submit(page, 'Send me a test mail');
    await shows(page, '.notice-error', 'The mail server is down.');

    await setMailDown(false);
    await submit(page, 'Retry');
    await shows(page, '.notice-success', '1 mail was sent.');
    assert.match(site.mails().at(-1).message, /^Name: First/);
    const runCron = () =>
      site.php(`do_action( 'fieldkeeper_housekeeping' ); return wp_get_schedule( 'fieldkeeper_housekeeping' );`);
    assert.equal(await runCron(), 'hourly');
    assert.match(site.mails().at(-1).message, /^Name: First/);
    await sql('UPDATE wp_fieldkeeper_mail SET due = due - 3600');
    await runCron();
    assert.match(site.mails().at(-1).message, /^Name: Second/);
    assert.deepEqual(await sql('SELECT * FROM wp_fieldkeeper_mail'), []);
  });

  it('has a visitor mailed a fixed text, once a day for a mailbox', async () => {
    const before = site.mails().length;
    for (const email of ['ann.lee@example.org', 'AnnLee+2@example.org', ''])
      await site.post('confirmed', { name: 'Buy now', email });
    const sent = site
      .mails()
      .slice(before)
      .map(({ to, message }) => [to, message]);
    assert.deepEqual(sent, [[['ann.lee@example.org'], 'We answer within two days.']]);
  });

  it('exports and erases one person’s entries with WordPress’s own tools', async () => {
    await site.post(
      'personal',
      formData({ name: 'Eve <i>', email: 'Eve@example.net', 'files[]': new File(['cv'], 'cv.txt') }),
    );
    await site.post('personal', { email: 'eve@example.net', name: 'Trapped', website: 'x' });
    await site.post('personal', { name: 'Other', email: 'other@example.net', message: 'Ask eve@example.net' });
    const call = (tools) =>
      site.php(
        `return call_user_func( apply_filters( 'wp_privacy_personal_data_${tools}', array() )['fieldkeeper-entries']['callback'], 'eve@example.net', 1 );`,
      );

    const { data, done } = await call('exporters');
    const answers = data.map((item) => item.data.slice(2).map(({ value }) => value));
    assert.deepEqual(
      [answers, done],
      [
        [
          ['Trapped', 'eve@example.net'],
          ['Eve &lt;i&gt;', 'Eve@example.net', 'cv.txt'],
        ],
        true,
      ],
    );

    const { items_removed, messages } = await call('erasers');
    assert.deepEqual([items_removed, await site.total('personal'), await site.total('personal', 'spam')], [true, 1, 0]);
    assert.match(messages[0], /1 entry that someone else sent/);
    assert.deepEqual(await sql('SELECT * FROM wp_fieldkeeper_files'), []);
  });

  it('has old spam deleted, and other entries only where a form says so', async () => {
    for (const form of ['brief', 'contact'])
      for (const website of ['', 'x']) await site.post(form, { name: 'Old', website });
    const before = await site.total('contact');
    const totals = async (days) => {
      await sql(`UPDATE wp_fieldkeeper_entries SET saved = saved - ${days * DAY}`);
      await site.php(`do_action( 'fieldkeeper_housekeeping' );`);
      return [await site.total('brief'), await site.total('contact', 'spam'), await site.total('contact')];
    };
    assert.deepEqual(
      [await totals(6), await totals(2), await totals(23)],
      [
        [1, 1, before],
        [0, 1, before],
        [0, 0, before],
      ],
    );
  });

  it('alone can delete a form that has entries, which WordPress does not do by itself', async () => {
    const id = await site.changeForm('doomed', CONTACT);
    await site.post('doomed', { name: 'Ann' });
    const count = async () => (await sql(`SELECT id FROM wp_fieldkeeper_entries WHERE form_id = ${id}`)).length;
    const mayDelete = `array_map( fn( $name ) => user_can( get_user_by( 'login', $name ), 'delete_post', $input ), array( 'editor', 'admin' ) )`;
    assert.deepEqual(await site.php(`return ${mayDelete};`, id), [true, true]);
    await site.php(
      `wp_trash_post( $input ); update_post_meta( $input, '_wp_trash_meta_time', 1 ); do_action( 'wp_scheduled_delete' );`,
      id,
    );
    assert.deepEqual([await site.php(`return ${mayDelete};`, id), await count()], [[false, true], 1]);
    await site.php('wp_delete_post( $input, true );', id);
    assert.equal(await count(), 0);
  });

  it('reads the entries with that capability alone, which a subscriber lacks', async () => {
    const { Cookie } = await site.signIn('subscriber');
    for (const screen of ['entries', 'mail']) {
      const { status } = await site.request(`/wp-admin/admin.php?page=fieldkeeper-${screen}`, { headers: { Cookie } });
      assert.equal(status, 403);
    }
    await site.php(`get_user_by( 'login', 'neighbour' )->add_cap( 'fieldkeeper_read_entries' );`);
    const page = await site.open('/wp-admin/', 'neighbour');
    await Promise.all([page.waitForNavigation(), page.click('#adminmenu a[href*=fieldkeeper]')]);
    await visible(page, 'val-inbox >>> [part=tabs]');
    await Promise.all([page.waitForNavigation(), page.click('.fieldkeeper-entries nav li:nth-child(3) a')]);
    await visible(page, 'val-inbox >>> [part~=row]');
  });
});
