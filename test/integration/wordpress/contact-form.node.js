// Follows docs/contact-form.md from the zip to the mail, by the names that it gives to menus and buttons.
import assert from 'node:assert/strict';
import path from 'node:path';
import { it } from 'node:test';
import { recipe, textOf } from '../../support/manual.js';
import { click, named, shows, visible } from '../../support/visitor.js';
import * as editor from './support/editor.js';
import { ZIP } from './support/plugin.js';
import { useWordPress } from './support/wordpress.js';

const PAGE = 'docs/contact-form.md';
const BLOCK = '.wp-block-fieldkeeper-form';
const ANSWERS = { Name: 'Ada', Email: 'ada@example.org', Message: 'Are you open on Sundays?' };

const site = useWordPress({ plugin: false });

/** Gives the name back, if the page has it in bold. */
function bold(name) {
  assert.ok(textOf(PAGE).includes(`**${name}**`), `${PAGE} does not name “${name}”.`);
  return name;
}

const press = (page, name, scope) => editor.press(page, bold(name), scope);
const follow = (page, name, scope) => editor.follow(page, bold(name), scope);

/** An item's name may have a count after it. */
async function chooseInMenu(page, ...names) {
  for (const [depth, name] of names.entries()) {
    const links = depth === 0 ? '#adminmenu > li > a' : '#adminmenu .wp-menu-open .wp-submenu a';
    const link = await page.waitForFunction(
      (selector, text) =>
        [...document.querySelectorAll(selector)].find((each) => each.innerText.trim().startsWith(text)),
      {},
      links,
      bold(name),
    );
    await Promise.all([page.waitForNavigation(), click(link)]);
  }
}

/** With SHOTS=docs, it takes the page's pictures again. */
async function photograph(page, name, selector) {
  if (!process.env.SHOTS) return;
  await (await visible(page, selector)).screenshot({ path: path.join(process.env.SHOTS, `contact-form-${name}.png`) });
}

async function sendMessage(page) {
  await page.waitForSelector('val-form:defined');
  for (const [name, text] of Object.entries(ANSWERS)) await page.type(`[name=${bold(name).toLowerCase()}]`, text);
  await press(page, 'Send', 'val-form form');
  await shows(page, '.val-success', 'Thank you');
}

it('installs the plugin, publishes the form, and reads a message in the dashboard and in the mail', async () => {
  const page = await site.open('/wp-admin/', 'admin');
  await page.setViewport({ width: 1100, height: 800 });
  await chooseInMenu(page, 'Plugins', 'Add New');
  await click(await named(page, 'button', bold('Upload Plugin')));
  await (await visible(page, '#pluginzip')).uploadFile(ZIP);
  await follow(page, 'Install Now', '.wp-upload-form');
  await follow(page, 'Activate Plugin', '.wrap');
  await shows(page, '#message', 'Plugin activated');

  await chooseInMenu(page, 'Fieldkeeper');
  await follow(page, 'Contact', '#the-list');
  await shows(page, '#fieldkeeper-settings h2', bold('Settings'));
  await editor.type(page, bold('Mail entries to'), 'office@example.org', '#fieldkeeper-settings');
  await press(page, 'Save', '#fieldkeeper-settings');
  await shows(page, '#fieldkeeper-settings .fieldkeeper-status', 'Saved');

  await chooseInMenu(page, 'Pages', 'Add New');
  await page.locator('.editor-post-title__input').click();
  await page.keyboard.type('Contact us\n');
  await page.waitForSelector('.wp-block-paragraph:focus');
  await editor.insertBlock(page, 'fieldkeeper', bold('Form'));
  await (await editor.control(page, bold('Form to show'), BLOCK)).focus();
  await page.keyboard.type('Contact');
  await photograph(page, 'block', BLOCK);
  await press(page, 'Use this form', BLOCK);
  await editor.previewIn(page, 'Message');
  await editor.publish(page);

  await follow(page, 'View Page', '.post-publish-panel__postpublish');
  await sendMessage(page);

  await page.goto(`${site.origin}/wp-admin/`);
  await chooseInMenu(page, 'Fieldkeeper', 'Entries');
  await shows(page, '#adminmenu .current .awaiting-mod', '1');
  for (const folder of ['Inbox', 'Spam']) await shows(page, 'val-inbox >>> [part=tabs]', bold(folder));
  const row = await visible(page, 'val-inbox >>> [part~=row]');
  await photograph(page, 'entries', '.wrap');
  await click(row);
  await shows(page, 'val-inbox >>> [part~=entry]', ANSWERS.Message);

  const { to, subject, message, headers } = site.mails().at(-1);
  const [answers, link] = message.split('\n\n');
  const shown = recipe(PAGE, '6. Read the message in your mail', 'text').replace('Your site', 'Test site');
  assert.deepEqual([to, `Subject: ${subject}\n\n${answers}\n`], [['office@example.org'], shown]);
  assert.ok(headers.includes(`Reply-To: ${ANSWERS.Email}`));
  await page.goto(link.trim());
  await shows(page, 'val-inbox >>> [part~=entry]', ANSWERS.Message);
});

it('takes a visitor’s message by the shortcode, and sends its mail again after a failure', async () => {
  const setMailDown = (isDown) => site.php(`update_option( 'test_mail_is_down', $input );`, isDown);
  await setMailDown(true);
  await sendMessage(await site.open(await site.publish(recipe(PAGE, '3. Put the form on a page', 'text'))));

  const page = await site.open('/wp-admin/', 'admin');
  await chooseInMenu(page, 'Fieldkeeper', 'Mail');
  await shows(page, 'tbody', 'The mail server is down.');
  await setMailDown(false);
  await follow(page, 'Send me a test mail', '.wrap');
  await follow(page, 'Retry', '.wrap');
  assert.deepEqual(
    site
      .mails()
      .slice(-2)
      .map(({ to }) => to),
    [['admin@example.org'], ['office@example.org']],
  );
});
