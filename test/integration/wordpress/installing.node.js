// The zip, from Upload Plugin to Delete.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { press, shows } from '../../support/visitor.js';
import { ZIP } from './support/plugin.js';
import { useWordPress } from './support/wordpress.js';

const go = (page, selector) => Promise.all([page.waitForNavigation(), page.click(selector)]);

describe('the plugin', () => {
  const site = useWordPress({ plugin: false });
  const stock = () =>
    site.php(`global $wpdb;
      $entries = $wpdb->get_col( "SHOW TABLES LIKE '%fieldkeeper%'" ) ? (int) $wpdb->get_var( 'SELECT COUNT(*) FROM wp_fieldkeeper_entries' ) : null;
      $forms = (int) $wpdb->get_var( "SELECT COUNT(*) FROM wp_posts WHERE post_type = 'fieldkeeper_form'" );
      $keepers = (int) $wpdb->get_var( "SELECT COUNT(*) FROM wp_posts WHERE post_type = 'fieldkeeper_keeper'" );
      return compact( 'entries', 'forms', 'keepers' );`);

  async function install() {
    const page = await site.open('/wp-admin/plugin-install.php?tab=upload', 'admin');
    await (await page.$('#pluginzip')).uploadFile(ZIP);
    await go(page, '#install-plugin-submit');
    await go(page, '.wrap a.button-primary');
    await shows(page, '#message', 'Plugin activated');
    return page;
  }

  async function remove(page, answer) {
    await go(page, '#deactivate-fieldkeeper');
    await shows(page, '.wrap', 'This site has 1 entry.');
    if (answer) await page.click(`[value=${answer}]`);
    await go(page, '.submit button');
    page.once('dialog', (dialog) => dialog.accept());
    await page.click('#delete-fieldkeeper');
    await shows(page, '.plugin-deleted-tr', 'successfully deleted');
  }

  it('is uploaded under PHP’s usual limit, and has a contact form that mails the administrator', async () => {
    await install();
    const page = await site.open(await site.publish('[fieldkeeper form="contact"]'));
    await page.waitForSelector('val-form:defined');
    await page.type('[name=name]', 'Ann');
    await page.type('[name=email]', 'ann@example.org');
    await page.type('[name=message]', 'Hello');
    await press(page, 'Send');
    await shows(page, 'val-form', 'Thank you');
    const { to, message } = site.mails().at(-1);
    assert.deepEqual([to, page.problems], [['admin@example.org'], []]);
    assert.match(message, /^Name: Ann\nEmail: ann@example.org\nMessage: Hello\n/);
  });

  it('asks before it is deleted, and keeps everything unless told otherwise', async () => {
    await remove(await site.open('/wp-admin/plugins.php', 'admin'));
    assert.deepEqual(await stock(), { entries: 1, forms: 1, keepers: 1 });
    const page = await install();
    assert.deepEqual(await stock(), { entries: 1, forms: 1, keepers: 1 });

    await remove(page, 'delete');
    assert.deepEqual(await stock(), { entries: null, forms: 0, keepers: 0 });
    const leftovers = `global $wpdb; return $wpdb->get_col( "SELECT option_name FROM wp_options
      WHERE CONCAT( option_name, option_value ) LIKE '%fieldkeeper\\\\_%' UNION SELECT meta_key FROM wp_postmeta WHERE meta_key LIKE '%fieldkeeper%'" );`;
    assert.deepEqual(await site.php(leftovers), []);
  });
});
