// The form's block and pasted snippets, in the real block editor.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { downloads } from '../../support/downloads.js';
import { designFrom, TEMPLATES } from '../../../src/builder/form/design/templates.ts';
import { writeHtml } from '../../../src/builder/markup/write.ts';
import { shows, textOf } from '../../support/visitor.js';
import * as editor from './support/editor.js';
import { useWordPress } from './support/wordpress.js';

const { blocksIn, inspect, newPost, paste, press, previewIn, type } = editor;
const site = useWordPress();

const MODAL = '.fieldkeeper-modal';
const BLOCK = '.wp-block-fieldkeeper-form';
const SCRIPT = '<script src="/fieldkeeper/fieldkeeper.classic.js"></script>';
const CONTACT_SNIPPET = writeHtml(designFrom(TEMPLATES.contact));
const CONTACT_BLOCK = '<!-- wp:fieldkeeper/form {"form":"contact"} /-->';

async function answer(page, answers) {
  await page.waitForSelector('val-form:defined');
  for (const [name, text] of Object.entries(answers)) await page.type(`val-form [name="${name}"]`, text);
  await press(page, 'Send message', 'val-form form');
}

/** The editor itself asks for templates and settings that only an administrator may read. */
const problemsOf = (page) => page.problems.filter((line) => !/403.*%2Fwp%2Fv2%2F/.test(line));

const ANSWERS = { name: 'Zoë', email: 'zoe@example.org', message: 'Is there a shed?' };

it('builds and publishes a form, whose entry reaches the owner by mail, on screen and as CSV', async () => {
  const page = await newPost(site, 'admin', 'Allotments', 'page');
  await editor.insertBlock(page, 'fieldkeeper', 'Form');
  await editor.control(page, 'New form', BLOCK);
  assert.deepEqual(await inspect(page, 'block-chooser', BLOCK), []);
  await press(page, 'New form', BLOCK);
  await editor.addField(page, 'Short text', 'Plot');
  await press(page, 'Save form', MODAL);
  await shows(page, '.fieldkeeper-mistakes', 'Give the form a name.');
  assert.match(page.problems.pop(), /422/);
  await type(page, 'Name of the form', 'Waiting list', MODAL);
  assert.deepEqual(await inspect(page, 'block-modal', MODAL), []);

  // Tab goes on from the dialog's buttons into the builder, and Escape asks before it drops the work.
  await (await editor.control(page, 'Save form', MODAL)).focus();
  await page.keyboard.press('Tab');
  assert.equal(await page.evaluate(() => document.activeElement.localName), 'val-builder');
  await Promise.all([editor.answerDialog(page, 'dismiss'), page.keyboard.press('Escape')]);
  await press(page, 'Save form', MODAL);

  const preview = await previewIn(page, 'Plot');
  await page.waitForSelector(`${BLOCK}.is-selected`);
  for (const [name, text] of Object.entries(ANSWERS)) await preview.type(`[name=${name}]`, text);
  await press(preview, 'Send message');
  await shows(page, '.components-snackbar-list', 'Nothing is sent from the editor.');
  assert.deepEqual(await inspect(page, 'block-preview', BLOCK), []);
  const lookOf = (scope) =>
    scope.$$eval('val-form :is(label, [name=name], button)', (all) =>
      all.map(getComputedStyle).map(({ font, color, padding }) => [font, color, padding].join()),
    );
  const previewedLook = await lookOf(preview);

  const visitor = await site.open(await editor.publish(page));
  await visitor.waitForSelector('val-form:defined');
  assert.deepEqual(await lookOf(visitor), previewedLook);
  await answer(visitor, { ...ANSWERS, plot: 'B7' });
  await shows(visitor, '.val-success', 'Thank you');

  const [mail, ...others] = site.mails().filter(({ subject }) => subject.includes('Waiting list'));
  assert.deepEqual([mail.to, others], [['admin@example.org'], []]);
  assert.match(mail.message, /Name: Zoë\n.*Plot: B7/s);
  const list = await site.open('/wp-admin/edit.php?post_type=fieldkeeper_form', 'admin');
  await shows(list, '#the-list', '1 entry 1 unread');
  assert.deepEqual(await inspect(list, 'list', '#the-list'), []);
  await editor.follow(list, '1 entry');
  await shows(list, 'val-inbox >>> tbody', 'Is there a shed?');
  const [{ bytes }] = await downloads(list, () => press(list, 'Download CSV', 'val-inbox'));
  const csv = bytes.toString();
  assert.match(csv, /"Plot".*\n.*"Zoë".*"B7"/s);
  assert.deepEqual([page.problems, visitor.problems, list.problems], [[], [], []]);
});

it('previews and edits a form inside the site editor’s frame', async () => {
  await site.php(
    `$id = wp_insert_post( array( 'post_type' => 'wp_template', 'post_name' => 'home', 'post_status' => 'publish', 'post_content' => wp_slash( $input ) ) );
    wp_set_object_terms( $id, get_stylesheet(), 'wp_theme' );
    $preferences = get_user_meta( 1, 'wp_persisted_preferences', true ) + array( 'core/edit-site' => array( 'welcomeGuide' => false ) );
    update_user_meta( 1, 'wp_persisted_preferences', $preferences );`,
    `<!-- wp:group {"backgroundColor":"tertiary","layout":{"type":"constrained"}} --><div class="wp-block-group has-tertiary-background-color has-background">${CONTACT_BLOCK}<!-- wp:paragraph --><p>Or this:</p><!-- /wp:paragraph --></div><!-- /wp:group -->`,
  );
  const page = await site.open('/wp-admin/site-editor.php', 'admin');
  const canvas = await (await page.waitForSelector('iframe[name=editor-canvas]')).contentFrame();
  await previewIn(canvas, 'Message');
  await canvas.click(BLOCK);
  await press(page, 'Edit form');
  await editor.addField(page, 'Short text', 'Street');
  await press(page, 'Save form', MODAL);
  await previewIn(canvas, 'Street');

  // The form's toolbar covers the start of the paragraph.
  await canvas.locator('.wp-block-paragraph').click({ offset: { x: 600, y: 10 } });
  await canvas.waitForSelector('.wp-block-paragraph.is-selected');
  await paste(page, CONTACT_SNIPPET);
  await shows(canvas, '.fieldkeeper-offer', 'does not have your email address');
  assert.deepEqual(await inspect(page, 'site-editor', '.block-editor-block-toolbar'), []);
});

it('offers to make a pasted snippet a form, and leaves it as HTML if that is declined', async () => {
  const page = await newPost(site, 'editor', 'Pasted');
  await paste(page, `${SCRIPT}\n${CONTACT_SNIPPET}`);
  await shows(page, '.fieldkeeper-offer', 'does not have your email address');
  assert.deepEqual(await inspect(page, 'paste-offer', '.fieldkeeper-offer'), []);
  await press(page, 'Make it a Fieldkeeper form');
  await type(page, 'Name of the form', 'From a snippet', MODAL);
  await editor.control(page, 'Undo', 'val-builder');
  await press(page, 'Save form', MODAL);
  await previewIn(page, 'Message');

  const bare =
    '<val-form send="local" collection="guests"><form><input name="guest" aria-label="Guest"><button>Sign</button></form></val-form>';
  await page.waitForSelector(`${BLOCK}:focus`);
  await page.keyboard.press('Enter');
  await editor.insertBlock(page, 'html', 'Custom HTML');
  await page.waitForSelector('.wp-block-html textarea:focus');
  await paste(page, bare);
  await press(page, 'Keep as HTML');
  await page.waitForSelector('.fieldkeeper-offer', { hidden: true });
  assert.deepEqual(await blocksIn(page), [
    ['fieldkeeper/form', 'from-a-snippet'],
    ['core/html', bare],
  ]);

  const visitor = await site.open(await editor.publish(page));
  await answer(visitor, ANSWERS);
  await shows(visitor, '.fieldkeeper-form .val-success', 'Thank you');
  assert.match(site.mails().at(-1).subject, /From a snippet/);
  await visitor.type('[name=guest]', 'Bo\n');
  await shows(visitor, '[send=local] .val-success', 'saved in this browser');
  assert.deepEqual([problemsOf(page), visitor.problems], [[], []]);
});

it('lets an author choose a form or paste its shortcode, but not make or change one', async () => {
  const page = await newPost(site, 'author', 'By an author');
  await paste(page, '[fieldkeeper form="gone"]');
  await shows(page, BLOCK, 'There is no form “gone”');
  await (await page.waitForSelector(`${BLOCK} select`)).type('Contact');
  assert.doesNotMatch(await textOf(page, 'button'), /New form/);
  await press(page, 'Use this form');
  await previewIn(page, 'Message');
  await editor.showToolbar(page);
  await editor.control(page, 'Replace');
  assert.doesNotMatch(await textOf(page, 'button, a'), /New form|Edit form|Entries/);

  await page.waitForSelector(`${BLOCK}:focus`);
  await page.keyboard.press('Enter');
  await editor.insertBlock(page, 'shortcode', 'Shortcode');
  await page.waitForSelector('.wp-block-shortcode textarea:focus');
  await page.keyboard.type("[fieldkeeper form='contact']");
  await editor.showToolbar(page);
  await press(page, 'Shortcode', '.block-editor-block-toolbar');
  await press(page, 'Form', '.block-editor-block-switcher__popover');
  await page.waitForSelector(`${BLOCK} + ${BLOCK}:focus`);
  await page.keyboard.press('Enter');
  await page.waitForSelector('.wp-block-paragraph:focus');
  await paste(page, CONTACT_SNIPPET);
  await shows(page, '.fieldkeeper-offer', 'Use the Form block instead');
  assert.doesNotMatch(await textOf(page, 'button'), /Make it/);
  assert.deepEqual(await blocksIn(page), [
    ['fieldkeeper/form', 'contact'],
    ['fieldkeeper/form', 'contact'],
    ['core/html', CONTACT_SNIPPET],
  ]);
  assert.deepEqual(problemsOf(page), []);
});
